import { compiledFor } from '../checking/compiled.js';
import { holdsRecursion } from '../checking/recursion.js';
import { hasConverter, mayCallUser } from '../json/as-is.js';
import { type Shape, shapesWithin } from '../schema/shape.js';
import { anything, shapeOf } from '../schema/shape-of.js';
import { type Def, defOf, derive, type Schema } from '../schema/zod.js';
import type { Settings } from '../signature/settings.js';
import type { MemberCheck } from '../writing/plain-writer.js';
import { isUsualDate } from '../writing/scalars.js';
import { validationCopy } from './reply-copy.js';

// Reading a reply back takes as long as writing it. A schema of only objects, arrays and scalars, such as
// z.object({ email: z.email(), at: z.date().nullable() }), reads back the very values that were written, so the
// plain writer checks each as it passes it. That refuses nothing: a reply with one value in doubt is read back all the same.

const PLAIN_WRAPPERS = new Set(['optional', 'nullable', 'default', 'readonly']);
const PLAIN_TYPES = new Set(['array', 'string', 'number', 'bigint', 'boolean', 'date', 'enum', 'literal']);

/** The most characters of a number as JavaScript writes it, or of a 64-bit integer. */
const LONGEST_NUMBER = 25;

const isObjectOrList = ({ kind }: Shape): boolean => kind === 'object' || kind === 'list';

/** The schema without its wrappers, and an array's without that of its items. */
function ownSchema({ kind, layers }: Shape): Schema {
  const core = layers.at(-1) as Schema;
  return validationCopy(kind === 'list' ? derive(core, { element: anything().schema }) : core);
}

function readsBackAsWritten(shape: Shape, settings: Settings): boolean {
  const wrappers = shape.layers.map(defOf);
  const { type, checks, values } = wrappers.pop() as Def & { values?: unknown[] };
  if (shape.mergedFrom || shape.sides || shape.annotations.datePattern !== undefined) return false;
  if (wrappers.some((def) => !PLAIN_WRAPPERS.has(def.type) || def.checks?.length)) return false;
  if (shape.kind === 'object') return type === 'object' && !checks?.length && !shape.rest() && !shape.partial;
  // The writer leaves out a z.enum([]) and a z.literal(undefined), whose keys zod requires.
  if (shape.kind === 'enum' && (shape.values.length === 0 || values?.includes(undefined))) return false;
  return PLAIN_TYPES.has(type) && !mayCallUser(shapeOf(ownSchema(shape)), settings);
}

/** Whether a reply fits this shape once each of its values has passed its `memberCheckOf`. */
export function isCheckedByMembers(root: Shape, settings: Settings): boolean {
  const shapes = shapesWithin(root);
  const { depth, numberLength } = settings.limits;
  if (holdsRecursion(root.schema) || hasConverter(root, settings)) return false;
  if (shapes.filter(isObjectOrList).length >= depth || numberLength < LONGEST_NUMBER) return false;
  return shapes.every((shape) => readsBackAsWritten(shape, settings));
}

/** What a value has to pass besides its members, if anything. Whether it may be `null` is the writer's to say. */
export function memberCheckOf(shape: Shape): MemberCheck | undefined {
  if (shape.kind === 'object' || (shape.kind === 'list' && !defOf(ownSchema(shape)).checks?.length)) return undefined;
  const compiled = compiledFor(ownSchema(shape));
  if (!compiled) return () => false;
  const passes: MemberCheck = (value) => typeof compiled(value) !== 'symbol';
  if (shape.kind === 'date') return (value) => passes(value) && isUsualDate(value as Date);
  return shape.kind === 'bigint' ? (value) => passes(value) && String(value).length <= LONGEST_NUMBER : passes;
}

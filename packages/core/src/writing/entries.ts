import { holdsCodec, outputShape, pipesOf } from '../schema/codec.js';
import { merged } from '../schema/merged-shape.js';
import { isUnchecked, otherMembersOf, type Shape } from '../schema/shape.js';
import { anything } from '../schema/shape-of.js';
import { someSchema } from '../schema/subschemas.js';
import { tryRun } from '../schema/try-run.js';
import { changesValue } from '../schema/zod.js';
import { oncePer } from '../support/memo.js';
import { mergedSides, writtenOptionsOf } from './layers.js';
import { ANY, type Child, orAnything, ruleOf } from './layout.js';

/**
 * What a record makes of a key. `'b'` is `'undeclared'` for `z.enum(['a'])` and `'refused'` by `z.string().regex(/a/)`.
 * A loose record has `'passed on'` a key that its key schema doesn't take, whatever the value.
 */
type KeyStatus = 'declared' | 'undeclared' | 'refused' | 'passed on';

type KeyRule = (key: unknown) => KeyStatus;

const EVERY_KEY: KeyRule = () => 'declared';

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]\d+)?$/;

/** The schema that an output's keys pass. There is none where the last step may have rewritten them. */
function outputKeysOf(keys: Shape): Shape | undefined {
  const output = outputShape(keys);
  if (output) return keys.catches ? undefined : outputKeysOf(output);
  return keys.catches || someSchema(keys.schema, changesValue) ? undefined : keys;
}

// Whether an object or null may be a map's key is for the key's own writer to say.
const isNoName = (key: unknown): boolean => typeof key === 'object' || key === undefined;

const passesKey = ({ schema }: Shape, key: unknown): boolean => tryRun(schema, key).status === 'passed';

function keyRule(shape: Shape): KeyRule {
  if (shape.kind !== 'dictionary') return EVERY_KEY;
  const keys = shape.key();
  if (shape.loose) return (key) => (passesKey(keys, key) || passesKey(keys, Number(key)) ? 'declared' : 'passed on');
  if (keys.kind === 'enum' && pipesOf(keys).length === 0 && writtenOptionsOf(keys).length === 0) {
    const names = new Set(keys.values.map(String));
    return (key) => (isNoName(key) || names.has(String(key)) ? 'declared' : 'undeclared');
  }
  const checked = shape.isMap ? undefined : outputKeysOf(keys);
  if (!checked || (checked.kind === 'string' && isUnchecked(checked))) return EVERY_KEY;
  return (key) => {
    if (isNoName(key)) return 'declared';
    const name = String(key);
    // As in zod, digits are tried as a number too.
    return passesKey(checked, name) || (NUMBER.test(name) && passesKey(checked, Number(name))) ? 'declared' : 'refused';
  };
}

/** Finds what a dictionary, or an object's catchall, declares for a key. */
export function entryFinder(shape: Shape, childOf: (values: Shape) => Child): (key: unknown) => Child | undefined {
  const sides = mergedSides(shape).flatMap((side) => {
    const values = otherMembersOf(side);
    return values ? { values, rule: keyRule(side) } : [];
  });
  const declared = oncePer(childOf);
  const passedOn = oncePer((values: Shape): Child => {
    const { layout, hidden } = declared(values);
    if (!holdsCodec(values.schema)) return { layout: orAnything(layout), hidden };
    // It wasn't decoded, so it isn't encoded.
    const sides = { input: ANY, output: ANY, rules: [ruleOf(layout)], holdsWriteOnly: layout.holdsWriteOnly };
    return { layout: { ...ANY, ...sides, kind: 'filtered', transformed: false }, hidden };
  });
  const refused = oncePer((values: Shape): Child => ({ ...declared(values), refused: true }));
  const [first] = sides;
  if (first && sides.length === 1) {
    const childBy = { declared, refused, 'passed on': passedOn, undeclared: () => undefined };
    return (key) => childBy[first.rule(key)](first.values);
  }
  // In an intersection, each side decides only about its own keys.
  return (key) => {
    const statuses = sides.map(({ rule }) => rule(key));
    const where = (status: KeyStatus): Shape[] =>
      sides.filter((_, at) => statuses[at] === status).map(({ values }) => values);
    const declaring = where('declared');
    if (declaring.length > 0) return declared(merged(declaring, [], anything()));
    const [loose] = where('passed on');
    if (loose) return passedOn(loose);
    const refusing = where('refused');
    return refusing.length > 0 ? refused(merged(refusing, [], anything())) : undefined;
  };
}

import { compileDatePattern } from '../conversion/date-pattern.js';
import type { JsonSettings } from '../json/json-reading.js';
import { pipesOf } from '../schema/codec.js';
import { judgesNull, optionsWithin, type Shape } from '../schema/shape.js';
import { tryRun } from '../schema/try-run.js';
import { oncePer } from '../support/memo.js';
import { passesChecksOf } from './fit.js';
import type { Layout, LayoutOf } from './layout.js';
import { isNeeded, neededKeysOf } from './layout.js';
import { scalarWriter } from './scalars.js';
import { NO_OPTION, Unwritable } from './unwritable.js';
import type { WriteState } from './write-state.js';

// For `replies.validate`: what the OpenAPI document refuses, though reading the reply would forgive it.

/** What to write for a member that is `null` or `undefined`. A row's `null` in `z.string().optional()` is left out. */
export function documentedNone({ mayBe }: Pick<Layout, 'mayBe'>, none: null | undefined): null | undefined {
  if (mayBe(none)) return none;
  if (mayBe(undefined)) return undefined;
  throw new Unwritable(none === null ? 'it is null' : 'it is missing');
}

/** The same for what an encoder has given, which is an input. */
export const documentedInput = (shape: Shape, none: null | undefined): null | undefined =>
  documentedNone(
    { mayBe: (one) => (one === null ? shape.nullable || judgesNull(shape) : shape.optional && !shape.hasDefault) },
    none,
  );

/** Its entries are as optional fields. */
export const isPartialRecord = ({ shape }: Layout): boolean =>
  shape?.kind === 'dictionary' && !shape.isMap && !shape.exhaustive && shape.key().kind === 'enum';

const writesContainer = (layout: Layout): boolean =>
  layout.kind === 'union'
    ? layout.options().some(writesContainer)
    : 'input' in layout
      ? writesContainer(layout.input)
      : layout.kind !== 'scalar';

/** Refuses a faulty row of one option, which a reader may take for another's by ignoring the keys that it doesn't know. */
export function checkOption(union: LayoutOf<'union'>, option: Layout, value: unknown, state: WriteState): void {
  if (union.tagged || option.kind === 'scalar' || union.options().filter(writesContainer).length < 2) return;
  if (!passesChecksOf(option, value, state)) throw new Unwritable(NO_OPTION);
}

/** How many members a tuple or a record of an enum has to be written with. A reader takes a missing one for `null`. */
export const leastMembersOf = oncePer((layout: Layout): number => {
  if (layout.kind === 'list') return layout.items().findLastIndex(isNeeded) + 1;
  return layout.kind === 'dictionary' ? neededKeysOf(layout).length : 0;
});

const DATE_TIME = /^"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)"$/;
const BASE64 = /^"[A-Za-z\d+/]*={0,2}"$/;

function isSpelling({ kind, annotations, schema }: Shape, text: string, settings: JsonSettings): boolean {
  if (kind === 'date') {
    if (annotations.datePattern === undefined) return DATE_TIME.test(text);
    const date = compileDatePattern(annotations.datePattern, settings.timeZone).parse(String(JSON.parse(text)));
    return date instanceof Date && scalarWriter(settings, annotations.datePattern)(date) === text;
  }
  if (kind === 'bigint') return (settings.quotesBigints ? /^"-?\d+"$/ : /^-?\d+$/).test(text);
  if (kind === 'bytes') return BASE64.test(text) && text.length % 4 === 2;
  return kind !== 'union' && ['passed', 'pending'].includes(tryRun(schema, JSON.parse(text), { async: true }).status);
}

/** Refuses a scalar of another type that isn't written as the declared one is, as `'2024-02-29 10:20'` for a date. */
export function checkSpelling({ shape }: Layout, text: string, settings: JsonSettings): void {
  if (!shape) return;
  const options = optionsWithin(shape);
  const hasSpellings = options.some(({ kind }) => kind === 'date' || kind === 'bigint' || kind === 'bytes');
  // In a union, a reader may take a number for another option's date. It takes blank text for no value.
  const isNumberForText = shape.kind === 'string' && text[0] !== '"' && pipesOf(shape).length === 0;
  const isDoubtful = hasSpellings || isNumberForText || /^"\s*"$/.test(text);
  if (isDoubtful && !options.some((option) => isSpelling(option, text, settings)))
    throw new Unwritable('it has another type than its schema');
}

import { WithUnknownKeys } from '../checking/unknown-keys.js';
import { isSimple } from '../conversion/simple-type.js';
import { mismatchOf } from '../conversion/text.js';
import { mayBeRemade } from '../guards/enclosed.js';
import { mayWrite } from '../guards/may-write.js';
import { isDataObject } from '../json/data.js';
import { type Embedded, type EmbeddedReaderOf, parseEmbedded } from '../json/embedded.js';
import type { JsonReading } from '../json/json-reading.js';
import type { Limits } from '../problem/limits.js';
import { listOf, type Sent } from '../request/fields.js';
import { Outline } from '../schema/outline.js';
import { absentInput, type Shape } from '../schema/shape.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { isRejected, type Rejected } from '../schema/stand-ins/rejected.js';
import { isNone, isPlainObject } from '../support/plain-data.js';
import { countContainer } from './container-limit.js';
import { type Entry, NO_ENTRIES, type Own, ownValues } from './entries.js';
import type { FormReader, FormReading, FormSettings } from './form-reading.js';
import { wholeList } from './list-reader.js';
import { memberEntries } from './member-entries.js';
import type { Place } from './place.js';

/** The text of JSON parts that came as files, once it has been read. */
export const textsOfFiles: WeakMap<Blob, string> = new WeakMap();

const textOf = (value: Sent): string | undefined =>
  typeof value === 'string' ? value : value instanceof Blob ? textsOfFiles.get(value) : undefined;

/** The JSON that was sent as the whole of a complex value: one text, or for a list one for each row. */
function jsonIn(
  shape: Shape,
  entries: readonly Entry[],
  level: number,
  limits: Limits,
): (Own & { json: Embedded | Rejected }) | undefined {
  const isRows = shape.kind === 'list';
  const appended = entries.filter(({ steps }) => isRows && steps.length === level + 1 && steps[level] === '');
  if (entries.some((entry) => entry.steps.length > level && !appended.includes(entry))) return undefined;
  const own = isRows ? wholeList(entries, level, appended) : ownValues(entries, level, false);
  const texts = listOf(own?.values)
    .map(textOf)
    .filter((text, at, all) => text !== '' || at > 0 || all.length === 1);
  if (!own || !texts.every((text) => text !== undefined && /^\s*[[{]/.test(text))) return undefined;
  const all = (isRows ? texts : texts.slice(0, 1)).map((text) => parseEmbedded(text as string, limits));
  const [first] = all as [Embedded | Rejected];
  const refusal = all.find(isRejected);
  if (
    refusal ||
    isRejected(first) ||
    !isRows ||
    (all.length === 1 && appended.length === 0 && Array.isArray(first.value))
  )
    return { ...own, json: refusal ?? first };
  return { ...own, json: { value: all.map((row) => (row as Embedded).value), document: first.document } };
}

/** The members of JSON text with the fields that were sent below its name, which win. */
function withFieldsBelow(members: readonly Entry[], below: readonly Entry[]): readonly Entry[] {
  if (below.length === 0) return members;
  const pathOf = ({ steps }: Entry, length = steps.length): string => JSON.stringify(steps.slice(0, length));
  const length = members[0]?.steps.length;
  const [own, within] = [new Set(below.map((one) => pathOf(one))), new Set(below.map((one) => pathOf(one, length)))];
  const stays = (member: Entry): boolean =>
    !own.has(pathOf(member)) && (isDataObject(member.json?.value) || !within.has(pathOf(member)));
  return [...members.filter(stays), ...below];
}

/**
 * Lets a complex value be sent as JSON, as in `owner={"name":"Al"}`. Where there is neither a target nor a guard, the JSON
 * rules read it whole. Else each member becomes an entry, as if `owner.name=Al` were sent, so that all rules of forms hold.
 */
export function withJson(
  shape: Shape,
  settings: FormSettings,
  jsonReaderOf: EmbeddedReaderOf,
  read: FormReader,
): FormReader {
  const { kind } = shape;
  const isComplex = !isSimple(shape, settings.converters);
  const takesText =
    isComplex &&
    (kind === 'object' || kind === 'dictionary' || kind === 'list' || (kind === 'union' && shape.tag() !== undefined));
  const outline = Outline.of(shape);
  // A tuple's items can't be removed, so they are edited as an object's fields are.
  const keepsPlaces = shape.kind === 'list' && shape.items().length > 0 && outline.holdsReadOnly;
  const takesBelow = kind === 'object' || kind === 'dictionary' || (kind === 'union' && isComplex);
  const membersIn = memberEntries(shape, settings);

  const readWhole = (
    json: Embedded | Rejected,
    level: number,
    base: unknown,
    place: Place | undefined,
    reading: FormReading,
  ): unknown => {
    const own = isRejected(json) ? undefined : json.document.open();
    const readJson = jsonReaderOf(shape) ?? (() => mismatchOf(shape));
    const input = isRejected(json)
      ? json
      : json.value === undefined
        ? absentInput(shape)
        : readJson(json.value, own as JsonReading);
    const guard = place?.guard;
    // A codec's locked members are restored once it has run.
    const isRemade = mayBeRemade(shape) && !isNone(input) && mayWrite(outline, guard);
    if (!isRejected(json) && !isRemade && !mayWrite(outline, guard, base, input))
      return read(NO_ENTRIES, level, base, place, reading);
    if (isRejected(json) || json.value !== undefined) reading.sets++;
    reading.conversions += own?.conversions ?? 0;
    reading.knownKeys = input instanceof Deferred ? (input as Deferred<JsonReading>).expand().reading.knownKeys : 0;
    return input;
  };

  return (entries, level, base, place, reading) => {
    let entry: Entry | undefined;
    for (const one of entries) if (one.json && one.steps.length === level) entry = one;
    let json: Embedded | Rejected | undefined = entry?.json;
    const mayBeText = !json && takesText && entries.some(({ steps }) => steps.length <= level + (takesBelow ? 0 : 1));
    const below =
      takesBelow && (json || mayBeText) ? entries.filter((one) => one.steps.length > level && !one.json) : NO_ENTRIES;
    // Beside fields, the literal reading would drop the text as a stray value, and so the lenient one holds there too.
    if (mayBeText && (settings.lenient || below.length > 0)) {
      const sent = jsonIn(
        shape,
        below.length > 0 ? entries.filter(({ steps }) => steps.length === level) : entries,
        level,
        settings.limits,
      );
      // A stray value under an object's name doesn't hide its fields.
      if (below.length > 0 && (isRejected(sent?.json) || !isDataObject(sent?.json.value)))
        return read(entries, level, base, place, reading);
      if (sent) place?.record(reading.submitted, sent.values, shape, kind === 'list');
      json = sent?.json;
      entry = entries[0];
    }
    if (!json || !entry) return read(entries, level, base, place, reading);
    const members =
      isRejected(json) || (isNone(base) && !place?.guard && below.length === 0)
        ? undefined
        : membersIn(json, entry, level, base);
    if (!members) return readWhole(json, level, base, place, reading);
    countContainer(reading, settings.limits);
    const replaces = kind === 'list' && !keepsPlaces && mayWrite(outline, place?.guard, base ?? []);
    const isMade = replaces || (isNone(base) && kind !== 'union' && mayWrite(outline, place?.guard));
    if (isMade) reading.sets++;
    const input = read(
      withFieldsBelow(members.entries, below),
      level,
      isMade ? (kind === 'list' ? [] : {}) : base,
      place,
      reading,
    );
    return members.unknownKeys.length > 0 && isPlainObject(input)
      ? new WithUnknownKeys(input, members.unknownKeys)
      : input;
  };
}

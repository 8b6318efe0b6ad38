import { requestHeader } from '../arguments/request-header.js';
import { isSimple } from '../conversion/simple-type.js';
import { DefinitionError } from '../problem/definition-error.js';
import { type AnswerHeaders, checkedHeaders, isSettable } from '../problem/headers.js';
import { childrenOf, optionsWithin, refusesAbsence, type Shape, someShape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { defOf, isSchema, type Schema } from '../schema/zod.js';
import { CompiledSignature } from '../signature/compiled-signature.js';
import type { Reply } from '../signature/reply.js';
import { DEFAULT_SETTINGS, type Settings } from '../signature/settings.js';
import { isList, isNone, isPlainObject } from '../support/plain-data.js';
import { hasToJson } from '../writing/values.js';
import { validationCopy } from './reply-copy.js';

/** The schema of each declared header, by its name in any letter case. */
export type HeaderSchemas = Readonly<Record<string, Schema>>;

/** The one header whose lines can't be joined by commas. */
const isSetCookie = (name: string): boolean => name.toLowerCase() === 'set-cookie';

const holdsList = (shape: Shape): boolean => someShape(shape, ({ kind }) => kind === 'list');

const fitsHeader = (shape: Shape): boolean =>
  isSimple(shape, []) &&
  !someShape(shape, ({ kind }) => kind === 'file') &&
  !(shape.kind === 'list' ? childrenOf(shape) : [shape]).some(holdsList);

export function checkDeclaredHeaders(headers: HeaderSchemas): void {
  if (!isPlainObject(headers)) throw new DefinitionError('headers is an object with a schema for each name.');
  const names = Object.keys(headers).map((name) => name.toLowerCase());
  Object.entries(headers).forEach(([name, schema], index) => {
    if (names[index] === 'content-type') throw new DefinitionError('Content-Type is declared by the option type.');
    if (!isSettable(name)) throw new DefinitionError(`${JSON.stringify(name)} is no header that a reply can set.`);
    if (names.indexOf(name.toLowerCase()) < index) throw new DefinitionError(`The header "${name}" is there twice.`);
    if (!isSchema(schema) || !fitsHeader(shapeOf(schema)))
      throw new DefinitionError(`The header "${name}" takes a simple zod 4 schema, or a list of one.`);
  });
}

/** Binds the declared headers of an answer, under their declared names. `copyOf` gives the schema that reads an output. */
export function headerReader(
  headers: HeaderSchemas,
  settings: Settings,
  copyOf: (schema: Schema) => Schema,
): CompiledSignature {
  const read = (name: string, schema: Schema) => requestHeader(copyOf(schema), { name, split: !isSetCookie(name) });
  const args = Object.entries(headers).map(([name, schema]) => [name, read(name, schema)]);
  // These are for requests, and none of them has written a header.
  const { providers, sessionNames, refusesUnknownParams, converters, limits } = DEFAULT_SETTINGS;
  const own = { ...settings, providers, sessionNames, refusesUnknownParams, converters, limits };
  return new CompiledSignature(Object.fromEntries(args), own);
}

/** What a reply gives for each header, by its name in lower case. */
function givenHeaders(reply: Reply | undefined): Map<string, unknown> {
  const all = new Map<string, unknown>(Object.entries(reply?.headers ?? {}));
  for (const [name, value] of Object.entries(reply?.values ?? {})) all.set(name.toLowerCase(), value);
  return all;
}

/** For `replies.validate`: rejects with a `TypeError` that starts with `subject` if a client would refuse a header. */
export function headerValidator(
  declared: HeaderSchemas,
  settings: Settings,
  subject: string,
): (headers: AnswerHeaders | undefined, reply: Reply | undefined) => Promise<void> {
  const reader = headerReader(declared, settings, validationCopy);
  // A header has no quotes, so '5' for z.union([z.int(), z.string()]) would arrive as 5.
  const unions = Object.keys(declared).filter((name) =>
    someShape(shapeOf(declared[name] as Schema), ({ kind }) => kind === 'union'),
  );
  const itemsOf = (value: unknown): unknown[] => (isList(value) ? [...value] : [value]);
  return async (headers, reply) => {
    const result = await reader.bind({ headers }, true);
    const isChanged = (name: string): boolean => {
      const given = givenHeaders(reply).get(name.toLowerCase());
      const read = result.ok ? (result.args as Record<string, unknown>)[name] : undefined;
      return itemsOf(given).some(
        (one, at) => !isNone(one) && !hasToJson(one) && typeof one !== typeof itemsOf(read)[at],
      );
    };
    const errors = result.ok
      ? unions.filter(isChanged).map((name) => ({ name, code: 'type_mismatch' }))
      : result.problem.errors;
    if (errors.length === 0) return;
    const faults = errors.map(({ name, code }) => `the header "${name}" (${code})`);
    throw new TypeError(`${subject} doesn't fit its schema: ${faults.join(', ')}.`);
  };
}

/** Whether a date is written as an HTTP date. In a list it isn't, as its comma would split it. */
export const takesHttpDate = (shape: Shape): boolean =>
  optionsWithin(shape).some(({ kind }) => kind === 'date') &&
  !optionsWithin(shape).some(({ annotations }) => annotations.datePattern);

/** The scalars of `7`, `"a"` or `[7,"a"]`. JSON.parse would round big integers. */
const JSON_SCALAR = /"(?:[^"\\]|\\.)*"|[^[,\]]+/g;
/** As in `a` and `W/"a,b"`: no comma outside quotes, and no quote left open. */
const ONE_ITEM = /^(?:[^",]|"(?:[^"\\]|\\.)*")+$/;

/** Writes a value by way of its JSON, so that codecs and date patterns hold. It gives nothing for no value. */
function valueWriter(
  name: string,
  shape: Shape,
  settings: Settings,
  unfit: (expected: string) => TypeError,
): (value: unknown) => string | string[] | undefined {
  const write = settings.jsonWriterOf(shape);
  const takesList = shape.kind === 'list';
  const hasHttpDate = takesHttpDate(shape);
  const needs = (what: string): TypeError => unfit(`the header "${name}"${what}`);
  const isReadAsOther = (json: string): boolean => {
    if (!shape.hasDefault) return false;
    const fallback = shape.layers.map(defOf).find((def) => 'defaultValue' in def)?.defaultValue;
    return json !== (isNone(fallback) ? 'null' : write(fallback));
  };
  return (value) => {
    let json = 'null';
    try {
      if (!isNone(value)) json = write(value) ?? json;
    } catch (cause) {
      throw Object.assign(needs(' as a value of its schema'), { cause });
    }
    if (json === 'null' && refusesAbsence(shape)) throw needs('');
    if (json === 'null' && value !== undefined && isReadAsOther(json))
      throw needs(' with a value, since a missing one is read as its default');
    if (json === 'null') return undefined;
    const scalars: string[] = json.match(JSON_SCALAR) ?? [];
    if (json.startsWith('[') !== takesList || scalars.some((one) => one === 'null' || one.startsWith('{')))
      throw needs(takesList ? ' as a list of simple values' : ' as one simple value');
    const texts = scalars.map((one): string => (one.startsWith('"') ? JSON.parse(one) : one));
    // HTTP keeps \xA0, the last byte of "à" in UTF-8. Only a list's reader trims that too.
    const outerSpace = takesList ? /^\s|\s$/ : /^[ \t]|[ \t]$/;
    if (texts.some((text) => outerSpace.test(text))) throw needs(' without space at its ends, which HTTP drops');
    if (takesList && isSetCookie(name)) return texts;
    if (takesList && !texts.every((text) => ONE_ITEM.test(text)))
      throw needs(' without an item that is empty, or has a bare comma or an open quote');
    const text = texts.join(', ');
    if (text === '' && isReadAsOther(json)) throw needs(' with some text, since an empty one is read as its default');
    if (!hasHttpDate || (shape.kind !== 'date' && !(value instanceof Date))) return text;
    if (!/^\d{4}-/.test(text)) throw needs(' as a date with a year of four digits');
    return new Date(text).toUTCString();
  };
}

/** Gives the headers of a reply, or of a bare body, as text. */
export function headerWriter(
  headers: HeaderSchemas,
  settings: Settings,
  unfit: (expected: string) => TypeError,
): (reply: Reply | undefined) => AnswerHeaders | undefined {
  const writers = Object.entries(headers).map(
    ([name, schema]) => [name.toLowerCase(), valueWriter(name, shapeOf(schema), settings, unfit)] as const,
  );
  return (reply) => {
    if (writers.length === 0 && reply?.values === undefined) return reply?.headers;
    const all = givenHeaders(reply);
    // An empty list gives no line.
    for (const [name, write] of writers) all.set(name, write(all.get(name)) ?? []);
    return checkedHeaders(Object.fromEntries(all) as AnswerHeaders);
  };
}

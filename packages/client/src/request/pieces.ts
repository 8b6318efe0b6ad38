import {
  anyCovers,
  extendSettings,
  FORM_TYPE,
  fieldOf,
  holdsFile,
  isForm,
  isJson,
  isList,
  isSimple,
  JSON_TYPE,
  MULTIPART_TYPE,
  OCTET_STREAM,
  oncePer,
  PLAIN_TEXT,
  parseContentType,
  type Settings,
} from '@reqbind/core/internal';
import { isKeyed, keyShapeOf, membersOf, shapeFitting } from '../schemas/members.js';
import { FieldWriter, itemsOf, joinedText, jsonOf, type Pair, type Style, textOf } from './fields.js';
import { type Plan, type SentArgument, variableOf } from './plan.js';

/** What one argument adds to a request. */
export interface Piece {
  readonly path?: readonly Pair[];
  readonly query?: readonly Pair[];
  readonly header?: readonly Pair[];
  readonly cookie?: readonly Pair[];
  readonly form?: readonly Pair[];
  /** The body's media type, where the argument chooses it. */
  readonly type?: string;
  readonly body?: string | Uint8Array | Blob;
}

export const UTF_8_TEXT = `${PLAIN_TEXT}; charset=utf-8`;

/** As a string, a bigint is told from a number where a union has both. */
const quotingBigints = oncePer((settings: Settings) => extendSettings(settings, { json: { bigints: 'string' } }));

function keyed(value: unknown): object {
  if (isKeyed(value)) return value;
  throw new TypeError('only an object or a map has fields to send');
}

/** A named value, or each entry of a record that takes a whole source. */
function namedValues(
  { settings }: Plan,
  { input, shape }: SentArgument,
  value: unknown,
): [string, SentArgument['shape'], unknown][] {
  if (input.name !== undefined) return [[input.name, shape, value]];
  return membersOf(shape, keyed(value))
    .filter((member) => member.value !== undefined)
    .map((member) => [textOf(keyShapeOf(shape), member.key, settings), member.shape, member.value]);
}

function textPiece(plan: Plan, argument: SentArgument, given: unknown, style: Style): Piece {
  const pairs = namedValues(plan, argument, given)
    .filter(([, , value]) => value !== null || style !== 'plain')
    .map(([name, shape, value]) => ({ name, value: joinedText(shape, value, style, plan.settings) }));
  return { [argument.input.in]: pairs };
}

/** Where the OpenAPI document has a parameter or the fields of a model attribute. */
function placeOf({ method, takesBody, isMultipart }: Plan, { input, shape }: SentArgument): 'query' | 'form' {
  if (input.from) return input.from;
  if (holdsFile(shape)) return 'form';
  if (takesBody || method === 'GET' || method === 'HEAD') return 'query';
  return input.in === 'model' || isMultipart ? 'form' : 'query';
}

function paramPiece(plan: Plan, argument: SentArgument, value: unknown, style: Style): Piece {
  const { input, shape } = argument;
  const { settings } = plan;
  const place = placeOf(plan, argument);
  const writer = new FieldWriter(settings, style);
  if (input.name !== undefined) {
    if (
      place === 'query' &&
      input.required &&
      isList(value) &&
      [...value].length === 0 &&
      isSimple(shape, settings.converters)
    )
      return {};
    writer.parameter(input.name, shape, value);
  } else if (shape.kind === 'dictionary' && isSimple(shape.value(), settings.converters)) {
    // Such a record takes names as they are, and reads no paths.
    for (const [name, values, entry] of namedValues(plan, argument, value))
      for (const [one, item] of isList(entry) ? itemsOf(values, entry) : [[values, entry] as const])
        writer.pairs.push({ name, value: item instanceof Blob ? item : textOf(one, item, settings) });
  } else for (const member of membersOf(shape, keyed(value))) writer.member('', shape, member);
  return { [place]: writer.pairs };
}

function modelPiece(plan: Plan, argument: SentArgument, value: unknown, style: Style): Piece {
  if (value === null) return {};
  const shape = shapeFitting(argument.shape, value);
  const writer = new FieldWriter(plan.settings, style);
  const path: Pair[] = [];
  for (const member of membersOf(shape, keyed(value))) {
    const name = argument.input.in === 'model' && member.field ? variableOf(plan, member.field) : undefined;
    if (name === undefined) writer.member('', shape, member);
    else if (member.value !== undefined)
      path.push({ name, value: joinedText(member.shape, member.value, style, plan.settings) });
  }
  return { path, [argument.input.in === 'body' ? 'form' : placeOf(plan, argument)]: writer.pairs };
}

function partPiece({ settings }: Plan, { input, shape }: SentArgument, value: unknown, style: Style): Piece {
  const name = input.name as string;
  if (value === null && style === 'plain') return {};
  if (value instanceof Uint8Array && shape.kind === 'bytes') return { form: [{ name, value, type: OCTET_STREAM }] };
  if (
    !holdsFile(shape) &&
    (style === 'json' || !isSimple(shape, settings.converters) || (shape.kind === 'raw' && style !== 'plain'))
  )
    return { form: [{ name, value: jsonOf(shape, value, settings), type: JSON_TYPE }] };
  const writer = new FieldWriter(settings, style);
  writer.parameter(name, shape, value);
  return { form: writer.pairs };
}

function bodyPiece(plan: Plan, argument: SentArgument, value: unknown, style: Style): Piece {
  const { shape, input } = argument;
  const accepted = input.mediaTypes ?? [];
  const exact = accepted.filter((type) => !type.includes('*'));
  const orAccepted = (type: string): string =>
    anyCovers(accepted, parseContentType(type).mediaType) ? type : (exact[0] ?? type);
  if (shape.kind === 'string' || shape.kind === 'bytes' || shape.kind === 'file') {
    if (value === null) return {};
    if (typeof value === 'string') return { body: value, type: `${orAccepted(PLAIN_TEXT)}; charset=utf-8` };
    if (value instanceof Uint8Array) return { body: value, type: orAccepted(OCTET_STREAM) };
    if (value instanceof Blob) return { body: value, type: value.type || orAccepted(OCTET_STREAM) };
    throw new TypeError('this body is text, bytes or a file');
  }
  const json = anyCovers(accepted, JSON_TYPE) ? JSON_TYPE : exact.find(isJson);
  const form =
    holdsFile(shape) && exact.includes(MULTIPART_TYPE)
      ? MULTIPART_TYPE
      : json
        ? undefined
        : exact.includes(FORM_TYPE)
          ? FORM_TYPE
          : exact.find(isForm);
  if (form) {
    const repeatsNames = shape.kind === 'dictionary' && shape.value().kind === 'list' && style === 'plain';
    const piece = repeatsNames
      ? paramPiece(plan, { ...argument, input: { ...input, from: 'form' } }, value, style)
      : modelPiece(plan, argument, value, style);
    return { ...piece, type: form };
  }
  if (
    shape.kind === 'object' &&
    shape.fields().some(({ key, shape }) => holdsFile(shape) && fieldOf(value as object, key))
  )
    throw new TypeError(`a body with a file needs { consumes: ['${MULTIPART_TYPE}'] }, or a modelAttribute()`);
  const type = json ?? exact[0] ?? JSON_TYPE;
  if (type === PLAIN_TEXT && isSimple(shape, plan.settings.converters))
    return { body: joinedText(shape, value, style, plan.settings), type: UTF_8_TEXT };
  return { body: jsonOf(shape, value, style === 'json' ? quotingBigints(plan.settings) : plan.settings), type };
}

const WRITERS = {
  path: textPiece,
  header: textPiece,
  cookie: textPiece,
  param: paramPiece,
  model: modelPiece,
  part: partPiece,
  body: bodyPiece,
};

/** Writes one argument. Whether that binds again is for the caller to find out. */
export const pieceOf = (plan: Plan, argument: SentArgument, value: unknown, style: Style): Piece =>
  value === undefined ? {} : WRITERS[argument.input.in](plan, argument, value, style);

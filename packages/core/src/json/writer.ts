import { toBase64 } from '../conversion/base64.js';
import { compileDatePattern } from '../conversion/date-pattern.js';
import { isWriteOnly } from '../schema/access.js';
import { encoderOf, isOneWay, outputShape } from '../schema/codec.js';
import { isRequired, objectsOf, perShape, type Shape, type ShapeOf } from '../schema/shape.js';
import { fieldOf } from '../support/field-of.js';
import { isDataObject } from './data.js';
import type { JsonSettings } from './json-reading.js';
import { indexByWireName, jsonNameOf } from './wire-names.js';

/** Gives JSON text, or `undefined` for a value that has none. */
export type JsonWriter = (value: unknown) => string | undefined;

type WriterOf = (shape: Shape) => JsonWriter;

const writeList = (items: Iterable<unknown>, write: (item: unknown, index: number) => string | undefined): string =>
  `[${Array.from(items, (item, index) => write(item, index) ?? 'null').join(',')}]`;

function writeMembers(members: Iterable<readonly [string, string | undefined]>): string {
  const written = [...members].flatMap(([key, text]) => (text === undefined ? [] : `${JSON.stringify(key)}:${text}`));
  return `{${written.join(',')}}`;
}

const entriesOf = (value: object): [unknown, unknown][] => (value instanceof Map ? [...value] : Object.entries(value));

function writeDictionary(value: object, writeKey: JsonWriter, writeValue: JsonWriter): string {
  const keyText = (key: unknown): string => {
    const text = writeKey(key) ?? 'null';
    return text[0] === '"' ? JSON.parse(text) : text;
  };
  return writeMembers(entriesOf(value).map(([key, item]) => [keyText(key), writeValue(item)] as const));
}

/** Writes a value by what it is, where the schema doesn't say. */
function writeAny(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value);
  if (Object.is(value, -0)) return '-0';
  // JSON.stringify would write these as null.
  if ((typeof value === 'number' || value instanceof Date) && !Number.isFinite(Number(value)))
    throw new TypeError(`toJson() can't write ${value}: JSON has no such value.`);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof Blob) throw new TypeError("toJson() can't write a file. Make the field write-only.");
  if (value instanceof Uint8Array) return `"${toBase64(value)}"`;
  if (Array.isArray(value) || value instanceof Set) return writeList(value, writeAny);
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? writeAny(toJSON.call(value)) : writeDictionary(value, writeAny, writeAny);
}

/** Compiles, once for each shape, how its output is written. */
export function jsonWriters(settings: JsonSettings): WriterOf {
  const writerOf: WriterOf = perShape((shape) => {
    if (isOneWay(shape)) {
      const output = outputShape(shape) as Shape;
      // Nothing describes the result of a bare transform, but it must still keep write-only fields in.
      return output.kind === 'raw' && !output.inner
        ? structureWriter(shape, settings, writerOf, true)
        : writerOf(output);
    }
    const write = structureWriter(shape, settings, writerOf, false);
    const encode = encoderOf(shape);
    return encode ? (value) => write(value === undefined || value === null ? value : encode(value)) : write;
  });
  return writerOf;
}

function structureWriter(shape: Shape, settings: JsonSettings, writerOf: WriterOf, open: boolean): JsonWriter {
  switch (shape.kind) {
    case 'date': {
      const { datePattern } = shape.annotations;
      if (datePattern === undefined) return writeAny;
      const { format } = compileDatePattern(datePattern, settings.timeZone);
      return (value) => writeAny(value instanceof Date && !Number.isNaN(Number(value)) ? format(value) : value);
    }
    case 'list': {
      const leading = shape.items().map(writerOf);
      const element = shape.element();
      const writeElement = element ? writerOf(element) : writeAny;
      return (value) =>
        Array.isArray(value) || value instanceof Set
          ? writeList(value, (item, index) => (leading[index] ?? writeElement)(item))
          : writeAny(value);
    }
    case 'dictionary': {
      const [writeKey, writeValue] = [writerOf(shape.key()), writerOf(shape.value())];
      return (value) =>
        isDataObject(value) || value instanceof Map ? writeDictionary(value, writeKey, writeValue) : writeAny(value);
    }
    case 'object':
      return objectWriter(shape, settings, writerOf, open);
    case 'union': {
      const writers = shape.options.map((option) =>
        open ? structureWriter(option, settings, writerOf, true) : writerOf(option),
      );
      return (value) => {
        const scores = shape.options.map((option) => resemblance(option, value));
        const best = Math.max(...scores);
        if (best >= 0) return (writers[scores.indexOf(best)] as JsonWriter)(value);
        if (!open && isDataObject(value) && objectsOf(shape).length > 0) {
          throw new TypeError('toJson() was given an object that fits no option of its union.');
        }
        return writeAny(value);
      };
    }
    case 'raw':
      return shape.inner ? writerOf(shape.inner()) : writeAny;
    default:
      return writeAny;
  }
}

function objectWriter(shape: ShapeOf<'object'>, settings: JsonSettings, writerOf: WriterOf, open: boolean): JsonWriter {
  const fields = shape.fields();
  const names = indexByWireName(fields, (field) => [jsonNameOf(field, settings)]);
  const taken = new Set([...names.keys(), ...fields.map(({ key }) => key)]);
  const written = fields
    .filter((field) => !isWriteOnly(field.shape))
    .map((field) => ({ key: field.key, name: jsonNameOf(field, settings), write: writerOf(field.shape) }));
  const rest = shape.rest();
  const writeRest = rest ? writerOf(rest) : open ? writeAny : undefined;
  return (value) => {
    if (typeof value !== 'object' || value === null || (open && !isDataObject(value))) return writeAny(value);
    const others = writeRest ? Object.entries(value).filter(([key]) => !taken.has(key)) : [];
    return writeMembers([
      ...written.map(({ key, name, write }) => [name, write(fieldOf(value, key))] as const),
      ...others.map(([key, item]) => [key, writeRest?.(item)] as const),
    ]);
  };
}

/** How well an output value matches an option, at most `depth` levels down: -1 if it can't be one. */
function resemblance(option: Shape, value: unknown, depth = 3): number {
  const shape = outputShape(option) ?? option;
  if (shape !== option) return resemblance(shape, value, depth);
  if (value === undefined || value === null) return isRequired(shape) && shape.kind !== 'raw' ? -1 : 0;
  const within = (child: Shape | undefined, item: unknown): number =>
    child && depth > 0 ? resemblance(child, item, depth - 1) : 0;
  switch (shape.kind) {
    case 'enum':
      return shape.values.includes(value) ? 0 : -1;
    case 'union':
      return Math.max(...shape.options.map((one) => resemblance(one, value, depth)));
    case 'list': {
      if (shape.isSet ? !(value instanceof Set) : !Array.isArray(value)) return -1;
      const [first] = value as Iterable<unknown>;
      return first === undefined ? 0 : within(shape.items()[0] ?? shape.element(), first);
    }
    case 'dictionary':
      return (shape.isMap ? value instanceof Map : isDataObject(value)) ? 0 : -1;
    case 'object': {
      if (!isDataObject(value)) return -1;
      const present = shape.fields().filter(({ key }) => fieldOf(value, key) !== undefined);
      const fits = shape.fields().every(({ key, shape: field }) => {
        const item = fieldOf(value, key);
        return (item === undefined && isWriteOnly(field)) || within(field, item) >= 0;
      });
      return fits ? present.length : -1;
    }
    case 'date':
      return value instanceof Date ? 0 : -1;
    case 'integer':
      return Number.isInteger(value) ? 0 : -1;
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
      return typeof value === shape.kind ? 0 : -1;
    case 'raw':
      return shape.inner ? resemblance(shape.inner(), value, depth) : 0;
    default:
      return typeof value === 'object' && !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype
        ? 0
        : -1;
  }
}

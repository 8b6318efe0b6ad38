import { userConverter } from '../conversion/text.js';
import type { Shape, ShapeOf } from '../schema/shape.js';
import { isPlainRecord, listSource, recordSource } from './collection-source.js';
import { otherSource, parsedSource, scalarConversion } from './conversions.js';
import { isPlainObjectShape, objectSource } from './object-source.js';
import type { Program } from './program.js';
import { StringTable } from './string-table.js';
import { hasUnionSource, unionSource } from './union-source.js';

/** Whether the shape is a container that generated code reads. */
export function isScanned(shape: Shape, program: Program): boolean {
  switch (shape.kind) {
    case 'object':
      return isPlainObjectShape(shape, program);
    case 'list':
      return true;
    case 'dictionary':
      return isPlainRecord(shape, program);
    case 'union':
      return hasUnionSource(shape, program);
    default:
      return false;
  }
}

/** An expression that reads the next value, and gives the shape's input for it. */
export function valueSource(shape: Shape, room: string, program: Program): string {
  const when = (test: string, source: string): string => `(${test} ? ${source} : ${otherSource(shape, program)})`;
  switch (shape.kind) {
    case 'string':
      return when('next() === QUOTE', 'string()');
    case 'integer':
    case 'number':
    case 'bigint':
      return when('startsNumber(next())', `${shape.kind}()`);
    case 'boolean':
      return when(`next() === ${'t'.charCodeAt(0)} || next() === ${'f'.charCodeAt(0)}`, 'keyword()');
    case 'enum':
      return `${program.function('enumeration', shape, () => enumBody(shape, program))}(0)`;
    case 'date':
      if (userConverter(shape, program.settings)) return otherSource(shape, program);
      return `${scalarConversion(shape, program)}(next() === QUOTE ? passingString() : plainScalar())`;
    case 'bytes':
    case 'file':
      return otherSource(shape, program);
  }
  if (!isScanned(shape, program)) return parsedSource(shape, room, program);
  switch (shape.kind) {
    case 'object':
      return when('next() === OPEN_OBJECT', `${objectSource(shape, program)}(${room})`);
    case 'dictionary':
      return when('next() === OPEN_OBJECT', `${recordSource(shape, program)}(${room})`);
    case 'list':
      return when('next() === OPEN_LIST', `${listSource(shape, program)}(${room})`);
    default:
      return `${unionSource(shape as ShapeOf<'union'>, program)}(${room})`;
  }
}

/** Gives the schema's own string, which zod then finds without hashing it. */
function enumBody(shape: ShapeOf<'enum'>, program: Program): string {
  const strings = shape.values.filter((value) => typeof value === 'string');
  const table = program.constant('table', new StringTable(new Map(strings.map((value, at) => [value, at]))));
  return `
    const { at, shift } = cursor;
    if (next() === QUOTE) {
      const position = ${table}.find();
      if (position !== UNKNOWN) return ${program.constant('values', strings)}[position];
      rewind(at, shift);
    }
    return ${program.mode === 'as parsed' ? 'scalar()' : `(next(), ${otherSource(shape, program)})`};`;
}

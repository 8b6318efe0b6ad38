/** Writes the source of a reader, which gives the input of zod's compiled checks straight from a body's bytes. */
import { toSet } from '../../checking/sets.js';
import { userConverter } from '../../conversion/text.js';
import { isReadOnly } from '../../schema/access.js';
import { offText } from '../../schema/codec.js';
import { absentInput, type Shape, type ShapeOf } from '../../schema/shape.js';
import { sizeCapOf } from '../../schema/size-cap.js';
import type { JsonReaderOf, JsonSettings } from '../json-reading.js';
import { otherSource, parsedSource } from './general-source.js';
import { KnownValues } from './guesses.js';
import { objectSource } from './object-source.js';
import { type Mode, Program, type Scan, UNSUPPORTED } from './program.js';
import { unionSource } from './union-source.js';

/** The reader of a whole document, if the shape and the runtime allow one. */
export function generateScan(
  root: Shape,
  settings: JsonSettings,
  readerOf: JsonReaderOf,
  mode: Mode,
): Scan | undefined {
  const program: Program = new Program(settings, readerOf, mode, (shape, room) => valueSource(shape, room, program));
  try {
    const name = containerSource(root, program);
    return name === undefined ? undefined : program.compile(name);
  } catch (thrown) {
    if (thrown !== UNSUPPORTED) throw thrown;
    return undefined;
  }
}

/** An expression that reads the next value, and gives the shape's input for it. */
function valueSource(shape: Shape, room: string, program: Program): string {
  const { settings } = program;
  switch (shape.kind) {
    case 'string':
    case 'integer':
    case 'number':
    case 'bigint':
    case 'boolean':
      return `${shape.kind}Or(${otherSource(shape, program)})`;
    case 'enum':
      return enumSource(shape, otherSource(shape, program), program);
    case 'date':
      if (shape.annotations.datePattern !== undefined || userConverter(shape, settings)) break;
      return `dateOr(${program.constant('zone', settings.timeZone)}, ${otherSource(shape, program)})`;
    case 'bytes':
    case 'file':
      break;
    default: {
      const container = containerSource(shape, program);
      return container ? `${container}(${room})` : parsedSource(shape, room, program);
    }
  }
  return `${otherSource(shape, program)}()`;
}

/** The name of the function for a container, if generated code can read it. */
function containerSource(shape: Shape, program: Program): string | undefined {
  switch (shape.kind) {
    case 'object': {
      // The sides of an intersection may each have their own rule for unknown keys.
      const isPlain = !shape.partial && !shape.restAt && !(program.mode === 'as parsed' && shape.sides);
      return isPlain ? objectSource(shape, program) : undefined;
    }
    case 'list':
      return listSource(shape, program);
    case 'dictionary':
      return isPlainRecord(shape, program) ? recordSource(shape, program) : undefined;
    case 'union':
      return unionSource(shape, program);
    default:
      return undefined;
  }
}

/** The name of the function for an array, a tuple or a set. */
function listSource(shape: ShapeOf<'list'>, program: Program): string {
  return program.function('list', shape, () => {
    const element = shape.element();
    const leading = shape.items().map((item, at) => `list.length === ${at} ? ${program.valueFor(item, 'room - 1')} : `);
    const cap = leading.length > 0 ? Infinity : sizeCapOf(shape);
    return `
      if (next() !== OPEN_BRACKET) return ${otherSource(shape, program)}();
      const list = [];
      for (let more = enter(room, CLOSE_BRACKET); more; more = hasMore(CLOSE_BRACKET)) {
        ${cap === Infinity ? '' : `if (list.length + 1 > ${Number(cap)}) giveUp();`}
        list.push(${leading.join('')}${element ? program.valueFor(element, 'room - 1') : 'giveUp()'});
      }
      return ${shape.isSet ? `${program.constant('toSet', toSet)}(list)` : 'compact(list)'};`;
  });
}

/** Whether it is a record whose keys stay as they were sent. */
function isPlainRecord(shape: ShapeOf<'dictionary'>, { settings }: Program): boolean {
  const key = shape.key();
  if (shape.isMap || shape.loose || isReadOnly(shape.value()) || sizeCapOf(shape) !== Infinity) return false;
  if (userConverter(key, settings)) return false;
  if (key.kind !== 'enum') return key.kind === 'string' && !offText(key);
  const fillsIn = shape.exhaustive && absentInput(shape.value()) === null;
  return !fillsIn && key.values.every((value) => typeof value === 'string' && !(value in Object.prototype));
}

/** The name of the function for a plain record. */
function recordSource(shape: ShapeOf<'dictionary'>, program: Program): string {
  return program.function('record', shape, () => {
    const key = shape.key();
    return `
      if (next() !== OPEN_BRACE) return ${otherSource(shape, program)}();
      const record = {};
      for (let more = enter(room, CLOSE_BRACE); more; more = hasMore(CLOSE_BRACE)) {
        const key = ${key.kind === 'enum' ? enumSource(key, 'giveUp', program) : 'recordKey()'};
        take(COLON);
        record[key] = ${program.valueFor(shape.value(), 'room - 1')};
      }
      return record;`;
  });
}

/** An expression for one of an enum's strings, or else for what the function named `other` reads. */
function enumSource({ values }: ShapeOf<'enum'>, other: string, program: Program): string {
  const strings = new Map(values.filter((value) => typeof value === 'string').map((value) => [value, value]));
  return `enumOr(${program.constant('values', new KnownValues(strings))}, ${other})`;
}

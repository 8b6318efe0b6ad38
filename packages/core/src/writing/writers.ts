import type { JsonSettings } from '../json/json-reading.js';
import type { Shape } from '../schema/shape.js';
import { once, oncePer } from '../support/memo.js';
import { dictionaryWriter } from './dictionary-writer.js';
import { encode } from './encode.js';
import { listWriter } from './list-writer.js';
import { objectWriter } from './object-writer.js';
import { ANY, ANY_DICTIONARY, ANY_LIST, type Outline, type OutlineOf } from './outline.js';
import { outlineOf } from './outline-of.js';
import { unfitVeil } from './places.js';
import { Refusal } from './refusal.js';
import { notJson, scalarWriter } from './scalars.js';
import { sift } from './sift.js';
import { Trail } from './trail.js';
import { unionWriter } from './union-writer.js';
import { hasToJson, isList, isObject, isScalar, scalarOf, WITHHELD } from './values.js';
import { Veil } from './veil.js';
import type { Writer, Writing } from './writer.js';

/** Gives JSON text, or `undefined` for a value that has none. */
export type JsonWriter = (value: unknown) => string | undefined;

/** Compiles, once for each shape, how its output is written. */
export function jsonWriters(settings: JsonSettings): (shape: Shape) => JsonWriter {
  const writing = once(() => writingWith(settings));
  return oncePer((shape: Shape): JsonWriter => {
    const write = writing().writerOf(outlineOf(shape));
    return (value) => {
      try {
        return write(value, Veil.CLEAR, new Trail());
      } catch (thrown) {
        const error = Refusal.from(thrown);
        throw error instanceof Refusal ? error.toTypeError() : error;
      }
    };
  });
}

function writingWith(settings: JsonSettings): Writing {
  const plain = scalarWriter(settings);
  const writing: Writing = {
    settings,
    writerOf: oncePer((outline: Outline) => compile(outline, writing)),
    unfitWriter(outline, reason) {
      const datePattern = outline.shape?.kind === 'date' ? outline.shape.annotations.datePattern : undefined;
      const writeScalar = datePattern === undefined ? plain : scalarWriter(settings, datePattern);
      return (value, veil, trail) => {
        if (isScalar(value)) {
          const text = writeScalar(value);
          if (text !== undefined || value === undefined || veil.slack) return text;
          if (outline.kind === 'scalar' && outline.is(value)) return undefined;
          throw notJson(`a ${typeof value}`);
        }
        // The one way to anything from a schema that doesn't say so.
        if (veil.slack) return writing.writerOf(ANY)(value, unfitVeil(outline, veil), trail);
        return plain(scalarOf(value, reason));
      };
    },
  };
  return writing;
}

function compile(outline: Outline, writing: Writing): Writer {
  switch (outline.kind) {
    case 'any':
      return outline === ANY ? anyWriter(writing) : writing.writerOf(ANY);
    case 'scalar':
      return writing.unfitWriter(outline);
    case 'object':
      return objectWriter(outline, writing);
    case 'list':
      return listWriter(outline, writing);
    case 'dictionary':
      return dictionaryWriter(outline, writing);
    case 'union':
      return unionWriter(outline, writing);
    default:
      return sidedWriter(outline, writing);
  }
}

/** Writes a value by what it is. */
function anyWriter(writing: Writing): Writer {
  const writeScalar = scalarWriter(writing.settings);
  const writeList = listWriter(ANY_LIST, writing);
  const writeDictionary = dictionaryWriter(ANY_DICTIONARY, writing, isObject);
  const write: Writer = (value, veil, trail) => {
    if (isScalar(value)) return writeScalar(value);
    if (isList(value)) return writeList(value, veil, trail);
    if (!hasToJson(value)) return writeDictionary(value, veil, trail);
    try {
      trail.enter(ANY, value);
      const text = write(value.toJSON(), veil, trail);
      trail.leave(ANY, value);
      return text;
    } catch (error) {
      throw Refusal.within(error, value);
    }
  };
  return write;
}

const holdPlace = (): symbol => WITHHELD;

function sidedWriter(outline: OutlineOf<'guarded' | 'pipe' | 'codec'>, writing: Writing): Writer {
  const writeInput = writing.writerOf(outline.input);
  const { guards } = outline;
  if (outline.kind === 'guarded') {
    const slack = outline.reshaped ? 'reshaped' : undefined;
    const first = Veil.CLEAR.with(guards, slack);
    return (value, veil, trail) => writeInput(value, veil === Veil.CLEAR ? first : veil.with(guards, slack), trail);
  }
  return (value, veil, trail) => {
    if (value === undefined || value === null) return writeInput(value, veil, trail);
    trail.enter(outline, value);
    const text =
      outline.kind === 'codec'
        ? writeInput(...encode(outline, value, veil, trail), trail)
        : writeInput(sift(outline.output, value, veil.with(guards), { trail, standIn: holdPlace }), Veil.SIFTED, trail);
    trail.leave(outline, value);
    return text;
  };
}

import type { JsonSettings } from '../json/json-reading.js';
import type { Shape } from '../schema/shape.js';
import { once, oncePer } from '../support/memo.js';
import { isList } from '../support/plain-data.js';
import { dictionaryWriter } from './dictionary-writer.js';
import { encode } from './encode.js';
import { ANY, ANY_DICTIONARY, ANY_LIST, type Layout, type LayoutOf } from './layout.js';
import { layoutOf } from './layout-of.js';
import { listWriter } from './list-writer.js';
import { objectWriter } from './object-writer.js';
import { unfitVeil } from './places.js';
import { notJson, scalarWriter } from './scalars.js';
import { sift } from './sift.js';
import { Trail } from './trail.js';
import { unionWriter } from './union-writer.js';
import { warmWriters } from './unrolled/warm-writers.js';
import { Unwritable } from './unwritable.js';
import { hasToJson, isObject, isScalar, scalarOf, WITHHELD } from './values.js';
import { Veil } from './veil.js';
import type { Writer, Writing } from './writer.js';

/** Gives JSON text, or `undefined` for a value that has none. */
export type JsonWriter = (value: unknown) => string | undefined;

/** Compiles, once for each shape, how its output is written. */
export function jsonWriters(settings: JsonSettings): (shape: Shape) => JsonWriter {
  const writing = once(() => writingWith(settings));
  return oncePer((shape: Shape): JsonWriter => {
    const write = writing().writerOf(layoutOf(shape));
    return (value) => {
      try {
        return write(value, Veil.CLEAR, new Trail());
      } catch (thrown) {
        const error = Unwritable.from(thrown);
        throw error instanceof Unwritable ? error.toTypeError() : error;
      }
    };
  });
}

function writingWith(settings: JsonSettings): Writing {
  const plain = scalarWriter(settings);
  const generalOf = oncePer((layout: Layout) => compile(layout, writing));
  const writing: Writing = {
    settings,
    writerOf: oncePer((layout: Layout): Writer => warmOf(layout)),
    unfitWriter(layout, reason) {
      const datePattern = layout.shape?.kind === 'date' ? layout.shape.annotations.datePattern : undefined;
      const writeScalar = datePattern === undefined ? plain : scalarWriter(settings, datePattern);
      return (value, veil, trail) => {
        if (isScalar(value)) {
          const text = writeScalar(value);
          if (text !== undefined || value === undefined || veil.slack) return text;
          if (layout.kind === 'scalar' && layout.is(value)) return undefined;
          throw notJson(`a ${typeof value}`);
        }
        // The one way to anything from a schema that doesn't say so.
        if (veil.slack) return writing.writerOf(ANY)(value, unfitVeil(layout, veil), trail);
        return plain(scalarOf(value, reason));
      };
    },
  };
  const warmOf = warmWriters(writing, generalOf);
  return writing;
}

function compile(layout: Layout, writing: Writing): Writer {
  switch (layout.kind) {
    case 'any':
      return layout === ANY ? anyWriter(writing) : writing.writerOf(ANY);
    case 'scalar':
      return writing.unfitWriter(layout);
    case 'object':
      return objectWriter(layout, writing);
    case 'list':
      return listWriter(layout, writing);
    case 'dictionary':
      return dictionaryWriter(layout, writing);
    case 'union':
      return unionWriter(layout, writing);
    default:
      return sidedWriter(layout, writing);
  }
}

/** Writes a value by what it is. */
function anyWriter(writing: Writing): Writer {
  const writeScalar = scalarWriter(writing.settings);
  const writeList = writing.writerOf(ANY_LIST);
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
      throw Unwritable.within(error, value);
    }
  };
  return write;
}

const holdPlace = (): symbol => WITHHELD;

function sidedWriter(layout: LayoutOf<'guarded' | 'pipe' | 'codec'>, writing: Writing): Writer {
  const writeInput = writing.writerOf(layout.input);
  const { guards } = layout;
  if (layout.kind === 'guarded') {
    const slack = layout.reshaped ? 'reshaped' : undefined;
    const first = Veil.CLEAR.with(guards, slack);
    return (value, veil, trail) => writeInput(value, veil === Veil.CLEAR ? first : veil.with(guards, slack), trail);
  }
  return (value, veil, trail) => {
    if (value === undefined || value === null) return writeInput(value, veil, trail);
    trail.enter(layout, value);
    const text =
      layout.kind === 'codec'
        ? writeInput(...encode(layout, value, veil, trail), trail)
        : writeInput(sift(layout.output, value, veil.with(guards), { trail, standIn: holdPlace }), Veil.SIFTED, trail);
    trail.leave(layout, value);
    return text;
  };
}

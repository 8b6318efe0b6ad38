import type { ConversionSettings } from '../conversion/text.js';
import { unlessMistaken } from '../problem/definition-error.js';
import type { Limits } from '../problem/limits.js';
import type { Shape } from '../schema/shape.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { isRejected, type Rejected } from '../schema/stand-ins/rejected.js';
import { once, oncePer } from '../support/memo.js';
import { parseExact } from './exact-parser.js';
import { JsonDocument, type JsonReader, type JsonSettings } from './json-reading.js';
import { jsonReaders } from './readers.js';

/** A JSON value that a parameter's text holds. */
export interface Embedded {
  readonly value: unknown;
  readonly document: JsonDocument;
}

/** The JSON in a parameter's text, or why it is none. */
export function parseEmbedded(text: string, limits: Limits): Embedded | Rejected {
  try {
    return { value: parseExact(text, limits), document: new JsonDocument('exact') };
  } catch (thrown) {
    if (!isRejected(thrown)) throw thrown;
    return thrown.of(text);
  }
}

/** The JSON reader of a shape, if JSON converts to it. */
export type EmbeddedReaderOf = (shape: Shape) => JsonReader | undefined;

/** Few parameters hold JSON, so these readers are made when one does. */
export function embeddedReaders(settings: () => JsonSettings): EmbeddedReaderOf {
  const readers = once(() => jsonReaders(settings()));
  return oncePer((shape: Shape) => unlessMistaken(() => readers()(shape)));
}

/** Reads the text of a JSON array for a list of simple values. */
export function jsonListReader(settings: () => JsonSettings): ConversionSettings['readJsonList'] {
  const readerOf = embeddedReaders(settings);
  return (shape, text) => {
    const json = parseEmbedded(text, settings().limits);
    if (isRejected(json)) return json;
    const input = readerOf(shape)?.(json.value, json.document.open());
    return input instanceof Deferred ? input.inner() : input;
  };
}

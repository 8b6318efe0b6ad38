import { hasInheritedKey } from '../conversion/object-builder.js';
import { failure } from '../problem/failure.js';
import { isReadOnly } from '../schema/access.js';
import { absentInput, type Shape, type ShapeOf, someShape } from '../schema/shape.js';
import { Converted } from '../validation/reading.js';
import type { Subject } from '../validation/report.js';
import { inspectData, looksTooDeep, mayHoldLongNumber, mayNestDeeper } from './data.js';
import { parseExact, Unreadable } from './exact-parser.js';
import {
  type JsonReader,
  type JsonReaderOf,
  JsonReading,
  type JsonSettings,
  type Provenance,
  READ_EXACTLY,
} from './json-reading.js';
import { objectReader } from './object-reader.js';
import { spellingsOf } from './wire-names.js';

/** Whether data that the schema accepts as it is would convert to just the same. */
function readsAsIs(root: Shape, settings: JsonSettings): boolean {
  const hasOwnKeys = (object: ShapeOf<'object'>): boolean =>
    !settings.caseInsensitive &&
    !hasInheritedKey(object) &&
    object.fields().every((field) => spellingsOf(field, settings).every((name) => name === field.key));
  return !someShape(root, (shape) => {
    if (shape.catches || isReadOnly(shape)) return true;
    if (shape.kind === 'object') return !hasOwnKeys(shape);
    if (shape.kind === 'list') return shape.isSet;
    if (shape.kind === 'dictionary')
      return shape.isMap || shape.key().kind !== 'string' || settings.converters.length > 0;
    if (shape.kind === 'union') return !shape.tag() && shape.options.some((option) => !JSON_SCALARS.has(option.kind));
    return shape.kind === 'bigint' || shape.kind === 'date';
  });
}

const JSON_SCALARS = new Set(['string', 'integer', 'number', 'boolean', 'enum']);

/** Reads documents for one schema. It throws a Failure for one that is malformed or past a limit. */
export class DocumentReader {
  /** Whether `parse` is worth trying before `convertText`. */
  readonly readsAsIs: boolean;
  readonly #read: JsonReader;
  readonly #absent: unknown;
  readonly #hasBigint: boolean;
  /** Whether some values are converted only as they are checked, too late to turn to the exact reading. */
  readonly #defers: boolean;
  /** Whether the output can hold keys that the schema doesn't name. */
  readonly #keepsKeys: boolean;

  constructor(
    shape: Shape,
    readonly settings: JsonSettings,
    readerOf: JsonReaderOf,
    readonly subject: Subject,
    partial = false,
  ) {
    this.#read = partial ? objectReader(shape as ShapeOf<'object'>, settings, readerOf, true) : readerOf(shape);
    this.#absent = absentInput(shape);
    this.readsAsIs = !partial && readsAsIs(shape, settings);
    this.#defers = someShape(shape, (one) => one.kind === 'union' && !one.tag());
    this.#hasBigint = someShape(shape, ({ kind }) => kind === 'bigint');
    this.#keepsKeys = someShape(
      shape,
      (one) =>
        ['raw', 'opaque', 'dictionary'].includes(one.kind) || (one.kind === 'object' && one.rest() !== undefined),
    );
  }

  /** The data by `JSON.parse`, or `undefined` where only the exact reading will do. */
  parse(text: string): unknown {
    const { limits } = this.settings;
    if (mayHoldLongNumber(text, limits.numberLength) || looksTooDeep(text, limits.depth)) return undefined;
    if ((this.#defers && !this.readsAsIs) || (this.#hasBigint && /\d{16}/.test(text))) return undefined;
    try {
      const data: unknown = JSON.parse(text);
      if (!this.#keepsKeys && !mayNestDeeper(text, limits.depth)) return data;
      return inspectData(data, limits) ? data : undefined;
    } catch {
      // The exact reading says where and why.
      return undefined;
    }
  }

  /** Converts JSON text, from `data` as long as that has lost nothing that matters. */
  convertText(text: string, data: unknown): Converted {
    try {
      if (data !== undefined && !this.#defers) return this.#convert(data, 'parsed');
    } catch (thrown) {
      if (thrown !== READ_EXACTLY) throw thrown;
    }
    return this.#refusing(() => this.#convert(parseExact(text, this.settings.limits), 'exact'));
  }

  /** Converts a list whose items are each a JSON document. */
  convertItems(texts: readonly string[]): Converted {
    return this.#refusing(() =>
      this.#convert(
        texts.map((text) => parseExact(text, this.settings.limits)),
        'exact',
      ),
    );
  }

  /** Converts what another parser made of a document. */
  convertData(data: unknown, untyped = false): Converted {
    return this.#refusing(() => {
      inspectData(data, this.settings.limits);
      return this.#convert(data, untyped ? 'untyped' : 'given');
    });
  }

  #convert(data: unknown, provenance: Provenance): Converted {
    if (data === null || data === undefined) return new Converted(this.#absent);
    const reading = new JsonReading(provenance);
    return new Converted(this.#read(data, reading), reading);
  }

  #refusing(convert: () => Converted): Converted {
    try {
      return convert();
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      throw failure(this.subject.source, this.subject.name, thrown.code, thrown.message);
    }
  }
}

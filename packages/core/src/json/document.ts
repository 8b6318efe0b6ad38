// How a JSON text is read. `readText` tries these paths from the top, and fast-paths.ts says which a schema may take.
//
// | Path         | Is taken                              | Does                                                         |
// | ------------ | ------------------------------------- | ------------------------------------------------------------ |
// | 1. Generated | Once the schema is in real use        | Reads the text straight to the input of compiled checks      |
// | 2. As parsed | If valid data needs no conversion     | Gives what `JSON.parse` has made to compiled checks          |
// | 3. Converted | Else, as for a date or a renamed key  | Converts all the data at once, for compiled checks           |
// | 4. General   | For all that those haven't accepted   | Converts each container when zod's interpreter comes to it   |
//
// Only the general path refuses a document. Compiled checks run once at most before it.

import { Converted } from '../checking/reading.js';
import { type Acceptor, UNDECIDED, Undecided } from '../checking/runner.js';
import type { Validator } from '../checking/validator.js';
import { failure } from '../problem/failure.js';
import { asValue, type Value } from '../problem/outcome.js';
import { absentInput, type Shape } from '../schema/shape.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { holdsStandIn } from '../schema/stand-ins/stand-in.js';
import { isNone } from '../support/plain-data.js';
import { inspectData } from './data.js';
import { parseExact } from './exact-parser.js';
import { type FastPaths, fastPathsOf, LONGEST_EAGER_TEXT, NOT_READ } from './fast-paths.js';
import type { GeneratedReader } from './generated/generated-reader.js';
import {
  JsonDocument,
  type JsonReader,
  type JsonReaderOf,
  JsonReading,
  type JsonSettings,
  type Provenance,
  READ_EXACTLY,
} from './json-reading.js';
import { TextParser } from './text-parser.js';

const MOST_EAGER_CONTAINERS = 100_000;

/** The output of a document that a fast path has accepted. */
export class Accepted {
  constructor(readonly output: Value) {}
}

/** Reads documents for one schema. It throws a Failure for one that is malformed or past a limit. */
export class DocumentReader {
  readonly #read: JsonReader;
  readonly #parser: TextParser;
  #fastPaths: FastPaths | undefined;

  /** The client has no `generated` reader, which keeps its code out of a browser's bundle. */
  constructor(
    private readonly shape: Shape,
    private readonly settings: JsonSettings,
    readerOf: JsonReaderOf,
    private readonly validator: Validator,
    private readonly generated?: GeneratedReader,
  ) {
    this.#read = readerOf(shape);
    this.#parser = new TextParser(shape, settings);
  }

  /** Reads JSON text. `utf8` is its bytes, if they are at hand. */
  readText(text: string, async: boolean, utf8?: Uint8Array): Converted | Accepted {
    const { asParsed, converted } = this.#paths();
    // 1. Generated
    let output = this.generated ? this.generated.read(text, utf8, async, !asParsed) : NOT_READ;
    if (output !== NOT_READ && !(output instanceof Undecided)) return new Accepted(asValue(output));

    const parsed = this.#parser.parse(text);
    const isExact = parsed === undefined;
    const data = isExact ? this.#parseExactly(text) : parsed;
    if (output === NOT_READ) {
      // 2. As parsed
      if (asParsed && !isExact) output = isNone(data) ? UNDECIDED : asParsed.accept(data, async);
      // 3. Converted
      else if (converted && text.length <= LONGEST_EAGER_TEXT)
        output = this.#acceptConverted(converted, data, isExact ? 'exact' : 'parsed', async);
      if (output !== NOT_READ && !(output instanceof Undecided)) return new Accepted(asValue(output));
    }

    // 4. General
    const refused = output instanceof Undecided ? output : UNDECIDED;
    if (!isExact && this.#parser.isLossless(text)) return this.#convert(data, 'lossless', refused);
    return this.#convert(isExact ? data : this.#parseExactly(text), 'exact', refused);
  }

  /** Reads a list whose items are each a JSON document, by the general path. */
  readItems(texts: readonly string[]): Converted {
    const items = texts.map((text) => this.#parseExactly(text));
    return this.#convert(items, 'exact', UNDECIDED);
  }

  /** Reads what another parser made of a document, by paths 3 and 4. */
  readData(data: unknown, untyped: boolean, async: boolean): Converted | Accepted {
    const { isClean, containers } = this.#refusing(() => inspectData(data, this.settings.limits));
    const provenance = untyped ? 'untyped' : 'given';
    const checks = isClean && containers <= MOST_EAGER_CONTAINERS && this.#paths().converted;
    const output = checks ? this.#acceptConverted(checks, data, provenance, async) : UNDECIDED;
    return output instanceof Undecided ? this.#convert(data, provenance, output) : new Accepted(asValue(output));
  }

  #paths(): FastPaths {
    this.#fastPaths ??= fastPathsOf(this.shape, this.settings, this.validator.runner);
    return this.#fastPaths;
  }

  #acceptConverted(checks: Acceptor, data: unknown, provenance: Provenance, async: boolean): unknown {
    if (isNone(data) || !checks.mayAccept(async)) return UNDECIDED;
    let input: unknown;
    try {
      input = this.#read(data, new JsonReading(new JsonDocument(provenance), true));
    } catch (thrown) {
      if (thrown !== READ_EXACTLY) throw thrown;
      return UNDECIDED;
    }
    return isNone(input) || holdsStandIn(input) ? UNDECIDED : checks.accept(input, async);
  }

  #convert(data: unknown, provenance: Provenance, { logged }: Undecided): Converted {
    if (isNone(data)) return new Converted(absentInput(this.shape));
    const reading = new JsonDocument(provenance).open();
    reading.logged = logged;
    const input = this.#read(data, reading);
    // The compiled checks have refused the whole already.
    if (input instanceof Deferred) input.shortcut = undefined;
    return new Converted(input, reading);
  }

  #parseExactly(text: string): unknown {
    return this.#refusing(() => parseExact(text, this.settings.limits));
  }

  #refusing<Data>(read: () => Data): Data {
    try {
      return read();
    } catch (thrown) {
      if (!isRejected(thrown)) throw thrown;
      const { source, name } = this.validator.subject;
      throw failure(source, name, thrown.code, thrown.message);
    }
  }
}

import { mayCallUser } from '../json/as-is.js';
import { type Accepted, type DocumentReader, LONGEST_EAGER_TEXT } from '../json/document.js';
import { type JsonReaderOf, READ_EXACTLY } from '../json/json-reading.js';
import { type Shape, someShape } from '../schema/shape.js';
import { isNone } from '../support/plain-data.js';
import type { Converted } from '../validation/reading.js';
import { CAPACITY, GIVEN_UP, load, next, SCAN, unload } from './cursor.js';
import { type Mode, Program, type Scan, UNSUPPORTED } from './program.js';
import { Usage } from './usage.js';
import { isScanned, valueSource } from './value-source.js';

/** Deeper documents are rare, and the reader recurses. */
const DEEPEST = 256;

/**
 * Reads JSON text by code that is generated from the shape, once the schema is in real use. That gives the input
 * of the compiled checks, or gives up. It refuses nothing: then the `DocumentReader` answers.
 */
export class GeneratedReader {
  readonly #usage = new Usage();
  /** `null` where the shape or the runtime allows none. */
  #scan: Scan | null | undefined = undefined;
  #longest = CAPACITY;

  constructor(
    private readonly shape: Shape,
    private readonly readerOf: JsonReaderOf,
    private readonly documents: DocumentReader,
  ) {}

  /** As the `DocumentReader` does. `utf8` spares encoding the text. */
  readText(text: string, utf8: Uint8Array | undefined, async: boolean): Converted | Accepted {
    const { documents } = this;
    if (this.#scan === null || !documents.mayAccept(async) || !this.#usage.isWorthTrying(text.length))
      return documents.readText(text, async);
    this.#scan ??= this.#generate() ?? null;
    if (this.#scan === null || text.length > this.#longest) return documents.readText(text, async);
    const input = this.#read(this.#scan, text, utf8);
    const accepted = documents.accept(input, async);
    this.#usage.note(accepted !== undefined);
    return accepted ?? (isNone(input) ? documents.readText(text, async) : documents.readRefused(text));
  }

  /** The input, or `undefined`. */
  #read(scan: Scan, text: string, utf8: Uint8Array | undefined): unknown {
    const { depth, numberLength } = this.documents.settings.limits;
    try {
      const length = load(text, utf8, numberLength);
      const input = scan(Math.min(depth, DEEPEST));
      next();
      return SCAN.cursor.at === length ? input : undefined;
    } catch (thrown) {
      if (thrown !== GIVEN_UP && thrown !== READ_EXACTLY) throw thrown;
      return undefined;
    } finally {
      unload();
    }
  }

  #mode(): Mode | undefined {
    const { shape, documents } = this;
    if (!mayCallUser(shape, documents.settings)) return 'free';
    if (documents.readsAsIs) return 'as parsed';
    return documents.readsEagerly ? 'converted' : undefined;
  }

  #generate(): Scan | undefined {
    const { shape, readerOf, documents } = this;
    const mode = this.#mode();
    if (mode === undefined || someShape(shape, ({ catches }) => catches)) return undefined;
    if (mode !== 'free') this.#longest = LONGEST_EAGER_TEXT;
    const program: Program = new Program(documents.settings, readerOf, mode, (one, room) =>
      valueSource(one, room, program),
    );
    try {
      return isScanned(shape, program) ? program.compile(shape) : undefined;
    } catch (thrown) {
      if (thrown !== UNSUPPORTED) throw thrown;
      return undefined;
    }
  }
}

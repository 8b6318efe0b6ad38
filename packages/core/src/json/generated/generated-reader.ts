import { type Runner, Undecided } from '../../checking/runner.js';
import type { Shape } from '../../schema/shape.js';
import { isNone } from '../../support/plain-data.js';
import { type GeneratedPath, generatedPathOf, LONGEST_EAGER_TEXT, NOT_READ } from '../fast-paths.js';
import { type JsonReaderOf, type JsonSettings, READ_EXACTLY } from '../json-reading.js';
import { mayHoldProtoKey } from '../text-parser.js';
import { CAPACITY, GIVEN_UP, load, next, SCAN, unload } from './cursor.js';
import type { Scan } from './program.js';
import { Usage } from './usage.js';
import { generateScan } from './value-source.js';

const { cursor } = SCAN;

/** Deeper documents are rare, and the reader recurses. */
const DEEPEST = 256;

interface Generated extends GeneratedPath {
  readonly scan: Scan;
  readonly longestText: number;
}

/**
 * Reads JSON text by code that is generated from the shape, once the schema is in real use. That code gives the input
 * of the compiled checks. It refuses nothing, but gives up: on bad syntax, a limit, a repeated or missing key, a value
 * that doesn't convert or needs a `converter()`, and a key that is refused.
 */
export class GeneratedReader {
  readonly #usage = new Usage();
  /** For a bind that can't wait, and for one that can. `null` where the shape or the runtime allows none. */
  readonly #generated: (Generated | null | undefined)[] = [undefined, undefined];

  constructor(
    private readonly shape: Shape,
    private readonly settings: JsonSettings,
    private readonly readerOf: JsonReaderOf,
    private readonly runner: Runner,
  ) {}

  /** The output; an Undecided if the checks have refused what it read; or NOT_READ. `utf8` spares encoding the text. */
  read(text: string, utf8: Uint8Array | undefined, async: boolean, needsConversion: boolean): unknown {
    const at = Number(async);
    if (this.#generated[at] === null || !this.#usage.isWorthTrying(text.length, needsConversion)) return NOT_READ;
    this.#generated[at] ??= this.#generate(async) ?? null;
    const generated = this.#generated[at];
    if (generated === null || text.length > generated.longestText || !generated.checks.mayAccept(async))
      return NOT_READ;
    // Such a text may not be checked as it is parsed, and the user's functions are to run alike on every path.
    if (generated.mode === 'as parsed' && mayHoldProtoKey(text)) return NOT_READ;
    const input = this.#scan(generated.scan, text, utf8);
    if (isNone(input)) {
      this.#usage.note(false);
      return NOT_READ;
    }
    // Taken before the checks, which may bind another request.
    const wasFaster = cursor.balance >= 0 || !generated.competesWithParse;
    const output = generated.checks.accept(input, async);
    this.#usage.note(wasFaster && !(output instanceof Undecided));
    return output;
  }

  /** The input, or `undefined`. */
  #scan(scan: Scan, text: string, utf8: Uint8Array | undefined): unknown {
    const { depth, numberLength } = this.settings.limits;
    try {
      const length = load(text, utf8, numberLength);
      const input = scan(Math.min(depth, DEEPEST));
      next();
      return cursor.at === length ? input : undefined;
    } catch (thrown) {
      if (thrown !== GIVEN_UP && thrown !== READ_EXACTLY) throw thrown;
      return undefined;
    } finally {
      unload();
    }
  }

  #generate(async: boolean): Generated | undefined {
    const { shape, settings, readerOf, runner } = this;
    const path = generatedPathOf(shape, settings, runner, async);
    if (!path) return undefined;
    const { mode, checks, competesWithParse } = path;
    const scan = generateScan(shape, settings, readerOf, mode);
    const longestText = mode === 'free' ? CAPACITY : LONGEST_EAGER_TEXT;
    return scan && { mode, checks, competesWithParse, scan, longestText };
  }
}

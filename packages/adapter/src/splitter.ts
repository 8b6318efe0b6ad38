import { type ByteSearch, matchLength, portableSearch, unfinishedMatch } from './byte-search.js';
import { concat } from './chunks.js';
import { bareLineEnd, headersTooLong, parsePartHeaders } from './part-headers.js';
import { malformed } from './refusals.js';
import type { BodyRuntime, PartHeaders } from './runtime.js';

const [TAB, LF, CR, SPACE, DASH] = [9, 10, 13, 32, 45];
const BLANK_LINE = Uint8Array.of(CR, LF, CR, LF);
const NOTHING = new Uint8Array();
const MOST_HEADER_BYTES = 16_384;
const encoder = new TextEncoder();

const UNUSED_BOUNDARY =
  "The body doesn't use the boundary that Content-Type names. Let the client library set that header.";
const UNCLOSED = 'Expected a whole multipart body, which ends in its boundary and two dashes.';
const BOUNDARY_IN_PART = 'Expected the boundary to stand alone on its line, and not within a part.';

/** `opening` is where a boundary needs no line end before it: the start of the body, or of a part's content. */
type State = 'opening' | 'content' | 'boundary' | 'padding' | 'headers' | 'closed';

/**
 * Splits a multipart body (RFC 2046, 5.1.1) synchronously: `write` a chunk, then call `next` until it has no more.
 * Content comes as views of the chunks, and no result depends on where they were cut.
 *
 * No library is exact enough. multipasta 0.2.9 answers differently by where a body is cut, accepts one without
 * its closing boundary, turns bad header bytes into U+FFFD, and refuses folded headers and padding.
 */
export class Splitter {
  readonly #boundary: string;
  readonly #delimiter: Uint8Array;
  readonly #dashBoundary: Uint8Array;
  readonly #search: ByteSearch;
  #bytes: Uint8Array = NOTHING;
  #at = 0;
  #state: State = 'opening';
  #pastPreamble = false;
  /** How many bytes of unfinished headers are known to start no blank line. */
  #searched = 0;

  constructor(boundary: string, search: ByteSearch) {
    this.#boundary = boundary;
    this.#delimiter = encoder.encode(`\r\n--${boundary}`);
    this.#dashBoundary = this.#delimiter.subarray(2);
    this.#search = search;
  }

  write(chunk: Uint8Array): void {
    if (this.#state === 'closed') return;
    this.#bytes = this.#at < this.#bytes.length ? concat([this.#bytes.subarray(this.#at), chunk]) : chunk;
    this.#at = 0;
  }

  /** The next part's headers or some of its content, or `undefined` if that takes another chunk. */
  next(): PartHeaders | Uint8Array | undefined {
    for (;;) {
      const state = this.#state;
      if (state === 'closed') return undefined;
      if (state === 'headers') return this.#headers();
      if (state === 'content') {
        const content = this.#content();
        if (content) return content;
      } else if (state === 'opening') this.#opening();
      else if (state === 'boundary') this.#afterBoundary();
      else this.#padding();
      if (this.#state === state) return undefined;
    }
  }

  /** Throws unless the body was whole. */
  end(): void {
    if (this.#state === 'closed') return;
    const atClose = this.#state === 'boundary' && this.#bytes.length - this.#at === 2;
    if (atClose) return;
    throw malformed(this.#pastPreamble || this.#state !== 'content' ? UNCLOSED : UNUSED_BOUNDARY);
  }

  #opening(): void {
    const matched = matchLength(this.#bytes, this.#dashBoundary, this.#at);
    if (matched === this.#dashBoundary.length) this.#go('boundary', this.#at + matched);
    else if (this.#at + matched < this.#bytes.length) this.#state = 'content';
  }

  #content(): Uint8Array | undefined {
    const bytes = this.#bytes;
    const start = this.#at;
    if (start === bytes.length) return undefined;
    const found = this.#search(bytes, this.#delimiter, start);
    const end = found < 0 ? unfinishedMatch(bytes, this.#delimiter, start) : found;
    if (found < 0) this.#at = end;
    else this.#go('boundary', found + this.#delimiter.length);
    return this.#pastPreamble && end > start ? bytes.subarray(start, end) : undefined;
  }

  #afterBoundary(): void {
    const bytes = this.#bytes;
    const at = this.#at;
    if (bytes.length - at < 2) return;
    if (bytes[at] !== DASH || bytes[at + 1] !== DASH) this.#state = 'padding';
    else if (this.#pastPreamble) this.#state = 'closed';
    else if (at + 2 < bytes.length) {
      // Or a body whose own boundary is longer by two dashes and more would pass as an empty form.
      if ((bytes[at + 2] as number) > SPACE) throw malformed(UNUSED_BOUNDARY);
      this.#state = 'closed';
    }
  }

  #padding(): void {
    const bytes = this.#bytes;
    while (bytes[this.#at] === SPACE || bytes[this.#at] === TAB) this.#at++;
    const matched = matchLength(bytes, BLANK_LINE, this.#at);
    // The line end stays unread, as it begins the blank line of a part without headers.
    if (matched >= 2) this.#state = 'headers';
    else if (this.#at + matched < bytes.length) {
      if (matched === 1 || bytes[this.#at] === LF) throw bareLineEnd();
      throw malformed(this.#pastPreamble ? BOUNDARY_IN_PART : UNUSED_BOUNDARY);
    }
  }

  #headers(): PartHeaders | undefined {
    const bytes = this.#bytes;
    const start = this.#at;
    const end = this.#search(bytes, BLANK_LINE, start + this.#searched);
    const length = (end < 0 ? bytes.length - 3 : end) - start;
    if (length > MOST_HEADER_BYTES) throw headersTooLong();
    this.#searched = end < 0 ? Math.max(length, 0) : 0;
    if (end < 0) return undefined;
    this.#pastPreamble = true;
    this.#go('opening', end + BLANK_LINE.length);
    return parsePartHeaders(bytes.subarray(start + 2, end), this.#boundary);
  }

  #go(state: State, at: number): void {
    this.#state = state;
    this.#at = at;
  }
}

const searches = new WeakMap<BodyRuntime['splitParts'], ByteSearch>();

/** reqbind's multipart splitter, as a runtime's `splitParts`. `search` is the runtime's fastest search for bytes. */
export function partSplitter(search: ByteSearch = portableSearch): BodyRuntime['splitParts'] {
  const splitParts: BodyRuntime['splitParts'] = async function* (boundary, chunks) {
    const splitter = new Splitter(boundary, search);
    for await (const chunk of chunks) {
      splitter.write(chunk);
      for (let item = splitter.next(); item; item = splitter.next()) yield item;
    }
    splitter.end();
  };
  searches.set(splitParts, search);
  return splitParts;
}

/** The splitter behind a `splitParts` of reqbind's own, to be driven without a promise for each item. */
export function splitterBehind(splitParts: BodyRuntime['splitParts'], boundary: string): Splitter | undefined {
  const search = searches.get(splitParts);
  return search && new Splitter(boundary, search);
}

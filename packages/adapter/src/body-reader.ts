import { BindingError, type BindRequest, type Signature } from '@reqbind/core';
import { type ByteLimit, collect, inPieces, limited } from './chunks.js';
import { decoded } from './content-encoding.js';
import { partsFor, readParts } from './multipart.js';
import type { ReadPart } from './part-collector.js';
import type { BodyRuntime, Chunks } from './runtime.js';

/** The headers that say how to read a body. */
export interface BodyHeaders {
  readonly 'content-type'?: string | null | undefined;
  readonly 'content-encoding'?: string | null | undefined;
  readonly 'content-length'?: string | null | undefined;
}

/** A body as `bind` takes it. */
export type BodyData = Pick<BindRequest, 'body' | 'parts' | 'parsedBody'>;

/** Reads one request's body, once, for each signature that needs it. */
export class BodyReader {
  readonly #headers: BodyHeaders;
  readonly #source: Chunks | BodyData;
  readonly #runtime: BodyRuntime;
  #bytes: Promise<Uint8Array> | undefined;
  #parts: Promise<ReadPart[]> | undefined;

  /** `source` is the body as it arrives, or what an earlier parser has left of it. */
  constructor(headers: BodyHeaders, source: Chunks | BodyData, runtime: BodyRuntime) {
    this.#headers = headers;
    this.#source = source;
    this.#runtime = runtime;
  }

  /** The body for this signature. Rejects with a `BindingError` if it is malformed or past a limit. */
  async read(signature: Signature): Promise<BodyData> {
    const contentType = this.#headers['content-type'] ?? '';
    const separator = /^\s*multipart\/form-data\s*([;,]|$)/i.exec(contentType)?.[1];
    // Core ends a media type at a comma too, and would then be given no parts.
    const multipart = separator === ',' ? signature.multipart.parts : separator !== undefined;
    const streamsParts = multipart && !this.#bytes && (this.#parts !== undefined || !signature.multipart.bytes);
    const limit = streamsParts ? 'multipartBytes' : 'bodyBytes';
    if (Number(this.#headers['content-length']) > signature.limits[limit])
      throw BindingError.pastLimit(signature.limits, limit);
    if (!(Symbol.asyncIterator in this.#source)) return this.#source;

    if (streamsParts) {
      if (!this.#parts) {
        const chunks = this.#open(signature, limit);
        const read = (opened: Chunks): Promise<ReadPart[]> => readParts(opened, contentType, signature, this.#runtime);
        this.#parts = chunks instanceof Promise ? chunks.then(read) : read(chunks);
      }
      return { parts: await partsFor(signature, await this.#parts) };
    }
    if (!this.#bytes) {
      const chunks = this.#open(signature, limit);
      this.#bytes = chunks instanceof Promise ? chunks.then(collect) : collect(chunks);
    }
    const body = await this.#bytes;
    if (!multipart || !signature.multipart.parts) return { body };
    const parts = await readParts(inPieces([body], body.length), contentType, signature, this.#runtime);
    return { body, parts: await partsFor(signature, parts) };
  }

  #open({ limits }: Signature, limit: ByteLimit): Chunks | Promise<Chunks> {
    const sent = limited(this.#source as Chunks, limits, limit);
    const encoding = this.#headers['content-encoding'];
    return encoding ? decoded(sent, encoding, this.#runtime, limits, limit) : sent;
  }
}

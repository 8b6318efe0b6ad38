import type { Limits } from '@reqbind/core';

/** A body as it arrives. */
export type Chunks = AsyncIterable<Uint8Array>;

/** The headers of a part of a multipart body, under lower-case names and decoded as UTF-8. */
export type PartHeaders = Readonly<Record<string, string | undefined>>;

/** Takes the bytes of one upload. */
export interface FileWriter {
  write(chunk: Uint8Array): void | Promise<void>;
  /** Called after the last write. If it gives the bytes, `finish` is not called, which spares a Blob. */
  takeFromMemory?(): readonly Uint8Array[] | undefined;
  finish(): Blob | Promise<Blob>;
}

/** What reading a body needs from a runtime. Any exception of its iterables makes the body `malformed`. */
export interface BodyRuntime {
  /** The inflated bytes, or `undefined` if the runtime lacks the format. */
  inflate(format: 'gzip' | 'deflate' | 'deflate-raw' | 'brotli', chunks: Chunks): Chunks | undefined;
  /** For each part its headers, and then its bytes. `partSplitter` makes one. */
  splitParts(boundary: string, chunks: Chunks, limits: Limits): AsyncIterable<PartHeaders | Uint8Array>;
  /** Where an upload goes. In memory, unless given. */
  createFile?(): FileWriter;
}

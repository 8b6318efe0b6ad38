import { pipeline } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { type BodyRuntime, partSplitter } from '@reqbind/adapter';

const INFLATERS = {
  gzip: createGunzip,
  deflate: createInflate,
  'deflate-raw': createInflateRaw,
  brotli: createBrotliDecompress,
};

// The stream that is returned carries any error to its reader.
const inflate: BodyRuntime['inflate'] = (format, chunks) => pipeline(chunks, INFLATERS[format](), () => {});

const splitParts = partSplitter((bytes, needle, from) =>
  (Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).indexOf(needle, from),
);

/** Node's inflaters and the multipart splitter, for a `BodyReader`. Uploads stay in memory unless you add `createFile`. */
export const nodeRuntime: BodyRuntime = { inflate, splitParts };

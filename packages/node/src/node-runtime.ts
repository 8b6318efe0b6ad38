import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { Dicer } from '@fastify/busboy';
import type { BodyRuntime } from '@reqbind/adapter';

const INFLATERS = {
  gzip: createGunzip,
  deflate: createInflate,
  'deflate-raw': createInflateRaw,
  brotli: createBrotliDecompress,
};

// The stream that is returned carries any error to its reader.
const inflate: BodyRuntime['inflate'] = (format, chunks) => pipeline(chunks, INFLATERS[format](), () => {});

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

interface SplitPart {
  readonly stream: Readable;
  headers?: Record<string, string[]>;
  announced?: boolean;
}

const decodeHeaders = (headers: Record<string, string[]>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(headers).map(([name, lines]) => [name, strictUtf8.decode(Buffer.from(lines.join(', '), 'latin1'))]),
  );

/**
 * Splits with busboy's Dicer. Busboy itself hides a part's charset and decodes fields leniently,
 * which would turn bad bytes into U+FFFD.
 */
const splitParts: BodyRuntime['splitParts'] = async function* (boundary, chunks) {
  // Never full, as each part is emptied after each write.
  const dicer = new Dicer({ boundary, partHwm: 2 ** 30 } as Dicer.Config);
  let open: SplitPart[] = [];
  dicer.on('part', (stream) => {
    const part: SplitPart = { stream };
    stream.on('header', (headers) => Object.assign(part, { headers })).on('error', () => {});
    open.push(part);
  });
  const outcome = new Promise<unknown>((resolve) => dicer.on('finish', () => resolve(undefined)).on('error', resolve));

  function* drain(atEnd: boolean): Generator<Record<string, string> | Uint8Array> {
    for (const part of open) {
      if (!part.headers && (atEnd || part !== open.at(-1))) throw new Error('A part has no headers.');
      if (!part.headers) break;
      if (!part.announced) yield decodeHeaders(part.headers);
      part.announced = true;
      for (let data = part.stream.read(); data !== null; data = part.stream.read()) yield data;
    }
    open = open.slice(-1);
  }

  for await (const chunk of chunks) {
    dicer.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    yield* drain(false);
  }
  dicer.end();
  yield* drain(true);
  const error = await outcome;
  if (error) throw error;
};

/** Node's inflaters and multipart splitter, for a `BodyReader`. Uploads stay in memory unless you add `createFile`. */
export const nodeRuntime: BodyRuntime = { inflate, splitParts };

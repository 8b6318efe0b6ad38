import { type BodyRuntime, partSplitter } from '@reqbind/adapter';
import { BindingError, type FieldError } from '@reqbind/core';

// A standard DecompressionStream inflates all of a write at once, and a dozen bytes of br can make 16 MiB.
const BROTLI_PIECE_BYTES = 8;
// Pieces that small are slow, so their number needs a bound too.
const MOST_BROTLI_BYTES = 128 * 1024;

function tooMuchBrotli(): BindingError {
  const message = `This server can't undo the Content-Encoding br for more than ${MOST_BROTLI_BYTES} bytes. Use gzip.`;
  const errors: FieldError[] = [{ in: 'body', name: '', code: 'unsupported_media_type', message }];
  return new BindingError({ status: 415, detail: message, errors });
}

/** Node's inflates no further than is read, and each write costs it a trip to another thread. */
const inflatesLazily = (): boolean => {
  const { navigator, process } = globalThis as { navigator?: { userAgent?: string }; process?: { version?: string } };
  // Other runtimes imitate `process`, and Node 20 has no `navigator`.
  return navigator
    ? navigator.userAgent?.startsWith('Node.js/') === true
    : process?.version?.startsWith('v20.') === true;
};

// A zlib header, and a stored block of one byte.
const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
const ONE_BYTE = Uint8Array.of(0, 1, 0, 0xfe, 0xff, 0);

/**
 * Gives a function that takes as long as a waiting read takes to get its output. No stream says that it is empty, and
 * on workerd that takes a turn of the event loop, for which a timer would be far too slow.
 */
function readTimer(): () => Promise<unknown> {
  const { readable, writable } = new DecompressionStream('deflate');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  writer.write(ZLIB_HEADER).catch(() => {});
  return () => Promise.all([reader.read(), writer.write(ONE_BYTE)]);
}

/** Writes a piece only when all output of the last has been taken: workerd accepts writes however much is unread. */
async function* inflating(
  { readable, writable }: DecompressionStream,
  chunks: AsyncIterable<Uint8Array>,
  format: string,
): AsyncGenerator<Uint8Array> {
  const lazy = inflatesLazily();
  const [pieceBytes, mostBytes] =
    format === 'brotli' && !lazy ? [BROTLI_PIECE_BYTES, MOST_BROTLI_BYTES] : [Infinity, Infinity];
  let oneRead: (() => Promise<unknown>) | undefined;
  const writer = writable.getWriter();
  let sourceError: unknown;
  let outputs = 0;
  let left = false;
  /** Pending while an output is with the consumer. */
  let consuming: Promise<void> | undefined;
  let consumed = (): void => {};
  const drained = async (): Promise<void> => {
    for (let seen = -1; seen !== outputs; ) {
      await consuming;
      seen = outputs;
      oneRead ??= readTimer();
      await oneRead();
    }
  };
  const feed = async (): Promise<void> => {
    let first = true;
    let sent = 0;
    for await (const chunk of chunks) {
      sent += chunk.length;
      if (sent > mostBytes) throw tooMuchBrotli();
      for (let at = 0; at < chunk.length; at += pieceBytes) {
        if (!first && !lazy) await drained();
        if (left) return;
        first = false;
        await writer.write(chunk.subarray(at, at + pieceBytes) as Uint8Array<ArrayBuffer>);
      }
    }
    await writer.close();
  };
  feed().catch((error: unknown) => {
    sourceError = error;
    return writer.abort(error).catch(() => {});
  });
  const reader = readable.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      outputs++;
      consuming = new Promise((resolve) => {
        consumed = resolve;
      });
      yield step.value;
      consumed();
    }
  } catch (error) {
    throw sourceError ?? error;
  } finally {
    left = true;
    consumed();
    await reader.cancel().catch(() => {});
  }
}

export const webRuntime: BodyRuntime = {
  inflate(format, chunks) {
    try {
      return inflating(new DecompressionStream(format as CompressionFormat), chunks, format);
    } catch {
      return undefined;
    }
  },
  splitParts: partSplitter(),
};

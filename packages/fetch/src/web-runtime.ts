import { MaxFileSizeExceededError, MultipartParser } from '@remix-run/multipart-parser';
import type { BodyRuntime } from '@reqbind/adapter';
import { BindingError } from '@reqbind/core';

/** A stream's chunks. Leaving early doesn't cancel it: some hosts would reset the connection, and lose the 413. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.releaseLock();
  }
}

async function* inflating(
  { readable, writable }: DecompressionStream,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const writer = writable.getWriter();
  let sourceError: unknown;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  };
  feed().catch((error: unknown) => {
    sourceError = error;
    return writer.abort(error).catch(() => {});
  });
  try {
    yield* chunksOf(readable);
  } catch (error) {
    throw sourceError ?? error;
  } finally {
    await readable.cancel().catch(() => {});
  }
}

export const webRuntime: BodyRuntime = {
  inflate(format, chunks) {
    try {
      return inflating(new DecompressionStream(format as CompressionFormat), chunks);
    } catch {
      return undefined;
    }
  },

  async *splitParts(boundary, chunks, limits) {
    // This parser hands over a part only once it is whole, so it has to stop a huge one itself.
    const maxFileSize = Math.max(limits.fileBytes, limits.bodyBytes);
    const parser = new MultipartParser(boundary, { maxFileSize, maxParts: Infinity, maxTotalSize: Infinity });
    try {
      for await (const chunk of chunks) {
        for (const part of parser.write(chunk)) {
          yield part.headers;
          yield* part.content;
        }
      }
    } catch (error) {
      if (!(error instanceof MaxFileSizeExceededError)) throw error;
      throw BindingError.pastLimit(limits, 'fileBytes');
    }
    parser.finish();
  },
};

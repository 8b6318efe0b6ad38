import type { Readable } from 'node:stream';
import { BindingError } from '@reqbind/core';

/** Whether the stream that a hook has put in the request's place has undone this Content-Encoding. */
export function hasDecoded(stream: Readable, start: Uint8Array, encoding: string): boolean {
  const [first, second = 0x8b] = start;
  if (/gzip\s*$/i.test(encoding)) return first !== 0x1f || second !== 0x8b;
  // The other codings have no mark. Fastify asks decoders to count their input, and zlib's streams do it anyway.
  return 'receivedEncodedLength' in stream || 'bytesWritten' in stream;
}

/** The refusal that a failed stream asks for by a status of its own, as a check of a signature may. */
export function refusalBy(error: unknown): BindingError | undefined {
  const { statusCode: status = 0, message: detail = '' } = (error ?? {}) as { statusCode?: number; message?: string };
  if (!Number.isInteger(status) || status <= 400 || status > 599) return undefined;
  return new BindingError({ status, detail: status < 500 ? detail : '' });
}

import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { PROBLEM_TYPE } from '@reqbind/adapter';
import type { Answer, Problem } from '@reqbind/core';
import { setHeaders } from './headers.js';
import type { NodeResponse } from './types.js';

/** An answer's body as Node's frameworks take it. */
export function nodeBodyOf(body: string | Uint8Array | Blob): string | Buffer | Readable {
  if (typeof body === 'string') return body;
  if (body instanceof Blob) return Readable.fromWeb(body.stream() as ReadableStream);
  return Buffer.from(body.buffer, body.byteOffset, body.byteLength);
}

/** Sends an answer on node:http or node:http2, or a framework on them. A file is streamed, and gives a promise. */
export function sendAnswer(given: NodeResponse, { status, headers, body }: Answer): void | Promise<void> {
  const response = given as ServerResponse;
  setHeaders(response, headers);
  if (body === undefined) {
    response.statusCode = status;
    return void response.end();
  }
  response.writeHead(status, { 'content-length': body instanceof Blob ? body.size : Buffer.byteLength(body) });
  if (!(body instanceof Blob)) return void response.end(body);
  return pipeline(nodeBodyOf(body), response).catch((error) => {
    // A client may leave whenever it likes.
    if (error?.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}

/** Answers a request of node:http or node:http2, or of a framework on them, with a problem as RFC 9457 has it. */
export function sendProblem(response: NodeResponse, problem: Problem): void {
  sendAnswer(response, {
    status: problem.status,
    headers: { 'content-type': PROBLEM_TYPE },
    body: JSON.stringify(problem),
  });
}

import { once } from 'node:events';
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

async function sendFile(response: ServerResponse, { status, headers }: Answer, file: Blob): Promise<void> {
  const source = nodeBodyOf(file) as Readable;
  // A file that can't be read is an error that can still be answered.
  if (file.size > 0) await once(source, 'readable');
  if (response.destroyed) return void source.destroy();
  setHeaders(response, headers);
  response.writeHead(status, { 'content-length': file.size });
  await pipeline(source, response).catch((error) => {
    // A client may leave whenever it likes.
    if (error?.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}

/** Sends an answer on node:http or node:http2, or a framework on them. A file is streamed, and gives a promise. */
export function sendAnswer(given: NodeResponse, answer: Answer): void | Promise<void> {
  const response = given as ServerResponse;
  const { status, headers, body } = answer;
  if (body instanceof Blob) return sendFile(response, answer, body);
  setHeaders(response, headers);
  if (body === undefined) response.statusCode = status;
  else {
    // A length given as a number, among the headers of `writeHead`, takes Node a microsecond longer.
    response.setHeader('content-length', `${Buffer.byteLength(body)}`);
    response.writeHead(status);
  }
  return void response.end(body);
}

/** Answers a request of node:http or node:http2, or of a framework on them, with a problem as RFC 9457 has it. */
export function sendProblem(response: NodeResponse, problem: Problem): void {
  sendAnswer(response, {
    status: problem.status,
    headers: { 'content-type': PROBLEM_TYPE },
    body: JSON.stringify(problem),
  });
}

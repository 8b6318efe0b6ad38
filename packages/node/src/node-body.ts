import { type BodyData, BodyReader, type BodyRuntime } from '@reqbind/adapter';
import type { Signature } from '@reqbind/core';
import { hasLeftovers, parsedBodyOf, rawBodyOf } from './leftovers.js';
import { discardRest } from './linger.js';
import { nodeRuntime } from './node-runtime.js';
import { isPlain, PlainBody } from './plain-body.js';
import { isAborted, RequestChunks } from './request-chunks.js';
import { onResponseEnd } from './response-end.js';
import { TemporaryFiles } from './temporary-files.js';
import type { Leftovers, NodeRequest, NodeResponse, RequestBody } from './types.js';

const BODY = Symbol('reqbind body');

function announcesBody(request: NodeRequest): boolean {
  const { headers } = request;
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) !== 0;
  return headers['transfer-encoding'] !== undefined || ('stream' in request && !request.stream.endAfterHeaders);
}

async function* chunksOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield bytes;
}

/** The request's body, unless it has none. */
export function bodyOf(
  request: NodeRequest,
  response: NodeResponse | undefined,
  leftovers: Leftovers,
  signature: Signature,
): RequestBody | undefined {
  const holder = request as { [BODY]?: RequestBody };
  if (holder[BODY]) return holder[BODY];
  const left = hasLeftovers(leftovers);
  // A shim may give a body without the headers of one.
  if (!announcesBody(request) && !(left && request.headers['content-length'] === undefined)) return undefined;
  const untouched = !left && !request.readableDidRead && !request.readableEnded;
  holder[BODY] =
    untouched && isPlain(request, signature) ? new PlainBody(request) : new NodeBody(request, response, leftovers);
  return holder[BODY];
}

/** A body of any kind, and the owner of its temporary files. */
class NodeBody implements RequestBody {
  readonly #request: NodeRequest;
  readonly #response: NodeResponse | undefined;
  readonly #reader: BodyReader | Promise<BodyReader>;
  #chunks: RequestChunks | undefined;
  #files: TemporaryFiles | undefined;
  #readers = 0;
  #holders = 0;
  #cutOff = false;
  #answered = false;
  #removed = false;

  constructor(request: NodeRequest, response: NodeResponse | undefined, leftovers: Leftovers) {
    this.#request = request;
    this.#response = response;
    this.#reader = this.#openReader(leftovers);
  }

  get isAbandoned(): boolean {
    return this.#cutOff || this.#removed;
  }

  async read(signature: Signature): Promise<BodyData> {
    this.#readers++;
    try {
      return await (this.#reader instanceof Promise ? await this.#reader : this.#reader).read(signature);
    } catch (error) {
      this.#cutOff = isAborted(this.#request);
      throw error;
    } finally {
      if (--this.#readers === 0 && this.#chunks) {
        this.#chunks.release();
        this.#chunks = undefined;
        discardRest(this.#request);
      }
    }
  }

  hold(): () => void {
    this.#holders++;
    return () => {
      this.#holders--;
      this.#removeIfDone();
    };
  }

  #openReader(leftovers: Leftovers): BodyReader | Promise<BodyReader> {
    const request = this.#request;
    const { headers } = request;
    const runtime: BodyRuntime = {
      inflate: nodeRuntime.inflate,
      splitParts: nodeRuntime.splitParts,
      createFile: () => this.#temporaryFiles().createFile(),
    };
    const raw = rawBodyOf(leftovers);
    if (raw?.length) {
      // Parsers inflate before they keep the bytes, and shims don't.
      const gzipped = raw[0] === 0x1f && raw[1] === 0x8b;
      const asIs = typeof raw === 'string' && !/multipart/i.test(headers['content-type'] ?? '');
      const source = asIs ? { body: raw } : chunksOf(typeof raw === 'string' ? Buffer.from(raw) : raw);
      return new BodyReader(
        gzipped || !request.readableDidRead ? headers : { ...headers, 'content-encoding': undefined },
        source,
        runtime,
      );
    }
    const nothingComes = !announcesBody(request) || (request.complete !== false && request.readableLength === 0);
    if (request.readableDidRead || (nothingComes && hasLeftovers(leftovers))) {
      return parsedBodyOf(request, leftovers).then((parsed) => new BodyReader(headers, parsed, runtime));
    }
    if (request.readableEnded) return new BodyReader(headers, {}, runtime);
    this.#chunks = new RequestChunks(request);
    return new BodyReader(headers, this.#chunks, runtime);
  }

  #temporaryFiles(): TemporaryFiles {
    if (!this.#files) {
      this.#files = new TemporaryFiles();
      onResponseEnd(this.#request, this.#response, () => {
        this.#answered = true;
        this.#removeIfDone();
      });
    }
    return this.#files;
  }

  #removeIfDone(): void {
    if (!this.#answered || this.#holders > 0 || this.#removed || !this.#files?.onDisk) return;
    this.#removed = true;
    void this.#files.remove();
  }
}

import type { BodyData, BodyReader, BodyRuntime } from '@reqbind/adapter';
import type { Signature } from '@reqbind/core';
import { announcesBody, openBody } from './body-source.js';
import { capped, namingCap } from './byte-cap.js';
import { askForBody } from './expect-continue.js';
import { hasLeftovers } from './leftovers.js';
import { discardRest } from './linger.js';
import { nodeRuntime } from './node-runtime.js';
import { isPlain, PlainBody } from './plain-body.js';
import { isAborted, type RequestChunks } from './request-chunks.js';
import { onResponseEnd } from './response-end.js';
import { TemporaryFiles } from './temporary-files.js';
import type { Delivery, Leftovers, NodeRequest, NodeResponse, RequestBody } from './types.js';

const BODY = Symbol('reqbind body');
const PLAIN_DELIVERY: Delivery = {};

/** The request's body, unless it has none. */
export function bodyOf(
  request: NodeRequest,
  response: NodeResponse | undefined,
  leftovers: Leftovers,
  signature: Signature,
  delivery: Delivery = PLAIN_DELIVERY,
): RequestBody | undefined {
  const holder = request as { [BODY]?: RequestBody };
  if (holder[BODY]) return holder[BODY];
  const left = hasLeftovers(leftovers);
  const { stream = request, bodyLimit } = delivery;
  // A shim or Fastify's inject() may give a body without the headers of one.
  const unannounced =
    request.headers['content-length'] === undefined && (left || request.readableDidRead || delivery.stream);
  if (!announcesBody(request) && !unannounced) return undefined;
  const untouched = !left && stream === request && !request.readableDidRead && !request.readableEnded;
  if (untouched && isPlain(request, capped(signature, bodyLimit))) {
    askForBody(request, response);
    holder[BODY] = new PlainBody(request);
  } else holder[BODY] = new NodeBody(request, response, leftovers, delivery);
  return holder[BODY];
}

/** A body of any kind, and the owner of its temporary files. */
class NodeBody implements RequestBody {
  readonly #request: NodeRequest;
  readonly #response: NodeResponse | undefined;
  readonly #reader: BodyReader | Promise<BodyReader>;
  readonly #bodyLimit: number | undefined;
  readonly #isPiped: boolean;
  #chunks: RequestChunks | undefined;
  #files: TemporaryFiles | undefined;
  #readers = 0;
  #holders = 0;
  #cutOff = false;
  #answered = false;
  #removed = false;

  constructor(request: NodeRequest, response: NodeResponse | undefined, leftovers: Leftovers, delivery: Delivery) {
    this.#request = request;
    this.#response = response;
    const runtime: BodyRuntime = {
      inflate: nodeRuntime.inflate,
      splitParts: nodeRuntime.splitParts,
      createFile: () => this.#temporaryFiles().createFile(),
    };
    const { reader, chunks } = openBody(request, response, leftovers, delivery, runtime);
    this.#reader = reader;
    this.#chunks = chunks;
    // What a parser has read was held to that parser's limit.
    this.#bodyLimit = chunks && delivery.bodyLimit;
    this.#isPiped = (delivery.stream ?? request) !== request;
  }

  get isAbandoned(): boolean {
    return this.#cutOff || this.#removed;
  }

  async read(signature: Signature): Promise<BodyData> {
    this.#readers++;
    try {
      const reader = this.#reader instanceof Promise ? await this.#reader : this.#reader;
      const data = await reader.open(capped(signature, this.#bodyLimit));
      if (!data.stream) return data;
      this.#readUntilAnswered();
      return { stream: this.#watched(data.stream, signature) };
    } catch (error) {
      throw this.#failed(error, signature);
    } finally {
      if (--this.#readers === 0) this.#discardRest();
    }
  }

  hold(): () => void {
    this.#holders++;
    return () => {
      this.#holders--;
      this.#removeIfDone();
    };
  }

  async *#watched(stream: AsyncIterable<Uint8Array>, signature: Signature): AsyncGenerator<Uint8Array> {
    try {
      yield* stream;
    } catch (error) {
      throw this.#failed(error, signature);
    }
  }

  #failed(error: unknown, signature: Signature): unknown {
    this.#cutOff = this.#hasClientGone();
    return namingCap(error, signature, this.#bodyLimit);
  }

  /** A request stream counts as a reader for as long as its handler may read it. */
  #readUntilAnswered(): void {
    const request = this.#request;
    const discard = (): void => this.#discardRest();
    this.#readers++;
    // Before node:http closes the connection. A response of HTTP/2 finishes only when the request has ended too.
    ('stream' in request ? request.stream : this.#response)?.prependOnceListener('finish', discard);
    onResponseEnd(request, this.#response, discard);
  }

  #discardRest(): void {
    if (!this.#chunks) return;
    this.#chunks.release();
    this.#chunks = undefined;
    if (this.#isPiped) this.#request.unpipe();
    discardRest(this.#request);
  }

  #hasClientGone(): boolean {
    const request = this.#request;
    if (!this.#isPiped) return isAborted(request);
    // A pipeline that fails destroys the request too, while the client still waits for its answer.
    if ('stream' in request) return request.stream.destroyed || request.stream.closed;
    return Boolean(this.#response?.destroyed || (request.socket ?? this.#response?.socket)?.destroyed);
  }

  #temporaryFiles(): TemporaryFiles {
    this.#files ??= new TemporaryFiles(() =>
      onResponseEnd(this.#request, this.#response, () => {
        this.#answered = true;
        this.#removeIfDone();
      }),
    );
    return this.#files;
  }

  #removeIfDone(): void {
    if (!this.#answered || this.#holders > 0 || this.#removed || !this.#files?.onDisk) return;
    this.#removed = true;
    void this.#files.remove();
  }
}

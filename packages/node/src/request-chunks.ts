import type { NodeRequest } from './types.js';

const DONE: IteratorResult<Uint8Array> = { done: true, value: undefined };
const HIGH_WATER_BYTES = 65_536;

/** Whether the client went away before it had sent all. */
export const isAborted = (request: NodeRequest): boolean =>
  request.aborted || (request.destroyed && !request.readableEnded);

/**
 * A request's body as chunks. The stream's own iterator destroys the connection when it is left
 * early, and then the client would get a reset in place of its 413.
 */
export class RequestChunks implements AsyncIterableIterator<Uint8Array> {
  readonly #request: NodeRequest;
  #queue: Uint8Array[] = [];
  #taken = 0;
  #queuedBytes = 0;
  #state: 'unread' | 'reading' | 'ended' | 'failed' = 'unread';
  #wake: (() => void) | undefined;

  constructor(request: NodeRequest) {
    this.#request = request;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Uint8Array>> {
    if (this.#state === 'unread') this.#start();
    if (this.#state === 'failed') return Promise.reject(new Error('The client has disconnected.'));
    if (this.#taken < this.#queue.length)
      return Promise.resolve({ done: false, value: this.#queue[this.#taken++] as Uint8Array });
    if (this.#state === 'ended') return Promise.resolve(DONE);
    this.#queue = [];
    this.#taken = 0;
    this.#queuedBytes = 0;
    this.#request.resume();
    return new Promise((resolve) => {
      this.#wake = () => resolve(this.next());
    });
  }

  /** Stops listening, and leaves the rest of the body to the caller. */
  release(): void {
    if (this.#state === 'reading') this.#stop('failed');
    this.#queue = [];
  }

  #start(): void {
    this.#state = isAborted(this.#request) ? 'failed' : 'reading';
    if (this.#state === 'failed') return;
    this.#request.on('data', this.#onData).on('end', this.#onEnd).on('error', this.#onFail).on('close', this.#onFail);
  }

  #stop(state: 'ended' | 'failed'): void {
    this.#state = state;
    this.#request
      .off('data', this.#onData)
      .off('end', this.#onEnd)
      .off('error', this.#onFail)
      .off('close', this.#onFail);
    this.#notify();
  }

  #notify(): void {
    const wake = this.#wake;
    this.#wake = undefined;
    wake?.();
  }

  readonly #onData = (data: Buffer | string): void => {
    const chunk = typeof data === 'string' ? Buffer.from(data, this.#request.readableEncoding ?? 'utf8') : data;
    this.#queue.push(chunk);
    this.#queuedBytes += chunk.length;
    if (this.#queuedBytes >= HIGH_WATER_BYTES) this.#request.pause();
    this.#notify();
  };

  // HTTP/2 ends the stream of a request that was reset, too.
  readonly #onEnd = (): void => this.#stop(this.#request.aborted ? 'failed' : 'ended');

  readonly #onFail = (): void => this.#stop('failed');
}

import { BindingError } from '../problem/binding-error.js';
import type { Limits } from '../problem/limits.js';
import { ownBytes } from '../support/own-bytes.js';
import { ignore } from '../support/quietly.js';
import type { BindRequest } from './bind-request.js';

/** What is held of a request until the answer is complete: its `requestStream()`, its `requestSignal()` and unsent streams. */
export class Exchange {
  /** Whether the request stream has been read or cancelled, so that a handler can't run on it again. */
  isBodyUsed = false;
  /** What the request stream has failed with. It is the answer, whatever the handler throws. */
  refusal: BindingError | undefined;
  #aborter: AbortController | undefined;
  /** Nothing once it has ended. */
  #atEnd: (() => void)[] | undefined = [];

  constructor(private readonly request: BindRequest) {}

  /** Follows the request's signal only until `end`, since some hosts abort theirs after every answer. */
  get signal(): AbortSignal {
    if (this.#aborter) return this.#aborter.signal;
    const aborter = new AbortController();
    const { signal } = this.request;
    const abort = (): void => aborter.abort(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    this.onEnd(() => signal?.removeEventListener('abort', abort));
    this.#aborter = aborter;
    return aborter.signal;
  }

  /** The request stream. It takes a piece from the source only for a read that waits. */
  streamOf(source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>, limits: Limits): ReadableStream<Uint8Array> {
    let room = limits.fileBytes;
    const cancel = (): void => {
      this.isBodyUsed = true;
      // Not awaited, as a generator ends only when the client sends its next piece.
      Promise.resolve(source.return?.()).catch(ignore);
    };
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      this.isBodyUsed = true;
      try {
        let step = await source.next();
        while (!step.done && step.value.length === 0) step = await source.next();
        if (step.done) return controller.close();
        room -= step.value.length;
        if (room < 0) throw BindingError.pastLimit(limits, 'fileBytes');
        controller.enqueue(ownBytes(step.value));
      } catch (error) {
        if (error instanceof BindingError) this.refusal = error;
        throw error;
      }
    };
    const start = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      this.onEnd(() => {
        controller.error(new Error('The request has been answered, and the rest of its body is discarded.'));
        cancel();
      });
    };
    return new ReadableStream({ start, pull, cancel }, { highWaterMark: 0 });
  }

  /** A stream won't be sent, and its source may wait on the signal. Not at once, as a retry has the same signal. */
  abortAtEnd(): void {
    this.onEnd(() => this.#aborter?.abort());
  }

  /** Calls `close` at the end, or at once if that has been. */
  onEnd(close: () => void): void {
    if (this.#atEnd) this.#atEnd.push(close);
    else close();
  }

  /** The answer is complete, or there will be none. */
  end(): void {
    const closers = this.#atEnd ?? [];
    this.#atEnd = undefined;
    for (const close of closers) close();
  }

  /** An answer's stream, with which the exchange ends. Cancelling it aborts the signal. */
  endingWith(stream: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
    const reader = stream.getReader();
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const { done, value } = await reader.read();
      if (done) controller.close();
      else controller.enqueue(value);
    };
    const end = (): void => this.end();
    reader.closed.then(end, end);
    const cancel = (reason: unknown): Promise<void> => {
      const cancelled = reader.cancel(reason);
      this.#aborter?.abort();
      return cancelled;
    };
    return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  }
}

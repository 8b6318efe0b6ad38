import { ignore } from '../support/quietly.js';

type NextResult = { readonly done?: boolean | undefined; readonly value?: unknown };

/** What a handler gives for a stream, whatever its kind. */
export interface StreamSource {
  next(): NextResult | PromiseLike<NextResult>;
  /** Ends it early. It doesn't wait, as a generator may never come to its next `yield`. */
  cancel(): void;
  /** Whether it has come to its end or failed, without being cancelled. */
  readonly hasEnded: boolean;
}

type Streamed = Partial<ReadableStream & AsyncIterable<unknown> & Iterable<unknown>> & {
  on?(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
  readonly [Symbol.toStringTag]?: string;
};

/** Nobody is left to be told of an error in a source that has been given up. */
const quietly = (step: () => unknown): void => void new Promise((resolve) => resolve(step())).catch(ignore);

function sourceOf(next: StreamSource['next'], cancel: () => void): StreamSource {
  let [hasEnded, isCancelled] = [false, false];
  return {
    async next() {
      let step: NextResult = { done: true };
      try {
        step = await next();
        return step;
      } finally {
        if (step.done && !isCancelled) hasEnded = true;
      }
    },
    cancel() {
      if (!isCancelled) quietly(cancel);
      isCancelled = true;
    },
    get hasEnded() {
      return hasEnded;
    },
  };
}

/** Takes charge of a stream or an iterable. It gives nothing for any other value. */
export function streamSource(value: unknown): StreamSource | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const given = value as Streamed;
  if (typeof given.getReader === 'function') {
    const reader = given.getReader();
    return sourceOf(
      () => reader.read(),
      () => reader.cancel(),
    );
  }
  const iterator = given[Symbol.asyncIterator]?.() ?? given[Symbol.iterator]?.();
  if (!iterator) return undefined;
  const isNodeStream = typeof given.on === 'function' && typeof given.destroy === 'function';
  // Its iterator listens only from the first next() on, and then throws an earlier error too.
  if (isNodeStream) given.on?.('error', ignore);
  let isUnstartedGenerator = /Generator$/.test(given[Symbol.toStringTag] ?? '');
  const next = (): NextResult | PromiseLike<NextResult> => {
    isUnstartedGenerator = false;
    return iterator.next();
  };
  return sourceOf(next, () => {
    if (isNodeStream) quietly(() => given.destroy?.());
    // return() alone would skip its `finally`, which may close what the handler has opened.
    if (isUnstartedGenerator) quietly(next);
    return iterator.return?.();
  });
}

/** Cancels the body of a reply that can't be written, if it is a stream, and says whether it is one. */
export function cancelIfStream(body: unknown): boolean {
  const isStream = Symbol.asyncIterator in Object(body) || typeof Object(body).next === 'function';
  if (isStream) quietly(() => streamSource(body)?.cancel());
  return isStream;
}

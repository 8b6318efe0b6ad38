import { BindingError } from '../problem/binding-error.js';
import type { AnswerHeaders } from '../problem/headers.js';
import { utf8Encoder } from '../request/charset.js';
import type { Answer } from '../signature/answer.js';
import { isError } from '../support/plain-data.js';
import type { ResponseSpec } from './response.js';
import type { StreamSource } from './stream-source.js';

/** What a stream needs of the request that it answers. */
export interface StreamContext {
  /** The answer to a `BindingError`. Anything else is thrown again. */
  refusal(error: unknown): Answer;
  /** Aborts when the client leaves. */
  signal(): AbortSignal | undefined;
}

/** A reply whose source hasn't been read yet. Whoever doesn't open it cancels the source. */
export class UnopenedStream {
  constructor(
    readonly status: number,
    readonly source: StreamSource,
    readonly open: (context: StreamContext) => Answer | Promise<Answer>,
  ) {}
}

const COMMENT = ':\n\n';
/** Proxies close a connection that is silent for long. */
const SILENCE_MILLIS = 15_000;

/** A stream that asks `next` for a piece only when one is being read, and ends where there is none. */
function pulled(
  next: (controller: ReadableStreamDefaultController<Uint8Array>) => Promise<Uint8Array | undefined>,
  cancel: () => void,
): ReadableStream<Uint8Array> {
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const piece = await next(controller);
    if (piece) controller.enqueue(piece);
    else controller.close();
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/** Answers once the source has given its first piece. `headersFor` is told whether that was text. */
export async function openBytes(
  { status, source }: UnopenedStream,
  headersFor: (isText: boolean) => AnswerHeaders,
  unfit: (expected: string) => TypeError,
  context: StreamContext,
): Promise<Answer> {
  let isText = false;
  /** The first half of a surrogate pair, where a string has ended in one. */
  let held = '';
  async function next(): Promise<Uint8Array | undefined> {
    for (;;) {
      const { done, value } = await source.next();
      if (typeof value === 'string' && !done) {
        const text = held + value;
        isText = true;
        held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
        if (text.length > held.length) return utf8Encoder.encode(text.slice(0, text.length - held.length));
      } else if (held || !(done || value instanceof Uint8Array)) {
        source.cancel();
        throw unfit('pieces that are bytes or well-formed strings');
      } else if (done) return undefined;
      else if ((value as Uint8Array).length > 0) return value as Uint8Array;
    }
  }

  // The host has no stream to cancel yet, so the wait ends by the signal.
  const signal = context.signal();
  let first: Promise<Uint8Array | undefined> | undefined = next();
  let leave = (): void => {};
  const left = new Promise<void>((resolve) => {
    leave = resolve;
    if (signal?.aborted) resolve();
  });
  signal?.addEventListener('abort', leave);
  try {
    await Promise.race([first, left]);
  } catch (error) {
    return context.refusal(error);
  } finally {
    signal?.removeEventListener('abort', leave);
  }
  const hasLeft = signal?.aborted;
  if (hasLeft) source.cancel();
  const stream = pulled(
    () => {
      if (hasLeft) throw signal?.reason;
      const piece = first ?? next();
      first = undefined;
      return piece;
    },
    () => source.cancel(),
  );
  return { status, headers: headersFor(isText), body: undefined, stream };
}

/** Gives the text of a value's event. */
export function eventWriter(
  spec: ResponseSpec,
  writeData: (value: unknown) => string | Promise<string>,
  unfit: (expected: string) => TypeError,
): (value: unknown) => Promise<string> {
  function field(name: 'id' | 'event', value: unknown): string {
    const text = spec[name]?.(value);
    if (text === undefined) return '';
    if (typeof text !== 'string' || /[\r\n\0]/.test(text)) throw unfit(`one line of text as each event's "${name}"`);
    if (name === 'event' && text === 'problem') throw unfit('another name for an event than the reserved "problem"');
    return `${name}: ${text}\n`;
  }
  return async (value) => {
    if (isError(value)) throw value;
    return `${field('id', value)}${field('event', value)}data: ${await writeData(value)}\n\n`;
  };
}

/** Answers at once, with a comment as the first piece, since hosts hold the headers back until there is one. */
export function openEvents(
  { status, source }: UnopenedStream,
  headers: AnswerHeaders,
  write: (value: unknown) => Promise<string>,
  context: StreamContext,
): Answer {
  let state: 'new' | 'open' | 'ended' = 'new';
  let timer: ReturnType<typeof setInterval> | undefined;
  function end(): void {
    state = 'ended';
    clearInterval(timer);
    source.cancel();
  }

  async function next(controller: ReadableStreamDefaultController<Uint8Array>): Promise<Uint8Array | undefined> {
    if (state === 'ended') return undefined;
    if (state === 'new') {
      state = 'open';
      return utf8Encoder.encode(COMMENT);
    }
    // Comments don't pile up for a client that reads none.
    timer = setInterval(
      () => controller.desiredSize === 0 && controller.enqueue(utf8Encoder.encode(COMMENT)),
      SILENCE_MILLIS,
    );
    (timer as { unref?(): void }).unref?.();
    try {
      const { done, value } = await source.next();
      return done ? undefined : utf8Encoder.encode(await write(value));
    } catch (error) {
      end();
      if (!(error instanceof BindingError)) throw error;
      return utf8Encoder.encode(`event: problem\ndata: ${context.refusal(error).body}\n\n`);
    } finally {
      clearInterval(timer);
    }
  }
  return { status, headers, body: undefined, stream: pulled(next, end) };
}

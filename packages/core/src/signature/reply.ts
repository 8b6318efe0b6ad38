import { type AnswerHeaders, checkedHeaders, headerEntries } from '../problem/headers.js';

type NoHeaders = Record<never, never>;

/** A status with its body and headers, as `reply` makes it. */
export class Reply<Status extends number = number, Body = unknown, Headers = NoHeaders> {
  /** Keeps a plain object from passing for one. */
  declare private readonly opaque: never;
  /** For type inference only. */
  declare readonly '~headers'?: { readonly headers: Headers };

  constructor(
    readonly status: Status,
    readonly body: Body,
    /** The headers that were given as text, with lower-case names. */
    readonly headers: AnswerHeaders | undefined,
    /** The others, which only their response's schemas can write. */
    readonly values?: Readonly<Record<string, unknown>> | undefined,
  ) {}
}

const isText = ([, value]: [string, unknown]): boolean =>
  typeof value === 'string' ||
  (Array.isArray(value) && value.length > 0 && value.every((line) => typeof line === 'string'));

/**
 * What a route's handler returns to choose among its declared statuses, or to set headers. A header that the response
 * declares takes a value of its schema, and any other takes text.
 */
export function reply<const Status extends number, const Body = undefined, const Headers extends object = NoHeaders>(
  status: Status,
  body?: Body,
  headers?: Headers,
): Reply<NoInfer<Status>, NoInfer<Body>, NoInfer<Headers>> {
  if (headers === undefined) return new Reply(status, body as Body, undefined);
  const entries = headerEntries(headers);
  if (entries.every(isText)) return new Reply(status, body as Body, checkedHeaders(headers as AnswerHeaders));
  const texts = checkedHeaders(Object.fromEntries(entries.filter(isText)) as AnswerHeaders);
  return new Reply(status, body as Body, texts, Object.fromEntries(entries.filter((entry) => !isText(entry))));
}

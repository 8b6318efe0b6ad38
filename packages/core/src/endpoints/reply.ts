import { type AnswerHeaders, checkedHeaders } from '../problem/headers.js';

/** A status with its body and headers, as `reply` makes it. */
export class Reply<Status extends number = number, Body = unknown> {
  /** Keeps a plain object from passing for one. */
  declare private readonly opaque: never;

  constructor(
    readonly status: Status,
    readonly body: Body,
    readonly headers: AnswerHeaders | undefined,
  ) {}
}

/** What a route's handler returns to choose among its declared statuses, or to set headers. */
export function reply<const Status extends number, const Body = undefined>(
  status: Status,
  body?: Body,
  headers?: AnswerHeaders,
): Reply<NoInfer<Status>, NoInfer<Body>> {
  return new Reply(status, body as Body, checkedHeaders(headers));
}

import type { AnswerHeaders } from '../problem/headers.js';

/** An HTTP response as plain data. */
export interface Answer {
  readonly status: number;
  /** With lower-case names. */
  readonly headers: AnswerHeaders;
  readonly body: string | Uint8Array | Blob | undefined;
}

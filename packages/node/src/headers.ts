import type { BindResult } from '@reqbind/core';

/** The headers that an answer needs. A list gives a line for each of its values. */
export type AnswerHeaders = NonNullable<Extract<BindResult<unknown>, { ok: false }>['headers']>;

/** Whatever holds an answer's headers, such as Node's response. */
export interface HeaderStore {
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
}

/** Sets an answer's headers. `Vary` and `Set-Cookie` add to what middleware has set, and others replace it. */
export function setHeaders(response: HeaderStore, headers: AnswerHeaders | undefined): void {
  for (const name in headers) {
    const value = headers[name] as string | string[];
    const earlier = name === 'vary' || name === 'set-cookie' ? response.getHeader(name) : undefined;
    const all = earlier === undefined ? value : [earlier, value].flat().map(String);
    response.setHeader(name, name === 'vary' ? [all].flat().join(', ') : all);
  }
}

import type { BindResult } from '@reqbind/core';

/** The headers that an answer needs. */
export type AnswerHeaders = NonNullable<Extract<BindResult<unknown>, { ok: false }>['headers']>;

/** Whatever holds an answer's headers, such as Node's response. */
export interface HeaderStore {
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
}

/** Their values have commas of their own. Others are joined, as HTTP/2 and Fastify take only one line of many. */
const BY_LINE = ['set-cookie', 'www-authenticate', 'proxy-authenticate', 'link'];

/** Sets an answer's headers. `Vary` and `Set-Cookie` add to what middleware has set, and others replace it. */
export function setHeaders(response: HeaderStore, headers: AnswerHeaders | undefined): void {
  for (const name in headers) {
    const value = headers[name] as string | string[];
    const earlier = name === 'vary' || name === 'set-cookie' ? response.getHeader(name) : undefined;
    const all = earlier === undefined ? value : [earlier, value].flat().map(String);
    response.setHeader(name, typeof all === 'string' || BY_LINE.includes(name) ? all : all.join(', '));
  }
}

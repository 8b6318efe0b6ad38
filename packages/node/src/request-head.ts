import type { BindRequest } from '@reqbind/core';
import type { NodeRequest } from './types.js';

/** The headers with each repeat as a line of its own. Node drops some repeats and joins others. */
export function headersOf(
  headers: NodeRequest['headers'],
  rawHeaders: readonly string[] | undefined,
): BindRequest['headers'] {
  let distinct = 0;
  for (const _ in headers) distinct++;
  if (!rawHeaders || rawHeaders.length <= distinct * 2) return headers;
  const sent = new Map<string, string[]>();
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const name = (rawHeaders[at] as string).toLowerCase();
    const lines = sent.get(name) ?? [];
    lines.push(rawHeaders[at + 1] as string);
    sent.set(name, lines);
  }
  // Unless middleware has changed or removed the header since.
  const untouched = [...sent].filter(
    ([name, lines]) => headers[name] === lines[0] || headers[name] === lines.join(', '),
  );
  return { ...headers, ...Object.fromEntries(untouched) };
}

/** The path that the client sent, which a mounted router cuts from `url`, with the query as it is now. */
export function urlOf(url: string, originalUrl: string | undefined, isHttp2: boolean): string {
  const whole =
    originalUrl === undefined || originalUrl === url
      ? url
      : originalUrl.replace(/\?.*/s, '') + url.replace(/^[^?]*/, '');
  // Node refuses unescaped bytes in HTTP/1, and in HTTP/2 reads them as Latin-1.
  return isHttp2 ? whole.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`) : whole;
}

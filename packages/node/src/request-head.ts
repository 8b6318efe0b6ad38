import type { BindRequest } from '@reqbind/core';
import type { NodeRequest } from './types.js';

/** The headers with each repeat as a line of its own. Node drops some repeats and joins others. */
export function headersOf({ headers, rawHeaders }: NodeRequest): BindRequest['headers'] {
  if (!rawHeaders || rawHeaders.length <= Object.keys(headers).length * 2) return headers;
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

const BEYOND_ASCII = /[\x80-\xff]/;

/**
 * The path that the client sent, which a mounted router cuts from `url`, with the query as it is
 * now. Node reads unescaped bytes as Latin-1, so they are escaped.
 */
export function urlOf({ url = '' }: NodeRequest, originalUrl = url): string {
  const whole = originalUrl === url ? url : originalUrl.replace(/\?.*/s, '') + url.replace(/^[^?]*/, '');
  if (!BEYOND_ASCII.test(whole)) return whole;
  return whole.replace(new RegExp(BEYOND_ASCII, 'g'), (byte) => `%${byte.charCodeAt(0).toString(16)}`);
}

import type { Values } from './data.js';

/** A request as an HTTP parser and a router hand it over. */
export interface RawRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly pathVariables: Readonly<Record<string, string>>;
  readonly body: Buffer | undefined;
}

// Decoding from bytes gives what an HTTP parser gives: a flat string that is not internalised.
const flat = (text: string): string => Buffer.from(text, 'latin1').toString('latin1');
// Frozen, so a binder that converts in place cannot make later rounds cheaper.
const flatRecord = (record: Values): Record<string, string> =>
  Object.freeze(Object.fromEntries(Object.entries(record).map(([k, v]) => [k, flat(`${v}`)])));
export const encode = (pairs: readonly unknown[][]): string =>
  new URLSearchParams(pairs as [string, string][]).toString();

export function request(
  method: string,
  url: string,
  {
    pathVariables = {},
    headers = {},
    type,
    text,
  }: { pathVariables?: Values; headers?: Values; type?: string; text?: string },
): RawRequest {
  const body = text === undefined ? undefined : Buffer.from(text); // a Buffer is a Uint8Array
  return Object.freeze({
    method,
    url: flat(url),
    headers: flatRecord({
      host: 'api.example.com',
      'user-agent':
        'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36',
      accept: 'application/json',
      'accept-encoding': 'gzip, deflate, br',
      'accept-language': 'en-US,en;q=0.9',
      ...headers,
      ...(body && { 'content-type': type, 'content-length': body.length }),
    }),
    pathVariables: flatRecord(pathVariables),
    body,
  });
}

export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** A request as it is written to a socket. */
export function wire({ method, url, headers, body }: Omit<RawRequest, 'pathVariables'>): Buffer {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.concat([Buffer.from(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`), body ?? Buffer.alloc(0)]);
}

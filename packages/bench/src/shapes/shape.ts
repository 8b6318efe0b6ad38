import { deepStrictEqual, ok } from 'node:assert';
import { bind, createBinder } from 'reqbind';
import type { Values } from '../data.js';
import { encode, FORM_TYPE, type RawRequest, request } from '../requests.js';

// A method's type, so that shapes with different requests fit one list.
export type Candidate<Request = RawRequest> = { run(request: Request): unknown }['run'];
export type Candidates<Request = RawRequest> = Record<string, Candidate<Request>>;

/** A workload. The candidate `reqbind` comes first, and the others are its peers. */
export interface Shape<Request = RawRequest> {
  readonly requests: readonly Request[];
  readonly candidates: Candidates<Request>;
  readonly isAsync?: boolean;
  /** A multiple of the usual time to measure for. */
  readonly duration?: number;
  /** What of a result has to be the same for all candidates. */
  digest?(result: unknown): unknown;
  close?(): unknown;
}

/** Throws unless all candidates give the same result for every request. Prototypes are ignored. */
export async function verifyShape<Request>({
  requests,
  candidates,
  digest = (result) => result,
}: Shape<Request>): Promise<void> {
  for (const [at, request] of requests.entries()) {
    let expected: unknown;
    for (const [name, run] of Object.entries(candidates)) {
      const actual = structuredClone(await digest(await run(request)));
      ok(actual !== undefined, `${name} gave nothing for request ${at}`);
      expected ??= actual;
      deepStrictEqual(actual, expected, `${name} differs from reqbind on request ${at}`);
    }
  }
}

export type Binder = ReturnType<typeof createBinder>;
type Arguments = Parameters<Binder['signature']>[0];

/** Binds these arguments with reqbind. */
export function boundAll(args: object, binder: Binder = createBinder()): (request: RawRequest) => Values {
  const signature = binder.signature(args as Arguments);
  return (request) => (bind(signature, request) as { args: Values }).args;
}

/** Binds one argument with reqbind. */
export function bound(value: object, binder: Binder = createBinder()): Candidate {
  const signature = binder.signature({ value } as Arguments);
  return (request) => (bind(signature, request) as { args: Values }).args.value;
}

export const textOf = ({ body }: RawRequest): string => (body as Buffer).toString();

export const get = (pairs: readonly unknown[][]): RawRequest => request('GET', `/search?${encode(pairs)}`, {});

/** A string is sent as it is, and any other value as JSON. */
export const post = (value: unknown, type = 'application/json'): RawRequest =>
  request('POST', '/things', { type, text: typeof value === 'string' ? value : JSON.stringify(value) });

const bracketed = (value: unknown, name?: string): unknown[][] =>
  typeof value === 'object'
    ? Object.entries(value as object).flatMap(([key, item]) => bracketed(item, name ? `${name}[${key}]` : key))
    : [[name, value]];

export const postForm = (value: object): RawRequest => post(encode(bracketed(value)), FORM_TYPE);

import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '@reqbind/core';
import type { Send, TestReply, TestRequest } from './host.js';
import { type Fixture, HANDLER_ERROR } from './routes.js';

export type Check = (probe: Probe) => Promise<void>;

const clip = (text: string): string => (text.length > 300 ? `${text.slice(0, 300)}…` : text);

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  if (isDeepStrictEqual(actual, expected)) return;
  throw new Error(`expected ${what} ${clip(JSON.stringify(expected))}, got ${clip(String(JSON.stringify(actual)))}`);
}

export const get = (url: string, ...headers: [string, string][]): TestRequest => ({ method: 'GET', url, headers });

export function post(
  url: string,
  type: string,
  body: string | Uint8Array,
  ...headers: [string, string][]
): TestRequest {
  return { method: 'POST', url, headers: [['Content-Type', type], ...headers], body: Buffer.from(body) };
}

/** Sends requests and judges the answers. Each method throws an error that says what was wrong. */
export class Probe {
  constructor(
    private readonly send: Send,
    readonly fixture: Fixture,
  ) {}

  async binds(request: TestRequest, expected: unknown): Promise<void> {
    await this.#judge(request, 200, 1, ({ text }) => expectEqual('the arguments', JSON.parse(text), expected));
  }

  /** `errors` are written `in:name code`. With `naming`, the problem has to hold that text. */
  async refuses(request: TestRequest, status: number, errors?: readonly string[], naming = ''): Promise<void> {
    await this.#judge(request, status, 0, ({ text, contentType }) => {
      expectEqual('the Content-Type', contentType?.split(';')[0], 'application/problem+json');
      const problem = JSON.parse(text) as Problem;
      expectEqual("the problem's status", problem.status, status);
      if (errors)
        expectEqual(
          'the errors',
          problem.errors.map((error) => `${error.in}:${error.name} ${error.code}`),
          errors,
        );
      if (!text.includes(naming)) throw new Error(`expected the problem to name ${naming}, got ${clip(text)}`);
    });
  }

  /** A 500, or the very exception where the adapter leaves that to its host. */
  async fails(request: TestRequest): Promise<void> {
    try {
      await this.#judge(request, 500, undefined, () => {});
    } catch (error) {
      if (((error as Error).cause as Error | undefined)?.message !== HANDLER_ERROR) throw error;
    }
  }

  async #judge(
    request: TestRequest,
    status: number,
    calls: number | undefined,
    judge: (reply: TestReply) => void,
  ): Promise<void> {
    this.fixture.calls = 0;
    try {
      const reply = await this.send(request);
      if (reply.status !== status)
        throw new Error(`expected status ${status}, got ${reply.status} ${clip(reply.text)}`);
      if (calls !== undefined) expectEqual('calls of the handler:', this.fixture.calls, calls);
      judge(reply);
    } catch (cause) {
      throw new Error(`${request.method} ${clip(request.url)}: ${(cause as Error).message}`, { cause });
    }
  }
}

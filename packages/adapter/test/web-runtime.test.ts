import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { requestBody, signature } from 'reqbind';
import { bindRequest } from 'reqbind/fetch';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as z from 'zod';

let made = 0;

/** As on workerd: every write is inflated at once, by `ratio`, and a waiting read is answered in a later turn. */
const eager = (ratio) =>
  class {
    constructor(format) {
      let output: ReadableStreamDefaultController;
      this.readable = new ReadableStream({
        start(controller) {
          output = controller;
        },
      });
      const later = (act) =>
        void setImmediate(() =>
          Promise.resolve()
            .then(act)
            .catch(() => {}),
        );
      this.writable = new WritableStream({
        write(chunk) {
          const length = format === 'deflate' ? Number(chunk.length > 2) : chunk.length * ratio;
          if (format !== 'deflate') made += length;
          if (length > 0) later(() => output.enqueue(new Uint8Array(length)));
        },
        close: () => later(() => output.close()),
        abort: (error) => output.error(error),
      });
    }
  };

function post(coding, body, bodyBytes) {
  const request = new Request('http://localhost', { method: 'POST', headers: { 'content-encoding': coding }, body });
  return bindRequest(signature({ bytes: requestBody(z.instanceof(Uint8Array)) }, { limits: { bodyBytes } }), request);
}

beforeEach(() => {
  made = 0;
  vi.stubGlobal('navigator', { userAgent: 'Another runtime' });
});
afterEach(() => vi.unstubAllGlobals());

test.each([
  ['br', 100_000, 300, 8],
  ['gzip', 1000, 100_000, 4096],
])('%s is inflated at most one piece past the limit', async (coding, ratio, sent, piece) => {
  vi.stubGlobal('DecompressionStream', eager(ratio));
  expect((await post(coding, new Uint8Array(sent), 1_000_000)).problem.status).toBe(413);
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(made).toBeLessThanOrEqual(1_000_000 + piece * ratio);
});

test('br is read in pieces up to a bound', async () => {
  vi.stubGlobal('DecompressionStream', eager(2));
  expect((await post('br', new Uint8Array(1001), 1_000_000)).args.bytes.length).toBe(2002);
  expect((await post('br', new Uint8Array(140_000), 1_000_000)).problem.detail).toContain('Use gzip');
});

test('a real stream gives all of a body that is fed in pieces', async () => {
  const bytes = randomBytes(50_000);
  expect(bytes.equals((await post('gzip', gzipSync(bytes), 1_000_000)).args.bytes)).toBe(true);
});

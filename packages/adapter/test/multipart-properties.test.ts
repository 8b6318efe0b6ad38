import fc from 'fast-check';
import { BindingError, requestParam, signature } from 'reqbind';
import { BodyReader } from 'reqbind/adapter';
import { nodeRuntime } from 'reqbind/node';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { check, mutated, textOf } from '../../core/test/properties/check.js';
import { attempt } from '../../core/test/properties/support.js';
import { webRuntime } from '../../fetch/src/web-runtime.js';
import { boundaryOf } from '../src/boundary.js';
import { parsePartHeaders } from '../src/part-headers.js';

const everything = signature({ all: requestParam(z.record(z.string(), z.array(z.union([z.file(), z.string()])))) });

async function* cut(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length];
    yield bytes.subarray(at, at + size);
    at += size;
  }
}

async function read(runtime, text, sizes) {
  const reader = new BodyReader(
    { 'content-type': 'multipart/form-data; boundary=-b-' },
    cut(Buffer.from(text), sizes),
    runtime,
  );
  const { parts } = await reader.read(everything);
  return Promise.all(
    parts.map(async ({ name, value }) => ({
      name,
      isFile: value instanceof File,
      content: await new Response(value).text(),
    })),
  );
}

const NEAR_BOUNDARY = ['\r', '\n', '\r\n', '-', '--', '\r\n--', '\r\n---b', 'b', 'x', 'é', '\r\n\r\n'];
const parts = fc.array(
  fc.record({
    name: fc.constantFrom('a', 'é'),
    isFile: fc.boolean(),
    content: textOf(NEAR_BOUNDARY, 8).filter((text) => !`\r\n${text}`.includes('\r\n---b-')),
  }),
  { minLength: 1, maxLength: 4 },
);
const written = (list) =>
  `${list.map(({ name, isFile, content }) => `---b-\r\nContent-Disposition: form-data; name="${name}"${isFile ? '; filename="f"' : ''}\r\n\r\n${content}\r\n`).join('')}---b---\r\n`;
const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 300 })), { minLength: 1 });

describe.each([
  ['Node', nodeRuntime],
  ['web', webRuntime],
  ["user's own", { ...nodeRuntime, splitParts: (...given) => nodeRuntime.splitParts(...given) }],
])('the %s runtime', (_, runtime) => {
  test('gives the parts back however the bytes are cut', () =>
    check(
      fc.asyncProperty(parts, sizes, async (list, cuts) => {
        expect(await read(runtime, written(list), cuts)).toEqual(list);
      }),
      0.5,
    ));

  test('reads or refuses a damaged body, and never hangs', () =>
    check(
      fc.asyncProperty(
        mutated(parts.map(written), [...NEAR_BOUNDARY, '\r\n---b-', '\r\n---b---', '"', ':']),
        sizes,
        async (text, cuts) => {
          const outcome = await read(runtime, text, cuts).catch((error) => error);
          expect(Array.isArray(outcome) || outcome instanceof BindingError).toBe(true);
        },
      ),
      0.5,
    ));
});

test('a body that is all there gives the parts, or the refusal, of one that streams', () => {
  const limits = fc.record({
    parts: fc.constantFrom(2, 9),
    fileBytes: fc.constantFrom(9, 99, 99),
    multipartBytes: fc.constantFrom(200, 999, 999),
  });
  const outcomeOf = async (source, signatures) => {
    const reader = new BodyReader({ 'content-type': 'multipart/form-data; boundary=-b-' }, source, nodeRuntime);
    const shown = ({ name, value }) => new Response(value).text().then((text) => [name, value.name, value.type, text]);
    const outcomes = [];
    for (const one of signatures)
      outcomes.push(await reader.read(one).then(({ parts }) => Promise.all(parts.map(shown)), String));
    return outcomes;
  };
  const texts = fc.oneof(parts.map(written), mutated(parts.map(written), [...NEAR_BOUNDARY, '\r\n---b-', '"', ':']));
  const declared = fc.constantFrom({ a: z.file() }, { a: z.string(), é: z.file() }, { é: z.string() });
  return check(
    fc.asyncProperty(texts, limits, declared, declared, async (text, limits, ...both) => {
      const signatures = both.map((one) => signature({ ...one }, { limits }));
      const bytes = Buffer.from(text);
      expect(await outcomeOf(bytes, signatures)).toEqual(await outcomeOf(cut(bytes, [bytes.length]), signatures));
    }),
    0.5,
  );
});

test('the usual part headers and Content-Type are read as any others are', () => {
  const usual = fc.constantFrom(
    'Content-Disposition: form-data; name="a"',
    'content-disposition: form-data; name="é"; filename="a b"\r\nContent-Type: image/png',
  );
  const pieces = [...' \t\r\n":;,\\a\xa0', '\r\n', '\r\n '];
  // A line without a colon and a further parameter mean nothing, but make the text unusual.
  const headersOf = (text) => attempt(() => parsePartHeaders(Buffer.from(text), 'b'));
  check(fc.property(mutated(usual, pieces), (text) => void expect(headersOf(text)).toEqual(headersOf(`${text}\r\nx`))));
  check(
    fc.property(mutated(fc.constant('-a_B1'), pieces), (text) => {
      const found = (more) => attempt(() => boundaryOf(`multipart/form-data;${more} boundary=${text}`));
      expect(found('')).toEqual(found(' a=b;'));
    }),
  );
});

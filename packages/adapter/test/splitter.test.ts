import fc from 'fast-check';
import { BindingError } from 'reqbind';
import { nodeRuntime } from 'reqbind/node';
import { expect, test } from 'vitest';
import { check, mutated, textOf } from '../../core/test/properties/check.js';
import { partSplitter, splitterBehind } from '../src/splitter.js';

/** RFC 2046's grammar, on the whole text. It gives nothing for a body to refuse. */
function oracle(text) {
  const parts = [];
  let rest = `\r\n${text}`;
  for (;;) {
    const at = rest.indexOf('\r\n---b-');
    if (at < 0) return undefined;
    if (parts.length > 0) parts.at(-1).content = rest.slice(2, Math.max(at, 2));
    rest = rest.slice(at + 7);
    if (rest.startsWith('--')) return parts.length > 0 || !/^--[^\0- ]/.test(rest) ? parts : undefined;
    const [head, block] = /^[ \t]*(?=\r\n)(.*?)(?=\r\n\r\n)/s.exec(rest) ?? [];
    if (head === undefined) return undefined;
    const lines = block
      .slice(2)
      .replace(/\r\n([ \t])/g, '$1')
      .split('\r\n');
    if (lines.some((line) => /[\r\n]|^---b-/.test(line))) return undefined;
    const headers = {};
    for (const [, name, value] of lines.map((line) => /^([^:]+):(.*)$/.exec(line)).filter(Boolean)) {
      const key = name.trim().toLowerCase();
      headers[key] = key in headers ? `${headers[key]}, ${value.trim()}` : value.trim();
    }
    parts.push({ headers });
    rest = rest.slice(head.length + 2);
  }
}

function split(splitParts, text, sizes) {
  const splitter = splitterBehind(splitParts, '-b-');
  const bytes = new TextEncoder().encode(text);
  const parts = [];
  try {
    for (let at = 0, turn = 0; at < bytes.length; at += sizes[turn++ % sizes.length]) {
      splitter.write(bytes.subarray(at, at + sizes[turn % sizes.length]));
      for (let item = splitter.next(); item; item = splitter.next()) {
        if (item instanceof Uint8Array) parts.at(-1).chunks.push(item);
        else parts.push({ headers: item, chunks: [] });
      }
    }
    splitter.end();
  } catch (error) {
    if (error instanceof BindingError) return undefined;
    throw error;
  }
  return parts.map(({ headers, chunks }) => ({ headers, content: Buffer.concat(chunks).toString() }));
}

const PIECES = ['\r', '\n', '\r\n', '-', '--', '\r\n--', '\r\n---b', 'b', ' ', 'é', ':', '\r\n\r\n'];
const part = fc
  .tuple(
    fc.constantFrom('', '', ' \t'),
    fc.constantFrom('', 'A: 1\r\n', 'A: é;\r\n\t2\r\nb:3\r\na: 4\r\n', 'Content-Disposition: x\r\n'),
    fc.option(textOf(PIECES, 6)),
  )
  .map(([padding, headers, content]) => `---b-${padding}\r\n${headers}\r\n${content === null ? '' : `${content}\r\n`}`);
const bodies = fc
  .tuple(
    fc.constantFrom('', '\r\n', 'before\r\n'),
    fc.array(part, { maxLength: 3 }),
    fc.constantFrom('', '\r\n', '\r\nafter'),
  )
  .map(([preamble, parts, epilogue]) => `${preamble}${parts.join('')}---b---${epilogue}`);
const texts = fc.oneof(bodies, mutated(bodies, [...PIECES, '\r\n---b-', '\r\n---b---']));
const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 300 })), { minLength: 1 });

test.each([
  ["Node's", nodeRuntime.splitParts],
  ['the portable', partSplitter()],
])('agrees with the grammar however a body is cut, by %s search', (_, splitParts) =>
  check(
    fc.property(texts, sizes, (text, cuts) => {
      expect(split(splitParts, text, cuts)).toEqual(oracle(text));
    }),
    5,
  ),
);

test('refuses endless headers without waiting for their end', () => {
  const splitter = splitterBehind(partSplitter(), 'b');
  splitter.write(Buffer.from(`--b\r\nA: ${'a'.repeat(20_000)}`));
  expect(() => splitter.next()).toThrow(/too long/);
});

import { bind, modelProvider, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { o, s } from '../schemas-support.js';

const Order = o({ rows: z.array(o({ n: z.int(), on: z.boolean().optional() })), tags: z.array(s).optional() });
const three = { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] };
const behindParser = (parsedBody, target, type = 'application/x-www-form-urlencoded') =>
  bind(signature({ v: Order }, { model: { v: modelProvider({}, () => target) } }), {
    headers: { 'content-type': type },
    parsedBody,
  });

test.each([
  [{ rows: [{ n: '9' }] }, three, /gaps/],
  [{ rows: ['a', '2'] }, undefined, /cut off/],
  [{ rows: [{ n: ['1', '2'] }] }, undefined, /merged/],
])("what a parser has lost is the server's mistake: %j", (parsed, target, cause) => {
  expect(behindParser(parsed, target).problem).toMatchObject({ status: 500, detail: expect.stringMatching(cause) });
});

test('what it has kept binds', () => {
  const edit = { rows: [{ n: 1 }, { n: 2 }, { n: 9 }] };
  const sparse = Object.assign([], { 2: { n: '9' } });
  expect(behindParser({ rows: sparse }, three, 'multipart/form-data').args.v).toEqual(edit);
  expect(behindParser({ 'rows[2][n]': '9' }, three).args.v).toEqual(edit);
  expect(behindParser({ rows: [{ n: '1' }, { n: '2' }, { n: '9' }] }, three).args.v).toEqual(edit);
  expect(behindParser({ rows: [{ n: '9', on: ['0', '1'] }] }).args.v).toEqual({ rows: [{ n: 9, on: true }] });
  expect(behindParser({ rows: 'text' }).problem.status).toBe(400);
});

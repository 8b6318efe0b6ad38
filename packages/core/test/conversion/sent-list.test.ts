import { requestParam, requestPart } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { edited, n, o, s } from '../schemas-support.js';
import { form, outcome, param, refused, value } from '../support.js';

const [Strings, Ints, Numbers] = [z.array(s), z.array(z.int()), z.array(n)];

test.each([
  [Strings, 'v=Lind%2C%20Mara,Oh%2C+Jun', ['Lind, Mara', 'Oh, Jun']],
  [Strings, 'v=a%2Cb', ['a', 'b']],
  [Ints, 'v=1,2%2C3', [1, 2, 3]],
  [Strings, 'v=["a,b","c"]', ['a,b', 'c']],
  [Strings, 'v=[1,2]', ['[1', '2]']],
  [Strings, 'v[]=["a"]', ['["a"]']],
  [z.array(z.int64()), 'v=[9007199254740993,"2"]', [9007199254740993n, 2n]],
  [Ints, 'v=[1,"x"]', refused('v[1] type_mismatch')],
  [z.array(z.int().catch(0)), 'v=[1,2]', [0, 0]],
  [Ints, 'v[]=&v[]=2', [2]],
  [z.array(s.min(1)), 'v[]=&v[]=a', ['a']],
  [Strings, 'v[]=&v[]=a', ['', 'a']],
  [z.array(z.int().nullable()), 'v[]=&v[]=2', [null, 2]],
  [Ints, 'v[]=2&v[]=', refused('v[1] missing')],
  [Numbers, 'v=1,5&v=2', [1, 5, 2]],
])('a query has a list: %# %2$s', (schema, query, wanted) => {
  expect(param(schema, query)).toEqual(wanted);
  expect(outcome({ m: o({ v: schema }) }, { url: `/?${query}` })).toEqual(
    wanted.errors ? wanted : { m: { v: wanted } },
  );
});

test('a form keeps text that only a URL would read as a list', () => {
  expect(value(requestParam(Strings), form('v=["a"]'))).toEqual(['["a"]']);
  expect(value(requestParam(Strings, { split: false }), { url: '/?v=["a"]' })).toEqual(['["a"]']);
  expect(value(requestPart(Strings), { parts: [{ name: 'v', value: '["a"]' }] })).toEqual(['a']);
  expect(value(requestParam(Ints), form('v=[1]'))).toEqual([1]);
});

test("a form's repeated 1,5 may be one number, and is refused", () => {
  expect(edited(o({ kg: Numbers }), 'kg=1%2C5&kg=2')).toEqual(refused('kg[0] type_mismatch'));
  expect(edited(o({ kg: Numbers, ids: Ints }), 'kg=1,5&ids=1,5&ids=2')).toEqual({ kg: [1, 5], ids: [1, 5, 2] });
});

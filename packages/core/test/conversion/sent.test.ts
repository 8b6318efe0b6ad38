import { requestParam } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { param, refused, value } from '../support.js';

const Strings = z.array(z.string());
const Ints = z.array(z.int());

describe('parameters', () => {
  test.each([
    [Ints, 'v=1,2&v[]=3', [1, 2, 3]],
    [Ints, 'v%5B1%5D=2&v[0]=1&v[900]=3', [1, 2, 3]],
    [Ints, 'v=1,,2', refused('v[1] missing')],
    [Ints, 'v[5]=x', refused('v[5] type_mismatch')],
    [Ints, 'v[x]=1', refused('v[x] type_mismatch')],
    [Ints, 'vv[0]=1', refused('v missing')],
    [Strings, 'v=a,+b', ['a', 'b']],
    [Strings, 'v[]=a,b', ['a,b']],
    [Strings, 'v[0]=a,b', ['a,b']],
    [z.array(z.enum(['a', 'b'])), 'v=a,b&v=A', ['a', 'b', 'a']],
    [z.array(z.enum(['a,b', 'c'])), 'v=a,b&v=c', ['a,b', 'c']],
    [
      z.array(z.date()),
      'v=1970-01-01,1970-01-02&v=Thu, 01 Jan 1970 00:00:01 GMT',
      [0, 864e5, 1000].map((ms) => new Date(ms)),
    ],
    [z.set(z.int()), 'v=1,1,x,y', refused('v[2] type_mismatch', 'v[3] type_mismatch')],
    [z.tuple([z.int(), z.string()]), 'v=1,a', [1, 'a']],
    [z.tuple([z.int(), z.int()]), 'v=1,2,3', refused('v constraint')],
    [z.array(Ints), 'v=1,2&v=3', [[1, 2], [3]]],
    [z.union([z.literal('all'), Ints]), 'v=1,2', [1, 2]],
    [z.union([z.literal('all'), Ints]), 'v=x', refused('v type_mismatch')],
    [z.union([z.literal('all'), Ints]), 'v=1,x', refused('v[1] type_mismatch')],
    [z.union([z.literal('all'), z.array(z.int().catch(0))]), 'v=x', [0]],
    [z.union([z.string(), Strings]), 'v=a&v=b', ['a', 'b']],
    [z.boolean(), 'v=&v=on', true],
    [z.boolean(), 'v=0&v=x', refused('v type_mismatch')],
    [z.string(), 'v=100%&w=%E9', '100%'],
    [z.string(), '%76=a#v=b', 'a'],
  ])('%# %1$s', (schema, query, expected) => expect(param(schema, query)).toStrictEqual(expected));

  test('split is an option of the binder and of the argument', () => {
    expect(param(Strings, 'v=a,b', { splitLists: false })).toEqual(['a,b']);
    expect(value(requestParam(Ints, { split: false }), { url: '?v=1,2' })).toStrictEqual(refused('v[0] type_mismatch'));
    expect(value(requestParam(Strings, { split: true }), { url: '?v=a,b' }, { splitLists: false })).toEqual(['a', 'b']);
  });
});

import { requestParam } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { form, messages, outcome, param, refused, value } from '../support.js';

const Strings = z.array(z.string());
const Ints = z.array(z.int());

describe('parameters', () => {
  test('from narrows the source', () => {
    const request = form('v=f', { url: '?v=q' });
    const read = (from) => value(requestParam(Strings, { from }), request);
    expect([read('query'), read('form'), read(undefined)]).toEqual([['q'], ['f'], ['q', 'f']]);
  });

  test('a declared name may look like a path', () => {
    expect(
      outcome(
        { a: requestParam(Ints, 'ids[]'), b: requestParam(z.int(), 'page.size') },
        { url: '?ids[]=1&ids[]=2&page.size=3' },
      ),
    ).toEqual({ a: [1, 2], b: 3 });
  });

  const Filter = z.object({ min: z.int(), tags: Strings.optional() });
  test.each([
    ['v.min=1&v.tags=a&min=2', { min: 1, tags: ['a'] }],
    ['v[min]=1&v[tags][]=a', { min: 1, tags: ['a'] }],
    ['v={"min":"1"}', { min: 1 }],
    ['v={"min":', refused('v malformed')],
    ['v={"min":"x"}', refused('v.min type_mismatch')],
    ['v[min]=x', refused('v.min type_mismatch')],
    ['v=', refused('v missing')],
    ['w=1', refused('v missing')],
  ])('a complex parameter from %s', (query, expected) => expect(param(Filter, query)).toStrictEqual(expected));

  test('a list of objects from paths, a JSON array, or a document each', () => {
    for (const query of ['v[0].min=1&v[1][min]=2', 'v=[{"min":1},{"min":2}]', 'v={"min":1}&v={"min":2}']) {
      expect(param(z.array(Filter), query)).toEqual([{ min: 1 }, { min: 2 }]);
    }
  });
});

test('a file that is sent as the whole body gets a hint', () =>
  expect(messages({ photo: requestParam(z.file()) }, { headers: { 'content-type': 'image/png' } })).toEqual([
    'Required. Send the body as multipart/form-data.',
  ]));

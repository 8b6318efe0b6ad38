import { bindParam, jsonProperty } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { refused } from '../support.js';
import { bound } from './support.js';

test('bindParam names a field, and JSON names do not', () => {
  const Query = z.object({
    size: bindParam(z.int(), 'page[size]'),
    first: bindParam(z.string(), 'first_name'),
    last: jsonProperty(z.string(), 'LAST'),
  });
  expect(bound(Query, 'page.size=1&first_name=a&first=no&last=b&LAST=no')).toEqual({
    size: 1,
    first: 'a',
    last: 'b',
  });
  expect(bound(Query, 'first=a&last=b')).toStrictEqual(refused('page[size] missing', 'first_name missing'));
});

import { cookieValue } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { refused, value } from '../support.js';

test.each([
  ['xv=1; v=a+b%; v=c', 'a+b%'],
  ['a=v=1;v = 2 ', '2'],
  ['v=%E9', refused('v malformed')],
  ['other=%E9; v=1', '1'],
])('cookie %s', (cookie, expected) =>
  expect(value(cookieValue(z.string()), { headers: { cookie } })).toStrictEqual(expected),
);

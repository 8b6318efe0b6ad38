import { resolver, webRequest } from 'reqbind';
import { expect, test } from 'vitest';
import { form, refused, value } from '../support.js';

test('webRequest', () => {
  const request = value(
    webRequest(),
    form('a=2', {
      method: 'put',
      url: '/p%20q?a=1',
      native: 7,
      headers: { 'Content-Type': 'application/x-www-form-urlencoded', Cookie: 'c=d' },
    }),
  );
  expect([
    request.method,
    request.path,
    request.param('a'),
    request.params('a'),
    request.header('COOKIE'),
    request.cookie('c'),
    request.native,
  ]).toEqual(['PUT', '/p%20q', '2', ['1', '2'], 'c=d', 'd', 7]);
  expect([request.param('toString'), request.params('b'), request.cookie('b')]).toEqual([undefined, [], undefined]);
  expect(
    value(
      resolver((one) => one.param('a')),
      { url: '?a=%E9' },
    ),
  ).toStrictEqual(refused('a malformed'));
});

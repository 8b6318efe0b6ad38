import { expect, test } from 'vitest';
import * as z from 'zod';
import { refused, typed, value } from '../support.js';

test('URLSearchParams and FormData imply theirs', () => {
  const data = new FormData();
  data.set('v', '1');
  for (const body of [data, new URLSearchParams({ v: '1' })]) expect(value(z.int(), { body })).toBe(1);
  expect(() => value(z.int(), { body: { v: 1 } })).toThrow(/parsedBody/);
});

test('multipart that nothing has parsed is refused', () => {
  expect(value(z.int(), typed('multipart/form-data; boundary=b', '--b--'))).toStrictEqual(
    refused('415', 'unsupported_media_type'),
  );
});

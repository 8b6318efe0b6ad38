import { BindingError, bindAsync, requestParam, resolver, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';

test('a BindingError replaces the collected errors', async () => {
  const refuse = resolver(async () => {
    throw new BindingError({ status: 404, detail: 'Gone.', type: 'urn:gone' });
  });
  expect((await bindAsync(signature({ a: requestParam(z.int()), refuse }), {})).problem).toEqual({
    type: 'urn:gone',
    title: 'Not Found',
    status: 404,
    detail: 'Gone.',
    errors: [],
  });
});

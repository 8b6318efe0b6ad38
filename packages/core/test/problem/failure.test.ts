import { bind, cookieValue, jsonProperty, pathVariable, requestBody, requestHeader, requestParam } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { form, json } from '../support.js';

const Pet = z.object({ name: z.string(), motto: jsonProperty(z.string(), 'MOTTO') });

test('a problem lists the errors of all sources in their order', () => {
  const args = {
    c: cookieValue(z.int()),
    b: requestBody(z.array(z.int())),
    h: requestHeader(z.int()),
    p: pathVariable(z.int().min(5)),
  };
  expect(bind(args, json(['x'], { pathVariables: { p: '1' } })).problem).toEqual({
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
    detail: '4 values are invalid.',
    errors: [
      { in: 'cookie', name: 'c', code: 'missing', message: 'Required.' },
      { in: 'body', name: '[0]', code: 'type_mismatch', message: 'Expected an integer.' },
      { in: 'header', name: 'h', code: 'missing', message: 'Required.' },
      { in: 'path', name: 'p', code: 'constraint', message: 'Too small: expected number to be >=5' },
    ],
  });
});

test('a 415 outranks a 400', () => {
  const { status, errors } = bind({ a: requestParam(z.int()), b: requestBody(Pet) }, form('x=1')).problem;
  expect([status, errors.length]).toEqual([415, 2]);
});

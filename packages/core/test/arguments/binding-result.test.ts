import { bindingResult, jsonProperty, modelAttribute, requestBody, requestParam } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { Order, Row, withTarget } from '../form/support.js';
import { form, json, outcome, refused, value } from '../support.js';

describe('bindingResult', () => {
  const Signup = z.object({
    age: z.int(),
    name: z.string().min(3),
    sizes: z.array(z.int()),
    rows: z.array(Row),
    password: jsonProperty(z.string(), { access: 'write-only' }),
  });

  test('gives the errors, the draft and the text', () => {
    const result = value(
      bindingResult(modelAttribute(Signup)),
      form('age=x&name=a&sizes=1&sizes=y&rows[3].sku=s&rows[3].qty=z&password=p'),
      withTarget({ age: 5, other: 1 }),
    );
    expect(result.errors.map(({ name }) => name)).toEqual(['age', 'name', 'sizes[1]', 'rows[3].qty']);
    expect(result.draft).toStrictEqual({ age: 5, name: 'a', sizes: [1], rows: [{ sku: 's' }] });
    expect(result.submitted).toStrictEqual({
      age: 'x',
      name: 'a',
      sizes: ['1', 'y'],
      'rows[3].sku': 's',
      'rows[3].qty': 'z',
    });
  });

  test('wraps any argument, and leaves the others alone', () => {
    const args = { page: bindingResult(requestParam(z.int())), row: bindingResult(requestBody(Row)) };
    expect(outcome(args, json({ sku: 'a', qty: 'x' }, { url: '?page=+2' }))).toMatchObject({
      page: { ok: true, value: 2, submitted: { page: ' 2' } },
      row: { ok: false, errors: [{ name: 'qty' }], draft: { sku: 'a' } },
    });
    expect(outcome(args, json('{')).row.errors[0].code).toBe('malformed');
    expect(outcome({ ...args, n: requestParam(z.int()) }, {})).toStrictEqual(refused('n missing'));
  });

  test('does not catch a 413 or 415', () => {
    expect(value(bindingResult(requestBody(Row)), form('a=1')).errors[0]).toBe('415');
    expect(value(bindingResult(Order), form('a&b'), { limits: { params: 1 } }).errors[0]).toBe('413');
  });
});

import { createBinder, jsonAlias, jsonProperty } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { body, refused } from '../support.js';

describe('keys', () => {
  const Named = z.object({
    firstName: jsonAlias(z.string(), 'Name').optional(),
    userID: jsonProperty(z.int(), 'ID').optional(),
  });

  test.each([
    ['{"firstName":"a","Name":"b","firstName":"c"}', 'c'],
    ['{"Name":"a","firstName":"b","Name":"c"}', 'c'],
    ['{"Name":{},"firstName":"b"}', 'b'],
    ['{"firstName":"a","Name":null}', undefined],
  ])('the last wins in %s', (text, expected) => expect(body(Named, text).firstName).toBe(expected));

  test.each([
    ['snake_case', 'first_name'],
    ['kebab-case', 'first-name'],
    ['PascalCase', 'FirstName'],
    [(key) => key.toUpperCase(), 'FIRSTNAME'],
  ])('naming %s', (naming, key) => {
    expect(body(Named, { [key]: 'a', firstName: 'own', ID: 1 }, { json: { naming } })).toEqual({
      firstName: 'a',
      userID: 1,
    });
    expect(createBinder({ json: { naming } }).toJson(Named, { firstName: 'a', userID: 1 })).toBe(
      `{"${key}":"a","ID":1}`,
    );
  });

  test('in any case, if asked', () =>
    expect(body(Named, '{"NAME":"a","id":1,"Id":2}', { json: { caseInsensitive: true } })).toEqual({
      firstName: 'a',
      userID: 2,
    }));

  test('errors have the key that was sent', () =>
    expect(body(Named, { Name: [], ID: 'x' })).toStrictEqual(refused('Name type_mismatch', 'ID type_mismatch')));

  test('strict refuses unknown keys, and loose keeps them, but never as a field', () => {
    const sent = { userID: 1, other: 2 };
    expect(body(Named.strict(), sent)).toStrictEqual(refused('userID unknown_key', 'other unknown_key'));
    expect(body(Named.loose(), sent)).toStrictEqual({ other: 2 });
    expect(body(z.object({}).catchall(z.int()), { a: '1' })).toEqual({ a: 1 });
  });

  test('a read-only field is never bound', () => {
    const shape = { id: jsonProperty(z.int().optional(), { access: 'read-only' }) };
    for (const make of [z.object, z.strictObject, z.looseObject])
      expect(body(make(shape), { id: 1 })).toStrictEqual({});
  });

  test('inherited names are not taken for sent ones', () => {
    expect(
      Object.keys(body(z.object({ constructor: z.string().optional(), toString: z.string().optional() }), {})),
    ).toEqual([]);
  });
});

import { createBinder, dateTimeFormat, jsonAlias, jsonProperty, requestBody, toJson } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as zm from 'zod/mini';
import { body, json, messages, refused, value } from './support.js';

const field = (schema, text, options?) => {
  const result = body(z.object({ a: schema }), `{"a":${text}}`, options);
  return 'errors' in result ? result.errors.join() : result.a;
};

describe('values', () => {
  test.each([
    [z.string(), '1.10', '1.10'],
    [z.string(), '-0', '-0'],
    [z.string(), '1e2', '1e2'],
    [z.string(), '12345678901234567890', '12345678901234567890'],
    [z.string(), 'true', 'true'],
    [z.string(), '[]', 'a type_mismatch'],
    [z.int(), '2.0', 2],
    [z.int(), '1.5', 'a type_mismatch'],
    [z.int(), '" 12"', 12],
    [z.int(), 'true', 'a type_mismatch'],
    [z.int(), '9007199254740993', 'a constraint'],
    [z.number(), '1e999', 'a type_mismatch'],
    [z.bigint(), '-9007199254740993', -9007199254740993n],
    [z.bigint(), '9007199254740993.00', 9007199254740993n],
    [z.bigint(), '1e30', 10n ** 30n],
    [z.bigint(), '1e999999999', 'a type_mismatch'],
    [z.bigint(), '1.5', 'a type_mismatch'],
    [z.boolean(), '0', false],
    [z.boolean(), '-2', true],
    [z.boolean(), '0.5', 'a type_mismatch'],
    [z.date(), '0', new Date(0)],
    [dateTimeFormat(z.date(), 'yyyyMMdd'), '20240229', new Date('2024-02-29')],
    [z.date(), '1e20', 'a type_mismatch'],
    [z.date(), '"123"', 'a type_mismatch'],
    [z.enum(['1', 'a']), '1', '1'],
    [z.enum(['1', 'a']), '"A"', 'a type_mismatch'],
    [z.array(z.int()), '"1,2"', 'a type_mismatch'],
    [z.array(z.int()), '[1,null]', 'a[1] missing'],
    [z.set(z.int().min(2)), '[2,2,"1"]', 'a[2] constraint'],
    [z.map(z.int(), z.int()), '{"x":1,"2":"y"}', 'a.x type_mismatch,a["2"] type_mismatch'],
    [z.map(z.bigint(), z.int()), '{"2":"y"}', 'a["2"] type_mismatch'],
    [z.record(z.int(), z.int()), '{"01":"2"}', { 1: 2 }],
    [z.record(z.enum(['x', 'y']), z.int().nullable()), '{"x":1}', { x: 1, y: null }],
    [z.record(z.string(), z.int()), '{"x.y":"z"}', 'a["x.y"] type_mismatch'],
    [z.instanceof(Uint8Array), '"AP8="', Uint8Array.of(0, 255)],
    [z.unknown(), '{"b":[1.50,null],"__proto__":{"c":1}}', { b: [1.5, null] }],
    [z.int().default(3), 'null', 3],
    [z.int().nullable().default(3), '""', null],
    [z.int().optional(), 'null', undefined],
    [z.string().default('d'), '""', ''],
    [z.union([z.int(), z.string()]), '"1"', '1'],
    [z.union([z.string(), z.int()]), '1', 1],
    [z.union([z.int(), z.date()]), '"2024-01-01"', new Date('2024-01-01')],
    [z.union([z.number(), z.bigint()]), '9007199254740993', 9007199254740993n],
    [z.union([z.string(), z.number()]), '1e22', 1e22],
    [z.union([z.string(), z.bigint()]), '5', 5n],
    [z.union([z.bigint(), z.int()]), '5', 5],
    [z.union([z.int(), z.boolean()]), '{}', 'a type_mismatch'],
    [z.xor([z.int(), z.number()]), '1', 'a type_mismatch'],
  ])('%# %1$s', (schema, text, expected) => expect(field(schema, text)).toStrictEqual(expected));

  test('a map keeps the order of the text', () => {
    expect([...field(z.map(z.int(), z.int()), '{"20":1,"3":2}').keys()]).toEqual([20, 3]);
  });

  test('without coerce, only what JSON has no type for converts', () => {
    const strict = (schema, text) => field(schema, text, { json: { coerce: false } });
    for (const [schema, text] of [
      [z.int(), '"1"'],
      [z.string(), '1'],
      [z.boolean(), '1'],
      [z.int().optional(), '""'],
    ])
      expect(strict(schema, text)).toBe('a type_mismatch');
    expect([strict(z.bigint(), '1'), strict(z.date(), '"1970-01-01"'), strict(z.set(z.int()), '[1]')]).toEqual([
      1n,
      new Date(0),
      new Set([1]),
    ]);
  });

  test('a rounded integer of an earlier parser is refused', () => {
    const Ids = z.object({ big: z.bigint().optional(), text: z.string().optional() });
    expect(value(requestBody(Ids), { parsedBody: { big: 5, text: 5 } })).toEqual({ big: 5n, text: '5' });
    expect(messages({ v: requestBody(Ids) }, { parsedBody: { big: 2 ** 53, text: 2 ** 60 } })).toEqual(
      Array(2).fill(expect.stringMatching(/rounded/)),
    );
  });
});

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

  test('annotations survive zod, and leave their argument alone', () => {
    const plain = z.string();
    const aliased = jsonAlias(plain, 'B');
    const derived = z
      .object({
        a: aliased
          .min(1)
          .transform((text) => `${text}!`)
          .optional(),
        c: plain,
      })
      .extend({ d: z.int() })
      .pick({ a: true, c: true })
      .partial();
    expect(body(derived, { B: 'x' })).toStrictEqual({ a: 'x!' });
    expect(body(z.object({ o: jsonProperty(z.object({}), 'O').extend({ n: z.int() }) }), { O: { n: 1 } })).toEqual({
      o: { n: 1 },
    });
    expect(body(zm.object({ a: zm.optional(jsonAlias(zm.string(), 'B')) }), { B: 'x' })).toEqual({ a: 'x' });
  });
});

describe('subtypes and recursion', () => {
  const Animal = z.discriminatedUnion('kind', [
    z.object({ kind: jsonProperty(z.literal('cat'), '@type'), lives: z.int() }),
    z.object({ kind: jsonProperty(z.literal('dog'), '@type'), big: z.bigint() }),
  ]);
  test.each([
    [
      { big: '1', '@type': 'dog' },
      { kind: 'dog', big: 1n },
    ],
    [{ '@type': 'cat' }, refused('lives missing')],
    [{ '@type': 'cow' }, refused('["@type"] type_mismatch')],
    [{ kind: 'cat' }, refused('["@type"] missing')],
    [[], refused('type_mismatch')],
  ])('discriminated %j', (sent, expected) => expect(body(Animal, sent)).toStrictEqual(expected));

  const Either = z.union([
    z.object({ id: z.int() }),
    z.object({ id: z.int(), name: z.string() }),
    z.object({ at: z.date() }),
    z.array(z.int()),
  ]);
  test.each([
    [{ id: '1' }, { id: 1 }],
    [
      { id: 1, name: 'a' },
      { id: 1, name: 'a' },
    ],
    [{ at: 0 }, { at: new Date(0) }],
    [['1'], [1]],
    [{ at: 'x' }, refused('at type_mismatch')],
    [{}, refused('type_mismatch')],
  ])('by structure %j', (sent, expected) => expect(body(Either, sent)).toStrictEqual(expected));

  test("a union's own refinement runs", () =>
    expect(
      body(
        Either.refine(() => false),
        { id: 1 },
      ),
    ).toStrictEqual(refused('constraint')));

  test('intersections', () => {
    const Both = z.intersection(z.object({ a: jsonAlias(z.int(), 'A') }), Animal);
    expect(body(Both, { A: '1', '@type': 'cat', lives: '2' })).toEqual({ a: 1, kind: 'cat', lives: 2 });
    expect(
      body(z.object({ a: z.int() }).and(z.union([z.object({ b: z.date() }), z.object({ c: z.int() })])), {
        a: '1',
        c: '2',
      }),
    ).toEqual({ a: 1, c: 2 });
  });

  test('an open side of an intersection leaves the other its keys', () => {
    const Own = z.object({ tags: z.set(z.int()), id: z.union([z.int(), z.date()]) });
    const [sent, expected] = [
      { tags: ['1'], id: '2', more: [3] },
      { tags: new Set([1]), id: 2, more: [3] },
    ];
    for (const open of [z.looseObject({}), z.record(z.string(), z.unknown())]) {
      for (const schema of [Own.and(open), open.and(Own), Own.loose().and(open), open.and(Own.loose())])
        expect(body(schema, sent)).toEqual(expected);
    }
  });

  test.each([
    ['classic', z],
    ['mini', zm],
  ])('a recursive union checks each node a few times, in %s', (_, zod) => {
    let checks = 0;
    const counted = zod.string().check(zod.refine(() => ++checks > 0));
    const Node = zod.lazy(() =>
      zod.union([
        zod.object({ next: zod.optional(Node), id: counted, a: zod.int() }),
        zod.object({ next: zod.optional(Node), id: counted, a: zod.boolean() }),
      ]),
    );
    for (const [last, ok] of [
      [true, true],
      [[], false],
    ]) {
      checks = 0;
      let sent = { id: 'x', a: last };
      for (let depth = 0; depth < 40; depth++) sent = { next: sent, id: 'x', a: true };
      expect('errors' in body(Node, sent)).toBe(!ok);
      expect(checks).toBeLessThanOrEqual(2 * 41);
    }
  });

  test('z.json()', () =>
    expect(body(z.json(), { a: [1, '1', null, { b: false }] })).toStrictEqual({ a: [1, '1', null, { b: false }] }));
});

describe('partial', () => {
  const Pet = z.object({
    name: z.string(),
    age: z.int().default(1),
    note: z.string().nullable(),
    at: z.object({ x: z.int(), y: z.int().default(2) }),
  });
  test.each([
    [{}, {}],
    [
      { age: '3', note: null },
      { age: 3, note: null },
    ],
    [{ at: { x: 1 } }, { at: { x: 1, y: 2 } }],
    [{ at: {} }, refused('at.x missing')],
    [{ name: null, age: null }, refused('name type_mismatch', 'age type_mismatch')],
  ])('%j', (sent, expected) => expect(value(requestBody(Pet, { partial: true }), json(sent))).toStrictEqual(expected));
});

describe('malformed text', () => {
  test.each([
    ['{\n  "a": 1,\n}', 'a key in double quotes at line 3, column 1. JSON allows no trailing comma'],
    ['// a\n{}', 'a value at line 1, column 1. JSON has no comments'],
    ['{"a":-Infinity}', 'a digit at line 1, column 7. JSON has no NaN, Infinity or undefined'],
    ["{'a':1}", 'a key in double quotes at line 1, column 2. JSON takes plain double quotes only'],
    ['```json\n{}', 'a value at line 1, column 1. Send it without the Markdown fence'],
    ['{\0}\0', 'a key in double quotes at line 1, column 2. If it is UTF-16, declare the charset in Content-Type'],
    ['{"a":01}', '"," or "}" at line 1, column 7'],
    ['{"a":"b', 'a closing quote at line 1, column 8, where the text ends'],
    ['{"a":"\\x"}', 'a valid escape at line 1, column 7'],
    ['{} {}', 'the end of the document at line 1, column 4'],
    [' ', 'a value at line 1, column 2, where the text ends'],
  ])('%j', (text, expected) =>
    expect(messages({ v: requestBody(z.object({})) }, json(text))).toEqual([`Malformed JSON: expected ${expected}.`]),
  );

  test('a document of null is absent', () => {
    expect([
      body(z.object({}).nullish(), 'null'),
      body(z.object({}).nullable(), 'null'),
      body(z.object({}), 'null'),
    ]).toStrictEqual([undefined, null, refused('missing')]);
  });
});

describe('toJson', () => {
  const secret = jsonProperty(z.string(), { access: 'write-only' });
  const User = z.object({ id: z.bigint(), password: secret, tags: z.set(z.string()), seen: z.map(z.int(), z.date()) });

  test('writes declared keys, exactly', () => {
    const user = { id: 2n ** 63n, password: 'p', tags: new Set(['"']), seen: new Map([[1, new Date(0)]]), extra: 1 };
    expect(toJson(User, user)).toBe(
      '{"id":9223372036854775808,"tags":["\\""],"seen":{"1":"1970-01-01T00:00:00.000Z"}}',
    );
  });

  test("formats dates in the binder's zone", () => {
    const At = dateTimeFormat(z.date(), 'dd/MM/yyyy HH:mmXXX');
    expect(createBinder({ timeZone: 'America/St_Johns' }).toJson(At, new Date(0))).toBe('"31/12/1969 20:30-03:30"');
  });

  test('encodes codecs', () => {
    const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
    expect(toJson(z.object({ at: seconds.nullable(), on: z.stringbool() }), { at: new Date(2000), on: true })).toBe(
      '{"at":2,"on":"true"}',
    );
  });

  test('keeps write-only fields in, behind unions and transforms', () => {
    const Login = z.object({ name: z.string(), password: secret });
    const login = { name: 'a', password: 'p' };
    expect(toJson(z.union([z.object({ id: z.int() }), Login]), login)).toBe('{"name":"a"}');
    expect(
      toJson(
        Login.transform((one) => ({ ...one, n: 1n })),
        { ...login, n: 1n },
      ),
    ).toBe('{"name":"a","n":1}');
    expect(
      toJson(
        z.string().transform((text) => text.length),
        3,
      ),
    ).toBe('3');
    expect(() => toJson(z.union([z.object({ id: z.int() }), Login]), { password: 'p' })).toThrow(/no option/);
  });

  test.each([
    [z.number(), Number.NaN],
    [z.unknown(), { a: [-Infinity] }],
    [z.date(), new Date(Number.NaN)],
    [dateTimeFormat(z.date(), 'yyyy-MM-dd'), new Date(Number.NaN)],
  ])('makes no null of what JSON lacks: %#', (schema, output) =>
    expect(() => toJson(schema, output)).toThrow(/JSON has no such value/),
  );
});

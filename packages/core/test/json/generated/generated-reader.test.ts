import { bind, converter, jsonAlias, jsonProperty, requestBody, signature } from 'reqbind';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { forcing } from '../../../src/json/generated/usage.js';
import { TextParser } from '../../../src/json/text-parser.js';
import { body, brief, JSON_BODY, json, nested, refused } from '../../support.js';

const withCode = test.skipIf(process.env.NO_GENERATED_CODE);

let general = [];
const generalCalls = () => general.reduce((sum, spy) => sum + spy.mock.calls.length, 0);

beforeEach(() => {
  forcing.on = true;
  general = [vi.spyOn(TextParser.prototype, 'parse')];
});

afterEach(() => {
  forcing.on = undefined;
  vi.restoreAllMocks();
  z.config({ jitless: undefined });
});

const Pet = z.object({ name: z.string().min(1), age: z.int().optional() });
const Tree = z.object({
  open: z.boolean().default(true),
  get kids() {
    return z.array(Tree);
  },
});
const Payment = z.union([z.object({ id: z.int(), card: z.string() }), z.object({ id: z.int(), iban: z.string() })]);
const Shape = z.union([z.object({ is: z.literal('dot') }), z.object({ is: z.literal('line'), long: z.number() })]);

// biome-ignore format: a table
withCode.each([
  ['white space and another order', Pet, ' {\n  "age" : 3,\r\n\t"name": "Rex" } ', { name: 'Rex', age: 3 }],
  ['unknown keys', Pet, '{"ü":[{"a":"\\"é"},-1e3,null],"name":"東京🙂","x":{}}', { name: '東京🙂' }],
  ['escapes', Pet, '{"n\\u0061me":"a\\n\\ud83d"}', { name: 'a\n\ud83d' }],
  ['null and coercion', Pet, '{"name":true,"age":null}', { name: 'true' }],
  ['a list with a bound', z.array(Pet).max(2), '[{"name":"a"}]', [{ name: 'a' }]],
  ['a tuple', z.tuple([z.string(), z.number()], z.boolean()), '["a",-0.5,true]', ['a', -0.5, true]],
  ['a set', z.set(z.enum(['a', 'bb'])), '["bb","a","bb"]', new Set(['bb', 'a'])],
  ['a record', z.record(z.string(), z.int()), '{"b":1,"constructor":2}', { b: 1, constructor: 2 }],
  ['a record of an enum', z.record(z.enum(['a', 'b']), z.int()), '{"b":1,"a":2}', { a: 2, b: 1 }],
  ['a map', z.object({ m: z.map(z.int(), z.int()) }), '{"m":{"1":2}}', { m: new Map([[1, 2]]) }],
  ['a loose object', z.looseObject({ a: z.int() }), '{"é":[1],"a":1}', { a: 1, é: [1] }],
  ['an alias', z.object({ a: jsonAlias(z.int(), 'b') }), '{"b":1}', { a: 1 }],
  ['long integers', z.array(z.int64()), '[9007199254740993,-1]', [9007199254740993n, -1n]],
  ['dates', z.array(z.date()), '["1970-01-01T01:00:00.5+01:00","1970-01-02",7]', [500, 864e5, 7].map((at) => new Date(at))],
  ['recursion', Tree, '{"kids":[{"kids":[],"open":false}]}', { open: true, kids: [{ open: false, kids: [] }] }],
  ['a union by its keys', Payment, '{"id":1,"iban":"x"}', { id: 1, iban: 'x' }],
  ['a union by a literal', Shape, '{"long":1,"is":"line"}', { is: 'line', long: 1 }],
  ['any JSON', z.array(z.json()), '[{"a":[1,null]},"x"]', [{ a: [1, null] }, 'x']],
  ['a transform', Pet.transform(({ name }) => name), '{"name":"Rex"}', 'Rex'],
])('it reads %s for itself', (_name, schema, text, wanted) => {
  const made = signature({ v: requestBody(schema) });
  for (const sent of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`)])
    expect(bind(made, { headers: JSON_BODY, body: sent }).args.v).toStrictEqual(wanted);
  expect(generalCalls()).toBe(0);
});

withCode('a reader is generated only for a signature in real use', () => {
  forcing.on = undefined;
  const made = signature({ v: requestBody(Pet) });
  for (let count = 0; count < 1000; count++) bind(made, json({ name: 'Rex', note: 'n'.repeat(30_000) }));
  expect(generalCalls()).toBeGreaterThan(50);
  expect(generalCalls()).toBeLessThan(200);
});

test('there is none under jitless', () => {
  z.config({ jitless: true });
  expect(body(z.object({ a: z.int() }), { a: 1 })).toEqual({ a: 1 });
  expect(generalCalls()).toBe(1);
});

test('no byte of an earlier body completes a later one', () => {
  const made = signature({
    v: requestBody(z.object({ aLongKeyOfManyWords: z.string(), b: z.boolean(), at: z.date() })),
  });
  const text = '{"aLongKeyOfManyWords":"sécret \\u00e9","x":[1.5e3,null],"b":false,"at":"2024-02-29T10:20:30.123Z"}';
  for (let length = 1; length < text.length; length++) {
    expect(bind(made, json(text)).ok).toBe(true);
    expect(brief(bind(made, json(text.slice(0, length))))).toEqual(refused('malformed'));
  }
  expect(brief(bind(made, json(`${text}\0`)))).toEqual(refused('malformed'));
});

test('a converter or a check may bind another request', () => {
  const inner = (text) => body(Pet, { name: `${text}${' '.repeat(99)}` }).name.trim();
  const Code = z.object({ code: z.string() });
  const schema = z.object({ a: Code, b: z.string().transform(inner), c: z.string() });
  const converters = [converter(Code, (text) => ({ code: inner(text) }))];
  for (const a of ['x', { code: 'x' }])
    expect(body(schema, { a, b: 'y', c: 'z' }, { converters })).toEqual({ a: { code: 'x' }, b: 'y', c: 'z' });
});

withCode("users' keys and values stay text", () => {
  const keys = ['"];throw 1;//', '\\', '`+(x)+`', '\u2028', '', 'room', '*/'];
  const schema = z.object(Object.fromEntries(keys.map((key) => [key, jsonProperty(z.enum(keys), `${key}${key}`)])));
  const sent = Object.fromEntries(keys.map((key) => [key + key, key]));
  expect(body(schema, sent)).toEqual(Object.fromEntries(keys.map((key) => [key, key])));
  expect(generalCalls()).toBe(0);
});

test('the limits hold in what is skipped', () => {
  const limits = { depth: 3, numberLength: 4 };
  expect(body(Pet, `{"name":"a","x":${nested(2)},"y":1234}`, { limits })).toEqual({ name: 'a' });
  expect(body(Pet, `{"name":"a","x":${nested(3)}}`, { limits })).toEqual(refused('too_large'));
  expect(body(Pet, '{"name":"a","y":12345}', { limits })).toEqual(refused('too_large'));
});

test('a body that is larger than the buffer binds', () => {
  const made = signature({ v: requestBody(Pet) }, { limits: { bodyBytes: Infinity } });
  for (const name of ['x'.repeat(2 ** 21), 'é'.repeat(2 ** 20)]) {
    const text = JSON.stringify({ name });
    for (const sent of [text, Buffer.from(text)])
      expect(bind(made, { headers: JSON_BODY, body: sent }).args.v.name === name).toBe(true);
  }
});

test("with another option's key, a union is left to the general path", () => {
  const schema = z.union([z.object({ a: z.int() }), z.object({ b: z.int(), c: z.int() })]);
  expect(body(schema, '{"a":1,"b":2,"c":3}')).toEqual({ b: 2, c: 3 });
});

test('beside a union a default is made once, whether the body passes or not', () => {
  const make = vi.fn(() => 1);
  const schema = z.object({ n: z.int().default(make), pay: Payment, name: z.string().min(1) });
  const made = signature({ v: requestBody(schema) });
  const send = (name) => bind(made, json({ pay: { id: 1, card: 'x' }, name }));
  // zod 4.5 reads a default once as it compiles.
  for (const name of ['x', '']) send(name);
  for (const name of ['x', '']) {
    make.mockClear();
    send(name);
    expect(make).toHaveBeenCalledOnce();
  }
});

import {
  bindingResult,
  bindParam,
  converter,
  cookieValue,
  DefinitionError,
  dateTimeFormat,
  endpoint,
  httpEntity,
  jsonProperty,
  modelAttribute,
  pathVariable,
  rawBody,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
  resolver,
} from 'reqbind';
import { toRequest } from 'reqbind/client';
import { bindRequest } from 'reqbind/fetch';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const s = z.string();
const day = new Date('2024-02-29T00:00:00Z');
const declare = (args, { method = 'post', path = '/', ...options } = {}) =>
  endpoint({ method, path, args, responses: { 204: z.void() } }, options);
const request = (declared, values) => toRequest(declared, values, { baseUrl: 'http://127.0.0.1' });

async function arrived(declared, values) {
  const result = await bindRequest(declared.signature, request(declared, values));
  expect(result.problem).toBeUndefined();
  return result.args;
}

class Point {
  constructor(readonly x: number) {}
  toString() {
    return `at ${this.x}`;
  }
}
const APoint = z.instanceof(Point);
const Row = z.object({ sku: s, tags: z.array(s), note: s.nullable() });

// biome-ignore format: a table
test.each([
  ['a lone item with a comma', requestParam(z.array(s)), ['Smith, John']],
  ['a lone blank item', requestParam(z.array(s)), ['']],
  ['a lone item that looks like JSON', requestParam(z.array(s)), ['["a"]']],
  ['an empty optional list', requestParam(z.array(z.int()).optional()), []],
  ['an empty list with a default', requestParam(z.array(z.int()).default([1])), []],
  ['a list that is not split', requestParam(z.array(s)), ['a,b'], { splitLists: false }],
  ['a list in a header', requestHeader(z.array(z.int())), [1, 2]],
  ['a slash in a path', pathVariable(s), 'a/b', { path: '/{v}' }],
  ['the rest of a path', pathVariable(s), 'a/../b c', { path: '/f/{*v}' }],
  ['all path variables', pathVariable(z.record(s, s)), { a: 'x', b: 'y' }, { path: '/{a}.{b}' }],
  ['all parameters', requestParam(z.record(s, z.array(s))), { 'a.b': ['1,2'], c: ['3', '4'] }],
  ['all cookies', cookieValue(z.record(s, s)), { a: '; ', b: '"' }],
  ['an epoch date', requestParam(dateTimeFormat(z.date(), 'epoch-seconds')), new Date(1500)],
  ['a date in a zone', requestParam(dateTimeFormat(z.date(), 'yyyy-MM-dd HH:mm')), day, { timeZone: 'Asia/Tokyo' }],
  ['windows-1252', requestParam(s), 'é€', { params: { charset: 'windows-1252' } }],
  ['Shift_JIS', requestParam(s), '日本', { params: { charset: 'shift_jis' } }],
  ["a converter's class", requestParam(APoint), new Point(3), { converters: [converter(APoint, (text) => new Point(Number(text.slice(3))))] }],
  ['a nested form', z.object({ fullName: bindParam(s, 'n'), rows: z.array(Row), notes: z.map(s, z.date()) }), { fullName: 'a\nb', rows: [{ sku: '', tags: [], note: null }], notes: new Map([['a.b]', day]]) }, { params: { naming: 'snake_case', unknownKeys: 'refuse' } }],
  ['a field in the path', modelAttribute(z.object({ petId: z.int(), name: s })), { petId: 7, name: 'x' }, { path: '/{petId}', params: { naming: 'snake_case' } }],
  ['a complex parameter', requestParam(z.object({ a: z.int(), b: z.object({}) })), { a: 1, b: {} }],
  ['a patch', requestBody(z.object({ a: z.int().default(1), b: z.object({ c: s.nullable(), d: s }) }), { partial: 'deep', consumes: ['application/merge-patch+json'] }), { b: { c: null } }],
  ['a form body', requestBody(z.object({ on: z.boolean() }), { consumes: ['application/x-www-form-urlencoded'] }), { on: true }],
  ['a text body', requestBody(s, { consumes: ['text/csv'] }), 'é,b\n'],
  ['bytes', requestBody(z.instanceof(Uint8Array)), new Uint8Array([0, 255])],
  ['a raw body', rawBody(), new Uint8Array([1, 2])],
  ['line breaks in a part', requestPart(s), 'a\nb\r'],
  ['an async refinement', requestParam(s.refine(async () => true)), 'a'],
  ['an option that a refinement chooses', requestParam(z.union([s.refine((text) => text.length > 3), z.int()])), 5],
])('%s survives', async (_name, v, value, options) => {
  expect((await arrived(declare({ v }, options), { v: value })).v).toEqual(value);
});

// biome-ignore format: a table
test.each([
  ['an empty required list', requestParam(z.array(s)), []],
  ['a blank for a default', requestParam(s.default('x')), ''],
  ['a dot segment', pathVariable(s), '..', { path: '/a/{v}' }],
  ['an empty path variable', pathVariable(s), '', { path: '/a/{v}' }],
  ['a missing path variable', pathVariable(s), undefined, { path: '/a/{v}' }],
  ['a line break in a header', requestHeader(s), 'a\nb'],
  ['padding in a header', requestHeader(s), ' a'],
  ['padding that is trimmed', requestParam(s), ' a', { params: { trim: true } }],
  ['a time that the pattern lacks', requestParam(dateTimeFormat(z.date(), 'dd/MM/yyyy')), new Date(5)],
  ['a character that the charset lacks', requestParam(s), '日', { params: { charset: 'windows-1252' } }],
  ['half of a surrogate pair', requestParam(s), '\ud800'],
  ['text that an earlier option reads', requestParam(z.union([z.int(), s])), '5'],
  ['a guarded field', modelAttribute(z.object({ role: s.optional() }), { disallowedFields: ['role'] }), { role: 'x' }],
  ['a body with GET', requestBody(z.object({})), {}, { method: 'get' }],
  ['an undefined item', requestParam(z.array(s.optional())), [undefined]],
  ['an undefined value in a map', requestBody(z.map(s, s.optional())), new Map([['a', undefined]])],
  ['NaN', requestBody(z.object({ n: z.number() })), { n: Number.NaN }],
  ['a folder in the name of a file', requestParam(z.file()), new File(['x'], 'a/b')],
])('%s is a TypeError that names the argument', (_name, v, value, options) => {
  const send = () => request(declare({ v }, options), { v: value });
  expect(send).toThrow(TypeError);
  expect(send).toThrow('the argument "v"');
});

test('a transform runs only on the server, and a failed check is left to it', async () => {
  const transform = vi.fn((text) => text.length);
  const declared = declare({ v: requestParam(s.trim().min(2).transform(transform)), n: bindingResult(z.int().min(5)) });
  expect(await arrived(declared, { v: ' abc ', n: 1 })).toMatchObject({ v: 3, n: { ok: false } });
  expect(transform).toHaveBeenCalledOnce();
});

test('z.stringbool() is sent as its text', async () => {
  const declared = declare({ v: z.object({ a: z.stringbool(), b: z.stringbool().default(true) }) });
  expect((await arrived(declared, { v: { a: 'yes' } })).v).toEqual({ a: true, b: true });
});

test('read-only fields are not sent, and write-only ones are', async () => {
  const User = z.object({
    id: jsonProperty(z.int().optional(), { access: 'read-only' }),
    pinCode: jsonProperty(z.int64(), { access: 'write-only' }),
  });
  const declared = declare({ user: requestBody(User) }, { json: { naming: 'snake_case', bigints: 'string' } });
  expect(await request(declared, { user: { id: 1, pinCode: 2n } }).text()).toBe('{"pin_code":"2"}');
});

test('each value goes where the document has it', async () => {
  const filter = z.object({ a: z.int() });
  const sent = async (args, options) => {
    const made = request(declare(args, options), { filter: { a: 1 }, q: 'x', body: [1] });
    return [new URL(made.url).search, await made.text()];
  };
  expect(await sent({ filter, q: s })).toEqual(['?q=x', 'a=1']);
  expect(await sent({ filter, q: s }, { method: 'get' })).toEqual(['?a=1&q=x', '']);
  expect(await sent({ filter, body: requestBody(z.array(z.int())) })).toEqual(['?a=1', '[1]']);
  const upload = request(declare({ q: s, photo: z.file() }), { q: 'x', photo: new File(['x'], 'a') });
  expect([...(await upload.formData()).keys()]).toEqual(['q', 'photo']);
});

test.each(['Ræx.png', 'a"b', '%22', '=?utf-8?B?w6k=?=', 'a; b', ' a '])('the file name %s survives', async (name) => {
  const { photos } = await arrived(declare({ photos: requestPart(z.array(z.file())) }), {
    photos: [new File(['x'], name, { type: 'image/png' })],
  });
  expect([photos[0].name, photos[0].type, await photos[0].text()]).toEqual([name, 'image/png', 'x']);
});

test('an entity has headers, and a raw body may stand beside it', async () => {
  const declared = declare({ entity: httpEntity(z.array(z.int())), raw: rawBody() });
  const { entity, raw } = await arrived(declared, { entity: { body: [1], headers: { 'x-a': 'b' } } });
  expect([entity.body, entity.headers['x-a'], new TextDecoder().decode(raw)]).toEqual([[1], 'b', '[1]']);
});

test('a path variable that only a resolver reads is a DefinitionError', () => {
  const owner = resolver({ id: pathVariable(s) }, ({ id }) => id);
  expect(() => request(declare({ owner }, { path: '/{id}' }), {})).toThrow(DefinitionError);
});

test('baseUrl may be relative only in a browser', () => {
  const relative = () => toRequest(declare({}, { path: '/a' }), {}, { baseUrl: '/api/' }).url;
  expect(relative).toThrow(/absolute/);
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('location', { href: 'http://127.0.0.1/page' });
  expect(relative()).toBe('http://127.0.0.1/api/a');
});

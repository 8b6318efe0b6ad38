import {
  bindingResult,
  bindParam,
  jsonProperty,
  modelAttribute,
  modelProvider,
  requestBody,
  requestParam,
} from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { form, json, outcome, refused, value } from './support.js';

const Row = z.object({ sku: z.string(), qty: z.int().optional() });
const Order = z.object({
  name: z.string().optional(),
  gift: z.boolean().nullish(),
  tags: z.array(z.string()).nullish(),
  address: z.object({ city: z.string(), zip: z.int().optional() }).optional(),
  rows: z.array(Row).optional(),
  notes: z.record(z.string(), z.string()).optional(),
  stock: z.map(z.int(), z.int()).optional(),
});
const withTarget = (target) => ({ model: { v: modelProvider({}, () => target) } });
const bound = (schema, text, target?, options?) =>
  value(modelAttribute(schema, options), form(text), target && withTarget(target));

describe('paths', () => {
  test.each([
    ['notes[\'a.b]\']=1&notes["c"]=2&notes[d.e]=3&notes.f=4', { notes: { 'a.b]': '1', c: '2', 'd.e': '3', f: '4' } }],
    ['rows[10].sku=b&rows[9].sku=a&rows[009].qty=1', { rows: [{ sku: 'a', qty: 1 }, { sku: 'b' }] }],
    ['rows[999999999999999999999].sku=a', { rows: [{ sku: 'a' }] }],
    ['rows.0.sku=a', { rows: [{ sku: 'a' }] }],
    [
      'rows[].sku=a&rows[].qty=1&rows[].sku=b&rows[].qty=2',
      {
        rows: [
          { sku: 'a', qty: 1 },
          { sku: 'b', qty: 2 },
        ],
      },
    ],
    ['rows[].sku=a&rows[].sku=b&rows[].qty=2', refused('rows[] type_mismatch')],
    ['rows[7].sku=a&rows[7].qty=x&rows[9].qty=1', refused('rows[7].qty type_mismatch', 'rows[9].sku missing')],
    ['rows[-1].sku=a&rows[x].sku=a', refused('rows[-1] type_mismatch', 'rows[x] type_mismatch')],
    ['rows[0].other=1&address.other=1&name.length=1&a[=1', {}],
    ['address=Oslo', refused('address type_mismatch')],
    ['address=&rows=', { rows: [] }],
    ['stock[01]=2&stock[x]=3', refused('stock.x type_mismatch')],
    ['stock[01]=2', { stock: new Map([[1, 2]]) }],
    ['notes[__proto__]=1&notes[constructor]=2', { notes: { constructor: '2' } }],
    ['notes[caf%E9]=1', refused('notes["caf%E9"] malformed')],
  ])('%s', (text, expected) => {
    const result = bound(Order, text);
    expect(result).toEqual(expected);
    expect(result.constructor).toBe(expected.constructor);
  });

  test('bindParam names a field, and JSON names do not', () => {
    const Query = z.object({
      size: bindParam(z.int(), 'page[size]'),
      first: bindParam(z.string(), 'first_name'),
      last: jsonProperty(z.string(), 'LAST'),
    });
    expect(bound(Query, 'page.size=1&first_name=a&first=no&last=b&LAST=no')).toEqual({
      size: 1,
      first: 'a',
      last: 'b',
    });
    expect(bound(Query, 'first=a&last=b')).toStrictEqual(refused('page[size] missing', 'first_name missing'));
  });

  test('a path variable wins over every spelling', () => {
    const request = form('id=2&ids[0]=2&ids[]=3&_id=on', { url: '?id=3', pathVariables: { id: '1', ids: '1' } });
    expect(value(z.object({ id: z.int(), ids: z.array(z.int()) }), request)).toEqual({ id: 1, ids: [1] });
  });

  test('a form field hides the query, and from narrows', () => {
    const request = form('name=f&tags=f', { url: '?name=q&tags=q,r' });
    expect(value(Order, request)).toEqual({ name: 'f', tags: ['q,r', 'f'] });
    expect(value(modelAttribute(Order, { from: 'query' }), request)).toEqual({ name: 'q', tags: ['q', 'r'] });
  });

  test('subtypes, unions, recursion and raw values', () => {
    const Pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), last4: z.int() }),
      z.object({ by: z.literal('cash'), change: z.boolean() }),
    ]);
    expect(bound(Pay, 'last4=1&by=CARD')).toEqual({ by: 'card', last4: 1 });
    expect(bound(z.object({ pay: Pay.optional() }), 'x=1')).toEqual({});
    expect(bound(z.object({ pay: Pay }), 'pay.by=iou')).toStrictEqual(refused('pay.by type_mismatch'));
    expect(bound(Pay, 'by=cash', { by: 'card', last4: 1 })).toEqual({ by: 'cash', change: false });
    const Who = z.object({
      who: z.union([z.int(), z.object({ id: z.int() }), z.object({ name: z.string() })]).optional(),
    });
    expect(['who=1', 'who.name=a', 'who=', ''].map((text) => bound(Who, text).who)).toEqual([
      1,
      { name: 'a' },
      undefined,
      undefined,
    ]);
    expect(bound(Who, '', { who: { name: 'a' } })).toEqual({ who: { name: 'a' } });
    const Tree = z.object({
      n: z.int(),
      get kids() {
        return z.array(Tree);
      },
    });
    expect(bound(Tree, 'n=1&kids[0].n=2')).toEqual({ n: 1, kids: [{ n: 2, kids: [] }] });
    expect(bound(z.object({ any: z.unknown() }), 'any.a=1&any[b][0]=2&any[c][]=3')).toEqual({
      any: { a: '1', b: ['2'], c: ['3'] },
    });
    expect(bound(z.record(z.string(), z.int()), '_a=1&b=2')).toEqual({ _a: 1, b: 2 });
  });

  test('a form body binds the same way, if it is in consumes', () => {
    const argument = requestBody(Order, { consumes: ['application/json', 'application/x-www-form-urlencoded'] });
    expect(value(argument, form('rows[0].sku=a&_gift=', { url: '?name=q' }))).toEqual({
      gift: false,
      rows: [{ sku: 'a' }],
    });
    expect(value(requestBody(Order, { consumes: ['*/*'] }), form('name=a'))).toStrictEqual(
      refused('415', 'unsupported_media_type'),
    );
    expect(
      value(requestBody(Row, { consumes: ['application/x-www-form-urlencoded'], partial: true }), form('qty=1')),
    ).toStrictEqual({ qty: 1 });
  });

  test('a JSON body that nothing reads is refused', () => {
    expect(value(Order, json({ name: 'a' }))).toStrictEqual(refused('415', 'unsupported_media_type'));
    expect(value(modelAttribute(Order, { from: 'query' }), json({ name: 'a' }))).toEqual({});
    expect(value(Order, json(''))).toEqual({});
  });

  test("an earlier parser's form binds as the text does", () => {
    const parsedBody = { tags: ['a,b'], 'address.city': 'x', rows: [{ sku: 'a' }], notes: { k: 'v' } };
    expect(value(Order, form(undefined, { parsedBody }))).toEqual({
      tags: ['a,b'],
      address: { city: 'x' },
      rows: [{ sku: 'a' }],
      notes: { k: 'v' },
    });
  });
});

describe('targets and markers', () => {
  const target = Object.freeze({
    name: 'n',
    gift: true,
    tags: Object.freeze(['a', 'b']),
    address: Object.freeze({ city: 'c', zip: 1 }),
    rows: [Object.freeze({ sku: 'a', qty: 1 })],
    notes: { k: 'v' },
  });
  test.each([
    ['', {}],
    ['address.zip=2', { address: { city: 'c', zip: 2 } }],
    ['rows[0].qty=&rows[5].sku=b', { rows: [{ sku: 'a' }, { sku: 'b' }] }],
    ['tags=x', { tags: ['x'] }],
    ['tags[1]=x', { tags: ['a', 'x'] }],
    ['notes[j]=w', { notes: { k: 'v', j: 'w' } }],
    [
      '_gift=&_tags=&_name=&_address=&_rows[0].qty=',
      { gift: false, tags: [], name: undefined, address: undefined, rows: [{ sku: 'a' }] },
    ],
    ['_gift=&gift=on&_tags=&tags[]=x', { tags: ['x'] }],
    ['!name=d&_name=&!tags=d&!gift=no&gift=yes', { name: 'd', tags: ['d'] }],
  ])('%s', (text, changes) => expect(bound(Order, text, target)).toEqual({ ...target, ...changes }));

  test('what browsers leave out is made', () => {
    const Required = z.object({
      on: z.boolean(),
      list: z.array(z.int()),
      inner: z.object({ on: z.boolean(), n: z.int().default(1) }),
      yes: z.boolean().default(true),
    });
    expect(bound(Required, '')).toEqual({ on: false, list: [], inner: { on: false, n: 1 }, yes: true });
    expect(bound(Required.optional(), '')).toBeUndefined();
  });

  test('stringbool is a checkbox too', () => {
    const Switches = z.object({
      unsent: z.stringbool(),
      blank: z.stringbool().optional(),
      ticked: z.stringbool(),
      cleared: z.stringbool(),
    });
    expect(bound(Switches, 'blank=&ticked=0&ticked=1&_cleared=', { cleared: true })).toEqual({
      unsent: false,
      ticked: true,
      cleared: false,
    });
  });

  test('a field may start like a marker', () =>
    expect(bound(z.object({ _id: z.int(), id: z.int() }), '_id=1', { id: 2 })).toEqual({ _id: 1, id: 2 }));

  test('the target is validated whole, through its codecs', () => {
    const cents = z.codec(z.number(), z.int(), { decode: (n) => n * 100, encode: (n) => n / 100 });
    const Priced = z.object({ a: cents, b: z.array(cents), c: z.string().min(2) });
    expect(bound(Priced, 'b[1]=3', { a: 100, b: [200], c: 'ok' })).toEqual({ a: 100, b: [200, 300], c: 'ok' });
    expect(bound(Priced, '', { a: 100, c: 'x' })).toStrictEqual(refused('c constraint'));
  });

  test('binding: false sets nothing', () =>
    expect(bound(Order, 'name=x&_gift=', target, { binding: false })).toEqual(target));
});

describe('guards', () => {
  const target = {
    name: 'n',
    tags: ['a'],
    address: { city: 'c', zip: 1 },
    rows: [{ sku: 'a', qty: 1 }],
    stock: new Map([[1, 1]]),
  };
  test.each([
    [{ disallowedFields: ['address.zip'] }, 'address[zip]=2&_address.zip=&!address.zip=2&_address=&address=', {}],
    [{ disallowedFields: ['address.zip'] }, 'address.city=x', { address: { city: 'x', zip: 1 } }],
    [{ disallowedFields: ['rows[*].qty'] }, 'rows[00][qty]=2&_rows=&rows=&rows[1].qty=2', {}],
    [{ disallowedFields: ['rows.qty'] }, 'rows[0].qty=2&rows[0].sku=b', { rows: [{ sku: 'b', qty: 1 }] }],
    [{ disallowedFields: ['tags[0]', 'stock[1]'] }, 'tags=x&tags[]=x&stock[0x1]=5', {}],
    [{ disallowedFields: ['*ame', 'rows'] }, 'name=x&rows[x].sku=1&tags=x', { tags: ['x'] }],
    [
      { allowedFields: ['address', 'rows[*].sku'] },
      'name=x&_tags=&_gift=&address.zip=2&rows[0].qty=2&rows[0].sku=b',
      { address: { city: 'c', zip: 2 }, rows: [{ sku: 'b', qty: 1 }] },
    ],
    [{ allowedFields: ['tags[*]'] }, 'tags=x&tags=y', { tags: ['x', 'y'] }],
    [{ allowedFields: [] }, 'name=x&notes[a]=b', {}],
  ])('%j on %s', (options, text, changes) =>
    expect(bound(Order, text, target, options)).toEqual({ ...target, ...changes }),
  );

  test.each([
    [['isAdmin', 'boss.id'], { id: 1, boss: { other: 3 } }],
    [['ADMIN', 'Boss.*'], { id: 1 }],
    [['id'], { isAdmin: true, boss: { id: 2, other: 3 } }],
    [['*.id2'], { id: 1, isAdmin: true, boss: { id: 2 } }],
  ])('%j guards the field that it means, by its own key or in another case', (disallowedFields, expected) => {
    const id = z.int().optional();
    const boss = z.object({ id: bindParam(id, 'key[0]'), other: bindParam(id, 'ID2') }).optional();
    const User = z.object({ id, isAdmin: bindParam(z.boolean().optional(), 'admin'), boss });
    expect(bound(User, 'id=1&admin=on&boss.key[0]=2&boss.ID2=3', undefined, { disallowedFields })).toEqual(expected);
  });

  test('read-only holds against markers and path variables', () => {
    const id = jsonProperty(z.int().optional(), { access: 'read-only' });
    const Guarded = z.looseObject({ id, owner: z.object({ id }).optional(), rows: z.array(z.object({ id })) });
    const request = form('id=2&_id=&_owner=&owner=&_rows=', { pathVariables: { id: '3' } });
    expect(value(Guarded, request, withTarget({ id: 1, owner: { id: 1 }, rows: [{ id: 1 }] }))).toEqual({
      id: 1,
      owner: { id: 1 },
      rows: [],
    });
  });
});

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
    expect(result.draft).toStrictEqual({ other: 1, age: 5, name: 'a', sizes: [1], rows: [{ sku: 's' }] });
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

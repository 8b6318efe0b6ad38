import { bind, modelAttribute } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { bound, Order } from '../form/support.js';
import { form, json, refused, value } from '../support.js';

test('a path variable wins over every spelling', () => {
  const request = form('id=2&ids[0]=2&ids[]=3&_id=on', { url: '?id=3', pathVariables: { id: '1', ids: '1' } });
  expect(value(z.object({ id: z.int(), ids: z.array(z.int()) }), request)).toEqual({ id: 1, ids: [1] });
});

test('a form field hides the query, and from narrows', () => {
  const request = form('name=f&tags=f', { url: '?name=q&tags=q,r' });
  expect(value(Order, request)).toEqual({ name: 'f', tags: ['q,r', 'f'] });
  expect(value(modelAttribute(Order, { from: 'query' }), request)).toEqual({ name: 'q', tags: ['q', 'r'] });
});

test('a JSON body that nothing reads is refused', () => {
  expect(value(Order, json({ name: 'a' }))).toStrictEqual(refused('415', 'unsupported_media_type'));
  expect(value(modelAttribute(Order, { from: 'query' }), json({ name: 'a' }))).toEqual({});
  expect(value(Order, json(''))).toEqual({});
});

test("a model attribute's error is in the path if its value was", () => {
  const { errors } = bind({ v: z.object({ id: z.int(), n: z.int() }) }, { pathVariables: { id: 'x' } }).problem;
  expect(errors.map((error) => `${error.in}:${error.name}`)).toEqual(['path:id', 'param:n']);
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

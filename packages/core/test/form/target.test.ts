import { bind, createBinder, modelAttribute, modelProvider, requestModel } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { edited, n, o, s, steps } from '../schemas-support.js';
import { refused } from '../support.js';
import { bound } from './support.js';

const hundredfold = (sent) => Number(sent) * 100;
const Cents = z.codec(n, n, { decode: hundredfold, encode: (cents) => cents / 100 });

test.each([
  z.preprocess(hundredfold, z.int()),
  n.max(10).overwrite(hundredfold),
  Cents.or(z.null()),
  z.union([Cents, z.array(s)]),
  s.pipe(z.coerce.number()).overwrite(hundredfold),
])("what isn't sent isn't changed from step to step: %#", (cents) => {
  const values = steps(o({ cents, note: s.optional() }), 'cents=5', 'note=a', 'note=b').map((one) => one.cents);
  expect(values).toEqual([500, 500, 500]);
});

test('a preprocess of the whole leaves unsent fields alone, and may derive one from what is sent', () => {
  const derive = (sent) => ({ ...sent, cents: hundredfold(sent.cents), upper: sent.note?.toUpperCase() });
  const Order = z.preprocess(derive, o({ cents: n, note: s.optional(), upper: s.optional() }));
  expect(steps(Order, 'cents=5&note=a', 'note=b').at(-1)).toEqual({ cents: 500, note: 'b', upper: 'B' });
});

test('a default that its own checks refuse survives the next step', () => {
  expect(steps(o({ code: s.min(3).default('-'), note: s }), 'note=a', 'note=b').at(-1)).toEqual({
    code: '-',
    note: 'b',
  });
});

test('a target is still validated', () => {
  const Form = o({
    a: z.preprocess(hundredfold, n.max(100)),
    b: z.codec(n.max(1), n, { decode: hundredfold, encode: (cents) => cents / 100 }),
  });
  expect(edited(Form, '', { target: { a: 500, b: 500 } })).toEqual(refused('a constraint', 'b constraint'));
});

test("the value shares nothing mutable with the provider's", () => {
  const make = () => ({ at: new Date(0), meta: { tags: [] }, bytes: new Uint8Array(1) });
  const target = make();
  const { at, meta, bytes } = edited(o({ at: z.date(), meta: z.unknown(), bytes: z.instanceof(Uint8Array) }), '', {
    target,
  });
  at.setUTCFullYear(2000);
  meta.tags.push('x');
  bytes[0] = 1;
  expect(target).toEqual(make());
});

test('a target with getters keeps shared fields when its subtype changes', () => {
  class Entity {
    get kind() {
      return 'a';
    }
    get name() {
      return 'Ada';
    }
  }
  const Either = z.discriminatedUnion(
    'kind',
    ['a', 'b'].map((kind) => o({ kind: z.literal(kind), name: s.optional() })),
  );
  expect(edited(Either, 'kind=b', { target: new Entity() })).toEqual({ kind: 'b', name: 'Ada' });
});

test("a codec's class instance survives a session store", () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
    toJSON() {
      return `$${this.#cents}`;
    }
  }
  const Price = z.codec(s, z.instanceof(Money), {
    decode: (text) => new Money(Number(text)),
    encode: (money) => String(money.cents),
  });
  expect(steps(o({ prices: z.array(Price) }), 'prices=5', '', '').map(({ prices }) => prices[0].cents)).toEqual([
    5, 5, 5,
  ]);
});

test("the model's attribute isn't decoded again when a schema checks it", () => {
  const binder = createBinder({ model: { order: modelProvider({}, () => ({ cents: 500 })) } });
  const { model } = bind(binder.signature({ order: modelAttribute(o({ cents: Cents })), model: requestModel() })).args;
  expect(model.get('order', o({ cents: Cents }))).toEqual({ cents: 500 });
});

test('a field takes Base64, but not with a space for its plus', () => {
  const Form = o({ key: z.instanceof(Uint8Array) });
  expect([edited(Form, 'key=AAEC'), edited(Form, 'key=AA+EC')]).toEqual([
    { key: Uint8Array.of(0, 1, 2) },
    refused('key type_mismatch'),
  ]);
});

test("an unsent intersection keeps the keys that its record's key schema has made", () => {
  const Key = z.string().overwrite((key) => `x-${key}`);
  const headers = z.record(Key, s).and(o({ host: s.optional() }));
  const target = { headers: { 'x-a': '1' }, note: 'a' };
  expect(edited(o({ headers, note: s }), 'note=b', { target })).toEqual({ ...target, note: 'b' });
});

test("an untouched target gains no default of another option, where the union is an intersection's side", () => {
  const Options = z.union([z.object({ c: z.string() }), z.object({ c: z.string(), role: z.string().default('user') })]);
  const Holder = z.object({ f: z.object({ b: z.int() }).and(Options), note: z.string() });
  expect(bound(Holder, 'note=b', { f: { b: 1, c: 'c' }, note: 'a' })).toEqual({ f: { b: 1, c: 'c' }, note: 'b' });
});

test("a tuple's unsent optional item stays away without a target too", () =>
  expect(bound(z.object({ t: z.tuple([z.string(), z.object({ a: z.int() }).optional()]) }), 't[0]=a')).toStrictEqual({
    t: ['a'],
  }));

import { bind, bindAsync, createBinder, modelAttribute, modelProvider, requestModel, sessionAttribute } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, s } from '../schemas-support.js';
import { form, throughJson } from '../support.js';

class Money {
  constructor(public amount) {}
  format() {
    return `${this.amount / 100} EUR`;
  }
}
const instance = z.instanceof(Money);
const scaled = (by) =>
  z.codec(o({ amount: n }), instance, {
    decode: ({ amount }) => new Money(amount * by),
    encode: ({ amount }) => ({ amount: amount / by }),
  });
const Price = scaled(100);
const Text = z.codec(s, instance, {
  decode: (text) => new Money(Number.parseFloat(text) * 100),
  encode: (money) => money.format(),
});
const Whole = z.codec(o({ euros: n }), instance, {
  decode: ({ euros }) => new Money(euros * 100),
  encode: ({ amount }) => ({ euros: amount / 100 }),
});

const binderOf = (sessionsWrittenBy?) => createBinder({ sessionAttributes: ['w'], sessionsWrittenBy });
const stepOf = (v, by?) => binderOf(by).signature({ w: modelAttribute(o({ note: s.optional(), v })) });
const stored = (v) => ({ reqbind: { version: 1, attributes: { w: { v } } } });
const opened = (v, session, by?) => bind(stepOf(v, by), form('note=b', { session })).args?.w.v;

/** The session after a step, as a store gives it back. */
function after(step, text, session = {}) {
  expect(bind(step, form(text, { session })).problem).toBeUndefined();
  return throughJson(session);
}

describe('a value without a mark', () => {
  test('that fits both readings is read as 0.2.0 wrote it, unless the binder says otherwise', () => {
    expect(opened(Price, stored({ amount: 5 }))).toStrictEqual(new Money(500));
    expect(opened(Price, stored({ amount: 5 }), '0.2')).toStrictEqual(new Money(500));
    expect(opened(Price, stored({ amount: 500 }), '0.1')).toStrictEqual(new Money(500));
  });

  test.each([
    [Text, { amount: 500 }],
    [Text, '5 EUR'],
    [Whole, { amount: 500 }],
    [Whole, { euros: 5 }],
    [Text.or(z.null()), { amount: 500 }],
    [Text.catch(new Money(0)), { amount: 500 }],
    [z.unknown().pipe(Text), { amount: 500 }],
  ])('that fits one reading is read by that one (%#)', (schema, value) => {
    for (const by of [undefined, '0.1']) expect(opened(schema, stored(value), by)).toStrictEqual(new Money(500));
  });

  test("fits no input if it has a field that the encoder doesn't give", () => {
    const Tagged = z.codec(o({ amount: n }), instance, {
      decode: ({ amount }) => Object.assign(new Money(amount * 100), { unit: 'cent' }),
      encode: ({ amount }) => ({ amount: amount / 100 }),
    });
    expect(opened(Tagged, stored({ amount: 500, unit: 'cent' })).amount).toBe(500);
  });

  test('is no worse a fit for a rounding error', () =>
    expect(opened(Price, stored({ amount: 0.07 })).amount).toBeCloseTo(7));

  test("that is another option's output stays", () =>
    expect(opened(Whole.or(o({ other: n })), stored({ other: 1 }), '0.1')).toStrictEqual({ other: 1 }));

  test('opens for an async codec', async () => {
    const Slow = z.codec(o({ amount: n }), instance, {
      decode: async ({ amount }) => new Money(amount * 100),
      encode: ({ amount }) => ({ amount: amount / 100 }),
    });
    for (const [amount, by] of [[5], [500, '0.1']]) {
      const { args } = await bindAsync(stepOf(Slow, by), { session: stored({ amount }) });
      expect(args.w.v).toStrictEqual(new Money(500));
    }
  });

  test('opens for sessionAttribute and model.get, and stays as it is without a schema', () => {
    const W = o({ v: Price });
    const declared = binderOf('0.1').signature({ w: sessionAttribute(W), model: requestModel() });
    const { w, model } = bind(declared, { session: stored({ amount: 500 }) }).args;
    expect([w, model.get('w', W)]).toStrictEqual([{ v: new Money(500) }, { v: new Money(500) }]);
    expect(model.get('w')).toStrictEqual({ v: { amount: 500 } });
  });

  test('sessionsWrittenBy is inherited, and names a release', () => {
    const step = binderOf('0.1').signature({ w: o({ v: Price }) }, { splitLists: false });
    expect(bind(step, { session: stored({ amount: 500 }) }).args.w.v.amount).toBe(500);
    expect(() => binderOf('0.1.0')).toThrow('sessionsWrittenBy is "0.1" or "0.2"');
  });
});

describe('a mark', () => {
  // Never edit this text: it is what 0.3.0 wrote.
  const SAMPLE =
    '{"reqbind":{"version":1,"attributes":{"w":{"v":[{"amount":5},{"amount":6}]}},"instances":{"w":{"v":{"*":"input"}}}}}';

  test('is written beside the version, and decides', () => {
    expect(JSON.stringify(after(stepOf(z.array(Price)), 'v[0].amount=5&v[1].amount=6'))).toBe(SAMPLE);
    expect(opened(z.array(Price), JSON.parse(SAMPLE), '0.1')).toStrictEqual([new Money(500), new Money(600)]);
  });

  test('leaves the text alone in a step that changes nothing', () =>
    expect(JSON.stringify(after(stepOf(z.array(Price)), '', JSON.parse(SAMPLE)))).toBe(SAMPLE));

  test('stays through a step and a binder that know nothing of its value, also where rows move', () => {
    const session = after(stepOf(z.array(Price.or(n))), 'v[0]=1&v[1].amount=5');
    const other = createBinder({ sessionAttributes: ['x'] }).signature({ x: o({ a: s }) });
    const next = after(other, 'a=1', after(binderOf('0.1').signature({ w: o({ note: s }) }), 'note=a', session));
    bind(binderOf().signature({ model: requestModel() }), { session: next })
      .args.model.get('w')
      .v.shift();
    expect(opened(z.array(Price.or(n)), throughJson(next), '0.1')).toStrictEqual([new Money(500)]);
  });

  test("isn't given to older data that a step only carries along", () => {
    const step = binderOf('0.1').signature({ w: o({ other: Price }) });
    expect(opened(Price, after(step, 'other.amount=1', stored({ amount: 500 })), '0.1').amount).toBe(500);
  });

  test('says so where an instance is stored as its fields, for want of its codec', () => {
    const session = {};
    bind(binderOf().signature({ model: requestModel() }), { session }).args.model.set('w', { v: new Money(500) });
    expect(throughJson(session).reqbind.instances).toEqual({ w: { v: 'fields' } });
    expect(opened(Price, throughJson(session))).toStrictEqual(new Money(500));
  });

  test("tells an instance from an earlier option's text", () => {
    const model = { w: modelProvider({}, () => ({ v: [new Money(500), '5 EUR'] })) };
    const step = binderOf().signature({ w: o({ v: z.array(s.or(Text)) }) }, { model });
    expect(bind(step, { session: after(step, '') }).args.w.v).toStrictEqual([new Money(500), '5 EUR']);
  });
});

test.each([
  ['behind a pipe', z.unknown().pipe(Text)],
  ['within a preprocess', z.preprocess((sent) => sent, Text)],
  ['after another codec', z.codec(s, s, { decode: (text) => `${text} `, encode: (text) => text.trim() }).pipe(Text)],
])('an instance of a codec %s survives a store', (_where, v) =>
  expect(opened(v, after(stepOf(v), 'v=5'))).toStrictEqual(new Money(500)),
);

test('an instance is decoded by the codec that stored it, where steps or options have different ones', () => {
  const binder = binderOf();
  const [first, second] = [Price, scaled(1)].map((v) => binder.signature({ w: o({ v }) }));
  expect(bind(second, { session: after(first, 'v.amount=5') }).args.w.v).toStrictEqual(new Money(500));
  const Either = z.discriminatedUnion('in', [
    o({ in: z.literal('eur'), p: Price }),
    o({ in: z.literal('jpy'), p: scaled(1) }),
  ]);
  expect(opened(Either, after(stepOf(Either), 'v.in=jpy&v.p.amount=700')).p).toStrictEqual(new Money(700));
});

test("a provider's text isn't taken for a stored instance", () => {
  const step = createBinder({ model: { w: modelProvider({}, () => ({ v: '5' })) } }).signature({
    w: o({ v: Text.or(s) }),
  });
  expect(bind(step).args.w.v).toBe('5');
});

test.each([z.any(), o({ price: instance })])(
  'an instance that is made before a plain pipe is made again (%#)',
  (next) => {
    const schema = o({ price: Text }).pipe(next);
    expect(opened(schema, after(stepOf(schema), 'v.price=5'))).toStrictEqual({ price: new Money(500) });
  },
);

test("another binder's codec makes nothing of an input that it can't read", () => {
  const session = after(stepOf(Price), 'v.amount=5');
  expect(bind(stepOf(Text), { session }).problem.errors).toMatchObject([{ name: 'v', code: 'type_mismatch' }]);
});

test('the first instance that a handler adds is marked', () => {
  const session = stored([{ amount: 5 }]);
  bind(binderOf().signature({ model: requestModel() }), { session })
    .args.model.get('w')
    .v.push(new Money(700));
  expect(opened(z.array(Price), throughJson(session))).toStrictEqual([new Money(500), new Money(700)]);
});

test('the schema that a handler gets an attribute by also stores it again', () => {
  const session = after(stepOf(Text), 'v=5');
  const { model } = bind(binderOf().signature({ model: requestModel() }), { session }).args;
  model.set('w', model.get('w', o({ v: Text })));
  expect(throughJson(session).reqbind.attributes).toEqual({ w: { v: '5 EUR' } });
});

describe("another option's value that looks like a codec's input", () => {
  const ALIKE = [
    [Text, s, '5 EUR'],
    [Price, o({ amount: n }), { amount: 5 }],
  ];
  const unionsOf = (codec, plain) => [codec.or(plain), plain.or(codec), z.null().or(codec.or(plain))];
  const stepWith = (v, provided?) =>
    createBinder({ sessionAttributes: ['w'], model: { w: modelProvider({}, () => ({ v: provided })) } }).signature({
      w: modelAttribute(o({ note: s.optional(), v })),
    });
  const noteOnly = binderOf().signature({ w: modelAttribute(o({ note: s })) });

  test.each(ALIKE)('opens as it was, beside an instance with the same stored data: %#', (codec, plain, value) => {
    for (const union of unionsOf(codec, plain))
      for (const rows of [[value], [new Money(500), value], [value, new Money(500), value]]) {
        const step = stepWith(z.array(union), rows);
        const first = bind(step, form('note=a', { session: {} })).args.w.v;
        const session = after(noteOnly, 'note=c', after(step, 'note=b', after(step, 'note=a')));
        expect(opened(z.array(union), session)).toStrictEqual(first);
        expect(first.filter((row) => !(row instanceof Money)).length).toBeGreaterThan(0);
      }
  });

  test('loses the mark of the instance that it replaces', () => {
    const step = stepWith(s.or(Text), new Money(500));
    const session = after(step, 'v=5 EUR', after(step, 'note=a'));
    expect(opened(s.or(Text), session)).toBe('5 EUR');
  });

  test('is marked where a step without the codec, a provider or the model has put it, but not if it was stored so', () => {
    const union = z.preprocess((value) => value, Text.or(s));
    const binder = createBinder({ sessionAttributes: ['w'], model: { w: modelProvider({}, () => ({ v: '5 EUR' })) } });
    const whole = binder.signature({ w: modelAttribute(o({ note: s.optional(), v: union })) });
    const part = binder.signature({ w: modelAttribute(o({ note: s })), model: requestModel() });
    const valueIn = (session) => bind(whole, form('note=z', { session: throughJson(session) })).args.w.v;
    expect(valueIn(after(part, 'note=a'))).toBe('5 EUR');
    expect(valueIn(after(binder.signature({ w: modelAttribute(o({ v: s })) }), 'v=6 EUR'))).toBe('6 EUR');
    const session = stored('7 EUR');
    const { model } = bind(part, form('note=a', { session })).args;
    expect(valueIn(session)).toStrictEqual(new Money(700));
    model.set('w', { v: '8 EUR' });
    expect(valueIn(session)).toBe('8 EUR');
  });

  test("data that the model is given has no mark where it can't be an output, as it may be an instance's fields", () => {
    const step = binderOf().signature({ w: modelAttribute(o({ v: Price })), model: requestModel() });
    const session = {};
    bind(step, form('v.amount=1', { session })).args.model.set('w', { v: { amount: 5 } });
    expect(throughJson(session)).toEqual(stored({ amount: 5 }));
    expect(opened(Price, throughJson(session))).toStrictEqual(new Money(500));
    expect(opened(Price, throughJson(session), '0.1')).toStrictEqual(new Money(5));
  });

  test("an instance's data that is copied to another field is still an instance", () => {
    const Row = o({ price: Text, why: s }).or(o({ price: s }));
    const binder = binderOf();
    const step = binder.signature({ w: modelAttribute(o({ v: Row, top: Row.optional() })) });
    const session = after(step, 'v.price=5 EUR&v.why=sale');
    const { model } = bind(binder.signature({ model: requestModel() }), form('', { session })).args;
    model.set('w', { ...model.get('w'), top: model.get('w').v });
    const { v, top } = bind(step, form('', { session: throughJson(session) })).args.w;
    expect([v, top]).toStrictEqual(Array(2).fill({ price: new Money(500), why: 'sale' }));
  });

  test("is marked if a handler has put it there, and other values aren't", () => {
    const step = stepOf(Price.or(o({ amount: n })).or(s));
    const session = {};
    const { w } = bind(step, form('v=text', { session })).args;
    expect(throughJson(session).reqbind.instances).toBeUndefined();
    w.v = { amount: 5 };
    expect(throughJson(session).reqbind.instances).toEqual({ w: { v: 'plain' } });
  });
});

test('an instance is no error where another field of the attribute needs converting, or is invalid', () => {
  const Order = o({ price: Price, gift: z.stringbool(), count: z.int() });
  const step = binderOf().signature({ w: sessionAttribute(Order) });
  const resultFor = (w) => bind(step, { session: { reqbind: { version: 1, attributes: { w } } } });
  const wanted = { price: new Money(500), gift: true, count: 3 };
  for (const count of [3, '3'])
    expect(resultFor({ price: { amount: 5 }, gift: 'yes', count }).args.w).toStrictEqual(wanted);
  const { errors } = resultFor({ price: { amount: 5 }, gift: 'yes' }).problem;
  expect(errors.map(({ name }) => name)).toEqual(['w.count']);
});

test("a provider's input is decoded beside an option that no request can fill", () => {
  const model = { w: modelProvider({}, () => ({ v: '5 EUR' })) };
  const step = createBinder({ model }).signature({ w: modelAttribute(o({ v: instance.or(Text) })) });
  expect(bind(step, form('')).args.w.v).toStrictEqual(new Money(500));
});

import { bind, createBinder, modelAttribute, modelProvider, requestModel, resolver } from 'reqbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { form } from '../support.js';

const Pet = z.object({ name: z.string(), home: z.object({ city: z.string() }) });
const stored = () => ({ id: { n: 7 }, name: 'Rex', home: { city: 'Oslo', zip: '0150' } });
const signatureOf = (target, args) => createBinder({ model: { pet: modelProvider({}, () => target) } }).signature(args);

test.each([
  ['before', { model: requestModel(), pet: modelAttribute(Pet) }],
  ['after', { pet: modelAttribute(Pet), model: requestModel() }],
])('a model that is declared %s the attribute has the undeclared keys as they were bound', (_, declared) => {
  const target = stored();
  const { model, pet } = bind(signatureOf(target, declared), form('name=Max')).args;
  target.id.n = 8;
  pet.home = { city: 'Rome' };
  expect(model.get('pet')).toEqual({ id: { n: 7 }, name: 'Max', home: { city: 'Rome' } });
});

test("so has one that is read after a resolver has changed the attribute's value", () => {
  const moved = resolver({ pet: modelAttribute(Pet) }, ({ pet }) => {
    pet.home = { city: 'Rome' };
  });
  const { model } = bind(signatureOf(stored(), { moved, model: requestModel() }), form('name=Max')).args;
  expect(model.get('pet')).toEqual({ id: { n: 7 }, name: 'Max', home: { city: 'Rome' } });
});

test('undeclared keys are not read where nothing can see the model', () => {
  const target = Object.defineProperty(stored(), 'dear', { enumerable: true, get: () => expect.unreachable() });
  expect(bind(signatureOf(target, { pet: modelAttribute(Pet) }), form('name=Max')).args.pet.name).toBe('Max');
});

class Money {
  #cents;
  constructor(
    cents,
    readonly currency,
  ) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
class Price {
  constructor(readonly amount) {}
}

/** Each option with a form that fills it, its value as JSON, and a form that makes it fail. */
const OPTIONS = [
  [z.object({ number: z.string(), month: z.int() }), { number: '4', month: 1 }, 'month='],
  [z.strictObject({ iban: z.string().min(4) }), { iban: 'NO93' }, 'iban='],
  [
    z.codec(z.object({ amount: z.int() }), z.instanceof(Price), {
      decode: ({ amount }) => new Price(amount * 100),
      encode: ({ amount }) => ({ amount: amount / 100 }),
    }),
    { amount: 5 },
    'amount=',
  ],
  [
    z.codec(z.object({ whole: z.int(), currency: z.string() }), z.instanceof(Money), {
      decode: ({ whole, currency }) => new Money(whole * 100, currency),
      encode: ({ cents, currency }) => ({ whole: cents / 100, currency }),
    }),
    { whole: 6, currency: 'EUR' },
    'whole=',
  ],
];

test("a wizard stores a union's value as its own option has it, whichever option it had before", () => {
  const fieldsOf = (data) => Object.entries(data).map(([key, value]) => `pay.${key}=${value}`);
  for (const [First, first, failing] of OPTIONS)
    for (const [Second, second] of OPTIONS.filter(([schema]) => schema !== First))
      for (const pay of [First.or(Second), Second.or(First), z.null().or(Second.or(First))]) {
        const declared = createBinder({ sessionAttributes: ['v'] }).signature({
          v: modelAttribute(z.object({ pay, note: z.string().optional() })),
        });
        let session = {};
        const storedAfter = (body) => {
          const result = bind(declared, form(body, { session }));
          expect(result.problem, body).toBeUndefined();
          session = JSON.parse(JSON.stringify(session));
          return session.reqbind.attributes.v.pay;
        };
        expect([fieldsOf(first).join('&'), 'note=a', 'note=b'].map(storedAfter)).toEqual([first, first, first]);
        const changing = [`pay.${failing}`, ...fieldsOf(second)].join('&');
        expect([changing, 'note=a', 'note=b'].map(storedAfter)).toEqual([second, second, second]);
      }
});

test("the model keeps a key that only another option declares, if that wasn't the target's", () => {
  const Card = z.object({ number: z.string(), month: z.int() });
  const modelAfter = (pay, target, body) => {
    const declared = signatureOf({ pay: target }, { pet: modelAttribute(z.object({ pay })), model: requestModel() });
    return bind(declared, form(body)).args.model.get('pet').pay;
  };
  const card = { id: 7, number: '4', month: 1 };
  expect(modelAfter(Card.or(z.object({ id: z.int() })), card, 'pay.month=2')).toEqual({ ...card, month: 2 });
  expect(modelAfter(Card.or(z.object({ iban: z.string() })), card, 'pay={"iban":"N"}')).toEqual({ id: 7, iban: 'N' });
});

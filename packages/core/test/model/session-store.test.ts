import { bind, createBinder, modelAttribute, requestModel, resolver, sessionStatus } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';

const Booking = z.object({ name: z.string(), day: z.string(), $note: z.string().optional() });
const wizard = createBinder({ sessionAttributes: ['booking', 'cart'] });
const step = wizard.signature({ booking: modelAttribute(Booking.pick({ name: true })) });
const copy = (session) => JSON.parse(JSON.stringify(session));

test.each([
  '{"reqbind":{"version":1,"attributes":{"cart":[1],"booking":{"day":"1","name":"Ada"}}},"user":1}',
  '{"reqbind":{"attributes":{"booking":{"$object":[["$note","n"],["name","Ada"]]}},"version":1}}',
])('a step that changes nothing leaves the text of %s', (text) => {
  const session = JSON.parse(text);
  expect(bind(step, { session }).args.booking).toEqual({ name: 'Ada' });
  expect(JSON.stringify(session)).toBe(text);
});

test("the session isn't asked for unless something of it is needed", () => {
  const request = {
    url: '/?a=1',
    get session() {
      throw new Error('asked');
    },
  };
  expect(bind(wizard.signature({ other: z.object({ a: z.int() }), r: resolver(({ path }) => path) }), request).ok).toBe(
    true,
  );
  expect(() => bind(step, request)).toThrow('asked');
});

test('a session that replaces the first gets only what is set from then on', () => {
  const request = { session: { reqbind: { version: 1, attributes: { booking: { name: 'Ada' } } } } };
  const { model, status } = bind(wizard.signature({ model: requestModel(), status: sessionStatus() }), request).args;
  request.session = {};
  model.set('cart', [1]);
  expect([copy(request.session).reqbind.attributes, model.get('booking')]).toEqual([{ cart: [1] }, { name: 'Ada' }]);
  status.setComplete();
  expect(request.session).toEqual({});
});

test('so does one that has been emptied', () => {
  const session = { reqbind: { version: 1, attributes: { booking: { name: 'Ada' } } } };
  const { model } = bind(wizard.signature({ model: requestModel() }), { session }).args;
  Reflect.deleteProperty(session, 'reqbind');
  model.set('cart', [1]);
  expect(copy(session).reqbind.attributes).toEqual({ cart: [1] });
});

test("a value that can't be stored throws once, and the attribute then stays as it was", () => {
  const session = { reqbind: { version: 1, attributes: { booking: { name: 'Ada' } } } };
  bind(step, { session, url: '/?name=Bob' }).args.booking.photo = new File([], 'a');
  expect(() => copy(session)).toThrow("A file can't be kept");
  expect(copy(session).reqbind.attributes).toEqual({ booking: { name: 'Ada' } });
});

import {
  BindingError,
  bind,
  bindingResult,
  createBinder,
  modelAttribute,
  modelProvider,
  requestModel,
  requestParam,
  sessionAttribute,
  sessionStatus,
} from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brief, form, refused, throughJson } from '../support.js';

describe('session attributes', () => {
  const Order = z.object({ name: z.string().min(1), due: z.date(), rows: z.array(z.object({ n: z.int() })) });
  const wizard = createBinder({ sessionAttributes: ['order'] });
  const step = (shape, more = {}) =>
    wizard.signature({ order: modelAttribute(Order.pick(shape)), model: requestModel(), ...more });
  const stored = (session, binder = wizard) =>
    bind(binder.signature({ model: requestModel() }), { session: throughJson(session) }).args.model.toObject();

  test('add up over the steps of a wizard, with what the handler changes', () => {
    const session = { user: 7 };
    bind(step({ name: true }), form('name=Ada', { session }));
    const { order, model } = bind(step({ due: true, rows: true }), form('due=2024-02-29&name=no', { session })).args;
    order.rows.push({ n: 1 });
    model.get('order').note = 'by handler';
    expect(order).not.toHaveProperty('name');
    expect(stored(session)).toEqual({
      order: { name: 'Ada', due: new Date('2024-02-29'), rows: [{ n: 1 }], note: 'by handler' },
    });
    expect(Object.keys(session)).toEqual(['user', 'reqbind']);
  });

  test('are untouched by a failed bind', () => {
    const session = {};
    bind(step({ name: true }), form('name=Ada', { session }));
    const before = throughJson(session);
    expect(bind(step({ name: true }, { n: requestParam(z.int()) }), form('name=Bob', { session })).ok).toBe(false);
    const checked = wizard.signature({ order: bindingResult(modelAttribute(Order)) });
    expect(bind(checked, form('name=Bob', { session })).args.order.ok).toBe(false);
    expect(throughJson(session)).toEqual(before);
  });

  test('come before a provider, which is then skipped', () => {
    let calls = 0;
    const binder = wizard.extend({
      model: { order: modelProvider({ id: requestParam(z.int()) }, () => ({ name: `call ${++calls}` })) },
    });
    const session = {};
    const made = binder.signature({ order: Order.pick({ name: true }) });
    bind(made, { url: '?id=1', session });
    expect(bind(made, { session }).args.order).toEqual({ name: 'call 1' });
  });

  test("match by schema, and setComplete removes only this binder's", () => {
    const Cart = z.object({ n: z.int() });
    const shop = createBinder({ sessionAttributes: [Cart] });
    const session = { user: 7 };
    bind(shop.signature({ cart: Cart.optional(), other: z.object({ n: z.int() }) }), form('n=1', { session }));
    bind(step({ name: true }), form('name=Ada', { session }));
    expect(stored(session, shop)).toEqual({ cart: { n: 1 } });
    bind(shop.signature({ status: sessionStatus() }), { session }).args.status.setComplete();
    expect([stored(session, shop), stored(session)]).toEqual([{}, { order: { name: 'Ada' } }]);
    bind(wizard.signature({ status: sessionStatus() }), { session }).args.status.setComplete();
    expect(session).toStrictEqual({ user: 7 });
  });

  test("never write or stand in for the host's own", () => {
    const User = z.object({ admin: z.boolean() });
    const binder = createBinder({ sessionAttributes: ['user'] });
    const session = {};
    bind(binder.signature({ user: User }), form('admin=on', { session }));
    expect(session.user).toBeUndefined();
    expect(brief(bind({ user: sessionAttribute(User) }, { session }))).toStrictEqual(refused('user missing'));
    expect(bind(binder.signature({ user: sessionAttribute(User) }), { session }).args.user).toEqual({ admin: true });
    session.user = { admin: false };
    expect(bind(binder.signature({ user: sessionAttribute(User) }), { session }).args.user).toEqual({ admin: false });
  });

  test('need a session', () => {
    for (const made of [
      step({ name: true }),
      { status: sessionStatus() },
      { user: sessionAttribute(z.int().optional()) },
    ]) {
      expect(() => bind(made, {})).toThrow(/needs an HTTP session/);
    }
    expect(bind(wizard.signature({ n: z.int() }), {}).ok).toBe(true);
  });

  test('get checks against a schema', () => {
    const { model } = bind(wizard.signature({ model: requestModel() }), { session: {} }).args;
    const order = { name: 'Ada', due: new Date(0), rows: [] };
    expect(model.get('order', Order)).toBeUndefined();
    model.set('order', order);
    expect(model.get('order', Order)).toBe(order);
    model.set('order', { name: 'Ada' });
    expect(() => model.get('order', Order)).toThrow(BindingError);
  });

  test('refuse at once what no store can keep', () => {
    const { model } = bind(wizard.signature({ model: requestModel() }), { session: {} }).args;
    const cycle = {};
    cycle.self = cycle;
    for (const one of [{ file: new File([], 'a') }, { run() {} }, cycle])
      expect(() => model.set('order', one)).toThrow(/can't be kept/);
  });
});

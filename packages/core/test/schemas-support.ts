import { bind, createBinder, jsonProperty, modelAttribute, modelProvider } from 'reqbind';
import { expect } from 'vitest';
import * as z from 'zod';
import { body, brief, form, Refused } from './support.js';

export const [o, s, n] = [z.object, z.string(), z.number()];
export const readOnly = (schema) => jsonProperty(schema, { access: 'read-only' });
export const writeOnly = (schema) => jsonProperty(schema, { access: 'write-only' });

/** Expects zod's verdict and output, also beside a date field, which takes another path. */
export function expectAsZod(schema, f) {
  for (const whole of [o({ f: schema }), o({ f: schema, at: z.date().optional() })]) {
    const wanted = whole.safeParse({ f });
    expect(body(whole, { f })).toEqual(wanted.success ? wanted.data : expect.any(Refused));
  }
}

/** A model attribute's value, or its refusal, for this form and target. */
export function edited(schema, text, { target, converters, wrap = (one) => one, ...options } = {}) {
  const binder = createBinder({ converters, model: target ? { v: modelProvider({}, () => target) } : {} });
  const result = brief(bind(binder.signature({ v: wrap(modelAttribute(schema, options)) }), form(text)));
  return result instanceof Refused ? result : result.v;
}

/** The value after each form of a wizard, whose session goes through a store. */
export function steps(schema, ...texts) {
  const step = createBinder({ sessionAttributes: ['v'] }).signature({ v: modelAttribute(schema) });
  let session = {};
  return texts.map((text) => {
    const result = brief(bind(step, form(text, { session })));
    session = JSON.parse(JSON.stringify(session));
    return result.v ?? result;
  });
}

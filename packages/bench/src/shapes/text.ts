// Queries and forms, and binding without generated code.

import qs from 'qs';
import { bindingResult, createBinder, modelAttribute, modelProvider, requestBody } from 'reqbind';
import * as z from 'zod';
import { chance, foreign, hex, instant, int, order, pick, price, times, type Values, words } from '../data.js';
import type { RawRequest } from '../requests.js';
import { orderSchema, text } from '../schemas.js';
import { ajv, jsonSchemaOf, ZOD, zod } from './peers.js';
import { bound, type Candidate, type Candidates, get, post, postForm, type Shape, textOf } from './shape.js';
import { coercing, type Model, onWire, params, parseFlatForm, parseQuery, plain, textPeers } from './text-peers.js';

const Filter: Model = (kit) =>
  z.object({
    q: text(),
    page: kit.int().min(1),
    size: kit.int().max(100),
    active: kit.boolean(),
    sort: z.enum(['new', 'old']),
    ids: kit.list(kit.int()),
  });
const filter = (): RawRequest =>
  get([
    ['q', words(2)],
    ['page', int(1, 99)],
    ['size', int(1, 99)],
    ['active', chance()],
    ['sort', pick(['new', 'old'])],
    ...times(int(1, 4), () => ['ids', int(1, 9999)]),
  ]);

const Invoice: Model = (kit) =>
  z.object({
    customer: z.object({ name: text(), email: z.email(), address: z.object({ street: text(), city: text() }) }),
    lines: z.array(z.object({ what: text(), qty: kit.int().min(1), price: kit.number(), taxed: kit.boolean() })),
    note: text(),
  });
const invoice = (): Values => ({
  customer: { name: foreign(2), email: `${hex(6)}@example.com`, address: { street: words(3), city: foreign(1) } },
  lines: times(int(4, 8), () => ({ what: words(2), qty: int(1, 9), price: price(), taxed: chance() })),
  note: `${words(6)},\r\n${foreign(3)}`,
});

const Profile: Model = (kit) =>
  z.object({ name: text(), email: z.email(), age: kit.int().min(18), city: text(), bio: text(), admin: kit.boolean() });
const profile = (): Values => ({
  name: words(2),
  email: `${hex(6)}@example.com`,
  age: int(18, 90),
  city: words(1),
  bio: words(8),
  admin: chance(),
});

async function encodedQuery(): Promise<Shape> {
  const Search: Model = (kit) =>
    z.object({
      q: text(),
      back: text(),
      tags: kit.list(text()),
      ids: kit.list(kit.int()),
      from: kit.date(),
      to: kit.date(),
    });
  const make = (): RawRequest =>
    get([
      ['q', foreign(3)],
      ['back', `https://example.com/${words(1)}?a=${hex(4)}&b=1`],
      ...times(3, () => ['tags', `${words(1)} & ${foreign(1)}`]),
      ...times(4, () => ['ids', int(1, 9999)]),
      ['from', instant()],
      ['to', instant()],
    ]);
  const finish = (value: Values): Values => {
    value.from = new Date(value.from as string);
    value.to = new Date(value.to as string);
    return value;
  };
  return {
    requests: times(64, make),
    candidates: { reqbind: params(Search), ...(await textPeers(Search, parseQuery, finish)) },
  };
}

async function providedForm(): Promise<Shape> {
  const stored = profile();
  const binder = createBinder().extend({ model: { value: modelProvider({}, () => stored) } });
  const parse: Candidate = (request) => Object.assign({ ...stored, admin: `${stored.admin}` }, parseFlatForm(request));
  return {
    requests: times(64, profile).map(({ name, age, bio }) => postForm({ name, age, bio })),
    candidates: { reqbind: bound(modelAttribute(Profile(plain)), binder), ...(await textPeers(Profile, parse)) },
  };
}

type Result = { ok: true; value: unknown } | { ok?: false; errors: { name: unknown }[]; submitted: unknown };

/** A form that is wrong is shown again with what was sent. */
async function formWithResult(): Promise<Shape> {
  const compiled = z.compile(Profile(coercing));
  const validate = await ajv(jsonSchemaOf(Profile(onWire)), { allErrors: true });
  return {
    requests: times(64, (at) => postForm({ ...profile(), ...(at % 4 === 0 && { age: 'ten', email: 'none' }) })),
    digest: (result: Result) =>
      result.ok ? result.value : [result.errors.map(({ name }) => name).sort(), result.submitted],
    candidates: {
      reqbind: bound(bindingResult(modelAttribute(Profile(plain)))),
      [ZOD](request) {
        const submitted = parseFlatForm(request);
        const { success, data, error } = compiled.safeParse(submitted);
        if (success) return { ok: true, value: data };
        return { submitted, errors: error.issues.map(({ path, message }) => ({ name: path[0], message })) };
      },
      Fastify(request) {
        const value = parseFlatForm(request);
        if (validate(value)) return { ok: true, value };
        const errors = validate.errors.map(({ instancePath, message }) => ({ name: instancePath.slice(1), message }));
        // Ajv has converted the first copy in place.
        return { submitted: parseFlatForm(request), errors };
      },
    },
  };
}

async function jitless(make: () => RawRequest, candidates: () => Promise<Candidates>): Promise<Shape> {
  z.config({ jitless: true });
  return { requests: times(64, make), candidates: await candidates() };
}

export const textShapes = {
  'query-encoded': encodedQuery,
  'query-model': async (): Promise<Shape> => ({
    requests: times(64, filter),
    candidates: { reqbind: bound(Filter(plain)), ...(await textPeers(Filter, parseQuery)) },
  }),
  'form-brackets': async (): Promise<Shape> => ({
    requests: times(64, () => postForm(invoice())),
    candidates: {
      reqbind: bound(modelAttribute(Invoice(plain))),
      ...(await textPeers(Invoice, (request) => qs.parse(textOf(request)))),
    },
  }),
  'form-provider': providedForm,
  'form-result': formWithResult,
  'jitless-query': () =>
    jitless(filter, async () => ({ reqbind: params(Filter), ...(await textPeers(Filter, parseQuery)) })),
  'jitless-json': () =>
    jitless(
      () => post(order()),
      async () => {
        // A new schema, as zod reads its configuration when it makes one.
        const schema = orderSchema();
        const check = zod(schema);
        return { reqbind: bound(requestBody(schema)), zod: (request) => check(JSON.parse(textOf(request))) };
      },
    ),
};

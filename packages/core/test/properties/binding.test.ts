import fc from 'fast-check';
import {
  bind,
  bindingResult,
  bindParam,
  cookieValue,
  createBinder,
  httpEntity,
  jsonAlias,
  jsonProperty,
  modelAttribute,
  modelProvider,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
  signature,
  toJson,
} from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { brief, form, json } from '../support.js';
import { check, mutated, textOf } from './check.js';

const KEYS = ['a', 'b', 'c', 'kind', '0', '__proto__', 'constructor', 'prototype'];

const Tree = z.object({
  a: z.int().optional(),
  get b() {
    return z.union([Tree, z.array(Tree), z.string()]).optional();
  },
});
const leaves = [
  z.string(),
  z.string().min(2),
  z.int(),
  z.number(),
  z.bigint(),
  z.boolean(),
  z.date(),
  z.enum(['a', 'b']),
  z.literal(1),
  z.unknown(),
  z.coerce.number(),
  z.stringbool(),
  z.file(),
  z.json(),
  Tree,
];

/** Any schema that a user might write. */
const { schema: schemas } = fc.letrec((tie) => {
  const inner = tie('schema');
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.constantFrom(...leaves),
      fc
        .tuple(
          inner,
          fc.constantFrom(
            (s) => s.optional(),
            (s) => s.nullable(),
            (s) => s.catch(undefined),
            (s) => s.refine(() => true),
            (s) => z.array(s),
            (s) => z.set(s),
            (s) => z.record(z.string(), s),
            (s) => z.map(z.int(), s),
            (s) => z.record(z.enum(['a', 'b']), s),
            (s) => z.object({}).catchall(s),
          ),
        )
        .map(([s, wrap]) => wrap(s)),
      fc
        .tuple(
          inner,
          inner,
          fc.constantFrom(
            (a, b) => z.object({ a, b }),
            (a, b) => z.strictObject({ a: jsonAlias(a, 'c'), constructor: b }),
            (a, b) => z.looseObject({ a, b }),
            (a, b) => z.union([a, b]),
            (a, b) => z.tuple([a, b]),
            (a, b) => z.object({ a }).and(z.object({ b })),
            (a, b) => z.looseObject({ a }).and(z.looseObject({ b })),
            (a) => z.object({ a }).and(z.record(z.string(), z.unknown())),
            (a, b) =>
              z.discriminatedUnion('kind', [
                z.object({ kind: z.literal('a'), a }),
                z.object({ kind: z.literal('b'), a: b }),
              ]),
          ),
        )
        .map(([a, b, join]) => join(a, b)),
    ),
  };
});

const scalars = fc.constantFrom('', ' ', 'a', 'b', '1', '1,2', 'on', '2024-01-01', 0, 1, 1.5, 2 ** 60, true, null);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    scalars.map((one) => JSON.stringify(one)),
    fc.array(tie('data'), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .array(fc.tuple(fc.constantFrom(...KEYS, 'a', 'b'), tie('data')), { maxLength: 3 })
      .map((members) => `{${members.map(([key, item]) => `"${key}":${item}`)}}`),
  ),
}));
const paths = fc.tuple(
  fc.constantFrom('', '', '', '_', '!'),
  fc.constantFrom('a', 'v', 'b', '__proto__'),
  textOf([...KEYS.flatMap((key) => [`.${key}`, `[${key}]`]), '[]', '[1]', '.a', '.b', '[', '%E9'], 3),
);
const forms = fc
  .array(fc.tuple(paths, fc.oneof(scalars, fc.constant('%E9'), data)), { maxLength: 5 })
  .map((pairs) => pairs.map(([path, text]) => `${path.join('')}=${text}`).join('&'));

function expectClean(value, seen = new Set()) {
  expect(typeof value).not.toBe('function');
  if (typeof value !== 'object' || value === null || value instanceof Blob || seen.has(value)) return;
  seen.add(value);
  expect(
    [null, ...[Object, Array, Map, Set, Date].map((kind) => kind.prototype)].includes(Object.getPrototypeOf(value)),
  ).toBe(true);
  expect(Object.hasOwn(value, '__proto__')).toBe(false);
  for (const item of value instanceof Map || value instanceof Set ? [...value] : Object.values(value))
    expectClean(item, seen);
}

const declarable = (args, options?) => {
  try {
    return [signature(args, options)];
  } catch (error) {
    if (error.name === 'DefinitionError') return [];
    throw error;
  }
};

test('no request makes bind throw, or touches a prototype', () => {
  const inherited = Object.getOwnPropertyNames(Object.prototype);
  const types = fc.constantFrom(
    'application/json',
    'application/x-www-form-urlencoded',
    'application/x-www-form-urlencoded;charset=gbk',
    'multipart/form-data',
    'text/plain;charset=x',
    ';',
  );
  const requests = fc.oneof(
    mutated(data, [...'{}[]",']).map((text) => json(text)),
    data.map((text) => json(text)),
    data.map((text) => ({ parsedBody: JSON.parse(text) })),
    data.map((text) => form(undefined, { parsedBody: JSON.parse(text) })),
    forms.map((text) => form(text)),
    forms.map((text) => ({ url: `?${text}`, headers: { v: text, cookie: text } })),
    fc
      .array(
        fc.record({
          name: paths.map((path) => path.join('')),
          value: fc.oneof(data, fc.uint8Array(), fc.constant(new File(['1'], 'a'))),
        }),
      )
      .map((parts) => ({ parts })),
    fc.record({ url: fc.string(), headers: types.map((type) => ({ 'content-type': type })), body: fc.uint8Array() }),
  );
  check(
    fc.property(schemas, fc.array(requests, { minLength: 8 }), (schema, sent) => {
      const kinds = [
        requestBody(schema),
        httpEntity(schema),
        requestParam(schema),
        requestHeader(schema),
        cookieValue(schema),
        requestPart(schema),
        modelAttribute(schema),
        modelAttribute(z.object({ a: schema }), { disallowedFields: ['a.b'] }),
      ];
      for (const made of kinds.flatMap((v) => [...declarable({ v }), ...declarable({ v: bindingResult(v) })])) {
        for (const request of sent) {
          let result: ReturnType<typeof bind>;
          try {
            result = bind(made, request);
          } catch (error) {
            // A programmer's errors: a file to read needs bindAsync, and a parsed body is no longer text.
            if (/bindAsync|rawBody/.test(error.message)) continue;
            throw error;
          }
          if (result.ok) expectClean(result.args);
          else expect(result.problem.errors.length > 0 && [400, 413, 415].includes(result.problem.status)).toBe(true);
        }
      }
      expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(inherited);
    }),
    0.25,
  );
});

test('JSON binds alike whether it is checked as parsed or read exactly', () =>
  check(
    fc.property(schemas, fc.array(data, { minLength: 8 }), (schema, texts) => {
      // A bigint's long digits make the whole document be read exactly.
      const plain = declarable({ v: requestBody(z.object({ a: schema })) });
      const exact = declarable({
        v: requestBody(z.object({ a: schema, big: z.bigint() }).transform(({ big: _, ...rest }) => rest)),
      });
      fc.pre(plain.length > 0);
      for (const text of texts) {
        const [one, other] = [
          bind(plain[0], json(`{"a":${text}}`)),
          bind(exact[0], json(`{"a":${text},"big":1234567890123456}`)),
        ];
        expect(one.ok).toBe(other.ok);
        expect(one.args).toEqual(other.args);
      }
    }),
    0.5,
  ));

test('JSON that fits is never converted, however it is read', () => {
  const ways = [z.unknown(), z.json()].map((schema) => signature({ v: requestBody(z.array(schema)) }));
  check(
    fc.property(fc.json({ maxDepth: 4 }), (text) => {
      fc.pre(!text.includes('__proto__'));
      for (const made of ways) expect(bind(made, json(`[${text}]`)).args.v).toEqual([JSON.parse(text)]);
    }),
  );
});

const Item = z.object({ sku: jsonProperty(z.string(), 'SKU'), big: z.bigint(), at: z.date().nullable() });
const Whole = z.object({
  fullName: z.string(),
  ratio: z.number(),
  count: z.int().optional(),
  items: z.array(Item),
  tags: z.set(z.string()),
  stock: z.map(z.bigint(), z.boolean()),
  either: z.union([z.object({ oneKey: z.int() }), z.object({ otherKey: z.date() }), z.string()]),
});

test('toJson, then bind, gives the value back', () => {
  const [text, date] = [fc.string({ unit: 'binary' }), fc.date({ noInvalidDate: true })];
  const values = fc.record({
    fullName: text,
    ratio: fc.double({ noNaN: true, noDefaultInfinity: true }),
    count: fc.option(fc.maxSafeInteger(), { nil: undefined }),
    items: fc.array(fc.record({ sku: text, big: fc.bigInt(), at: fc.option(date) })),
    tags: fc.array(text).map((items) => new Set(items)),
    stock: fc.array(fc.tuple(fc.bigInt(), fc.boolean())).map((entries) => new Map(entries)),
    either: fc.oneof(fc.record({ oneKey: fc.integer() }), fc.record({ otherKey: date }), text),
  });
  const snake = createBinder({ json: { naming: 'snake_case', coerce: false } });
  const ways = [
    [signature({ v: requestBody(Whole) }), toJson],
    [snake.signature({ v: requestBody(Whole) }), snake.toJson],
  ];
  check(
    fc.property(values, (value) => {
      for (const [made, write] of ways)
        expect(brief(bind(made, json(Buffer.from(write(Whole, value)).toString())))).toEqual({ v: value });
    }),
  );
});

/** One of the many ways to write a path. */
const spelled = (steps) =>
  fc
    .tuple(
      ...steps
        .slice(1)
        .map((step) =>
          fc.constantFrom(
            `.${step}`,
            `[${step}]`,
            `%5B${step}%5D`,
            `['${step}']`,
            `["${step}"]`,
            /^\d/.test(step) ? `[0${step}]` : `.${step}`,
          ),
        ),
    )
    .map((rest) => steps[0] + rest.join(''));

const Row = z.object({
  n: z.int().optional(),
  price: z.int().optional(),
  id: jsonProperty(z.int().optional(), { access: 'read-only' }),
});
const Order = z.object({
  role: bindParam(z.int().optional(), 'r'),
  row: Row.optional(),
  rows: z.array(Row),
  byKey: z.map(z.int(), Row).optional(),
  list: z.array(z.int()),
});
const PATHS = [
  ['r'],
  ['role'],
  ['list'],
  ['list', '0'],
  ['list', '1'],
  ...[['row'], ['rows'], ['rows', '0'], ['rows', '3'], ['byKey'], ['byKey', '1']].flatMap((start) => [
    start,
    ...['n', 'price', 'id'].map((end) => [...start, end]),
  ]),
];
const fieldsOf = (markers) =>
  fc.uniqueArray(fc.constantFrom(...PATHS), { maxLength: 6 }).chain((chosen) =>
    fc.tuple(
      ...chosen.map((steps) =>
        fc.record({
          steps: fc.constant(steps),
          name: spelled(steps),
          marker: fc.constantFrom(...markers),
          text: fc.constantFrom('7', '', 'x'),
        }),
      ),
    ),
  );

test('dot and bracket paths agree', () => {
  const made = signature({ v: Order });
  check(
    fc.property(fieldsOf(['', '', '_', '!']), (fields) => {
      const dotted = fields.map(({ marker, steps, text }) => `${marker}${steps.join('.')}=${text}`).join('&');
      const mixed = fields.map(({ marker, name, text }) => `${marker}${name}=${text}`).join('&');
      expect(bind(made, form(mixed))).toEqual(bind(made, form(dotted)));
    }),
  );
});

test('disallowedFields and read-only hold under every spelling', () => {
  const row = { n: 1, price: 1, id: 1 };
  const target = { role: 1, row, rows: [row], byKey: new Map([[1, row]]), list: [1] };
  const made = signature(
    { v: modelAttribute(Order, { disallowedFields: ['r', '*.price', 'list[0]'] }) },
    { model: { v: modelProvider({}, () => target) } },
  );
  check(
    fc.property(fieldsOf(['', '', '_', '!']), fc.boolean(), (fields, inQuery) => {
      const text = fields.map(({ marker, name, text: value }) => `${marker}${name}=${value}`).join('&');
      const result = bind(made, inQuery ? { url: `?${text}` } : form(text));
      fc.pre(result.ok);
      const { role, row: one, rows, byKey, list } = result.args.v;
      expect([role, list[0], ...[one, rows[0], byKey.get(1)].flatMap(({ price, id }) => [price, id])]).toEqual(
        Array(8).fill(1),
      );
      for (const added of rows.slice(1)) expect([added.price, added.id]).toEqual([undefined, undefined]);
    }),
  );
});

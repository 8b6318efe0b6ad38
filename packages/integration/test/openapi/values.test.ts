import { bind, createBinder, dateTimeFormat, jsonProperty, requestBody, requestParam } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { json } from './properties/support.js';
import { bodyFor, documentFor, operationFor, responseFor } from './support.js';

const SNAKE = { json: { naming: 'snake_case', bigints: 'string' } };
const day = new Date('2024-03-01T00:00:00Z');

const User = z.object({
  id: jsonProperty(z.int64().optional(), { access: 'read-only' }),
  fullName: z.string(),
  born: dateTimeFormat(z.date(), 'dd/MM/yyyy'),
  visits: z.bigint(),
  password: jsonProperty(z.string(), { access: 'write-only' }),
});

test.each([
  ['an input', { id: 1n, fullName: 'Ada', born: day, visits: 2n, password: 'x' }],
  ['JSON', { id: 1, full_name: 'Ada', born: '01/03/2024', visits: 2, password: 'x' }],
  ['an input with an ISO date', { id: 1, fullName: 'Ada', born: day.toJSON(), visits: '2', password: 'x' }],
])('an example that is %s is shown as it is sent', (_name, example) => {
  const schema = User.meta({ examples: [example] });
  const sent = { full_name: 'Ada', born: '01/03/2024', visits: 2, password: 'x' };
  expect(bodyFor(schema, SNAKE).examples).toEqual([sent]);
  expect(bind(createBinder(SNAKE).signature({ user: requestBody(schema) }), json(sent)).ok).toBe(true);
  expect(responseFor(schema, SNAKE).examples).toEqual([{ id: '1', full_name: 'Ada', born: '01/03/2024', visits: '2' }]);
});

const cents = z.codec(z.int(), z.int(), { decode: (whole) => whole * 100, encode: (all) => all / 100 });
let count = 0;

test.each([
  ['a codec', cents.default(500), 5],
  ['a prefault', cents.prefault(5), 5],
  ['a stringbool', z.stringbool().default(true), 'true'],
  ['a bigint', z.bigint().default(5n), 5],
  ['an epoch date', dateTimeFormat(z.date().default(day), 'epoch-seconds'), 1709251200],
  [
    'an async check',
    z
      .int()
      .refine(async () => true)
      .default(3),
    3,
  ],
  ['one that its checks refuse', z.email().default(''), undefined],
  [
    "a transform's output",
    z
      .string()
      .transform((text) => text.length)
      .default(5),
    undefined,
  ],
  ['a bigint past a double', z.bigint().default(2n ** 60n + 1n), undefined],
  ['a new id', z.int().default(() => count++), undefined],
  ['the time', z.date().default(() => new Date()), undefined],
])('the default of %s', (_name, schema, shown) => {
  expect(operationFor('get', { v: requestParam(schema) }, SNAKE).parameters[0].schema.default).toBe(shown);
});

test('a default shows no write-only field', () => {
  const Login = z.object({ user: z.string(), key: jsonProperty(z.string().optional(), { access: 'write-only' }) });
  const schema = bodyFor(z.object({ login: Login.default({ user: 'a', key: 'SECRET' }) }));
  expect(schema.properties.login.default).toEqual({ user: 'a' });
});

test('an example that would be refused is left out', () => {
  expect(
    bodyFor(
      z.object({
        n: z
          .int()
          .min(1)
          .meta({ examples: [0, 1, 'x'] }),
      }),
    ).properties.n.examples,
  ).toEqual([1]);
});

test("a date's own example lies within its bounds", () => {
  const schema = dateTimeFormat(z.date().min(new Date('2030-01-01T12:00:00Z')), 'dd/MM/yyyy');
  const [parameter] = documentFor({ method: 'get', path: '/', signature: { schema } }).paths['/'].get.parameters;
  expect(parameter.schema.examples).toEqual(['02/01/2030']);
  expect(parameter.description).toMatch(/Not before 2030/);
});

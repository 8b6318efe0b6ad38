import fc from 'fast-check';
import { createBinder, dateTimeFormat, jsonProperty } from 'reqbind';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { DocumentReader } from '../../src/json/document.js';
import { plainWriting } from '../../src/writing/plain-writer.js';
import { check } from '../properties/check.js';

afterEach(() => {
  plainWriting.isOn = true;
  vi.restoreAllMocks();
});

/** The body or the error. The general writer has every reply read back. */
async function sent(schema, value, isPlain, options = {}) {
  plainWriting.isOn = isPlain;
  const binder = createBinder({ ...options, replies: { validate: true } });
  try {
    const route = binder.endpoint({ method: 'get', path: '/x', responses: { 200: schema } }).handle(() => value);
    return (await route.respond({ url: '/x' })).body;
  } catch (error) {
    return String(error);
  }
}

const DAY = new Date('2024-02-29T10:20:30.400Z');
const ownJson = Object.assign(new Date(DAY), { toJSON: () => 'today' });

/** Each schema with values that fit it, or nearly. */
const LEAVES = [
  [z.string(), ['a', '', ' ', '\0', '\ud800', 'é"']],
  [z.email(), ['a@b.co', 'a']],
  [z.url(), ['http://a.test', ' http://a.test ', 'a']],
  [z.iso.datetime(), [DAY.toISOString(), DAY, '']],
  [z.string().min(2).trim().max(2), ['a', ' ab ', 'ab']],
  [z.string().refine((text) => text === 'a'), ['a', 'b']],
  [z.int().min(1), [1, 0, 1.5, 2 ** 53]],
  [z.number(), [-0, 1e21, 2 ** 53 + 2, 2 ** 64, 5e-324, -0.0000012345678901234567, Number.MAX_VALUE]],
  [z.coerce.number(), [5, '5']],
  [z.boolean(), [true, 'true', 1]],
  [z.enum(['a', '', ' ']), ['a', '', ' ', 'A']],
  [z.enum({ One: 1 }), [1, 'One', '1']],
  [z.literal([1, '1', 2n, null]), [1, '1', 2n, 2, null]],
  [z.literal([2n, '2', 2 ** 64]), [2n, '2', 2 ** 64]],
  [z.literal(undefined), [undefined]],
  [z.null(), [null]],
  [z.date(), [DAY, ownJson, new Date(-1e14), new Date(1e15), DAY.toISOString()]],
  [z.date().max(DAY), [DAY, new Date(+DAY + 1)]],
  [dateTimeFormat(z.date().min(DAY), 'yyyy-MM-dd'), [DAY]],
  [z.bigint(), [1n, 2n ** 70n, 10n ** 1001n, 1]],
  [z.int64(), [2n ** 63n - 1n, 2n ** 63n]],
  [z.never(), [1]],
  [z.enum([]), [1]],
  [z.undefined(), [undefined]],
];
const WRAPPERS = [
  (schema) => schema.optional(),
  (schema) => schema.nullable(),
  (schema) => schema.readonly(),
  (schema) => schema.default(1),
  (schema) => schema.catch(1),
  (schema) => schema.optional().nonoptional(),
  (schema) => schema.refine((value) => value !== null),
];
const ACCESS = [undefined, undefined, undefined, 'write-only', 'read-only'];
const ARRAYS = [z.array, z.array, (item) => z.array(item).length(1), z.set, (item) => z.tuple([item])];
const OBJECTS = [z.object, z.object, z.strictObject, z.looseObject, (shape) => z.object(shape).refine(() => false)];
const odd = fc.constantFrom(null, undefined, 'a', 1, {}, [], new Set(), { toJSON: () => 'a' });
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 8 }, rare);

/** A schema, and an arbitrary of values for it. */
const { node } = fc.letrec((tie) => ({
  leaf: fc.constantFrom(...LEAVES).map(([schema, given]) => [schema, fc.constantFrom(...given)]),
  list: fc
    .tuple(tie('node'), fc.constantFrom(...ARRAYS))
    .map(([[schema, value], listOf]) => [listOf(schema), fc.array(value, { maxLength: 2 })]),
  object: fc
    .tuple(
      tie('node'),
      fc.constantFrom('a', 'b_c', 'toString'),
      fc.constantFrom(...ACCESS),
      fc.constantFrom(...OBJECTS),
    )
    .map(([[schema, value], key, access, objectOf]) => [
      objectOf({ [key]: access ? jsonProperty(schema, { access }) : schema }),
      value.map((member) => ({ [key]: member, other: 1 })),
    ]),
  node: fc
    .tuple(
      fc.oneof({ maxDepth: 2 }, tie('leaf'), tie('leaf'), tie('list'), tie('object')),
      fc.oneof(fc.constant([]), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 })),
    )
    .map(([[schema, value], wrappers]) => [wrappers.reduce((inner, wrap) => wrap(inner), schema), mostly(value, odd)]),
}));

const OPTIONS = [{}, {}, {}, { limits: { depth: 2 } }, { limits: { numberLength: 3 } }];

async function expectSame(schema, value, options) {
  expect(await sent(schema, value, true, options)).toBe(await sent(schema, value, false, options));
}

test('checking members gives what reading back gives, for each scalar', async () => {
  for (const [leaf, given] of LEAVES)
    for (const schema of [leaf, leaf.optional(), leaf.nullable()])
      for (const value of [...given, null, undefined]) {
        await expectSame(z.object({ f: schema }), { f: value });
        await expectSame(z.array(schema), [value]);
        if (value != null) await expectSame(schema, value);
      }
});

test('and for generated schemas', async () => {
  const cases = node.chain(([schema, value]) => fc.tuple(fc.constant(schema), value, fc.constantFrom(...OPTIONS)));
  await check(
    fc.asyncProperty(cases, ([f, value, options]) => expectSame(z.object({ f }), { f: value }, options)),
    2,
  );
});

test.skipIf(process.env.NO_GENERATED_CODE)('only a page with a value in doubt is read back', async () => {
  const readText = vi.spyOn(DocumentReader.prototype, 'readText');
  const Row = z.object({
    email: z.email(),
    at: z.date(),
    bio: z.string().optional(),
    role: z.enum(['a', 'b']).default('a'),
    team: z.object({ id: z.bigint() }).nullable(),
    password: jsonProperty(z.string(), { access: 'write-only' }),
  });
  const Page = z.array(Row).max(1);
  const row = { email: 'a@b.co', at: DAY, bio: null, role: 'b', team: null, password: 'secret' };
  const text = '[{"email":"a@b.co","at":"2024-02-29T10:20:30.400Z","role":"b","team":null}]';

  expect(await sent(Page, [row], true)).toBe(text);
  expect(readText).toHaveBeenCalledTimes(0);
  expect(await sent(Page, [{ ...row, at: DAY.toISOString() }], true)).toBe(text);
  expect(readText).toHaveBeenCalledTimes(1);
  expect(await sent(Page, [row, row], true)).toContain("doesn't fit its schema: the value (constraint)");
});

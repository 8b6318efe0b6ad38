// Schemas with the bodies that are dearest for them, each as large as the default limit allows.
import { jsonAlias, jsonProperty } from 'reqbind';
import * as z from 'zod';

export interface CostCase {
  readonly schema: z.ZodType;
  /** The nearest schema that does the same in zod alone, where JSON needs converting. */
  readonly inZod?: z.ZodType;
  readonly body: () => string;
  readonly isRefused?: boolean;
}

const BODY_BYTES = 2 * 2 ** 20;

/** As many items as fit, with room for brackets and one short item more. */
function filled(item: (index: number) => string, bytes = BODY_BYTES - 200): string {
  const items: string[] = [];
  for (let size = 0, next = item(0); size + next.length < bytes; next = item(items.length)) {
    size += next.length + 1;
    items.push(next);
  }
  return items.join(',');
}

const listOf = (item: string, last?: string) => (): string => `[${filled(() => item)}${last ? `,${last}` : ''}]`;
const keysOf = (value: string, bytes?: number) => (): string => `{${filled((index) => `"k${index}":${value}`, bytes)}}`;
const wide = (count: number, field: z.ZodType): z.ZodObject =>
  z.object(Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, field])));
const chain = (last: string): string => `${'{"a":true,"kids":['.repeat(25)}{"kids":[],"a":${last}}${']}'.repeat(25)}`;

const Row = z.object({ id: z.int(), name: z.string() });
const ROW = '{"id":1,"name":"a"}';
const Options = z.union([...'abcdefgh'].map((key) => z.object({ [key]: z.int() })));
const Tagged = z.discriminatedUnion('t', [
  z.object({ t: z.literal(1) }),
  z.object({ t: z.literal(2), a: z.int().optional() }),
]);
const Tree: z.ZodType = z.lazy(() =>
  z.union([z.object({ a: z.int(), kids: z.array(Tree) }), z.object({ a: z.boolean(), kids: z.array(Tree) })]),
);
const Both: z.ZodType = z.object({ a: z.boolean() }).and(z.object({ kids: z.array(z.lazy(() => Both)) }));
const toDate = z.iso.date().transform((text) => new Date(text));
const toBigint = z.union([z.number(), z.string()]).transform(BigInt);

export const COST_CASES: Record<string, CostCase> = {
  'plain rows': { schema: z.array(Row), body: listOf(ROW) },
  '{} for 40 optional fields': { schema: z.array(wide(40, z.string().optional())), body: listOf('{}') },
  '{} for 10 defaults': { schema: z.array(wide(10, z.int().default(0))), body: listOf('{}') },
  '{} for 10 nullable fields': {
    schema: z.array(wide(10, z.string().nullable())),
    inZod: z.array(wide(10, z.string().nullable().default(null))),
    body: listOf('{}'),
  },
  '{} for 40 optional dates': {
    schema: z.array(wide(40, z.date().optional())),
    inZod: z.array(wide(40, toDate.optional())),
    body: listOf('{}'),
  },
  'nulls for optional fields': {
    schema: z.array(wide(40, z.string().optional())),
    inZod: z.array(wide(40, z.string().nullish())),
    body: listOf('{"f0":null}'),
  },
  '{} past .max(100), 40 nullable fields': {
    schema: z.array(wide(40, z.string().nullable())).max(100),
    inZod: z.array(wide(40, z.string().nullish())).max(100),
    body: listOf('{}'),
    isRefused: true,
  },
  'dates past .max(10)': {
    schema: z.array(z.date()).max(10),
    inZod: z.array(toDate).max(10),
    body: listOf('"2024-02-29"'),
    isRefused: true,
  },
  'a union of scalars': { schema: z.array(z.union([z.string().min(1), z.int().min(0)])), body: listOf('1') },
  'the first of 8 objects': { schema: z.array(Options), body: listOf('{"a":1}') },
  'the last of 8 objects': { schema: z.array(Options), body: listOf('{"h":1}') },
  'an xor of objects': { schema: z.array(z.xor([Row, z.object({ a: z.int() })])), body: listOf('{"a":1}') },
  'a discriminated union': { schema: z.array(Tagged), body: listOf('{"t":2}') },
  'a recursive union': { schema: z.array(Tree), body: listOf(chain('true')) },
  'z.json()': { schema: z.json(), body: listOf('{"a":[1]}') },
  'a recursive intersection': { schema: z.array(Both), body: listOf(chain('true')) },
  'rows of intersections': { schema: z.array(Row.and(Options)), body: listOf('{"id":1,"name":"a","b":1}') },
  'an open intersection, many keys': {
    schema: z.looseObject({ a: z.int().optional() }).and(z.object({ b: z.int().optional() })),
    body: keysOf('1'),
  },
  // zod takes quadratic time to merge two open sides.
  'two open sides, 20,000 keys': {
    schema: z.looseObject({ a: z.int().optional() }).and(z.record(z.string(), z.int())),
    body: keysOf('1', 210_000),
  },
  'a record of objects': { schema: z.record(z.string(), wide(10, z.int().optional())), body: keysOf('{}') },
  'a map': {
    schema: z.map(z.string(), z.int()),
    inZod: z.record(z.string(), z.int()).transform((record) => new Map(Object.entries(record))),
    body: keysOf('1'),
  },
  'a set': {
    schema: z.set(z.int()),
    inZod: z.array(z.int()).transform((items) => new Set(items)),
    body: () => `[${filled(String)}]`,
  },
  dates: { schema: z.array(z.date()), inZod: z.array(toDate), body: listOf('"2024-02-29"') },
  bigints: { schema: z.array(z.bigint()), inZod: z.array(toBigint), body: listOf('1', '9007199254740993') },
  'values that .catch() takes': { schema: z.array(z.int().catch(0)), body: listOf('"x"') },
  refinements: { schema: z.array(Row.refine(({ id }) => id > 0)), body: listOf(ROW) },
  'all items bad': { schema: z.array(Row), body: listOf('{"id":"x"}'), isRefused: true },
  'the last item bad': { schema: z.array(Row), body: listOf(ROW, '{"id":"x"}'), isRefused: true },
  'unknown keys for a strict object': { schema: Row.strict(), body: keysOf('1'), isRefused: true },
  aliases: {
    schema: z.array(z.object({ id: jsonProperty(z.int(), 'ID'), name: jsonAlias(z.string(), 'n') })),
    inZod: z.array(z.object({ ID: z.int(), n: z.string() }).transform(({ ID, n }) => ({ id: ID, name: n }))),
    body: listOf('{"ID":1,"n":"a"}'),
  },
  'a number for the last string': {
    schema: z.array(Row),
    inZod: z.array(Row.extend({ name: z.coerce.string() })),
    body: listOf(ROW, '{"id":1,"name":1.10}'),
  },
};

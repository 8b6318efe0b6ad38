import { dateTimeFormat } from 'reqbind';
import { z } from 'zod';
import { notBad, tell } from './callbacks.js';
import { from, type Node } from './node.js';
import { type Family, type Rule, rule } from './rule.js';
import { copyOf, Money } from './values.js';

function jsonOf(input: unknown): unknown {
  if (input instanceof Uint8Array) return btoa(String.fromCharCode(...input));
  if (typeof input === 'bigint') return input < 100n ? Number(input) : String(input);
  return input instanceof Date ? input.toJSON() : input;
}

/** A schema with no other in it: its valid inputs, and JSON that just misses. A `text` leaf takes strings as they are. */
export function leaf(template, traits: string[], valid: unknown[], near: unknown[] = [], id = 0): Node {
  return {
    kind: 'leaf',
    traits,
    children: [],
    ...from(template, [id]),
    sample(sampler, place) {
      const [chosen, missed] = [sampler.dice.pick(valid), sampler.flawed && sampler.dice.pick(near)];
      if (missed !== false && missed !== undefined) return { input: missed, json: missed };
      const input = (traits.includes('free') ? sampler.options.mark?.(place) : undefined) ?? copyOf(chosen);
      return { input, json: jsonOf(input) };
    },
  };
}

const of = (families: Family[], template, traits: string[], valid: unknown[], near?: unknown[], weight = 1): Rule =>
  rule(families, weight, ({ id }) => leaf(template, traits, valid, near, id));

const coerced = (families: Family[], template, plain, traits: string[], valid: unknown[], near: unknown[]): Rule =>
  rule(['coerce', ...families], 1, () => ({
    ...leaf(template, ['coerce', ...traits], valid, near),
    makeTwin: plain,
  }));

/** A date with a pattern, which is sent as `spell` has it. */
const patterned = (families: Family[], template, dates: Date[], spell: Node['spell'], near: unknown[]): Rule =>
  rule(['dates', ...families], 1, () => {
    const node = leaf(template, ['date', 'pattern'], dates, near);
    const sample: Node['sample'] = (sampler, place) => {
      const { input, json } = node.sample(sampler, place);
      return { input, json: input instanceof Date ? spell(input) : json };
    };
    return { ...node, dates, spell, sample };
  });

const dayOf = (date: Date): string[] => date.toISOString().slice(0, 10).split('-');

const WORDS = ['a', 'b', 'word', ' Padded ', '', '7', 'é "q" & ü'];
const DAYS = [new Date('2024-02-29T00:00:00Z'), new Date('1999-12-31T00:00:00Z')];
const INSTANTS = [...DAYS, new Date('2024-03-10T10:20:30.123Z')];
const DATA = ['x', 1, null, true, { a: 'x' }, { a: { b: [1, null] }, c: null }, [], [{ a: 1 }, 'x']];
const UUID = '3f2504e0-4f89-41d3-9a0c-0305e82c3301';
const TEXT = ['text'];
const RAW = ['text', 'null', 'open', 'raw'];

export const textLeaf = (): Node => leaf(() => z.string(), ['text', 'free'], WORDS, ['bad']);

/** The simplest rule, which shrinking ends at. */
export const PLAIN_STRING: Rule = rule([], 10, textLeaf);

// biome-ignore format: a table
export const LEAVES: Rule[] = [
  PLAIN_STRING,
  of(['strings'], () => z.string().min(2).max(4), TEXT, ['ab', 'word'], ['a', 'longer', 'bad']),
  of(['strings'], () => z.string().regex(/^[a-c]+$/), TEXT, ['a', 'abc'], ['A', 'abd']),
  of(['strings'], () => z.email(), TEXT, ['ada@example.com'], ['ada@']),
  of(['strings'], () => z.uuid(), TEXT, [UUID], [UUID.slice(1)]),
  of(['strings'], () => z.url(), TEXT, ['https://example.com/a'], ['example']),
  of(['strings'], () => z.iso.date(), TEXT, ['2024-02-29'], ['2023-02-29']),
  of(['strings'], () => z.iso.datetime(), TEXT, ['2024-03-10T10:20:30.123Z'], ['2024-03-10']),
  of(['strings'], () => z.templateLiteral(['id-', z.int()]), TEXT, ['id-1', 'id-20'], ['id-', 'id-x']),
  of(['overwrites'], () => z.string().trim().min(1), TEXT, ['a', ' Padded '], [' ']),
  of(['overwrites'], () => z.string().toUpperCase(), TEXT, WORDS),
  of(['overwrites'], () => z.string().overwrite((text) => text.concat('!')), TEXT, WORDS),
  of(['overwrites', 'numbers'], () => z.number().overwrite((value) => value * 2), [], [1, 2.5], [6.5]),
  of(['numbers'], () => z.number(), [], [0, 1, -2.5, 1e-7], [13], 4),
  of(['numbers'], () => z.int(), [], [0, 1, -7], [1.5, 13], 3),
  of(['numbers'], () => z.int32().min(1).max(9), [], [1, 9], [0, 10]),
  of(['numbers'], () => z.number().positive().multipleOf(0.5), [], [0.5, 2], [0, 0.3]),
  of(['booleans'], () => z.boolean(), [], [true, false], [0, 'true'], 3),
  of(['enums'], () => z.enum(['a', 'b']), [], ['a', 'b'], ['A', 'c'], 2),
  of(['enums'], () => z.enum({ One: 1, Two: 2 }), [], [1, 2], [3, '1', 'One']),
  of(['enums'], () => z.literal('a'), [], ['a'], ['b']),
  of(['enums'], () => z.literal(true), [], [true], [1]),
  of(['enums'], () => z.literal(['', 1, '1']), [], ['', 1, '1'], [2]),
  of(['enums', 'null'], () => z.literal(['a', null]), ['null'], ['a', null], ['b']),
  of(['enums', 'optional'], () => z.never().optional(), ['optional'], [undefined], ['a']),
  of(['null'], () => z.null(), ['null'], [null], ['null'], 2),
  of(['unknown'], () => z.unknown(), RAW, DATA, ['bad'], 2),
  of(['unknown'], () => z.any(), RAW, DATA, [{ extra: 13 }]),
  of(['unknown'], () => z.json(), RAW, DATA, [[13]]),
  of(['custom'], () => z.custom((value) => typeof value === 'string'), ['text', 'custom'], WORDS, [1]),
  of(['custom'], (id) => z.custom(notBad(id)), ['text', 'custom', 'open'], ['x', { a: [1] }], ['bad', [13]]),
  of(['dates'], () => z.date(), ['date'], INSTANTS, ['x', 86_400_000], 3),
  of(['dates'], () => z.date().min(new Date(1e12)), ['date'], [DAYS[0]], [DAYS[1].toJSON()]),
  patterned([], () => dateTimeFormat(z.date(), 'dd/MM/yyyy'), DAYS, (date) => dayOf(date).reverse().join('/'), ['x', 86_400_000]),
  patterned([], () => dateTimeFormat(z.date(), 'yyyyMMdd'), DAYS, (date) => dayOf(date).join(''), ['20241301', '2024229']),
  patterned(['patternsAsNumbers'], () => dateTimeFormat(z.date(), 'yyyyMMdd'), DAYS, (date) => Number(dayOf(date).join('')), [20230229, 20240229.5]),
  patterned([], () => dateTimeFormat(z.date(), 'epoch-seconds'), [...INSTANTS, new Date(-1500)], (date) => date.getTime() / 1000, ['1.5', 1e13, DAYS[0].toJSON()]),
  patterned([], () => dateTimeFormat(z.date(), 'epoch-millis'), [...INSTANTS, new Date(0)], (date) => date.getTime(), ['1', 1.5, 1e16]),
  of(['bigints'], () => z.bigint(), ['bigint'], [0n, -7n, 2n ** 70n], [1.5, 'x'], 2),
  of(['bigints'], () => z.int64().positive(), ['bigint'], [1n, 2n ** 62n], [0, String(2n ** 63n)]),
  of(['bytes'], () => z.instanceof(Uint8Array), ['bytes'], [new Uint8Array([0, 1, 2])], [1]),
  coerced(['numbers'], () => z.coerce.number(), () => z.number(), [], [0, 2.5], ['2', true, []]),
  coerced(['booleans'], () => z.coerce.boolean(), () => z.boolean(), [], [true, false], ['false', {}]),
  coerced([], () => z.coerce.string(), () => z.string(), TEXT, WORDS, [1, []]),
  coerced(['dates'], () => z.coerce.date(), () => z.date(), ['date'], INSTANTS, [true]),
  coerced(['bigints'], () => z.coerce.bigint(), () => z.bigint(), ['bigint'], [1n], [true]),
  of(['coerce', 'pipes'], () => z.string().pipe(z.coerce.number()), ['text', 'pipe'], ['1', '2.5'], ['x', 1]),
  of(['errors'], (id) => z.string({ error: tell(id) }).min(1), TEXT, ['a'], ['', 1]),
  of(['errors', 'numbers'], (id) => z.int({ error: tell(id) }), [], [1], ['x', 1.5]),
  of(['errors', 'enums'], (id) => z.enum(['a', 'b'], { error: tell(id) }), [], ['a'], ['c', 1]),
  of(['errors', 'dates'], (id) => z.date({ error: tell(id) }), ['date'], DAYS, ['x']),
  of(['codecs'], () => z.stringbool(), ['text', 'pipe'], ['true', 'no', '1'], ['maybe', true]),
  of(['codecs', 'numbers'], () => z.codec(z.int(), z.int(), { decode: (whole) => whole * 100, encode: (cents) => cents / 100 }), ['pipe'], [0, 5], [1.5], 2),
  of(['codecs'], () => z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (date) => date.toISOString() }), ['text', 'pipe'], [DAYS[0].toJSON()], ['x']),
  of(['codecs', 'classes'], () => z.codec(z.string().regex(/^\d+$/), z.instanceof(Money), { decode: (text) => new Money(Number(text)), encode: (money) => String(money.cents) }), ['text', 'pipe', 'instance'], ['5', '120'], ['x']),
  of(['preprocess', 'numbers'], () => z.preprocess((sent) => (['string', 'number'].includes(typeof sent) ? Number(sent) * 100 : sent), z.number()), ['text', 'pipe', 'preprocess'], [5, '2'], ['x']),
  of(['transforms'], () => z.string().transform((text) => text.length), ['text', 'pipe'], WORDS),
];

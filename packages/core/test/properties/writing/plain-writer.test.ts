// The fast path for plain containers gives the text, or the refusal, that the general writer gives.
import fc from 'fast-check';
import { createBinder } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { isPlainText } from '../../../src/writing/scalars.js';
import { Dice } from '../../grammar/dice.js';
import { syncSchemaOf } from '../../grammar/node.js';
import { validSample } from '../../grammar/sampler.js';
import { isPlain, Money, show } from '../../grammar/values.js';
import { generator } from '../../writing/generated-outputs.js';
import { ObjectId, writeOnly } from '../../writing/support.js';
import { withWriters } from '../../writing/with-writers.js';
import { check, textOf } from '../check.js';
import { checkSchemas, insist } from '../generated.js';

const PAIRS = [{}, { naming: 'snake_case', bigints: 'string' }].map((json) => ({
  plain: createBinder({ json }),
  general: createBinder({ json }),
}));

function insistOnSame(schema, value, dice: Dice, source = ''): void {
  const pair = dice.pick(PAIRS);
  const [plain, general] = (['plain', 'general'] as const).map((which) => {
    try {
      return withWriters(which, () => pair[which].toJson(schema, value));
    } catch (error) {
      return `${error}`;
    }
  });
  insist(plain === general, 'The writers differ.', { schema: source, value: show(value), plain, general });
}

class Row {}
const ODD = [
  ...[
    undefined,
    undefined,
    null,
    null,
    '',
    'a',
    'b',
    'q"\\\n',
    'é',
    '\x7f',
    'long '.repeat(40),
    'a long text with \ud800 in it',
    true,
    0,
    -0,
    1.5,
    NaN,
    1e21,
    7n,
  ],
  ...[Symbol('s'), () => 1, new Date(0), new Date(NaN), Uint8Array.of(1), new ObjectId(), new Money(1), new Blob([])],
  ...[
    [],
    [undefined],
    ['a', 1],
    {},
    { hash: 'HASH' },
    new Set(['a']),
    new Map([['a', 1]]),
    Promise.resolve(),
    new String('a'),
  ],
];
const KEYS = ['q"\n', 'ü', 'a', 'b', 'c', 'hash', 'toJSON', 'constructor', 'password', '1'];

/** A copy with one part replaced, left out, added or given another class. */
function spoiled(value: unknown, dice: Dice): unknown {
  if (!(Array.isArray(value) || isPlain(value)) || dice.chance(0.08)) return dice.pick(ODD);
  const members = Object.entries(value);
  const [at, way] = [dice.below(members.length), dice.below(8)];
  if (members.length === 0 || way === 0) members.push([dice.pick(KEYS), dice.pick(ODD)]);
  else if (way === 1) members.splice(at, 1);
  else if (way > 2) members[at][1] = spoiled(members[at][1], dice);
  const items = members.map(([, item]) => item);
  if (Array.isArray(value)) return way === 2 ? new Set(items) : items;
  const copy = Object.fromEntries(members);
  return way === 2 ? Object.setPrototypeOf(copy, dice.pick([null, Row.prototype, { a: 'inherited' }])) : copy;
}

function insistAround(schema, output, dice: Dice, source?: string): void {
  for (let count = 0, value = output; count < 6; count++) {
    insistOnSame(schema, value, dice, source);
    value = spoiled(dice.chance(0.3) ? value : output, dice);
  }
}

test("on the grammar's outputs", () =>
  checkSchemas({ accessChance: 0.3, rolls: 4 }, 0.5, ({ node, rolls }) => {
    const outputs = rolls.flatMap((dice) => validSample(node, dice) ?? []);
    for (const { output, seed } of outputs) insistAround(syncSchemaOf(node), output, new Dice(seed), node.source);
    return outputs.length;
  }));

const forSeeds = (run: (dice: Dice) => void, share: number) =>
  check(
    fc.property(fc.noBias(fc.nat()), (seed) => run(new Dice(seed))),
    share,
  );

test('on entities, collections and planted keys', () =>
  forSeeds((dice) => {
    const node = generator((count) => dice.below(count))(1 + dice.below(3));
    for (const how of [{}, { plant: true }, { plant: true, spoil: true }])
      insistAround(node.schema, node.make(how), dice);
  }, 0.5));

/** A schema whose unions have options that are nearly alike, and a maker of its outputs. */
function alike(dice: Dice, depth: number) {
  const inner = () => alike(dice, depth - 1);
  const object = () => {
    const fields = dice.some(['a', 'b', 'c', 'd'], 0, 3).map((key) => {
      const [schema, make] = inner();
      const wrapped = dice.pick([schema, schema, schema, schema.optional(), schema.nullable(), writeOnly(schema)]);
      return { key, wrapped, make };
    });
    const of = (pick) => Object.fromEntries(fields.map((field) => [field.key, pick(field)]));
    return [
      (dice.chance(0.1) ? z.looseObject : z.object)(of(({ wrapped }) => wrapped)),
      () => of(({ make }) => make()),
    ];
  };
  if (depth <= 0 || (depth < 3 && dice.chance(0.5))) {
    const [schema, value] = dice.pick([
      [z.string(), 'a'],
      [z.int(), 1],
      [z.literal('a'), 'a'],
      [z.literal('b'), 'b'],
      [z.date(), new Date(0)],
      [z.unknown(), { a: 1 }],
      [z.never().optional(), undefined],
    ]);
    return [schema, () => value];
  }
  const way = depth === 3 ? 3 : dice.below(6);
  if (way === 0) return object();
  if (way < 3) {
    const [schema, make] = inner();
    if (way === 2) return [z.record(dice.pick([z.string(), z.string().regex(/[ab]/)]), schema), () => ({ a: make() })];
    return dice.chance(0.7) ? [z.array(schema), () => [make(), make()]] : [z.tuple([schema]), () => [make()]];
  }
  const options = Array.from({ length: 2 + dice.below(2) }, () => (dice.chance(0.75) ? object() : inner()));
  const merges = () => Object.assign({}, dice.pick(options)[1](), dice.pick(options)[1]());
  return [z.union(options.map(([schema]) => schema)), () => (dice.chance(0.2) ? merges() : dice.pick(options)[1]())];
}

test('on unions of options that are nearly alike', () =>
  forSeeds((dice) => {
    const [schema, make] = alike(dice, 3);
    for (let count = 0; count < 6; count++) insistAround(schema, make(), dice);
  }, 1));

test('text is plain only if JSON.stringify leaves it alone', () =>
  check(
    fc.property(textOf([...'aaaaaaaaaaaaaaaé "\\\0\x1f\x7f\u2028', '\ud800', '\udfff'], 20), (text) => {
      if (isPlainText(text)) expect(JSON.stringify(text)).toBe(`"${text}"`);
    }),
  ));

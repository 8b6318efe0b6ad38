import { z } from 'zod';
import { list, RECORD } from './collections.js';
import { leaf } from './leaves.js';
import { from, type Node } from './node.js';
import { field, fieldsOf, KEYS, object, objectRule } from './objects.js';
import { type Family, type Growth, type Rule, rule } from './rule.js';
import { isPlain } from './values.js';
import { optional, wrap } from './wrappers.js';

function union(options: Node[], template = (all) => z.union(all), traits: string[] = []): Node {
  return {
    kind: 'union',
    traits,
    children: options,
    source: from(template, ['ALL']).source.replace(
      '"ALL"',
      () => `[${options.map(({ source }) => source).join(', ')}]`,
    ),
    make: (get) => template(options.map(get)),
    sample: (sampler, place) => sampler.of(sampler.isDeep(place) ? options[0] : sampler.dice.pick(options), place),
  };
}

/** A value for both sides of an intersection, as far as their own values agree. */
function merged(left: unknown, right: unknown): unknown {
  if (Array.isArray(left) && Array.isArray(right))
    return left.slice(0, right.length).map((item, at) => merged(item, right[at]));
  if (!isPlain(left) || !isPlain(right)) return left;
  const keys = Object.keys({ ...left, ...right });
  return Object.fromEntries(keys.map((key) => [key, key in left ? merged(left[key], right[key]) : right[key]]));
}

const intersection = (left: Node, right: Node): Node => ({
  kind: 'intersection',
  traits: ['intersection'],
  children: [left, right],
  ...from((one, other) => one.and(other), [left, right]),
  sample(sampler, place) {
    const [one, other] = [sampler.of(left, place), sampler.of(right, place)];
    return { input: merged(one.input, other.input), json: merged(one.json, other.json) };
  },
});

/** Half of the time all are objects, which is where the choice of an option is hard. */
function optionsOf({ child, dice, keep }: Growth, keys = KEYS.slice(0, 3), objects = dice.chance(0.5)): Node[] {
  const options = Array.from({ length: 2 + dice.below(2) }, () => child(objects ? { rule: objectRule(keys) } : {}));
  return keep(options, 1);
}

function discriminated(growth: Growth, keys = KEYS): Node {
  const { child, dice, allows } = growth;
  const [style, fallback] = [dice.below(6), dice.chance(0.25)];
  let first = leaf(() => z.literal('a'), [], ['a'], ['A', 'z']);
  if (style === 0 && allows('defaults')) first = wrap(first, (s) => s.default('a'), ['default']);
  if (style === 1 && allows('catch')) first = wrap(first, (s) => s.catch('a'), ['catch']);
  const tags = [first, leaf(() => z.enum(['b', 'c']), [], ['b', 'c']), leaf(() => z.literal(1), [], [1], ['1'])];
  const options = tags
    .slice(0, 2 + dice.below(2))
    .map((tag) => child({ rule: objectRule(keys, [field('kind', tag)]) }));
  const template = fallback
    ? (all) => z.discriminatedUnion('kind', all, { unionFallback: true })
    : (all) => z.discriminatedUnion('kind', all);
  return {
    ...union(options, template, fallback ? ['tagged', 'fallback'] : ['tagged']),
    tags: ['a', 'b', 'c', ...(options.length > 2 ? [1] : []), ...(first.kind === 'leaf' ? [] : [undefined])],
  };
}

const [LEFT, RIGHT] = [KEYS.slice(0, 2), KEYS.slice(2)];
const unknown = () => leaf(() => z.unknown(), ['text', 'null', 'open', 'raw'], [{}]);

/** Two sides that some data fits, in either order. */
const meeting = (families: Family[], weight: number, sides: (growth: Growth) => Node[]): Rule =>
  rule(['intersections', ...families], weight, (growth) => {
    const [one, other] = sides(growth);
    return growth.dice.chance(0.5) ? intersection(one, other) : intersection(other, one);
  });

/** A schema that contains itself. `body` gets the stand-in for the whole. */
const recursive = (families: Family[], body: (self: (lazy: boolean) => Node, growth: Growth) => Node): Rule =>
  rule(['recursion', ...families], 1, (growth) => {
    const name = `T${growth.id}`;
    const inner = body(
      (lazy) => ({
        kind: 'ref',
        traits: [],
        children: [],
        target: () => inner,
        source: lazy ? `z.lazy(() => ${name})` : name,
        make: (get) => (lazy ? z.lazy(() => get(inner)) : get(inner)),
        sample: (sampler, place) => sampler.of(inner, place),
      }),
      growth,
    );
    return { ...wrap(inner, (s) => s), kind: 'check', source: `((${name}) => (${name} = ${inner.source}))()` };
  });

const kids = (self: Node) =>
  field(
    'kids',
    list(self, (s) => z.array(s), [0, 2]),
  );

// biome-ignore format: a table
export const UNIONS: Rule[] = [
  rule(['unions'], 10, (growth) => union(optionsOf(growth))),
  rule(['xor'], 3, (growth) => union(optionsOf(growth), (all) => z.xor(all), ['xor'])),
  rule(['discriminated'], 4, (growth) => discriminated(growth)),
  meeting([], 2, ({ child }) => [child({ rule: objectRule(LEFT) }), child({ rule: objectRule(RIGHT) })]),
  meeting([], 1, ({ child }) => [child({ rule: objectRule(LEFT) }), child({ rule: objectRule(LEFT) })]),
  meeting([], 1, ({ child }) => Array(2).fill(child())),
  meeting([], 1, ({ child }) => [child(), child()]),
  meeting([], 1, ({ child }) => [child({ rule: objectRule(['user_id']) }), child()]),
  meeting(['unknown'], 0.7, ({ child }) => [child(), unknown()]),
  meeting(['records'], 0.7, ({ child }) => [child({ rule: objectRule() }), child({ rule: RECORD })]),
  meeting(['arrays'], 0.7, ({ child }) => [LEFT, RIGHT].map((keys) => list(child({ rule: objectRule(keys) }), (s) => z.array(s), [1, 2]))),
  meeting(['unions'], 1.5, (growth) => [growth.child({ rule: objectRule(LEFT) }), union(optionsOf(growth, RIGHT, true))]),
  meeting(['discriminated'], 0.7, (growth) => [growth.child({ rule: objectRule(LEFT) }), discriminated(growth, RIGHT)]),
  recursive(['arrays'], (self, growth) => object([...fieldsOf(growth), kids(self(false))], { getter: 'kids' })),
  recursive(['optional'], (self, growth) => object([...fieldsOf(growth), field('next', optional(self(true)))])),
  recursive(['unions', 'arrays'], (self, { child }) => union([child(), kids(self(true)).node, object([field('next', self(true))])])),
  recursive(['unions', 'arrays'], (self, growth) => union([LEFT, RIGHT].map((keys) => object([...fieldsOf(growth, keys), kids(self(true))])))),
  recursive(['intersections', 'arrays'], (self, { child }) => intersection(child({ rule: objectRule() }), object([kids(self(false))], { getter: 'kids' }))),
];

import { z } from 'zod';
import { leaf } from './leaves.js';
import { from, has, type Node, syncSchemaOf } from './node.js';
import { type Family, type Rule, rule } from './rule.js';
import { below, type Sample } from './sampler.js';

function listSample(items: Sample[], isSet: boolean): Sample {
  // JSON has no gaps: null stands for no value.
  const inputs = items.map(({ input }) => input);
  return { input: isSet ? new Set(inputs) : inputs, json: items.map(({ json }) => json ?? null) };
}

export function list(item: Node, template, [least, most] = [0, 3], traits: string[] = []): Node {
  return {
    kind: 'list',
    traits,
    children: [item],
    ...from(template, [item]),
    sample(sampler, place) {
      const count = sampler.flawed ? sampler.dice.pick([0, most + 1]) : least + sampler.dice.below(most - least + 1);
      const items = Array.from({ length: sampler.isDeep(place) ? 0 : count }, (_, key) =>
        sampler.of(item, below(place, { kind: 'row', key, name: String(key) })),
      );
      const texts = items.map(({ json }) => JSON.stringify(json));
      const isSet = traits.includes('set');
      return listSample(isSet && new Set(texts).size < texts.length ? items.slice(0, 1) : items, isSet);
    },
  };
}

function tuple(items: Node[], rest: Node | undefined): Node {
  return {
    kind: 'list',
    traits: rest ? ['tuple', 'rest'] : ['tuple'],
    children: rest ? [...items, rest] : items,
    source: `z.tuple([${items.map(({ source }) => source).join(', ')}]${rest ? `, ${rest.source}` : ''})`,
    make: (get) => (rest ? z.tuple(items.map(get), get(rest)) : z.tuple(items.map(get))),
    sample(sampler, place) {
      const samples = [...items, ...Array(rest ? sampler.dice.below(3) : 0).fill(rest)].map((item, key) =>
        sampler.of(item, below(place, { kind: 'item', key, name: String(key) })),
      );
      while (samples.length > 0 && samples.at(-1).input === undefined) samples.pop();
      return listSample(samples, false);
    },
  };
}

/** The kinds of key, each with the families that it needs and all the keys that it is sampled from. */
// biome-ignore format: a table
const KEYS: [Family[], (() => unknown), string[], unknown[]][] = [
  [[], () => z.string(), [], ['k1', 'Key_2', 'x.y', '5']],
  [[], () => z.string(), [], ['k1', 'a', 'b']],
  [['strings'], () => z.string().regex(/^k/), [], ['k1', 'k2']],
  [['strings'], () => z.templateLiteral(['k', z.int()]), [], ['k1', 'k2']],
  [['enums'], () => z.enum(['a', 'k1']), ['finite'], ['a', 'k1']],
  [['enums', 'numbers'], () => z.literal([1, 2]), ['finite', 'numeric'], [1, 2]],
  [['numbers'], () => z.int(), ['numeric'], [7, 2, -1]],
  [['numbers'], () => z.number().min(0), ['numeric'], [1.5, 2]],
  [['numbers', 'unions'], () => z.union([z.int(), z.string()]), [], ['007', 'k1']],
  [['overwrites'], () => z.string().toLowerCase(), ['folded'], ['K1', 'k2']],
  [['overwrites'], () => z.string().trim().toUpperCase(), ['folded'], ['k1', 'K2']],
  [['overwrites'], () => z.string().overwrite((text) => text.concat('!')), ['folded'], ['k1', 'k2']],
];

function dictionary(key: Node, keys: unknown[], value: Node, template, traits: string[]): Node {
  const exhaustive = has(key, 'finite') && !traits.includes('partial') && !traits.includes('map');
  return {
    kind: 'dictionary',
    traits: ['open', ...traits, ...(exhaustive ? ['exhaustive'] : [])],
    key,
    children: [value],
    ...from(template, [key, value], [0]),
    sample(sampler, place) {
      const chosen = exhaustive ? keys : sampler.dice.some(keys, 0, sampler.isDeep(place) ? 0 : 3);
      const members = chosen
        .map((one): [unknown, Sample] => {
          const step = { kind: 'key', key: syncSchemaOf(key).parse(one), name: String(one) } as const;
          return [one, sampler.of(value, below(place, step))];
        })
        .filter(([, { input }]) => input !== undefined);
      if (traits.includes('loose') && !syncSchemaOf(key).safeParse('other').success)
        members.push(['other', { input: { z: null }, json: { z: null } }]);
      const inputs = members.map(([one, { input }]) => [one, input] as const);
      return {
        input: traits.includes('map') ? new Map(inputs) : Object.fromEntries(inputs),
        json: Object.fromEntries(members.map(([one, { json }]) => [one, json])),
      };
    },
  };
}

const listing = (families: Family[], weight: number, template, bounds?: [number, number], traits?: string[]): Rule =>
  rule(families, weight, ({ child }) => list(child(), template, bounds, traits));

const keyed = (families: Family[], weight: number, template, traits: string[] = []): Rule =>
  rule(families, weight, ({ child, dice, allows }) => {
    const [, keyTemplate, keyTraits, keys] = dice.pick(KEYS.filter(([needed]) => allows(...needed)));
    return dictionary(leaf(keyTemplate, keyTraits, keys), keys, child(), template, traits);
  });

export const RECORD: Rule = keyed(['records'], 4, (key, value) => z.record(key, value));

export const COLLECTIONS: Rule[] = [
  listing(['arrays'], 5, (s) => z.array(s)),
  listing(['arrays'], 2, (s) => z.array(s).min(1).max(2), [1, 2]),
  listing(['arrays'], 0.5, (s) => z.array(s).length(1), [1, 1]),
  listing(['sets'], 1.5, (s) => z.set(s), [0, 3], ['set']),
  listing(['sets'], 0.5, (s) => z.set(s).max(2), [0, 2], ['set']),
  rule(['tuples'], 3, ({ child, dice, keep }) => {
    const items = keep([child(), child()].slice(dice.below(2)), 1);
    return tuple(items, dice.chance(0.4) ? child() : undefined);
  }),
  RECORD,
  keyed(['records'], 1, (key, value) => z.partialRecord(key, value), ['partial']),
  keyed(['records', 'open'], 1.5, (key, value) => z.looseRecord(key, value), ['loose']),
  keyed(['maps'], 2, (key, value) => z.map(key, value), ['map']),
];

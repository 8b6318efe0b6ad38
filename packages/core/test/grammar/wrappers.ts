import { z } from 'zod';
import {
  always,
  asyncly,
  box,
  echo,
  fallBack,
  fromText,
  noExtra,
  notBad,
  promising,
  reportBad,
  same,
  toText,
  unbox,
} from './callbacks.js';
import { from, holds, type Node } from './node.js';
import { type Family, type Rule, rule } from './rule.js';
import { ABSENT, below, validSample } from './sampler.js';

/** A schema around `inner`, which is the template's first argument. */
export function wrap(inner: Node, template, traits: string[] = [], ...constants: unknown[]): Node {
  return {
    kind: 'wrapper',
    traits,
    children: [inner],
    ...from(template, [inner, ...constants]),
    sample(sampler, place) {
      const none = sampler.dice.chance(0.2) || sampler.isDeep(place);
      if (none && traits.includes('null')) return { input: null, json: null };
      if (none && (traits.includes('optional') || traits.includes('default'))) return ABSENT;
      return sampler.of(inner, traits.includes('box') ? below(place, { kind: 'box', key: 'boxed', name: '' }) : place);
    },
  };
}

/** A copy of `inner` with one more check or annotation. */
export const checked = (inner: Node, template, ...constants: unknown[]): Node => ({
  ...wrap(inner, template, [], ...constants),
  kind: 'check',
});

export const optional = (inner: Node): Node => wrap(inner, (s) => s.optional(), ['optional']);

/** `inner` on the output side of a pipe. With `jsonText`, its value is sent as JSON in a string. */
function behind(inner: Node, template, traits: string[], id?: number): Node {
  return {
    kind: 'wrapper',
    traits: ['pipe', 'text', ...traits],
    children: [],
    after: [inner],
    ...from(template, [inner, id], [0]),
    sample(sampler, place) {
      const { input, json } = sampler.of(inner, place);
      const text = JSON.stringify(input ?? null);
      return traits.includes('jsonText') ? { input: text, json: text } : { input, json };
    },
  };
}

const around = (families: Family[], weight: number, template, traits: string[] = []): Rule =>
  rule(families, weight, ({ child, id }) => wrap(child(), template, traits, id));

const checking = (families: Family[], weight: number, template): Rule =>
  rule(families, weight, ({ child, id }) => checked(child(), template, id));

const piping = (families: Family[], template, traits: string[]): Rule =>
  rule(families, 1.5, ({ child, id }) => behind(child({ raw: true }), template, traits, id));

/** A wrapper with a constant, which is a valid `input` or `output` of the schema within. */
const holding = (families: Family[], weight: number, side: string, template, traits: string[]): Rule =>
  rule(families, weight, ({ child, dice, id }) => {
    const inner = child();
    const value = validSample(inner, dice)?.[side];
    return value === undefined ? inner : wrap(inner, template, traits, value, id);
  });

const awaiting = (families: Family[], template, syncTemplate, make): Rule =>
  rule(['async', ...families], 0.7, ({ child, id }) => {
    const inner = child();
    const node = make(inner, template, id);
    return { ...node, traits: [...node.traits, 'async'], makeSync: from(syncTemplate, [inner, id]).make };
  });

// biome-ignore format: a table
export const WRAPPERS: Rule[] = [
  rule(['optional'], 5, ({ child }) => optional(child())),
  around(['optional'], 1, (s) => s.exactOptional(), ['optional', 'exact']),
  around(['nullable'], 4, (s) => s.nullable(), ['null']),
  rule(['optional', 'nullable'], 1, ({ child }) => optional(wrap(child(), (s) => s.nullable(), ['null']))),
  rule(['optional', 'wrappers'], 1, ({ child }) => wrap(optional(child()), (s) => s.nonoptional(), ['nonoptional'])),
  holding(['defaults'], 2, 'output', (s, value) => s.default(value), ['default']),
  holding(['defaults'], 1, 'output', (s, value) => s.default(() => value), ['default']),
  holding(['defaults'], 1.5, 'input', (s, value) => s.prefault(value), ['default', 'prefault']),
  holding(['catch'], 2, 'output', (s, value) => s.catch(value), ['catch']),
  holding(['catch'], 2, 'output', (s, value, id) => s.catch(fallBack(id, value)), ['catch', 'callback']),
  around(['catch', 'echo'], 1.5, (s, id) => s.catch(echo(id)), ['catch', 'callback', 'echo']),
  // Bytes can't be frozen.
  rule(['wrappers'], 1, ({ child }) => [child()].map((inner) => (holds(inner, 'bytes') ? inner : wrap(inner, (s) => s.readonly())))[0]),
  around(['wrappers'], 1, (s) => z.lazy(() => s)),
  checking(['wrappers'], 0.5, (s) => s.brand('Id').describe('An id.')),
  checking(['refinements'], 4, (s, id) => s.refine(notBad(id))),
  checking(['refinements'], 1.5, (s, id) => s.refine(noExtra(id), { abort: true })),
  checking(['refinements'], 1.5, (s, id) => s.superRefine(reportBad(id))),
  checking(['refinements'], 1.5, (s, id) => s.refine(notBad(id), { when: always })),
  checking(['overwrites'], 1, (s, id) => s.overwrite(same(id))),
  awaiting([], (s, id) => s.refine(asyncly(notBad(id))), (s, id) => s.refine(notBad(id)), checked),
  awaiting([], (s, id) => s.refine(promising(notBad(id))), (s, id) => s.refine(notBad(id)), checked),
  awaiting(['transforms'], (s, id) => s.transform(asyncly(same(id))), (s, id) => s.transform(same(id)), (inner, template, id) => wrap(inner, template, ['pipe'], id)),
  around(['transforms'], 1, (s, id) => s.transform(same(id)), ['pipe']),
  around(['transforms'], 1.5, (s, id) => s.transform(box(id)), ['pipe', 'box']),
  around(['pipes'], 1, (s, id) => s.pipe(z.any().refine(notBad(id))), ['pipe', 'anyOutput']),
  around(['codecs'], 1.5, (s, id) => z.codec(s, z.object({ boxed: z.any() }), { decode: box(id), encode: unbox }), ['pipe', 'box', 'anyOutput']),
  rule(['pipes'], 1, ({ child }) => {
    const inner = child({ raw: true });
    return { ...wrap(inner, (s) => s, ['pipe']), after: [inner], ...from((s, next) => s.pipe(next), [inner, inner], [1]) };
  }),
  piping(['pipes', 'unknown'], (s) => z.unknown().pipe(s), ['null', 'raw']),
  piping(['preprocess'], (s, id) => z.preprocess(same(id), s), ['preprocess']),
  piping(['preprocess'], (s) => z.preprocess(fromText, s), ['preprocess', 'jsonText']),
  piping(['codecs'], (s) => z.codec(z.string(), s, { decode: fromText, encode: toText }), ['jsonText']),
];

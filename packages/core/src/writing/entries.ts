import { merged } from '../schema/merged-shape.js';
import type { Shape } from '../schema/shape.js';
import { anything } from '../schema/shape-of.js';
import { once, oncePer } from '../support/memo.js';
import { keyRule, type Standing } from './key-rule.js';
import { mergedSides } from './layers.js';
import { type Member, orAnything } from './layout.js';

const valuesOf = (side: Shape): Shape | undefined =>
  side.kind === 'object' ? side.rest() : side.kind === 'dictionary' ? side.value() : undefined;

/** Finds the place of a key in a dictionary, or among an object's other keys. An undeclared key has none. */
export function entryFinder(shape: Shape, memberOf: (values: Shape) => Member): (key: unknown) => Member | undefined {
  const sides = mergedSides(shape).flatMap((side) => {
    const values = valuesOf(side);
    return values ? { values, rule: keyRule(side) } : [];
  });
  const declared = oncePer(memberOf);
  const passedOn = oncePer((values: Shape) => ({ ...declared(values), layout: orAnything(declared(values).layout) }));
  const refused = oncePer((values: Shape): Member => ({ ...declared(values), refused: true }));
  const [first] = sides;
  if (first && sides.length === 1) {
    const { rule, values } = first;
    const usual = once(() => declared(values));
    return (key) => {
      const standing = rule(key);
      if (standing === 'declared') return usual();
      return standing === 'undeclared' ? undefined : (standing === 'refused' ? refused : passedOn)(values);
    };
  }
  // In an intersection, each side has a say only about its own keys.
  return (key) => {
    const standings = sides.map(({ rule }) => rule(key));
    const where = (standing: Standing): Shape[] =>
      sides.filter((_, at) => standings[at] === standing).map(({ values }) => values);
    const owners = where('declared');
    if (owners.length > 0) return declared(merged(owners, [], anything()));
    const [loose] = where('passed on');
    if (loose) return passedOn(loose);
    const refusers = where('refused');
    return refusers.length > 0 ? refused(merged(refusers, [], anything())) : undefined;
  };
}

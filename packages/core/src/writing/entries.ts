import { merged } from '../schema/merged-shape.js';
import type { Shape } from '../schema/shape.js';
import { anything } from '../schema/shape-of.js';
import { oncePer } from '../support/memo.js';
import { mergedSides, optionsOf, passes, pipesOf } from './layers.js';
import { type Member, orAnything } from './layout.js';

const UNDECLARED = 0;
/** A loose record keeps a key that isn't its own, whatever the value. */
const PASSED_ON = 1;
const DECLARED = 2;

type KeyRule = (key: unknown) => number;

function keyRule(shape: Shape): KeyRule {
  if (shape.kind !== 'dictionary') return () => DECLARED;
  const keyShape = shape.key();
  const isOwn = (key: unknown): boolean => passes(keyShape.schema, key) || passes(keyShape.schema, Number(key));
  if (shape.loose) return (key) => (isOwn(key) ? DECLARED : PASSED_ON);
  if (keyShape.kind !== 'enum' || pipesOf(keyShape).length > 0 || optionsOf(keyShape).length > 0) return () => DECLARED;
  const keys = new Set(keyShape.values.map(String));
  // Whether an object or null may be a map's key is for the key's own writer to say.
  return (key) => (typeof key === 'object' || key === undefined || keys.has(String(key)) ? DECLARED : UNDECLARED);
}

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
  const [first] = sides;
  return (key) => {
    if (first && sides.length === 1) {
      const standing = first.rule(key);
      return standing === UNDECLARED ? undefined : (standing === DECLARED ? declared : passedOn)(first.values);
    }
    // In an intersection, each side has a say only about its own keys.
    const owners = sides.filter(({ rule }) => rule(key) === DECLARED).map(({ values }) => values);
    if (owners.length > 0) return declared(merged(owners, [], anything()));
    const loose = sides.find(({ rule }) => rule(key) === PASSED_ON);
    return loose && passedOn(loose.values);
  };
}

import type { Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { defOf } from '../schema/zod.js';
import { once } from '../support/memo.js';
import { coreOf, optionsOf, passes, pipesOf, sidesOf } from './layers.js';
import { type Member, orAnything } from './layout.js';

const UNDECLARED = 0;
/** A loose record keeps a key that isn't its own, whatever the value. */
const PASSED_ON = 1;
const DECLARED = 2;

type KeyRule = (key: unknown) => number;

function keyRule(shape: Shape): KeyRule {
  const sides = sidesOf(shape).map(keyRule);
  if (sides.length > 0) return (key) => Math.max(...sides.map((side) => side(key)));
  if (shape.kind === 'object') return shape.rest() ? () => DECLARED : () => UNDECLARED;
  if (shape.kind !== 'dictionary') return () => DECLARED;
  const { mode, keyType } = defOf(coreOf(shape));
  if (mode === 'loose') return (key) => (passes(keyType, key) || passes(keyType, Number(key)) ? DECLARED : PASSED_ON);
  const keyShape = shapeOf(keyType);
  if (keyShape.kind !== 'enum' || pipesOf(keyShape).length > 0 || optionsOf(keyShape).length > 0) return () => DECLARED;
  const keys = new Set(keyShape.values.map(String));
  // Whether an object or null may be a map's key is for the key's own writer to say.
  return (key) => (typeof key === 'object' || key === undefined || keys.has(String(key)) ? DECLARED : UNDECLARED);
}

/** Finds the place of a key in a dictionary, or among an object's other keys. An undeclared key has none. */
export function entryFinder(shape: Shape, declared: () => Member): (key: unknown) => Member | undefined {
  const rule = keyRule(shape);
  const member = once(declared);
  const passedOn = once(() => ({ ...member(), layout: orAnything(member().layout) }));
  return (key) => {
    const standing = rule(key);
    return standing === DECLARED ? member() : standing === PASSED_ON ? passedOn() : undefined;
  };
}

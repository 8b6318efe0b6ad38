import { oncePer } from '../../support/memo.js';
import { fitOf } from '../fit.js';
import { LOOSE, NONE } from '../grades.js';
import type { Layout, LayoutOf, NamedMember } from '../layout.js';
import { Trail } from '../trail.js';
import { isScalar } from '../values.js';
import { CodeScope, fieldSource, HAS_FIELDS, perLayout } from './unrolling.js';

// Where all options of a plain union but one are out at a glance, and the value fits that one, there is nothing to weigh.

/** The position of the one option that isn't out, or -1. */
type Picker = (value: unknown) => number;

/** True only if the value fits well enough to be written by the layout. It gives up below `room` levels. */
type Vouch = (value: unknown, room: number, trail: Trail) => boolean;

const isStructure = ({ kind }: Layout): boolean => ['scalar', 'object', 'list', 'dictionary'].includes(kind);

/** The source of whether a field leaves its option in: a required one is there, and a literal is no other text. */
function fieldTest({ key, layout, hidden }: NamedMember, scope: CodeScope): string[] {
  if (!isStructure(layout)) return [];
  const item = `(item = ${fieldSource(key)})`;
  const isRequired = !hidden && fitOf(layout, undefined, new Trail()).grade === NONE;
  if (layout.kind !== 'scalar' || layout.shape?.kind !== 'enum') return isRequired ? [`${item} !== undefined`] : [];
  const isOther = `(typeof item !== 'object' && typeof item !== 'symbol' && !${scope.add('is', layout.is)}(item))`;
  return [`(${item} === undefined ? ${!isRequired} : !${isOther})`];
}

export const pickerOf: (union: LayoutOf<'union'>) => Picker | undefined = oncePer((union: LayoutOf<'union'>) => {
  const scope = new CodeScope({ isScalar });
  const options = union.options();
  const ofArrays = options.flatMap((option, at) => (option.kind === 'list' || !isStructure(option) ? at : []));
  const ofObjects = options.map((option, at) => {
    if (option.kind === 'scalar' || option.kind === 'list') return '';
    const tests = option.kind === 'object' ? option.fields().flatMap((field) => fieldTest(field, scope)) : [];
    return `if (${tests.join(' && ') || true}) { if (at >= 0) return -1; at = ${at}; }`;
  });
  return scope.generate<Picker>(`return function pick(value) {
    if (typeof value !== 'object' || value === null || value.toJSON !== undefined) return -1;
    if (Array.isArray(value)) return value.constructor === Array ? ${ofArrays.length === 1 ? ofArrays[0] : -1} : -1;
    if (Symbol.iterator in value) return -1;
    if (value.constructor !== Object && (isScalar(value) || !hasReadableFields(value))) return -1;
    let at = -1, item;
    ${ofObjects.join('\n')}
    return at;
  }`);
});

const measured =
  (layout: Layout): Vouch =>
  (value, _, trail) =>
    fitOf(layout, value, trail).grade >= LOOSE;

export const vouchOf: (layout: Layout) => Vouch = perLayout((layout): Vouch | undefined => {
  const scope = new CodeScope({ measured: measured(layout), layout });
  const body = vouchSource(layout, scope);
  if (body === undefined) return undefined;
  return scope.generate(`return function vouch(value, room, trail) {
    if (room === 0) return false;
    let item;
    ${body}
    return measured(value, room, trail);
  }`);
}, measured);

/** The source of whether `item` fits. A scalar of the right type and an absent optional need no call. */
function itemTest(layout: Layout, scope: CodeScope, mayLack: boolean = layout.nullish): string {
  const tests = [
    mayLack && 'item === undefined',
    layout.nullish && 'item === null',
    layout.kind === 'scalar' && `${scope.add('is', layout.is)}(item)`,
    `${scope.add('vouch', vouchOf(layout))}(item, room - 1, trail)`,
  ];
  return `(${tests.filter(Boolean).join(' || ')})`;
}

/** Statements that answer for the usual values of a layout. */
function vouchSource(layout: Layout, scope: CodeScope): string | undefined {
  if (layout.kind === 'object' && !layout.entry) {
    const tests = layout.fields().map(
      ({ key, layout: inner, hidden }) => `
        item = ${fieldSource(key)};
        if (!${itemTest(inner, scope, hidden || inner.nullish)}) return false;`,
    );
    return `if (${HAS_FIELDS}) {${tests.join('')}\n return true; }`;
  }
  if (layout.kind === 'list') {
    const element = layout.element();
    if (!element || layout.items().length > 0) return undefined;
    return `if (Array.isArray(value)) {
      for (item of value) if (!${itemTest(element.layout, scope)}) return false;
      return true;
    }`;
  }
  if (layout.kind === 'dictionary') {
    return `if (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype) {
      let last, vouchLast;
      for (const key of Object.keys(value)) {
        const member = layout.entry(key);
        if (!member) return false;
        if (member !== last) vouchLast = ${scope.add('vouchOf', vouchOf)}((last = member).layout);
        if (!vouchLast(value[key], room - 1, trail)) return false;
      }
      return true;
    }`;
  }
  if (layout.kind === 'scalar') return 'if (layout.is(value)) return true;';
  const pick = layout.kind === 'union' && pickerOf(layout);
  if (!pick) return undefined;
  const options = layout.options();
  const scalars = options.flatMap((option) => (option.kind === 'scalar' ? `${scope.add('is', option.is)}(value)` : []));
  return `if (value === null && layout.nullish) return true;
    if (typeof value !== 'object' && (${scalars.join(' || ') || false})) return true;
    const at = ${scope.add('pick', pick)}(value);
    if (at >= 0) return ${scope.add('vouches', options.map(vouchOf))}[at](value, room - 1, trail);`;
}

import { quoted } from '../../support/generate.js';
import { isList } from '../../support/plain-data.js';
import { mergedSides } from '../layers.js';
import type { Layout, LayoutOf, Member } from '../layout.js';
import { layoutOf } from '../layout-of.js';
import { namedFields, othersWriter } from '../object-writer.js';
import { placeOr } from '../places.js';
import { isPlainNumber, isPlainText, quote } from '../scalars.js';
import { Unwritable } from '../unwritable.js';
import type { Writer } from '../writer.js';
import { before, closed, memberSource, NOTHING, OPEN_STRING, usualTypes, VALUE } from './members.js';
import { CodeScope, fieldSource, HAS_FIELDS, type Unrolling } from './unrolling.js';

// The loops of objectWriter, listWriter and dictionaryWriter, unrolled.

const scopeFor = (layout: Layout, { generalOf }: Unrolling, more: Record<string, unknown>): CodeScope =>
  new CodeScope({ layout, general: generalOf(layout), isPlainText, isPlainNumber, Unwritable, ...more });

export function unrolledObject(layout: LayoutOf<'object'>, unrolling: Unrolling): Writer | undefined {
  if (layout.open) return undefined;
  const fields = namedFields(layout, unrolling.writing);
  const writeOthers = othersWriter(layout, unrolling.writing);
  const scope = scopeFor(layout, unrolling, { keys: fields.map(({ key }) => key), writeOthers });
  const members = fields.map(
    ({ key, name, layout: inner }, at) => `
      at = ${at};
      item = ${fieldSource(key)};
      ${memberSource(inner, scope.add('write', unrolling.unrolledOf(inner)), (start) => before('{', name + start))}`,
  );
  const others = `
    text = writeOthers(after === ${OPEN_STRING} ? text + '"' : text, value, CLEAR, trail);
    after = text === '' ? ${NOTHING} : ${VALUE};`;
  return scope.generate(`return function writeObject(value, veil, trail) {
    if (!${HAS_FIELDS}) return general(value, CLEAR, trail);
    trail.enter(layout, value);
    let text = '', after = ${NOTHING}, at = 0, item;
    try {${members.join('')}
    } catch (error) {
      throw Unwritable.within(error, value, keys[at]);
    }${writeOthers ? others : ''}
    trail.leave(layout, value);
    return ${closed('{', '}')};
  }`);
}

export function unrolledList(layout: LayoutOf<'list'>, unrolling: Unrolling): Writer | undefined {
  const scope = scopeFor(layout, unrolling, { isList });
  const itemSource = (member: Member | undefined, otherwise: string): string =>
    member && !member.hidden
      ? memberSource(
          member.layout,
          scope.add('write', unrolling.unrolledOf(member.layout)),
          (start) => before('[', start),
          'null',
        )
      : otherwise;
  // In a tuple, null holds the place of a write-only item.
  const heldPlace = `{ text += ${before('[', 'null')}; after = ${VALUE}; }`;
  const leading = layout.items().map((member, at) => `if (at === ${at}) { ${itemSource(member, heldPlace)} } else `);
  return scope.generate(`return function writeList(value, veil, trail) {
    if (!isList(value)) return general(value, CLEAR, trail);
    trail.enter(layout, value);
    let text = '', after = ${NOTHING}, at = -1;
    try {
      for (const item of value) {
        at++;
        ${leading.join('')}{ ${itemSource(layout.element(), '')} }
      }
    } catch (error) {
      throw Unwritable.within(error, value, at);
    }
    trail.leave(layout, value);
    return ${closed('[', ']')};
  }`);
}

export function unrolledRecord(layout: LayoutOf<'dictionary'>, unrolling: Unrolling): Writer | undefined {
  const { shape, entry } = layout;
  if (shape?.kind !== 'dictionary' || shape.loose || mergedSides(shape)[0] !== shape) return undefined;
  if (usualTypes(layout.key()).length === 0) return undefined;
  const values = layoutOf(shape.value());
  const write = unrolling.unrolledOf(values);
  const scope = scopeFor(layout, unrolling, { entry, placeOr, quote, values, write });
  const lead = (start: string): string =>
    `${before('{', '"')} + (isPlainText(key) ? key : quote(key).slice(1, -1)) + ${quoted(`":${start}`)}`;
  return scope.generate(`return function writeRecord(value, veil, trail) {
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
      return general(value, CLEAR, trail);
    trail.enter(layout, value);
    let text = '', after = ${NOTHING}, at, item;
    try {
      for (const key in value) {
        if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
        const member = placeOr(entry(key), CLEAR);
        if (!member || member.hidden) continue;
        if (member.layout !== values) throw new Error('A record has values of more than one schema.');
        at = key;
        item = value[key];
        ${memberSource(values, 'write', lead)}
      }
    } catch (error) {
      throw Unwritable.within(error, value, at);
    }
    trail.leave(layout, value);
    return ${closed('{', '}')};
  }`);
}

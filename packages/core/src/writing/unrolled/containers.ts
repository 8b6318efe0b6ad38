import { quoted } from '../../support/generate.js';
import { isList } from '../../support/plain-data.js';
import type { Layout, LayoutOf } from '../layout.js';
import { namedFields, othersWriter } from '../object-writer.js';
import { isPlainNumber, isPlainText } from '../scalars.js';
import { mayEncode } from '../union-writer.js';
import { Unwritable } from '../unwritable.js';
import type { Writer } from '../writer.js';
import { fieldSource, HAS_FIELDS, Scope, type Unrolling } from './unrolling.js';

// The loops of objectWriter and listWriter, unrolled. Joining text is most of their cost, so all that stands between
// two values is one constant. Which one depends on `after`: what the text ends in.
const [NOTHING, VALUE, OPEN_STRING] = [0, 1, 2];

/** The source of the text before a member, which ends in `lead`. */
const before = (bracket: string, lead: string): string =>
  `(after === ${VALUE} ? ${quoted(`,${lead}`)} : after === ${NOTHING} ? ${quoted(bracket + lead)} : ${quoted(`",${lead}`)})`;

const closed = (open: string, close: string): string =>
  `after === ${NOTHING} ? '${open}${close}' : text + (after === ${VALUE} ? '${close}' : '"${close}')`;

/** The types of primitive that the layout is likely to get, and writes as any scalar. */
function usualTypes(layout: Layout): string[] {
  if (layout.kind === 'any') return ['string', 'number', 'boolean'];
  if (layout.kind === 'union') return mayEncode(layout) ? [] : layout.options().flatMap(usualTypes);
  const { shape } = layout;
  if (layout.kind !== 'scalar' || !shape) return [];
  if (shape.kind === 'enum') return shape.values.map((value) => typeof value);
  return [shape.kind === 'integer' ? 'number' : shape.kind];
}

/** The source that adds `item` to `text`. `absent` is what stands for an item without text, if anything does. */
function memberSource(layout: Layout, write: string, bracket: string, name: string, absent?: string): string {
  const add = (lead: string, piece: string, after: number): string =>
    `{ text = text + ${before(bracket, name + lead)} + ${piece}; after = ${after}; }`;
  const types = usualTypes(layout);
  const written = `${write}(item, CLEAR, trail)`;
  return [
    types.includes('string') && `if (typeof item === 'string' && isPlainText(item)) ${add('"', 'item', OPEN_STRING)}`,
    types.includes('number') && `if (typeof item === 'number' && isPlainNumber(item)) ${add('', 'item', VALUE)}`,
    types.includes('boolean') && `if (typeof item === 'boolean') ${add('', "(item ? 'true' : 'false')", VALUE)}`,
    absent === undefined
      ? `if (item !== undefined && (item = ${written}) !== undefined) ${add('', 'item', VALUE)}`
      : add('', `(${written} ?? ${quoted(absent)})`, VALUE),
  ]
    .filter(Boolean)
    .join('\n else ');
}

const scopeFor = (layout: Layout, { generalOf }: Unrolling, more: Record<string, unknown>): Scope =>
  new Scope({ layout, general: generalOf(layout), isPlainText, isPlainNumber, Unwritable, ...more });

export function unrolledObject(layout: LayoutOf<'object'>, unrolling: Unrolling): Writer | undefined {
  if (layout.open) return undefined;
  const fields = namedFields(layout, unrolling.writing);
  const writeOthers = othersWriter(layout, unrolling.writing);
  const scope = scopeFor(layout, unrolling, { keys: fields.map(({ key }) => key), writeOthers });
  const members = fields.map(
    ({ key, name, layout: inner }, at) => `
      at = ${at};
      item = ${fieldSource(key)};
      ${memberSource(inner, scope.add('write', unrolling.unrolledOf(inner)), '{', name)}`,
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
  const element = layout.element();
  if (!element || element.hidden || layout.items().length > 0) return undefined;
  const scope = scopeFor(layout, unrolling, { isList, write: unrolling.unrolledOf(element.layout) });
  return scope.generate(`return function writeList(value, veil, trail) {
    if (!isList(value)) return general(value, CLEAR, trail);
    trail.enter(layout, value);
    let text = '', after = ${NOTHING}, at = -1;
    try {
      for (const item of value) {
        at++;
        ${memberSource(element.layout, 'write', '[', '', 'null')}
      }
    } catch (error) {
      throw Unwritable.within(error, value, at);
    }
    trail.leave(layout, value);
    return ${closed('[', ']')};
  }`);
}

import { BindingError, type Limits, type MessageConverter, messageConverter } from '@reqbind/core';
import { SaxesParser } from 'saxes';

interface Element {
  readonly name: string;
  /** Attributes and children by local name, in the order of their last occurrence. */
  members: Map<string, unknown> | undefined;
  hasChildren: boolean;
  isNil: boolean;
  text: string;
}

/** Where untyped data has an element's text, beside its attributes. */
const TEXT_KEY = '';

const XMLNS = 'http://www.w3.org/2000/xmlns/';
const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

function addMember(element: Element, name: string, value: unknown): void {
  element.members ??= new Map();
  const { members } = element;
  const earlier = members.get(name);
  // Moved to the end, so that across aliases the last in the text wins.
  members.delete(name);
  if (Array.isArray(earlier)) earlier.push(value);
  members.set(name, earlier === undefined ? value : Array.isArray(earlier) ? earlier : [earlier, value]);
}

/** In memory of its own: a slice would keep the whole document alive as long as the handler keeps the value. */
const detached = (text: string): string => (text.length > 12 ? ` ${text}`.slice(1) : text);

function dataOf({ members, hasChildren, isNil, text: slice }: Element): unknown {
  const text = detached(slice);
  if (isNil) return null;
  if (!members) return text;
  if (!hasChildren) members.set(TEXT_KEY, text);
  // In a list, so that text around child elements can't pass for the whole content.
  else if (text.trim() !== '') members.set(TEXT_KEY, [text]);
  members.delete('__proto__');
  return Object.fromEntries(members);
}

const AMPERSANDS = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|&(?!#?[\w.:-]{1,64};)/gs;

/** Where an ampersand before `end` starts no entity, or -1. The parser reads on to the next semicolon before it says so. */
function bareAmpersandIn(text: string, end: number): number {
  for (const { 0: found, index } of text.matchAll(AMPERSANDS)) {
    if (index > end) break;
    if (found === '&') return index;
  }
  return -1;
}

const malformed = (line: number, column: number, why: string): BindingError =>
  new BindingError({ status: 400, detail: `Malformed XML at line ${line}, column ${column}: ${why}` });

function malformedAt(text: string, at: number, why: string): BindingError {
  const lines = text.slice(0, at + 1).split('\n');
  return malformed(lines.length, (lines.at(-1) as string).length, why);
}

function parse(text: string, limits: Limits): unknown {
  const parser = new SaxesParser({ xmlns: true });
  const open: Element[] = [];
  let root: unknown;
  const refuse = (why: string): never => {
    throw malformed(parser.line, parser.column, why);
  };
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (element) element.text += piece;
  };
  // Without the position, and without what follows a colon, which is a piece of the document.
  parser.on('error', ({ message }) => {
    const at = bareAmpersandIn(text, parser.position);
    if (at >= 0) throw malformedAt(text, at, 'a bare "&" starts an entity. Write it as "&amp;".');
    refuse(
      message
        .replace(/^\d+:\d+: /, '')
        .replace(/:.*|\.$/s, '')
        .slice(0, 80)
        .concat('.'),
    );
  });
  parser.on('doctype', () => refuse('a DOCTYPE is not accepted.'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (open.length > limits.depth) throw BindingError.pastLimit(limits, 'depth');
    const element: Element = { name: tag.local, members: undefined, hasChildren: false, isNil: false, text: '' };
    for (const { uri, local, value } of Object.values(tag.attributes)) {
      if (uri === SCHEMA_INSTANCE && local === 'nil') element.isNil = value === 'true' || value === '1';
      else if (uri !== XMLNS && !(uri === SCHEMA_INSTANCE && local.endsWith('chemaLocation')))
        addMember(element, local, detached(value));
    }
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop() as Element;
    const parent = open.at(-1);
    if (!parent) root = dataOf(element);
    else {
      parent.hasChildren = true;
      addMember(parent, element.name, dataOf(element));
    }
  });
  parser.write(text).close();
  return root;
}

/**
 * A message converter for XML. Elements and attributes bind by their local names, with the same
 * aliases and conversions as JSON. A DOCTYPE is refused, so no entity is ever expanded.
 */
export function xml(): MessageConverter {
  return messageConverter({
    mediaTypes: ['application/xml', 'text/xml', '*/*+xml'],
    untyped: true,
    read: (message) => parse(message.text(), message.limits),
  });
}

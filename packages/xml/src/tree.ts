import { BindingError, type Limits } from '@reqbind/core';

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
  if (earlier !== undefined) members.delete(name);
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
  const data: Record<string, unknown> = {};
  for (const [name, value] of members) {
    if (!(name in data)) data[name] = value;
    // Assigning would run into a frozen Object.prototype.
    else if (name !== '__proto__')
      Object.defineProperty(data, name, { value, writable: true, enumerable: true, configurable: true });
  }
  return data;
}

/** Makes untyped data of what a parser finds in a well-formed document. */
export class Tree {
  /** The root element's data, once that is closed. */
  root: unknown;
  readonly #open: Element[] = [];
  #current: Element | undefined;

  constructor(private readonly limits: Limits) {}

  open(name: string): void {
    if (this.#open.length > this.limits.depth) throw BindingError.pastLimit(this.limits, 'depth');
    this.#current = { name, members: undefined, hasChildren: false, isNil: false, text: '' };
    this.#open.push(this.#current);
  }

  /** `uri` is the attribute's namespace, or empty. */
  addAttribute(uri: string, name: string, value: string): void {
    const element = this.#current as Element;
    if (uri === SCHEMA_INSTANCE && name === 'nil') element.isNil = value === 'true' || value === '1';
    else if (uri !== XMLNS && !(uri === SCHEMA_INSTANCE && name.endsWith('chemaLocation')))
      addMember(element, name, detached(value));
  }

  addText(piece: string): void {
    if (this.#current) this.#current.text += piece;
  }

  close(): void {
    const element = this.#open.pop() as Element;
    const parent = this.#open.at(-1);
    this.#current = parent;
    if (!parent) this.root = dataOf(element);
    else {
      parent.hasChildren = true;
      addMember(parent, element.name, dataOf(element));
    }
  }
}

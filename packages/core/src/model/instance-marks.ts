import { isContainer, mapMembers } from '../support/containers.js';
import { isSameData, memberOf } from '../support/plain-data.js';
import { fromStored, toStored } from './stored-format.js';

/** How an instance of a class is stored: as its codec's input, or as `JSON.stringify` has it. */
export type StoredAs = 'input' | 'fields';

/** `'plain'` is for a value that is no instance, where it could be taken for one, as 3 in `Percent.or(z.int())`. */
type Mark = StoredAs | 'plain';

/** Where a value has instances, and how each is stored, as in `{ items: { '*': { price: 'input' } } }`. */
export type Marks = Mark | { readonly [key: string]: Marks };

/** An attribute as JSON data, with the marks of its instances. */
export interface StoredAttribute {
  readonly data: unknown;
  readonly marks: Marks | undefined;
}

const EVERY_ITEM = '*';

/** The marks of a member: by its key in an object, and by its position in a list, a set or a map. */
export function marksAt(marks: Marks | undefined, step: string | number): Marks | undefined {
  return (memberOf(marks, step) ?? (typeof step === 'number' ? memberOf(marks, EVERY_ITEM) : undefined)) as Marks;
}

/** A container's marks, from those of its members. Items that agree share one, so that a cookie stays small. */
export function joinMarks(members: readonly (readonly [string | number, Marks | undefined])[]): Marks | undefined {
  const marked = members.filter((member): member is [string | number, Marks] => member[1] !== undefined);
  if (!marked[0]) return undefined;
  const [step, first] = marked[0];
  const text = JSON.stringify(first);
  const agree = typeof step === 'number' && members.every(([, marks]) => JSON.stringify(marks) === text);
  return agree ? { [EVERY_ITEM]: first } : Object.fromEntries(marked);
}

/** An attribute's name, and the steps to a value within it. */
export type Path = readonly (string | number)[];

/** A handler may move rows, or set one attribute's data under another name. */
const withoutPositions = (path: Path): string =>
  path
    .slice(1)
    .map((step) => (typeof step === 'number' ? EVERY_ITEM : step))
    .join('/');

const storedText = (value: unknown): string => JSON.stringify(toStored(value));

/** The data that a request has found in its session. What no step decodes has to keep its mark, or stay without one. */
export class FoundMarks {
  readonly #values: Record<string, unknown> = Object.create(null);
  readonly #marks: Record<string, Marks> = Object.create(null);
  /** For data that has moved: by its path without positions, and then by its text. */
  readonly #byText = new Map<string, Map<string, Mark>>();
  readonly #data: unknown[] = [];
  #texts: Set<string> | undefined;

  add(name: string, { data, marks }: StoredAttribute): void {
    this.#data.push(data);
    if (!marks) return;
    this.#values[name] = fromStored(data);
    this.#marks[name] = marks;
    const note = (value: unknown, own: Marks | undefined, path: Path): void => {
      const key = withoutPositions(path);
      if (typeof own === 'string')
        this.#byText.set(key, (this.#byText.get(key) ?? new Map()).set(storedText(value), own));
      else if (own && isContainer(value))
        mapMembers(value, (member, step) => note(member, marksAt(own, step), [...path, step]));
    };
    note(this.#values[name], marks, [name]);
  }

  /** Whether the session had this value at such a path, or anywhere for an instance. If not, the request has made it. */
  has(value: unknown, path: Path): boolean {
    const textOf = (one: unknown, at: Path): string => `${withoutPositions(at)} ${storedText(one)}`;
    const note = (texts: Set<string>, one: unknown, at: Path): Set<string> => {
      if (isContainer(one)) mapMembers(one, (member, step) => note(texts, member, [...at, step]));
      return texts.add(textOf(one, at));
    };
    this.#texts ??= this.#data.reduce<Set<string>>((texts, data) => note(texts, fromStored(data), ['']), new Set());
    const isInstance = (marks: Map<string, Mark>): boolean => (marks.get(storedText(value)) ?? 'plain') !== 'plain';
    return this.#texts.has(textOf(value, path)) || [...this.#byText.values()].some(isInstance);
  }

  get(value: unknown, path: Path): Mark | undefined {
    const mark = this.#byText.get(withoutPositions(path))?.get(storedText(value));
    // Equal data in another row may be no instance, as with `z.array(z.string().or(Price))`.
    if (!mark || !isSameData(path.reduce(memberAt, this.#values), value)) return mark;
    const own = path.reduce(marksAt, this.#marks);
    return typeof own === 'string' ? own : undefined;
  }
}

const memberAt = (container: unknown, step: string | number): unknown =>
  Array.isArray(container) ? container[step as number] : memberOf(container, step);

import { identityOf, oncePer } from '../support/memo.js';
import { holdsReadOnly, holdsWriteOnly, isReadOnly, isWriteOnly } from './access.js';
import { allLayersOf, childrenOf, type Field, itemShape, type Shape } from './shape.js';
import { anything, shapeOf } from './shape-of.js';
import { defOf } from './zod.js';

/** The structures that a value of this shape may have. With `outputs`, also those after its pipes. */
function viewsOf(shape: Shape, outputs: boolean, seen: Set<Shape>): Shape[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  const pipes = outputs
    ? allLayersOf(shape)
        .map(defOf)
        .filter((def) => def.type === 'pipe')
    : [];
  const later = pipes.filter((def) => defOf(def.out).type !== 'transform').map((def) => shapeOf(def.out));
  const parts = shape.sides ?? (shape.kind === 'union' ? shape.options : []);
  // What takes a value raw only to pipe it on declares nothing itself.
  const own = parts.length > 0 || (shape.kind === 'raw' && later.length > 0) ? [] : [shape];
  return [...own, ...[...parts, ...later].flatMap((one) => viewsOf(one, outputs, seen))];
}

/**
 * All that a schema declares at one place in a value, whichever option of a union the value turns out to be.
 * It answers for data that no single shape describes: a draft, a target, or what the user's code has made.
 */
export class Outline {
  readonly #views: readonly Shape[];
  readonly #members = new Map<string | undefined, Outline>();
  readonly #items = new Map<number, Outline>();
  /** The fields of all objects that may stand here. */
  readonly fields: readonly Field[];
  readonly isReadOnly: boolean;
  readonly isWriteOnly: boolean;
  readonly holdsReadOnly: boolean;
  readonly holdsWriteOnly: boolean;
  /** Whether any value may stand here, with any members. */
  readonly isOpen: boolean;
  /** Whether keys that are no fields are kept. */
  readonly keepsOtherKeys: boolean;

  private constructor(
    readonly shapes: readonly Shape[],
    /** Whether it follows pipes to their outputs. */
    readonly outputs: boolean,
    /** One outline for each set of shapes, so that a recursive schema has few. */
    private readonly known: Map<string, Outline>,
  ) {
    const seen = new Set<Shape>();
    this.#views = shapes.flatMap((shape) => viewsOf(shape, outputs, seen));
    this.fields = this.#views.flatMap((view) => (view.kind === 'object' ? view.fields() : []));
    this.isReadOnly = shapes.some(isReadOnly);
    this.isWriteOnly = shapes.some(isWriteOnly);
    this.holdsReadOnly = shapes.some(holdsReadOnly);
    this.holdsWriteOnly = shapes.some(holdsWriteOnly);
    this.isOpen = this.#views.some(({ kind }) => kind === 'raw' || kind === 'opaque');
    this.keepsOtherKeys = this.isOpen || this.#views.some((view) => otherMembersOf(view) !== undefined);
  }

  /** The outline of a shape's input alone. */
  static readonly ofInput: (shape: Shape) => Outline = oncePer((shape) => new Outline([shape], false, new Map()));

  /** The outline of a shape's input and of all that its pipes make of it. */
  static readonly of: (shape: Shape) => Outline = oncePer((shape) => new Outline([shape], true, new Map()));

  /** Whether objects are declared here, and none that keeps other keys. */
  get hasOnlyClosedObjects(): boolean {
    return (
      this.#views.some(({ kind }) => kind === 'object') &&
      this.#views.every((view) => otherMembersOf(view) === undefined)
    );
  }

  get isDeclared(): boolean {
    return this.shapes.length > 0;
  }

  /** Whether a value of one of these kinds is declared here. */
  takes(...kinds: Shape['kind'][]): boolean {
    return this.isOpen || this.#views.some(({ kind }) => kinds.includes(kind));
  }

  /** Whether only a file, or a list of files, may stand here. */
  get takesOnlyFiles(): boolean {
    const isFile = ({ kind }: Shape): boolean => kind === 'file';
    const items = (view: Shape): Shape[] =>
      view.kind === 'list' ? childrenOf(view).flatMap((item) => viewsOf(item, false, new Set())) : [view];
    return this.isDeclared && this.#views.flatMap(items).every(isFile);
  }

  /** The fields with this key. */
  fieldsAt(key: string): Field[] {
    return this.fields.filter((field) => field.key === key);
  }

  member(key: string): Outline {
    const known = this.#members.get(key);
    if (known) return known;
    // All other keys share one entry, or requests could grow the map.
    const declared = this.fields.some((field) => field.key === key) ? key : undefined;
    return this.#child(this.#members, declared, (view) => {
      const field = view.kind === 'object' ? view.fields().find((one) => one.key === declared) : undefined;
      return field?.shape ?? otherMembersOf(view);
    });
  }

  item(index: number): Outline {
    const leading = this.#views.some((view) => view.kind === 'list' && index < view.items().length);
    const position = leading ? index : Infinity;
    return this.#child(this.#items, position, (view) => (view.kind === 'list' ? itemShape(view, position) : undefined));
  }

  #child<Key>(children: Map<Key, Outline>, key: Key, pick: (view: Shape) => Shape | undefined): Outline {
    const found = children.get(key);
    if (found) return found;
    const shapes = [
      ...new Set([...this.#views.flatMap((view) => pick(view) ?? []), ...(this.isOpen ? [anything()] : [])]),
    ];
    const identity = identityOf(shapes);
    const child = this.known.get(identity) ?? new Outline(shapes, this.outputs, this.known);
    this.known.set(identity, child);
    children.set(key, child);
    return child;
  }
}

const otherMembersOf = (view: Shape): Shape | undefined =>
  view.kind === 'object' ? view.rest() : view.kind === 'dictionary' ? view.value() : undefined;

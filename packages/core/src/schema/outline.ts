import { identityOf, oncePer } from '../support/memo.js';
import { holdsReadOnly, holdsWriteOnly, isReadOnly, isWriteOnly } from './access.js';
import { outputKeyOf } from './keys.js';
import { allPipesOf, childrenOf, type Field, itemShape, memberShape, otherMembersOf, type Shape } from './shape.js';
import { anything, shapeOf } from './shape-of.js';
import { defOf } from './zod.js';

/** The structures that a value of this shape may have. With `outputs`, also those after its pipes. */
function structuresOf(shape: Shape, outputs: boolean, seen: Set<Shape>): Shape[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  const pipes = outputs ? allPipesOf(shape) : [];
  const later = pipes.filter((def) => defOf(def.out).type !== 'transform').map((def) => shapeOf(def.out));
  const parts = shape.sides ?? (shape.kind === 'union' ? shape.options : []);
  // In `z.unknown().pipe(Pet)`, only `Pet` declares anything.
  const own = parts.length > 0 || (shape.kind === 'raw' && later.length > 0) ? [] : [shape];
  return [...own, ...[...parts, ...later].flatMap((one) => structuresOf(one, outputs, seen))];
}

/**
 * All that a schema declares at one place in a value, whichever option of a union the value turns out to be.
 * It answers for data that no single shape describes: a draft, a target, or what the user's code has made.
 * The outline of `z.union([z.object({ id: ReadOnlyId }), z.object({ id: z.int(), name: z.string() })])` has all three
 * fields, and its `member('id')` is read-only because one of the options says so.
 */
export class Outline {
  readonly #structures: readonly Shape[];
  readonly #members = new Map<string | undefined, Outline>();
  readonly #items = new Map<number, Outline>();
  #takesOnlyFiles: boolean | undefined;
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
    /** Whether it follows pipes to their outputs: `z.codec(z.string(), Pet, …)` then has the fields of `Pet`. */
    readonly outputs: boolean,
    /** One outline for each set of shapes, so that a recursive schema has few. */
    private readonly known: Map<string, Outline>,
  ) {
    const seen = new Set<Shape>();
    this.#structures = shapes.flatMap((shape) => structuresOf(shape, outputs, seen));
    this.fields = this.#structures.flatMap((one) => (one.kind === 'object' ? one.fields() : []));
    this.isReadOnly = shapes.some(isReadOnly);
    this.isWriteOnly = shapes.some(isWriteOnly);
    this.holdsReadOnly = shapes.some(holdsReadOnly);
    this.holdsWriteOnly = shapes.some(holdsWriteOnly);
    this.isOpen = this.#structures.some(({ kind }) => kind === 'raw' || kind === 'opaque');
    this.keepsOtherKeys = this.isOpen || this.#structures.some((one) => otherMembersOf(one) !== undefined);
  }

  /** The outline of a shape's input alone. */
  static readonly ofInput: (shape: Shape) => Outline = oncePer((shape) => new Outline([shape], false, new Map()));

  /** The outline of a shape's input and of all that its pipes make of it. */
  static readonly of: (shape: Shape) => Outline = oncePer((shape) => new Outline([shape], true, new Map()));

  /** Whether objects are declared here, and none that keeps other keys. */
  get hasOnlyClosedObjects(): boolean {
    return (
      this.#structures.some(({ kind }) => kind === 'object') &&
      this.#structures.every((one) => otherMembersOf(one) === undefined)
    );
  }

  get isDeclared(): boolean {
    return this.shapes.length > 0;
  }

  /** Whether a value of one of these kinds is declared here. */
  takes(...kinds: Shape['kind'][]): boolean {
    return this.isOpen || this.#structures.some(({ kind }) => kinds.includes(kind));
  }

  /** Whether only a file, or a list of files, may stand here. */
  get takesOnlyFiles(): boolean {
    const isFile = ({ kind }: Shape): boolean => kind === 'file';
    const items = (one: Shape): Shape[] =>
      one.kind === 'list' ? childrenOf(one).flatMap((item) => structuresOf(item, false, new Set())) : [one];
    this.#takesOnlyFiles ??= this.isDeclared && this.#structures.flatMap(items).every(isFile);
    return this.#takesOnlyFiles;
  }

  /** The fields with this key. */
  fieldsAt(key: string): Field[] {
    return this.fields.filter((field) => field.key === key);
  }

  /** What a record or a map here makes of a key. */
  outputKeyOf(key: unknown): unknown {
    return outputKeyOf(this.#structures, key);
  }

  member(key: string): Outline {
    const known = this.#members.get(key);
    if (known) return known;
    // All other keys share one entry, or requests could grow the map.
    const declared = this.fieldsAt(key).length > 0 ? key : undefined;
    return this.#child(this.#members, declared, (one) => memberShape(one, declared));
  }

  item(index: number): Outline {
    const leading = this.#structures.some((one) => one.kind === 'list' && index < one.items().length);
    const position = leading ? index : Infinity;
    return this.#child(this.#items, position, (one) => (one.kind === 'list' ? itemShape(one, position) : undefined));
  }

  #child<Key>(children: Map<Key, Outline>, key: Key, pick: (one: Shape) => Shape | undefined): Outline {
    const found = children.get(key);
    if (found) return found;
    const shapes = [
      ...new Set([...this.#structures.flatMap((one) => pick(one) ?? []), ...(this.isOpen ? [anything()] : [])]),
    ];
    const identity = identityOf(shapes);
    const child = this.known.get(identity) ?? new Outline(shapes, this.outputs, this.known);
    this.known.set(identity, child);
    children.set(key, child);
    return child;
  }
}

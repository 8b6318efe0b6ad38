// A provider gives `{ id: 7, name: 'Al' }`, and the schema declares only `name`. The handler gets `{ name }`, but the
// model, and so a wizard's next step, keeps `id` too. The undeclared keys may be large, so they are copied only once
// something can read the model: the HTTP session, `requestModel()`, or an argument after a provider or a resolver.

import type { Reading } from '../checking/reading.js';
import { baseOf } from '../form/draft.js';
import { isDataObject } from '../json/data.js';
import { outputShape } from '../schema/codec.js';
import { fieldShape, memberShape, type Shape } from '../schema/shape.js';
import { Choice } from '../schema/stand-ins/choice.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { StandIn } from '../schema/stand-ins/stand-in.js';
import { copyData } from '../support/plain-data.js';

type Keyed = Record<string, unknown>;

/** The model's own copy of a bound container, which has the undeclared keys too. */
interface ModelCopy {
  readonly merged: Keyed;
  /** What was last copied over, so that a change made on either side is kept. */
  readonly copied: Map<string, unknown>;
}

/**
 * A bound value together with the keys of its target that its schema doesn't declare. The handler
 * gets the bound value alone and the model this, which follows the handler's changes to it.
 */
export class Overlay {
  #copies: Map<unknown, ModelCopy> | undefined = undefined;

  constructor(
    readonly bound: unknown,
    private readonly shape: Shape,
    private readonly input: unknown,
    private readonly reading: Reading | undefined,
  ) {}

  /** Copies the undeclared keys, unless that has been done. */
  settle(): void {
    if (this.#copies) return;
    this.#copies = new Map();
    this.#copyUndeclared(this.shape, this.input, this.bound, this.reading);
  }

  get value(): unknown {
    this.settle();
    return this.#view(this.bound);
  }

  /** Makes a copy for each container with undeclared keys in or below it, and tells whether it did. */
  #copyUndeclared(shape: Shape | undefined, input: unknown, output: unknown, reading: Reading | undefined): boolean {
    if (input instanceof Choice) return this.#copyUndeclared(input.chosen.shape, input.chosen.input, output, reading);
    if (input instanceof StandIn)
      return (
        !isRejected(input) &&
        this.#copyUndeclared(shape, input instanceof FromTarget ? input.made : input.inner(), output, reading)
      );
    const base = baseOf(input, reading);
    if (!shape || !base || !(Array.isArray(output) || isDataObject(output)) || outputShape(shape)) return false;
    const tag = shape.kind === 'union' ? shape.tag() : undefined;
    if (tag) return this.#copyUndeclared(tag.optionOf.get((input as Keyed)[tag.key]), input, output, reading);

    const shapeAt = (key: string): Shape | undefined =>
      shape.kind === 'object' ? fieldShape(shape, key) : memberShape(shape, Number(key));
    const below = Object.keys(output).filter((key) =>
      this.#copyUndeclared(shapeAt(key), (input as Keyed)[key], (output as Keyed)[key], reading),
    );
    const closed = shape.kind === 'object' && !shape.rest();
    const undeclared = closed
      ? Object.entries(base).filter(([key]) => !fieldShape(shape, key) && key !== '__proto__')
      : [];
    if (below.length === 0 && undeclared.length === 0) return false;
    const merged = Array.isArray(output)
      ? []
      : Object.fromEntries(undeclared.map(([key, value]) => [key, copyData(value)]));
    this.#copies?.set(output, { merged: merged as Keyed, copied: new Map() });
    return true;
  }

  #view(value: unknown): unknown {
    const copy = this.#copies?.get(value);
    if (!copy) return value;
    const { merged, copied } = copy;
    const bound = value as Keyed;
    for (const key of copied.keys()) {
      if (Object.hasOwn(bound, key)) continue;
      copied.delete(key);
      if (Array.isArray(merged)) merged.length = Math.min(merged.length, Number(key));
      else delete merged[key];
    }
    for (const key of Object.keys(bound)) {
      const item = this.#view(bound[key]);
      if (copied.has(key) && Object.is(copied.get(key), item)) continue;
      copied.set(key, item);
      merged[key] = item;
    }
    return merged;
  }
}

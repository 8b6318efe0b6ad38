// A provider gives `{ id: 7, name: 'Al' }`, and the schema declares only `name`. The handler gets `{ name }`, but the
// model, and so a wizard's next step, keeps `id` too. The undeclared keys may be large, so they are copied only once
// something can read the model: the HTTP session, `requestModel()`, or an argument after a provider or a resolver.

import type { Reading } from '../checking/reading.js';
import { hasOutputTypes } from '../checking/runner.js';
import { baseOf } from '../form/draft.js';
import { isCodec, outputShape } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { fieldShape, memberShape, optionsWithin, type Shape } from '../schema/shape.js';
import { Choice } from '../schema/stand-ins/choice.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { StandIn } from '../schema/stand-ins/stand-in.js';
import { copyData, isPlainObject } from '../support/plain-data.js';

type Keyed = Record<string, unknown>;

/** The model's own copy of a bound container, which has the undeclared keys too. */
interface ModelCopy {
  readonly merged: Keyed;
  /** What was last copied over, so that a change made on either side is kept. */
  readonly copied: Map<string, unknown>;
}

/**
 * The keys of a target that an object doesn't declare. Where a form has made an account of a card, the card's own are
 * left out, or the next step would find a card again. A rival was the target's option if it fits, and knows more of it.
 */
function undeclaredKeys(object: Shape, target: object, rivals: readonly Shape[]): string[] {
  const keys = Object.keys(target).filter((key) => key !== '__proto__');
  const undeclared = keys.filter((key) => !fieldShape(object, key));
  if (undeclared.length === 0) return undeclared;
  return rivals.flatMap(optionsWithin).reduce((kept, rival) => {
    // All fields of a codec's instance are its own.
    const isOwn = (key: string): boolean =>
      (isCodec(rival) && !isPlainObject(target)) || Outline.of(rival).fieldsAt(key).length > 0;
    const wasTargets =
      keys.filter(isOwn).length > keys.length - undeclared.length && hasOutputTypes(rival.schema, target);
    return wasTargets ? kept.filter((key) => !isOwn(key)) : kept;
  }, undeclared);
}

/**
 * A bound value together with the keys of its target that its schema doesn't declare. The handler
 * gets the bound value alone and the model this, which follows the handler's changes to it.
 */
export class Overlay {
  #copies: Map<unknown, ModelCopy> | undefined = undefined;

  constructor(
    readonly bound: unknown,
    readonly shape: Shape,
    private readonly input: unknown,
    private readonly reading: Reading | undefined,
  ) {}

  /** Copies the undeclared keys, unless that has been done. */
  settle(): void {
    if (this.#copies) return;
    this.#copies = new Map();
    this.#copyUndeclared(this.shape, this.input, this.bound);
  }

  get value(): unknown {
    this.settle();
    return this.#view(this.bound);
  }

  /**
   * Makes a copy for each container with undeclared keys in or below it, and tells whether it did. `rivals` are the
   * options that the unions at this place haven't chosen.
   */
  #copyUndeclared(shape: Shape | undefined, input: unknown, output: unknown, rivals: readonly Shape[] = []): boolean {
    if (input instanceof Choice) {
      const { chosen, isSettled } = input;
      const others = isSettled && shape?.kind === 'union' ? shape.options.filter((one) => one !== chosen.shape) : [];
      return this.#copyUndeclared(chosen.shape, chosen.input, output, [...rivals, ...others]);
    }
    if (input instanceof StandIn)
      return (
        !isRejected(input) &&
        this.#copyUndeclared(shape, input instanceof FromTarget ? input.made : input.inner(), output, rivals)
      );
    const base = baseOf(input, this.reading);
    if (!shape || !base || !(Array.isArray(output) || isPlainObject(output)) || outputShape(shape)) return false;
    const tag = shape.kind === 'union' ? shape.tag() : undefined;
    if (tag) return this.#copyUndeclared(tag.optionOf.get((input as Keyed)[tag.key]), input, output, rivals);

    const shapeAt = (key: string): Shape | undefined =>
      shape.kind === 'object' ? fieldShape(shape, key) : memberShape(shape, Number(key));
    const below = Object.keys(output).filter((key) =>
      this.#copyUndeclared(shapeAt(key), (input as Keyed)[key], (output as Keyed)[key]),
    );
    const closed = shape.kind === 'object' && !shape.rest();
    const undeclared = closed ? undeclaredKeys(shape, base, rivals) : [];
    if (below.length === 0 && undeclared.length === 0) return false;
    const merged = Array.isArray(output)
      ? []
      : Object.fromEntries(undeclared.map((key) => [key, copyData((base as Keyed)[key])]));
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

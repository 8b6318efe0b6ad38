import { DefinitionError } from '../../problem/definition-error.js';
import { fieldOf } from '../../support/field-of.js';
import { generate, quoted } from '../../support/generate.js';
import type { Layout } from '../layout.js';
import { hasReadableFields } from '../values.js';
import { Veil } from '../veil.js';
import type { Writer, Writing } from '../writer.js';

/** What the generators of one binder share. Their writers are called only under `Veil.CLEAR`. */
export interface Unrolling {
  readonly writing: Writing;
  /** The layout's generated writer, or its general one where it has none. */
  unrolledOf(layout: Layout): Writer;
  /** The writer that a generated one leaves anything unusual to. */
  generalOf(layout: Layout): Writer;
}

/** The values that one generated function sees. */
export class CodeScope {
  readonly #values: Record<string, unknown> = { fieldOf, hasReadableFields, CLEAR: Veil.CLEAR };
  #count = 0;

  constructor(values: Readonly<Record<string, unknown>>) {
    Object.assign(this.#values, values);
  }

  /** Adds a value, and gives its name in the source. */
  add(prefix: string, value: unknown): string {
    const name = `${prefix}${this.#count++}`;
    this.#values[name] = value;
    return name;
  }

  generate<Made>(source: string): Made | undefined {
    return generate<Made>(this.#values, source);
  }
}

/** The source of `fieldOf(value, key)`, with a property access of its own for the engine to learn. */
export const fieldSource = (key: string): string =>
  `(${quoted(key)} in Object.prototype ? fieldOf(value, ${quoted(key)}) : value[${quoted(key)}])`;

/** The source of `hasReadableFields(value)`, likewise. */
export const HAS_FIELDS =
  "(typeof value === 'object' && value !== null && (value.constructor === Object || hasReadableFields(value)))";

/** Makes a function once for each layout. One that contains itself gets a stand-in, which is always filled. */
export function perLayout<Args extends unknown[], Result>(
  make: (layout: Layout) => ((...args: Args) => Result) | undefined,
  general: (layout: Layout) => (...args: Args) => Result,
): (layout: Layout) => (...args: Args) => Result {
  const known = new WeakMap<Layout, (...args: Args) => Result>();
  return (layout) => {
    const found = known.get(layout);
    if (found) return found;
    let made = general(layout);
    known.set(layout, (...args) => made(...args));
    try {
      made = make(layout) ?? made;
    } catch (error) {
      // The general path reports a mistake in the schema when a value comes to it.
      if (!(error instanceof DefinitionError)) throw error;
    } finally {
      known.set(layout, made);
    }
    return made;
  };
}

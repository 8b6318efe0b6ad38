import { DefinitionError } from '../problem/definition-error.js';
import { Outline } from '../schema/outline.js';
import type { Shape } from '../schema/shape.js';
import { isSchema, lineage, type Schema } from '../schema/zod.js';
import { withInstancesEncoded } from './encoded-instances.js';
import { toStored } from './stored-format.js';

interface Entry {
  readonly schema?: Schema;
  /** For a schema, the names of the model attributes that have been declared with it. */
  readonly names: Set<string>;
  /** The schemas that each of those has been declared with. */
  readonly outlines: Map<string, Set<Outline>>;
}

/** Which model attributes a binder keeps in the HTTP session. */
export class SessionNames {
  constructor(private readonly entries: readonly Entry[] = []) {}

  /** These and more. The entries are shared, so a child binder and its parent learn names together. */
  with(added: readonly (string | Schema)[] = []): SessionNames {
    if (!Array.isArray(added) || added.some((entry) => typeof entry !== 'string' && !isSchema(entry))) {
      throw new DefinitionError('sessionAttributes is a list of names and zod schemas.');
    }
    const entries = added.map((entry) =>
      isSchema(entry)
        ? { schema: entry, names: new Set<string>(), outlines: new Map() }
        : { names: new Set([entry]), outlines: new Map() },
    );
    return new SessionNames([...this.entries, ...entries]);
  }

  /** Notes a model attribute, which is kept if its schema is listed. */
  declare(name: string, shape: Shape): void {
    const schemas = shape.layers.flatMap(lineage);
    for (const { schema, names, outlines } of this.entries) {
      if (schema && schemas.includes(schema)) names.add(name);
      if (names.has(name)) outlines.set(name, (outlines.get(name) ?? new Set<Outline>()).add(Outline.of(shape)));
    }
  }

  /** An attribute's value as JSON data. Throws if a session can't hold it. */
  toStored(name: string, value: unknown): unknown {
    const outlines = this.entries.flatMap((entry) => [...(entry.outlines.get(name) ?? [])]);
    return toStored(withInstancesEncoded(value, outlines));
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  has(name: string): boolean {
    return !this.isEmpty && this.entries.some(({ names }) => names.has(name));
  }

  all(): string[] {
    return this.entries.flatMap(({ names }) => [...names]);
  }
}

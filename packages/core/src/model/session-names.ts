import { DefinitionError } from '../problem/definition-error.js';
import type { Shape } from '../schema/shape.js';
import { isSchema, lineage, type Schema } from '../schema/zod.js';

interface Entry {
  readonly schema?: Schema;
  /** For a schema, the names of the model attributes that have been declared with it. */
  readonly names: Set<string>;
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
      isSchema(entry) ? { schema: entry, names: new Set<string>() } : { names: new Set([entry]) },
    );
    return new SessionNames([...this.entries, ...entries]);
  }

  /** Notes a model attribute, which is kept if its schema is listed. */
  declare(name: string, shape: Shape): void {
    const schemas = shape.layers.flatMap(lineage);
    for (const entry of this.entries) if (entry.schema && schemas.includes(entry.schema)) entry.names.add(name);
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

/** A JSON Schema, or any other object of the document. */
export type Json = Record<string, unknown>;

/** A schema that is named or contains itself, before it has its place in the document. */
export interface Local {
  readonly name: string;
  json: Json;
}

export const LOCAL_REF = 'local:';
const COMPONENT_REF = '#/components/schemas/';

/** The document's named schemas. Equal ones are shared, and different ones with one name are told apart. */
export class Components {
  readonly schemas = new Map<string, Json>();

  /** Adds the locals, and gives `root` with its references pointing at them. `variant` names one that differs. */
  add(root: Json, locals: ReadonlyMap<string, Local>, variant: string): Json {
    const tries = new Map(Array.from(locals.keys(), (key) => [key, 0]));
    const nameOf = (key: string): string => {
      const count = tries.get(key) as number;
      const name = (locals.get(key) as Local).name.replace(/[^\w.-]/g, '_');
      return count === 0 ? name : `${name}${variant}${count > 1 ? count : ''}`;
    };
    const linked = (json: Json): Json =>
      JSON.parse(JSON.stringify(json), (_key, value) =>
        typeof value === 'string' && value.startsWith(LOCAL_REF) && locals.has(value)
          ? COMPONENT_REF + nameOf(value)
          : value,
      );
    // A new name changes every schema that refers to it, so this goes on until nothing clashes.
    for (;;) {
      const placed = new Map(this.schemas);
      const clash = [...locals].find(([key, local]) => {
        const json = linked(local.json);
        const other = placed.get(nameOf(key)) ?? json;
        placed.set(nameOf(key), json);
        return JSON.stringify(other) !== JSON.stringify(json);
      });
      if (!clash) break;
      tries.set(clash[0], (tries.get(clash[0]) as number) + 1);
    }
    for (const [key, local] of locals) this.schemas.set(nameOf(key), linked(local.json));
    return linked(root);
  }
}

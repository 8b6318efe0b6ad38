import { type $ZodType, config, util } from 'zod/v4/core';

/** Any zod schema, classic or mini. */
export type Schema = $ZodType;

/** What reqbind reads of a schema's definition. Each field is there only for some values of `type`. */
export interface Def {
  readonly type: string;
  readonly checks?: readonly {
    readonly _zod: {
      readonly def: { check?: string; format?: string; maximum?: number; length?: number; size?: number };
    };
  }[];
  readonly format?: string;
  readonly coerce?: boolean;
  readonly error?: unknown;
  readonly innerType: Schema;
  readonly in: Schema;
  readonly out: Schema;
  readonly transform?: unknown;
  readonly reverseTransform?: (value: unknown, payload: Payload) => unknown;
  readonly element: Schema;
  readonly items: readonly Schema[];
  readonly rest?: Schema | null;
  readonly keyType: Schema;
  readonly valueType: Schema;
  readonly mode?: string;
  readonly partial?: boolean;
  readonly options: readonly Schema[];
  readonly discriminator?: string;
  readonly inclusive?: boolean;
  readonly left: Schema;
  readonly right: Schema;
  readonly shape: Readonly<Record<string, Schema>>;
  readonly catchall?: Schema;
  readonly unionFallback?: boolean;
  readonly getter?: () => Schema;
  readonly _cachedInner?: Schema;
  readonly defaultValue?: unknown;
  readonly catchValue?: (context: object) => unknown;
}

/** An issue as zod's checks make it, before it has a message. */
export interface Issue {
  code: string;
  input?: unknown;
  path?: PropertyKey[];
  message?: string;
  inst?: unknown;
  [detail: string]: unknown;
}

export interface Payload {
  value: unknown;
  issues: Issue[];
}

export interface RunContext {
  readonly async?: boolean;
  readonly reportInput?: boolean;
  readonly direction?: 'backward';
  readonly skipChecks?: boolean;
  /** reqbind's own: after this many issues a list stops checking its items. */
  readonly issueLimit?: number;
}

export type Run = (payload: Payload, context: RunContext) => Payload | Promise<Payload>;

export const isSchema = (value: unknown): value is Schema =>
  typeof value === 'object' && value !== null && '_zod' in value;

export const defOf = (schema: Schema): Def => schema._zod.def as unknown as Def;

export const run = (schema: Schema, payload: Payload, context: RunContext): Payload | Promise<Payload> =>
  (schema._zod.run as unknown as Run)(payload, context);

export const lazyInner = (schema: Schema): Schema => (schema._zod as unknown as { innerType: Schema }).innerType;

/** The schema, and those it was derived from by `.min()`, `.describe()` or an annotation. */
export function lineage(schema: Schema): Schema[] {
  const parent = schema._zod.parent;
  return parent ? [schema, ...lineage(parent)] : [schema];
}

/** Makes schemas out of the sight of `import 'zod/compile'`, whose code would skip what reqbind adds to them. */
export function uncompiled<T>(make: () => T): T {
  const settings = config() as { postProcessor?: unknown };
  const { postProcessor } = settings;
  if (postProcessor === undefined) return make();
  settings.postProcessor = undefined;
  try {
    return make();
  } finally {
    settings.postProcessor = postProcessor;
  }
}

/** A schema of the same class with parts of its definition replaced. Getters in `changes` stay getters. */
export function derive<S extends Schema>(schema: S, changes: object): S {
  const copy = uncompiled(() => util.clone(schema, util.mergeDefs(schema._zod.def, changes), { parent: true }));
  // z.instanceof() keeps its check on the instance, where a clone loses it.
  if (defOf(schema).type === 'custom') {
    Object.assign(copy._zod, { check: (schema._zod as { check?: unknown }).check });
    Object.assign(copy._zod.bag, schema._zod.bag);
  }
  return copy;
}

/** Stands in for `schema` within another, and runs `replacement`. zod's compiler sees through it. */
export function intercept(schema: Schema, replacement: Run): Schema {
  return { _zod: Object.create(schema._zod, { run: { value: replacement } }) } as Schema;
}

/** Continues with a run's result, at once unless it is a promise. */
export function afterRun(
  result: Payload | Promise<Payload>,
  next: (payload: Payload) => Payload | Promise<Payload>,
): Payload | Promise<Payload> {
  return result instanceof Promise ? result.then(next) : next(result);
}

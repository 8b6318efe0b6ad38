import { type $ZodType, $ZodUnknown, config, util } from 'zod/v4/core';

/** Any zod schema, classic or mini. */
export type Schema = $ZodType;

/** What reqbind reads of a check such as `.min()`. */
export interface ZodCheck {
  readonly _zod: {
    readonly def: { check?: string; format?: string; maximum?: number; length?: number; size?: number };
  };
}

/** What reqbind reads of a schema's definition. Each field is there only for some values of `type`. */
export interface Def {
  readonly type: string;
  readonly checks?: readonly ZodCheck[];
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
  /** reqbind's own: marks the objects, records and fields of a partial copy. */
  readonly patch?: boolean;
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
  /** Keeps all later checks from running. */
  aborted?: boolean;
}

export interface RunContext {
  readonly async?: boolean;
  readonly reportInput?: boolean;
  readonly direction?: 'backward';
  readonly skipChecks?: boolean;
}

export type RunResult = Payload | Promise<Payload>;

export type Run<Context extends RunContext = RunContext> = (payload: Payload, context: Context) => RunResult;

export const isSchema = (value: unknown): value is Schema =>
  typeof value === 'object' && value !== null && '_zod' in value;

export const defOf = (schema: Schema): Def => schema._zod.def as unknown as Def;

export const run = (schema: Schema, payload: Payload, context: RunContext): RunResult =>
  (schema._zod.run as unknown as Run)(payload, context);

export const lazyInner = (schema: Schema): Schema => (schema._zod as unknown as { innerType: Schema }).innerType;

/** The schema, and those it was derived from by `.min()`, `.describe()` or an annotation. */
export function lineage(schema: Schema): Schema[] {
  const parent = schema._zod.parent;
  return parent ? [schema, ...lineage(parent)] : [schema];
}

/** The class of a `z.instanceof()`. */
export const classOf = (schema: Schema): unknown => lineage(schema).find((one) => one._zod.bag.Class)?._zod.bag.Class;

function without<T>(hook: 'postProcessor' | 'memoizer', make: () => T): T {
  const settings = config() as Record<string, unknown>;
  const installed = settings[hook];
  if (installed === undefined) return make();
  settings[hook] = undefined;
  try {
    return make();
  } finally {
    settings[hook] = installed;
  }
}

/** Makes schemas that `import 'zod/compile'` doesn't compile, as its code would skip what reqbind adds to them. */
export const uncompiled = <T>(make: () => T): T => without('postProcessor', make);

/** Makes schemas that don't watch for data that contains itself, which no request can hold. */
export const forTrees = <T>(make: () => T): T => without('memoizer', make);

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

/** A schema like `schema` that runs `replacement`. Only for the interpreter: zod's compiler would ignore `replacement`. */
export function withRun<Context extends RunContext>(schema: Schema, replacement: Run<Context>): Schema {
  return { _zod: Object.create(schema._zod, { run: { value: replacement } }) } as Schema;
}

/** Runs `parse` in place of the schema's own, and then these of its checks. */
export function withChecksOf<Context extends RunContext>(
  schema: Schema,
  parse: Run<Context>,
  checks: Def['checks'] = defOf(schema).checks,
): Run<Context> {
  if (!checks?.length) return parse;
  // A format is a check of its own, which `parse` has run.
  const shell = schema._zod.traits.has('$ZodCheck')
    ? uncompiled(() => new $ZodUnknown({ type: 'unknown', checks, error: defOf(schema).error } as never))
    : derive(schema, { checks });
  Object.assign(shell._zod, { parse });
  return (payload, context) => run(shell, payload, context);
}

/** Continues with a run's result, at once unless it is a promise. */
export const afterRun = (result: RunResult, next: (payload: Payload) => RunResult): RunResult =>
  result instanceof Promise ? result.then(next) : next(result);

export const isOverwrite = (check: ZodCheck): boolean => check._zod.def.check === 'overwrite';

export const isRefinement = (check: ZodCheck): boolean => check._zod.def.check === 'custom';

export const CONTAINERS: ReadonlySet<string> = new Set(['object', 'array', 'set', 'tuple', 'record', 'map']);

/** Whether it is a union without a discriminator, which has to try its options. */
export const isPlainUnion = ({ type, discriminator }: Def): boolean => type === 'union' && discriminator === undefined;

export const isXor = (def: Def): boolean => isPlainUnion(def) && def.inclusive === false;

/** Whether the schema itself, apart from those within it, may give another value than it gets. */
export const changesValue = ({ type, checks = [] }: Def): boolean =>
  type === 'pipe' || type === 'transform' || type === 'success' || checks.some(isOverwrite);

import { DefinitionError } from '../problem/definition-error.js';
import { objectsWithin, type Shape, type ShapeOf } from '../schema/shape.js';
import { paramNameOf, stepsOf } from './field-names.js';
import { parsePath } from './path.js';

// Joins steps, so that every spelling of a path is one text, and no key can pass for two steps.
const SEPARATOR = '\u0000';

type Glob = readonly string[];

function parsePattern(pattern: string): string[] {
  if (typeof pattern !== 'string' || pattern === '')
    throw new DefinitionError('A field pattern is a path such as "address.*".');
  return parsePath(pattern, Infinity).map((step) => (step === '' ? '*' : step));
}

const globOf = (steps: readonly string[]): Glob => `${SEPARATOR}${steps.join(SEPARATOR)}`.split('*');

/**
 * A pattern, and the wire paths that it means if it has a field's own key or another letter case.
 * Taken as written, such a slip would leave the field open.
 */
function readingsOf([step, ...rest]: readonly string[], objects: readonly ShapeOf<'object'>[]): string[][] {
  if (step === undefined) return [[]];
  const isLike = (name: string): boolean => name.toLowerCase() === step.toLowerCase();
  const meant = objects
    .map((object) => object.fields())
    .filter((fields) => !fields.some((field) => paramNameOf(field) === step))
    .flatMap((fields) => fields.filter((field) => isLike(field.key) || isLike(paramNameOf(field))));
  const firsts = [...new Set([step, ...meant.map((field) => stepsOf(field).join(SEPARATOR))])];
  return readingsOf(rest, objects).flatMap((later) => firsts.map((first) => [first, ...later]));
}

function matches(glob: Glob, path: string): boolean {
  const [first, last] = [glob[0] as string, glob.at(-1) as string];
  if (glob.length === 1) return path === first;
  if (!path.startsWith(first)) return false;
  let at = first.length;
  for (const piece of glob.slice(1, -1)) {
    at = path.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return path.endsWith(last) && path.length - last.length >= at;
}

interface Patterns {
  readonly allowed: readonly Glob[];
  readonly disallowed: readonly Glob[];
}

/** What `allowedFields` and `disallowedFields` say of one path. A pattern covers all that lies below it. */
export class FieldGuard {
  private constructor(
    private readonly patterns: Patterns,
    private readonly path: string,
    /** The path without list indexes, so that `items.price` guards each item's. */
    private readonly unindexed: string,
    private readonly allowed: boolean,
    readonly denied: boolean,
  ) {}

  static of(
    shape: Shape,
    allowedFields?: readonly string[],
    disallowedFields: readonly string[] = [],
  ): FieldGuard | undefined {
    if (!Array.isArray(allowedFields ?? []) || !Array.isArray(disallowedFields)) {
      throw new DefinitionError('allowedFields and disallowedFields are arrays of paths.');
    }
    if (!allowedFields && disallowedFields.length === 0) return undefined;
    const objects = objectsWithin(shape);
    const patterns = {
      allowed: (allowedFields ?? []).map(parsePattern).map(globOf),
      disallowed: disallowedFields.flatMap((pattern) => readingsOf(parsePattern(pattern), objects)).map(globOf),
    };
    return new FieldGuard(patterns, '', '', allowedFields === undefined, false);
  }

  get permits(): boolean {
    return this.allowed && !this.denied;
  }

  child(key: string, isIndex = false): FieldGuard {
    const step = SEPARATOR + key.replaceAll(SEPARATOR, '\ufffd');
    const path = this.path + step;
    const unindexed = isIndex ? this.unindexed : this.unindexed + step;
    const covers = (glob: Glob): boolean => matches(glob, path) || matches(glob, unindexed);
    const { allowed, disallowed } = this.patterns;
    return new FieldGuard(
      this.patterns,
      path,
      unindexed,
      this.allowed || allowed.some(covers),
      this.denied || disallowed.some(covers),
    );
  }
}

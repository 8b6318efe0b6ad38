import { DefinitionError } from '../problem/definition-error.js';
import { parsePath } from './path.js';

// Joins steps, so that every spelling of a path is one text, and no key can pass for two steps.
const SEPARATOR = '\u0000';

type Glob = readonly string[];

function compileGlob(pattern: string): Glob {
  if (typeof pattern !== 'string' || pattern === '')
    throw new DefinitionError('A field pattern is a path such as "address.*".');
  const steps = parsePath(pattern, Infinity).map((step) => (step === '' ? '*' : step));
  return `${SEPARATOR}${steps.join(SEPARATOR)}`.split('*');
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

  static of(allowedFields?: readonly string[], disallowedFields: readonly string[] = []): FieldGuard | undefined {
    if (!Array.isArray(allowedFields ?? []) || !Array.isArray(disallowedFields)) {
      throw new DefinitionError('allowedFields and disallowedFields are arrays of paths.');
    }
    if (!allowedFields && disallowedFields.length === 0) return undefined;
    const patterns = { allowed: (allowedFields ?? []).map(compileGlob), disallowed: disallowedFields.map(compileGlob) };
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

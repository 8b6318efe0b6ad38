import { DefinitionError, type SignatureDescription, signature } from '@reqbind/core';

/** An operation's path. */
export interface Path {
  /** With only its variables' names in braces. */
  readonly plain: string;
  readonly variables: readonly string[];
  /** The regular expressions that its variables have to match. */
  readonly patterns: Readonly<Record<string, string>>;
}

/** A variable in braces, whose pattern may hold braces of its own. */
const BRACES = /(\{(?:[^{}]|\{[^{}]*\})*\})/;

/** The URI template for a path that may have its variables as `:id`. A router's other notations are refused. */
function templateOf(path: string): string {
  const pieces = path.split(BRACES);
  const isForeign = (piece: string, at: number): boolean =>
    at % 2 === 1 ? !/^\{\*?[^/:.*{}][^/:{}]*[:}]/.test(piece) : /[?*]|:\w+[(+]/.test(piece);
  if (pieces.some(isForeign)) {
    throw new DefinitionError(
      `The path "${path}" has an optional part, a wildcard or a pattern that OpenAPI lacks. ` +
        'Give one operation for each path, with variables as {id}, {id:[0-9]+} or {*rest}.',
    );
  }
  return pieces.map((piece, at) => (at % 2 === 1 ? piece : piece.replace(/(?<=[/.-]):(\w+)/g, '{$1}'))).join('');
}

/** OpenAPI forbids `/pets/{id}` beside `/pets/{name}`. It is no error, as routers and most readers of a document take both. */
export function warnOfEqualPaths(paths: readonly string[]): void {
  const firsts = new Map<string, string>();
  for (const path of paths) {
    const unnamed = path.replace(/\{[^}]*\}/g, '{}');
    const first = firsts.get(unnamed);
    if (first === undefined) firsts.set(unnamed, path);
    else
      console.warn(
        `reqbind: To OpenAPI, ${first} and ${path} are one path, and a gateway may refuse the document. Give their variables the same names.`,
      );
  }
}

/** The path that was given, or else the signature's. */
export function pathOf(given: string | undefined, about: SignatureDescription): Path | undefined {
  const { path: plain, pathPatterns } =
    given === undefined ? about : signature({}, { path: templateOf(given) }).describe();
  if (plain === undefined) return undefined;
  const variables = Array.from(plain.matchAll(/\{([^}]+)\}/g), ([, name]) => name as string);
  return { plain, variables, patterns: { ...about.pathPatterns, ...pathPatterns } };
}

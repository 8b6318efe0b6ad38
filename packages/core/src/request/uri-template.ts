import { DefinitionError } from '../problem/definition-error.js';
import type { Fields } from './fields.js';
import { percentDecode } from './percent.js';

interface Variable {
  readonly name: string;
  readonly pattern: string | undefined;
}

type Token = string | Variable;

/** One segment of a template, for a router. */
export interface SegmentDescription {
  /** Its decoded text, if it has no variable. */
  readonly literal: string | undefined;
  /** Its decoded texts and its variables, in their order. */
  readonly tokens: readonly Token[];
  /** The segment without its variables' names, such as `{}.{:[a-z]+}`. */
  readonly form: string;
}

interface Segment extends SegmentDescription {
  /** None for a literal, or for a lone variable without a pattern. */
  readonly matcher: RegExp | undefined;
  readonly names: readonly string[];
}

// It inherits nothing. `Object.create(null)` would give a hash table, which is slow to fill and to list.
const EMPTY_PROTOTYPE: object = Object.freeze(Object.create(null));

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** A template such as `/owners/{id:[0-9]+}/files/{*rest}`. */
export class UriTemplate {
  readonly variables: readonly Variable[];
  /** The template with only its variables' names: `/owners/{id}/files/{rest}`. */
  readonly plain: string;
  /** Its segments, without an empty last one and without the rest. */
  readonly segments: readonly SegmentDescription[];
  readonly #segments: readonly Segment[];
  readonly #rest: string | undefined;

  constructor(
    readonly template: string,
    /** With `?` a path may end before the last segment, and with `+` its rest can't be empty. */
    readonly lastOperator?: string,
  ) {
    if (typeof template !== 'string' || template[0] !== '/') throw mistake(template, 'must start with "/"');
    const segments = tokenize(template);
    const [last, ...beside] = segments.at(-1) as Token[];
    if (typeof last === 'object' && last.name[0] === '*' && beside.length === 0) {
      this.#rest = last.name.slice(1);
      segments.splice(-1, 1, [{ name: this.#rest, pattern: undefined }]);
    }
    this.variables = segments.flat().filter((token) => typeof token === 'object');
    const names = this.variables.map(({ name }) => name);
    if (names.some((name) => name[0] === '*'))
      throw mistake(template, 'may have {*name} only as its whole last segment');
    if (names.includes('')) throw mistake(template, 'has a variable with no name');
    if (new Set(names).size < names.length) throw mistake(template, 'has two variables with one name');
    const write = (token: Token): string => (typeof token === 'string' ? token : `{${token.name}}`);
    this.plain = segments.map((tokens) => tokens.map(write).join('')).join('/');
    // The empty segment after a trailing slash, or the variable that takes the rest.
    if (this.#rest !== undefined || last === undefined) segments.pop();
    this.#segments = segments.map((tokens) => compileSegment(template, tokens));
    this.segments = this.#segments.slice(1).map(({ literal, tokens, form }) => ({ literal, tokens, form }));
  }

  get takesRest(): boolean {
    return this.#rest !== undefined;
  }

  /** The variables in a path as it was sent, if it matches. A trailing slash makes no difference. */
  match(path: string): Fields | undefined {
    const variables: Fields = Object.create(EMPTY_PROTOTYPE);
    let start = 0;
    for (const segment of this.#segments) {
      if (start >= path.length && this.lastOperator === '?' && segment === this.#segments.at(-1)) break;
      if (start > path.length) return undefined;
      const slash = path.indexOf('/', start);
      const end = slash < 0 ? path.length : slash;
      if (!matchSegment(segment, path.slice(start, end), variables)) return undefined;
      start = end + 1;
    }
    if (start >= path.length && this.lastOperator === '+') return undefined;
    if (this.#rest !== undefined) variables[this.#rest] = percentDecode(path.slice(start));
    else if (start < path.length) return undefined;
    return variables;
  }
}

/** Whether a segment as it was sent matches. It adds its variables. */
function matchSegment({ literal, matcher, names }: Segment, sent: string, variables: Fields): boolean {
  const decoded = percentDecode(sent);
  const text = typeof decoded === 'string' ? decoded : sent;
  if (literal !== undefined) return text === literal;
  if (!matcher) {
    variables[names[0] as string] = decoded;
    return text !== '';
  }
  const groups = matcher.exec(text)?.groups;
  if (!groups) return false;
  names.forEach((name, at) => {
    variables[name] = typeof decoded === 'string' ? (groups[`v${at}`] as string) : decoded;
  });
  return true;
}

/** As `template.match`, for the whole path or for what follows any number of the segments of `basePath`. */
export function matchBelow(template: UriTemplate, path: string, basePath: string): Fields | undefined {
  const [, ...segments] = path.split('/');
  const most = Math.min(basePath.split('/').filter(Boolean).length, segments.length);
  // The whole path first, unless the template takes a rest, which could then hold the base.
  const order = Array.from({ length: most + 1 }, (_, at) => (template.takesRest ? most - at : at));
  for (const skipped of order) {
    const variables = template.match(`/${segments.slice(skipped).join('/')}`);
    if (variables) return variables;
  }
  return undefined;
}

const mistake = (template: string, what: string): DefinitionError =>
  new DefinitionError(`The path "${template}" ${what}.`);

function tokenize(template: string): Token[][] {
  const segments: Token[][] = [[]];
  for (let at = 0; at < template.length; ) {
    const tokens = segments.at(-1) as Token[];
    const literal = /^[^/{}]+/.exec(template.slice(at))?.[0];
    const end = literal ? at + literal.length : template[at] === '/' ? at + 1 : closingBrace(template, at) + 1;
    if (literal) tokens.push(literal);
    else if (template[at] === '/') segments.push([]);
    else {
      const [name = '', ...pattern] = template.slice(at + 1, end - 1).split(':');
      tokens.push({ name, pattern: pattern.length > 0 ? pattern.join(':') : undefined });
    }
    at = end;
  }
  return segments;
}

function closingBrace(template: string, open: number): number {
  for (let at = open, depth = 0; at < template.length && template[open] === '{'; at++) {
    if (template[at] === '\\') at++;
    else if (template[at] === '{') depth++;
    else if (template[at] === '}' && --depth === 0) return at;
  }
  throw mistake(template, 'has a brace without its partner');
}

function decodedLiteral(token: string): string {
  const decoded = percentDecode(token);
  return typeof decoded === 'string' ? decoded : token;
}

function compileSegment(template: string, written: readonly Token[]): Segment {
  const tokens = written.map((token) => (typeof token === 'string' ? decodedLiteral(token) : token));
  const variables = tokens.filter((token) => typeof token === 'object');
  const names = variables.map(({ name }) => name);
  const form = tokens
    .map((token) => (typeof token === 'string' ? token : `{${token.pattern ? `:${token.pattern}` : ''}}`))
    .join('');
  if (names.length === 0) return { literal: form, tokens, form, names, matcher: undefined };
  const takesAnyText = tokens.length === 1 && variables[0]?.pattern === undefined;
  return { literal: undefined, tokens, form, names, matcher: takesAnyText ? undefined : matcherOf(template, written) };
}

function matcherOf(template: string, tokens: readonly Token[]): RegExp {
  let count = 0;
  const parts = tokens.map((token, at) => {
    if (typeof token === 'string') return escapeRegExp(decodedLiteral(token));
    const before = tokens[at - 1];
    if (typeof before === 'object' && !before.pattern && !token.pattern)
      throw mistake(template, 'needs text between two variables');
    // In `{name}.{ext}`, `ext` can't hold a dot, or matching would try every way to share out the text.
    const any = count > 0 && typeof before === 'string' ? `(?:(?!${escapeRegExp(before)}).)+` : '.+';
    return `(?<v${count++}>${token.pattern ?? any})`;
  });
  try {
    return new RegExp(`^${parts.join('')}$`, 's');
  } catch {
    throw mistake(template, 'has a pattern that is no regular expression');
  }
}

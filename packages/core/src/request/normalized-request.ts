import type { Limits } from '../problem/limits.js';
import type { BindRequest } from './bind-request.js';
import { Body, tooManyParams } from './body.js';
import { countPairs, type Fields, listOf, NO_FIELDS, parseFields, type Sent, type SentValues } from './fields.js';
import { headerLines, joinLines } from './headers.js';
import type { NameTable } from './name-table.js';
import { scanQuery } from './query-scan.js';

/** Where parameters are read. Both, unless one is named. */
export type ParamSource = 'query' | 'form';

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/]*/i;

/** A request's sources, each parsed when it is first needed. Past a limit, that throws a Failure. */
export class NormalizedRequest {
  /** The variables that the signature's template found, where the host gave none. */
  matched: Fields | undefined = undefined;
  private knownBody: Body | undefined = undefined;
  private knownQuery: Fields | undefined = undefined;
  private knownForm: Fields | undefined = undefined;

  constructor(
    readonly given: BindRequest,
    readonly limits: Limits,
  ) {}

  /** The path as it was sent, with its escapes. */
  get path(): string {
    const url = this.given.url ?? '';
    const end = url.search(/[?#]/);
    return (end < 0 ? url : url.slice(0, end)).replace(ORIGIN, '') || '/';
  }

  get query(): string {
    const url = this.given.url ?? '';
    const start = url.indexOf('?');
    if (start < 0) return '';
    const fragment = url.indexOf('#');
    const query = url.slice(start + 1, fragment < 0 ? url.length : fragment);
    const { params } = this.limits;
    if (query.length > params && countPairs(query, params) > params) throw tooManyParams(this.limits);
    return query;
  }

  /** The query's values of these names by their position, unless only `queryFields` can read it. */
  scanQuery(names: NameTable): (SentValues | undefined)[] | undefined {
    const url = this.given.url ?? '';
    // The URL itself is read faster than a slice of it.
    if (url.length > this.limits.params || url.includes('#')) return scanQuery(this.query, 0, names);
    return scanQuery(url, url.indexOf('?') + 1 || url.length, names);
  }

  /** Whether a body was given at all, which costs nothing to ask. */
  get mayHaveBody(): boolean {
    const { body, parts, parsedBody } = this.given;
    return body !== undefined || parts !== undefined || parsedBody !== undefined;
  }

  get body(): Body {
    this.knownBody ??= new Body(this.given, this.limits);
    return this.knownBody;
  }

  queryFields(from?: ParamSource): Fields {
    if (from === 'form') return NO_FIELDS;
    if (!this.knownQuery) {
      const { query } = this;
      this.knownQuery = query === '' ? NO_FIELDS : parseFields(query);
    }
    return this.knownQuery;
  }

  formFields(from?: ParamSource): Fields {
    if (from === 'query' || !this.mayHaveBody) return NO_FIELDS;
    const { params } = this.limits;
    this.knownForm ??= this.body.fields(params - countPairs(this.query, params));
    return this.knownForm;
  }

  /** The text of the form, empty if there is none, unless only `formFields` can read it. */
  plainForm(from?: ParamSource): string | undefined {
    if (from === 'query' || !this.mayHaveBody) return '';
    return this.body.plainForm(this.limits.params - this.query.length);
  }

  /** The values of a parameter: the query's, then the form's. */
  params(name: string, from?: ParamSource): Sent[] {
    return [...listOf(this.queryFields(from)[name]), ...listOf(this.formFields(from)[name])];
  }

  /** The header with this lower-case name, its lines joined. */
  header(name: string): string | undefined {
    const lines = headerLines(this.given.headers, name);
    return lines === undefined ? undefined : joinLines(name, lines);
  }

  pathVariable(name: string): Sent | undefined {
    const { pathVariables } = this.given;
    if (!pathVariables) return this.matched?.[name] as Sent | undefined;
    const value = pathVariables[name];
    if (typeof value === 'string') return value;
    if (value === undefined || value === null || !Object.hasOwn(pathVariables, name)) return undefined;
    return Array.isArray(value) ? value.join('/') : String(value);
  }

  pathFields(): Fields {
    let fields: Fields | undefined;
    for (const name of Object.keys(this.given.pathVariables ?? this.matched ?? NO_FIELDS)) {
      const value = this.pathVariable(name);
      fields ??= Object.create(null) as Fields;
      if (value !== undefined) fields[name] = value;
    }
    return fields ?? NO_FIELDS;
  }
}

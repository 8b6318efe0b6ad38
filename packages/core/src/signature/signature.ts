import { andThen, type Eventually, Pending } from '../outcome/pending.js';
import { BindingError } from '../problem/binding-error.js';
import { problemOf } from '../problem/failure.js';
import type { Limits } from '../problem/limits.js';
import { createProblem, type Problem } from '../problem/problem.js';
import type { BindRequest } from '../request/bind-request.js';
import { parseContentType } from '../request/media-type.js';
import { NameTable } from '../request/name-table.js';
import { NormalizedRequest } from '../request/normalized-request.js';
import { UriTemplate } from '../request/uri-template.js';
import { Demand } from '../resolution/demand.js';
import { Exchange } from '../resolution/exchange.js';
import {
  ArgumentList,
  type ArgumentMap,
  type ListOutcome,
  Refusal,
  type Resolved,
  type ValuesOf,
} from './argument-list.js';
import { describe, type SignatureDescription } from './description.js';
import { compileProvider, type RunProvider } from './model-provider.js';
import { type BinderOptions, extendSettings, type Settings } from './settings.js';

/** A binder's options for one signature, and its path. */
export interface SignatureOptions extends BinderOptions {
  /** A URI template, such as `/owners/{id:[0-9]+}/files/{*rest}`, for requests that come without `pathVariables`. */
  readonly path?: string;
}

/** What a signature needs of a multipart body. */
export interface MultipartNeeds {
  /** Whether an argument takes the body as a whole, so that it has to be given as `body`. */
  readonly bytes: boolean;
  /** Whether an argument takes fields or files, so that it has to be given as `parts`. */
  readonly parts: boolean;
  /** Whether an argument could take this part. An adapter needn't keep the others. */
  needsPart(name: string, isFile: boolean): boolean;
}

/** A handler's compiled arguments, which bind to `Values`. */
export interface Signature<Values = unknown> {
  /** For type inference only. */
  readonly '~values'?: { readonly values: Values };
  /** The limits that apply, for an adapter to enforce as it reads. */
  readonly limits: Limits;
  /** Whether an adapter has to read a body with this Content-Type header. */
  needsBody(contentType: string | null | undefined): boolean;
  readonly multipart: MultipartNeeds;
  /** As `bindAsync`, but without a promise unless something is async, which an adapter can measure. */
  bindEagerly(request: BindRequest): BindResult<Values> | Promise<BindResult<Values>>;
  describe(): SignatureDescription;
}

/** A signature, or a plain object of arguments, which is compiled once with the default settings. */
export type SignatureLike = Signature | ArgumentMap;

/** The type of a signature's bound arguments. */
export type Args<S extends SignatureLike> = S extends Signature<infer Values> ? Values : ValuesOf<S>;

/** The bound arguments, or the one problem with the request. */
export type BindResult<Values> = { ok: true; args: Values } | { ok: false; problem: Problem };

function refused(thrown: unknown): BindResult<never> {
  if (thrown instanceof BindingError) return { ok: false, problem: thrown.problem };
  throw thrown;
}

export class CompiledSignature implements Signature {
  readonly limits: Limits;
  readonly multipart: MultipartNeeds;
  readonly #settings: Settings;
  readonly #template: UriTemplate | undefined;
  readonly #demand = new Demand();
  readonly #providers: readonly RunProvider[];
  readonly #arguments: ArgumentList;
  readonly #queryNames: NameTable;

  constructor(declared: ArgumentMap, inherited: Settings, { path, ...options }: SignatureOptions = {}) {
    const settings = extendSettings(inherited, options);
    const demand = this.#demand;
    const shared = { settings, demand, template: path === undefined ? undefined : new UriTemplate(path) };
    this.#settings = settings;
    this.#template = shared.template;
    this.#providers = Array.from(settings.providers, ([name, provider]) => compileProvider(name, provider, shared));
    this.#arguments = new ArgumentList(declared, shared);
    this.#queryNames = new NameTable(demand.queryNames);

    const { limits } = settings;
    const forUploads = demand.takesFiles || options.limits?.multipartBytes !== undefined;
    this.limits = forUploads
      ? limits
      : Object.freeze({ ...limits, multipartBytes: Math.min(limits.multipartBytes, limits.bodyBytes) });
    this.multipart = {
      bytes: demand.takesMultipartBytes,
      parts: demand.takesParts,
      needsPart: (name, isFile) => demand.needsPart(name, isFile),
    };
  }

  needsBody(contentType: string | null | undefined): boolean {
    return this.#demand.needsBody(parseContentType(contentType).mediaType);
  }

  describe(): SignatureDescription {
    return describe(this.#demand, this.#template, this.#settings);
  }

  bindEagerly(request: BindRequest): BindResult<unknown> | Promise<BindResult<unknown>> {
    return this.bind(request, true);
  }

  /** The result; a promise of it only if `async`. */
  bind(request: BindRequest, async: boolean): BindResult<unknown> | Promise<BindResult<unknown>> {
    try {
      const outcome = this.#run(request, async);
      return outcome instanceof Pending ? outcome.promise.catch(refused) : outcome;
    } catch (thrown) {
      return refused(thrown);
    }
  }

  #run(given: BindRequest, async: boolean): Eventually<BindResult<unknown>> {
    const request = new NormalizedRequest(given, this.limits);
    if (this.#template && !given.pathVariables && (given.url !== undefined || this.#template.variables.length > 0)) {
      request.matched = this.#template.match(request.path);
      if (!request.matched)
        return { ok: false, problem: createProblem(404, `Expected a path like ${this.#template.plain}.`, []) };
    }
    const exchange = new Exchange(request, async, this.#queryNames, this.#settings.sessionNames);
    const outcome = this.#resolve(exchange, 0);
    if (outcome instanceof Pending) return andThen(outcome, (later) => this.#finish(later, exchange));
    return this.#finish(outcome, exchange);
  }

  #resolve(exchange: Exchange, provider: number): ListOutcome {
    if (provider === this.#providers.length) return this.#arguments.resolve(exchange);
    const outcome = (this.#providers[provider] as RunProvider)(exchange);
    return andThen(outcome, (refusal) => refusal ?? this.#resolve(exchange, provider + 1));
  }

  #finish(outcome: Resolved | Refusal, exchange: Exchange): BindResult<unknown> {
    if (outcome instanceof Refusal) return { ok: false, problem: problemOf(outcome.failures, this.limits.errors) };
    exchange.commit();
    return { ok: true, args: outcome.values };
  }
}

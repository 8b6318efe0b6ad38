import { NO_VALUE } from '../outcome/outcome.js';
import { andThen, type Eventually, Pending } from '../outcome/pending.js';
import { BindingError } from '../problem/binding-error.js';
import { Failure, problemOf } from '../problem/failure.js';
import type { AnswerHeaders } from '../problem/headers.js';
import type { Limits } from '../problem/limits.js';
import { createProblem, type Problem } from '../problem/problem.js';
import type { BindRequest } from '../request/bind-request.js';
import { parseContentType } from '../request/media-type.js';
import { NameTable } from '../request/name-table.js';
import { NormalizedRequest } from '../request/normalized-request.js';
import type { RequestRules } from '../request/request-rules.js';
import { UriTemplate } from '../request/uri-template.js';
import { attempt } from '../resolution/attempt.js';
import { Demand } from '../resolution/demand.js';
import { Exchange, type Setting } from '../resolution/exchange.js';
import { unknownParams } from '../resolution/unknown-params.js';
import {
  ArgumentList,
  type ArgumentMap,
  type ListOutcome,
  Refusal,
  type Resolved,
  type ValuesOf,
} from './argument-list.js';
import type { BinderOptions } from './binder-options.js';
import { describe, type SignatureDescription } from './description.js';
import { compileProvider, type RunProvider } from './model-provider.js';
import { extendSettings, type Settings } from './settings.js';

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
  /** Whether a part of this name is a file even if it has no file name. */
  takesFile(name: string): boolean;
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
  /** The result for a `BindingError` that was thrown for this request, as by a `BodyReader`. Anything else is thrown again. */
  refuse(error: unknown, request: BindRequest): Refused;
  describe(): SignatureDescription;
}

/** A signature, or a plain object of arguments, which is compiled once with the default settings. */
export type SignatureLike = Signature | ArgumentMap;

/** The type of a signature's bound arguments. */
export type Args<S extends SignatureLike> = S extends Signature<infer Values> ? Values : ValuesOf<S>;

/** The one problem with a request, and the headers that its answer needs, if any. */
export type Refused = { ok: false; problem: Problem; headers?: AnswerHeaders };

/** The bound arguments, or the one problem with the request. */
export type BindResult<Values> = { ok: true; args: Values } | Refused;

export class CompiledSignature implements Signature {
  readonly limits: Limits;
  readonly multipart: MultipartNeeds;
  readonly #settings: Settings;
  readonly #template: UriTemplate | undefined;
  readonly #demand = new Demand();
  readonly #providers: readonly RunProvider[];
  readonly #arguments: ArgumentList;
  readonly #setting: Setting;
  readonly #rules: RequestRules;

  constructor(declared: ArgumentMap, inherited: Settings, { path, ...options }: SignatureOptions = {}) {
    const settings = extendSettings(inherited, options);
    const demand = this.#demand;
    const shared = { settings, demand, template: path === undefined ? undefined : new UriTemplate(path) };
    this.#settings = settings;
    this.#template = shared.template;
    this.#providers = Array.from(settings.providers, ([name, provider]) => compileProvider(name, provider, shared));
    this.#arguments = new ArgumentList(declared, shared);
    const { sessionNames, languages, refusesUnknownParams } = settings;
    if (refusesUnknownParams) {
      demand.readFields(undefined, () => false, false);
      demand.refusesValues = true;
    }
    const queryNames = new NameTable(demand.queryNames);
    this.#setting = {
      queryNames,
      sessionNames,
      refusesUnknownParams,
      languages: languages.isEmpty ? undefined : languages,
    };

    const { limits } = settings;
    const forUploads = demand.takesFiles || options.limits?.multipartBytes !== undefined;
    this.limits = forUploads
      ? limits
      : Object.freeze({ ...limits, multipartBytes: Math.min(limits.multipartBytes, limits.bodyBytes) });
    this.multipart = {
      bytes: demand.takesMultipartBytes,
      parts: demand.takesParts,
      needsPart: (name, isFile) => demand.needsPart(name, isFile),
      takesFile: (name) => demand.takesFile(name),
    };
    this.#rules = { limits: this.limits, charset: settings.paramCharset, takesFile: this.multipart.takesFile };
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

  refuse(error: unknown, request: BindRequest): Refused {
    return this.#refusedBy(error, this.#exchangeFor(request, false));
  }

  /** The result; a promise of it only if `async`. */
  bind(request: BindRequest, async: boolean): BindResult<unknown> | Promise<BindResult<unknown>> {
    const exchange = this.#exchangeFor(request, async);
    try {
      const outcome = this.#run(exchange);
      return outcome instanceof Pending ? this.#whenSettled(outcome, exchange) : outcome;
    } catch (thrown) {
      return this.#refusedBy(thrown, exchange);
    }
  }

  #exchangeFor(request: BindRequest, async: boolean): Exchange {
    return new Exchange(new NormalizedRequest(request, this.#rules), async, this.#setting);
  }

  #whenSettled(pending: Pending<BindResult<unknown>>, exchange: Exchange): Promise<BindResult<unknown>> {
    return pending.promise.catch((thrown) => this.#refusedBy(thrown, exchange));
  }

  #run(exchange: Exchange): Eventually<BindResult<unknown>> {
    const { request } = exchange;
    const { given } = request;
    if (this.#template && !given.pathVariables && (given.url !== undefined || this.#template.variables.length > 0)) {
      request.matched = this.#template.match(request.path);
      if (!request.matched)
        return this.#refused(createProblem(404, `Expected a path like ${this.#template.plain}.`, []), exchange);
    }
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
    const unknown = this.#setting.refusesUnknownParams
      ? attempt(() => unknownParams(exchange, this.#demand) ?? NO_VALUE, exchange)
      : undefined;
    if (outcome instanceof Refusal || unknown instanceof Failure) {
      const failures = [
        ...(outcome instanceof Refusal ? outcome.failures : []),
        ...(unknown instanceof Failure ? [unknown] : []),
      ];
      return this.#refused(problemOf(failures, this.limits.errors), exchange);
    }
    exchange.commit();
    return { ok: true, args: outcome.values };
  }

  #refusedBy(thrown: unknown, exchange: Exchange): Refused {
    if (thrown instanceof BindingError) return this.#refused(thrown.problem, exchange);
    throw thrown;
  }

  #refused(problem: Problem, { languageHeaders: headers }: Exchange): Refused {
    return headers ? { ok: false, problem, headers } : { ok: false, problem };
  }
}

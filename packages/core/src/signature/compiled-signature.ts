import { asksForVariable } from '../arguments/path-variable.js';
import type { Resolve } from '../arguments/resolution/argument.js';
import { asFailure } from '../arguments/resolution/attempt.js';
import { BindState } from '../arguments/resolution/bind-state.js';
import { pathMatcher } from '../arguments/resolution/path-match.js';
import { RequestNeeds } from '../arguments/resolution/request-needs.js';
import { unknownParams } from '../arguments/resolution/unknown-params.js';
import { BindingError } from '../problem/binding-error.js';
import { Failure, problemOf } from '../problem/failure.js';
import { type AnswerHeaders, joinedHeaders } from '../problem/headers.js';
import type { Limits } from '../problem/limits.js';
import { createProblem, type Problem } from '../problem/problem.js';
import type { BindRequest, BodyFields } from '../request/bind-request.js';
import type { RequestRules } from '../request/body.js';
import { Exchange } from '../request/exchange.js';
import { templateOf } from '../request/foreign-paths.js';
import { parseContentType } from '../request/media-type.js';
import { NameTable } from '../request/name-table.js';
import { NormalizedRequest } from '../request/normalized-request.js';
import type { UriTemplate } from '../request/uri-template.js';
import { forgetLastMatch } from '../support/detached.js';
import { once } from '../support/memo.js';
import { andThen, isThenable, Pending, unwrap } from '../support/pending.js';
import type { Answer } from './answer.js';
import {
  type ArgumentList,
  type ArgumentMap,
  compileArguments,
  compileEntries,
  type ListResult,
} from './argument-list.js';
import { describe, type SignatureDescription } from './description.js';
import { compileGuards } from './guard-steps.js';
import { compileProvider } from './model-provider.js';
import { earlyResolvers } from './resolver.js';
import { extendSettings, type Settings, writeJson } from './settings.js';
import type { BindResult, MultipartNeeds, ReadBody, Refused, Signature, SignatureOptions } from './signature.js';

type Result = BindResult<unknown>;

interface BindStep {
  readonly kind: 'before body' | 'body' | 'before arguments' | 'arguments';
  readonly list: Pick<ArgumentList, 'resolve'> | undefined;
}

const READ_BODY: BindStep = { kind: 'body', list: undefined };
const beforeBody = (list: ArgumentList): BindStep => ({ kind: 'before body', list });

/** The step of a provider or a check, which gives the handler no value. */
const beforeArguments = (resolve: Resolve): BindStep => ({
  kind: 'before arguments',
  list: {
    resolve: (state) =>
      andThen(resolve(state), (outcome) => ({
        values: {},
        failures: outcome instanceof Failure ? [outcome] : undefined,
      })),
  },
});

const NOT_RUN = Symbol('not run');

const itself = <T>(result: T): T => result;

/**
 * A handler's arguments, compiled once. A bind has these steps, and the first that refuses the request ends it:
 *
 * 1. The path is matched, a route's guards run, and then the resolvers with `beforeBody`.
 * 2. The adapter reads the body, in `bindThen`. The other methods are given it with the request.
 * 3. The guards' parameters are checked, the providers run, and then the arguments. If all have bound, the model goes to the HTTP session.
 */
export class CompiledSignature implements Signature {
  readonly template: UriTemplate | undefined;
  readonly limits: Limits;
  readonly multipart: MultipartNeeds;
  readonly takesBodyAs: Signature['takesBodyAs'];
  readonly #settings: Settings;
  readonly #needs = new RequestNeeds();
  readonly #rules: RequestRules;
  readonly #queryNames = once(() => new NameTable(this.#needs.queryNames));
  readonly #fitsPath: ((request: NormalizedRequest) => boolean) | undefined;
  /** The steps of each call of `guard`, the outermost first. */
  readonly #guards: readonly (readonly BindStep[])[];
  /** All steps in their order, and those that follow the guards'. */
  readonly #steps: readonly BindStep[];
  readonly #afterGuards: readonly BindStep[];

  constructor(
    declared: ArgumentMap,
    inherited: Settings,
    { path, ...options }: SignatureOptions = {},
    guards: readonly ArgumentMap[] = [],
    template = path === undefined ? undefined : templateOf(path, (name) => asksForVariable(declared, name)),
  ) {
    const settings = extendSettings(inherited, options);
    const needs = this.#needs;
    const shared = { settings, needs, template, resolvers: new Map() };
    this.#settings = settings;
    this.template = template;

    // These are compiled first, so that all who share one of them get the form that sees only the query.
    const seen = new Set<object>();
    const { steps, afterBody } = compileGuards(guards, shared, seen);
    this.#guards = steps.map((lists) => lists.map(beforeBody));
    const lists = [...Array.from(settings.providers.values(), (provider) => provider?.args), declared];
    const early = lists.flatMap((args) => earlyResolvers(args, seen));
    this.#afterGuards = [
      ...(early.length > 0 ? [beforeBody(compileEntries(early, shared))] : []),
      READ_BODY,
      ...afterBody.map(beforeArguments),
      ...Array.from(settings.providers, ([name, one]) => beforeArguments(compileProvider(name, one, shared))),
      { kind: 'arguments', list: compileArguments(declared, shared) },
    ];
    this.#steps = [...this.#guards.flat(), ...this.#afterGuards];
    if (settings.refusesUnknownParams) {
      needs.readFields(undefined, () => false, false);
      needs.refusesValues = true;
    }

    const takesStream = needs.streamTypes !== undefined;
    if (takesStream) {
      needs.checkStreamIsAlone();
      this.takesBodyAs = () => 'stream';
    } else if (needs.fileBodies > 0)
      this.takesBodyAs = (type) => (needs.takesOnlyFile(parseContentType(type).mediaType) ? 'file' : undefined);

    const { limits } = settings;
    const forUploads = needs.takesFiles || options.limits?.multipartBytes !== undefined;
    this.limits = forUploads
      ? limits
      : Object.freeze({ ...limits, multipartBytes: Math.min(limits.multipartBytes, limits.bodyBytes) });
    this.multipart = {
      bytes: needs.takesMultipartBytes || takesStream,
      parts: needs.takesParts && !takesStream,
      needsPart: (name, isFile) => needs.needsPart(name, isFile),
      takesFile: (name) => needs.takesFile(name),
    };
    this.#rules = {
      limits: this.limits,
      charset: settings.paramCharset,
      takesStream,
      takesFile: this.multipart.takesFile,
    };
    this.#fitsPath = template && pathMatcher(template, needs.inputs);
  }

  /** The settings that a signature was compiled with. */
  static settingsOf(signature: CompiledSignature): Settings {
    return signature.#settings;
  }

  needsBody(contentType: string | null | undefined): boolean {
    return this.#needs.takesBody || this.#needs.needsBody(parseContentType(contentType).mediaType);
  }

  describe(): SignatureDescription {
    return describe(this.#needs, this.template, this.#settings);
  }

  /** The result; a promise of it only if `async`. */
  bind(request: BindRequest, async: boolean): Result | Promise<Result> {
    return this.#run(this.#steps, this.stateFor(request, async), undefined, itself);
  }

  bindEagerly(request: BindRequest): Result | Promise<Result> {
    return this.bind(request, true);
  }

  /** The exchange of a request, if an argument needs one. A route makes it itself, as it has to end it. */
  exchangeFor(request: BindRequest): Exchange | undefined {
    return this.#rules.takesStream || this.#needs.takesSignal ? new Exchange(request) : undefined;
  }

  bindThen<Used>(
    request: BindRequest,
    readBody: ReadBody,
    use: (result: Result) => Used,
  ): Used | Promise<Awaited<Used>> {
    return this.bindFrom(this.stateFor(request, true, this.exchangeFor(request)), readBody, use, this.#steps);
  }

  /** Runs one guard, counted from the innermost. A route does that itself, as an interceptor may stand between two. */
  bindGuard<Used>(state: BindState, depth: number, use: (refused: Refused | undefined) => Used): Used | Promise<Used> {
    return this.#run(
      this.#guards.at(-1 - depth) as readonly BindStep[],
      state,
      undefined,
      use as (result: Result) => Used,
    );
  }

  /** As `bindThen`, for a request that has passed the guards, unless they are among `steps`. */
  bindFrom<Used>(
    state: BindState,
    readBody: ReadBody,
    given: (result: Result) => Used,
    steps = this.#afterGuards,
  ): Used | Promise<Awaited<Used>> {
    const use = this.#rules.takesStream ? this.#refusingAfterStream(given, state) : given;
    return this.#run(steps, state, readBody, use) as Used;
  }

  refuse(error: unknown, request: BindRequest): Refused {
    return this.#refusedBy(error, this.stateFor(request, false));
  }

  answer({ problem, headers }: Omit<Refused, 'ok'>): Answer & { readonly body: string } {
    const settings = this.#settings;
    return settings.problems.answer(problem, headers, (schema, value) => writeJson(settings, schema, value));
  }

  stateFor(request: BindRequest, async: boolean, exchange?: Exchange): BindState {
    const normalized = new NormalizedRequest(request, this.#rules);
    return new BindState(normalized, async, this.#settings, this.#queryNames, exchange);
  }

  /** Has `use` answer the refusal of a request stream, if it rejects after one. */
  #refusingAfterStream<Used>(use: (result: Result) => Used, state: BindState): (result: Result) => Used {
    const refuse = (error: unknown): unknown =>
      state.exchange?.refusal ? use(this.#refusedBy(error, state)) : Promise.reject(error);
    return (result) => {
      const used = use(result);
      return isThenable(used) ? (Promise.resolve(used).catch(refuse) as Used) : used;
    };
  }

  #run<Used>(
    steps: readonly BindStep[],
    state: BindState,
    readBody: ReadBody | undefined,
    use: (result: Result) => Used,
  ): Used | Promise<Used> {
    return this.#fitsPath?.(state.request) === false
      ? use(this.#refused(createProblem(404, `Expected a path like ${this.template?.plain}.`, []), state))
      : this.#runFrom(0, NOT_RUN, steps, state, readBody, use);
  }

  /**
   * Runs steps until one ends the bind, and gives `use` the result, or nothing if none has. `settled` is what the step
   * at `first` has come to, if it had to wait. The user's code or the adapter may throw a `BindingError`, at once or later.
   */
  #runFrom<Used>(
    first: number,
    settled: unknown,
    steps: readonly BindStep[],
    state: BindState,
    readBody: ReadBody | undefined,
    use: (result: Result) => Used,
  ): Used | Promise<Used> {
    let result: Result | undefined;
    try {
      for (let index = first; index < steps.length && !result; index++) {
        const { kind, list } = steps[index] as BindStep;
        let outcome = settled;
        if (index > first || settled === NOT_RUN) {
          outcome = list ? list.resolve(state) : readBody?.();
          if (!outcome) continue;
          if (!list || outcome instanceof Pending)
            return Promise.resolve(unwrap(outcome)).then(
              (later) => this.#runFrom(index, later, steps, state, readBody, use),
              (thrown) => use(this.#refusedBy(thrown, state)),
            );
        }
        if (kind === 'body') state.request.receive(outcome as BodyFields);
        else result = this.#resultAfter(kind, outcome as ListResult, state);
      }
    } catch (thrown) {
      result = this.#refusedBy(thrown, state);
    }
    return use(result as Result);
  }

  #resultAfter(kind: BindStep['kind'], bound: ListResult, state: BindState): Result | undefined {
    if (kind === 'before body') return bound.failures && this.#failed(bound.failures, state);
    return bound.failures || kind === 'arguments' ? this.#finish(bound, state) : undefined;
  }

  #finish({ values, failures }: ListResult, state: BindState): Result {
    const unknown = this.#settings.refusesUnknownParams ? this.#unknownParams(state) : undefined;
    forgetLastMatch(state.request.given.body);
    if (unknown) return this.#failed([...(failures ?? []), unknown], state);
    if (failures) return this.#failed(failures, state);
    state.commit();
    return { ok: true, args: values };
  }

  #unknownParams(state: BindState): Failure | undefined {
    try {
      return unknownParams(state, this.#needs);
    } catch (thrown) {
      return asFailure(thrown, state);
    }
  }

  #failed(failures: readonly Failure[], state: BindState): Refused {
    return this.#refused(problemOf(failures, this.limits.errors), state);
  }

  #refusedBy(caught: unknown, state: BindState): Refused {
    // A storage's SDK wraps the 413 of a stream that it reads in an error of its own, which would be a 500.
    const thrown = state.exchange?.refusal ?? caught;
    if (thrown instanceof BindingError) return this.#refused(thrown.problem, state, thrown.headers);
    throw thrown;
  }

  #refused(given: Problem, state: BindState, own?: AnswerHeaders): Refused {
    const problem = this.#settings.problems.withStatus(given);
    const headers = joinedHeaders(state.languageHeaders, own);
    return headers ? { ok: false, problem, headers } : { ok: false, problem };
  }
}

import type { CheckOptions, Language } from '../../checking/wording.js';
import { ModelState } from '../../model/model-state.js';
import type { SessionNames } from '../../model/session-names.js';
import type { Outcome } from '../../problem/outcome.js';
import type { Exchange } from '../../request/exchange.js';
import type { SentValues } from '../../request/fields.js';
import type { NameTable } from '../../request/name-table.js';
import type { NormalizedRequest } from '../../request/normalized-request.js';
import { once } from '../../support/memo.js';
import { Pending } from '../../support/pending.js';
import type { Languages } from './languages.js';

/** The settings that a bind reads while it runs. */
export interface BindSettings {
  readonly sessionNames: SessionNames;
  readonly languages: Languages;
  readonly refusesUnknownParams: boolean;
}

/** One bind in progress: the request, and what its arguments share. Each part is made when it is first needed. */
export class BindState implements CheckOptions {
  readonly language: (() => Language) | undefined;
  /** The parameters that resolvers have asked for, where unknown ones are refused. */
  readonly askedParams: Set<string> | undefined;
  private scanned: (SentValues | undefined)[] | undefined | null = null;
  private resolvedValues: Outcome[] | undefined = undefined;
  private modelState: ModelState | undefined = undefined;
  private varies: Set<string> | undefined = undefined;

  constructor(
    readonly request: NormalizedRequest,
    readonly async: boolean,
    private readonly settings: BindSettings,
    private readonly queryNames: () => NameTable,
    readonly exchange?: Exchange,
  ) {
    this.language = settings.languages.isEmpty ? undefined : this.chooser(settings.languages);
    this.askedParams = settings.refusesUnknownParams ? new Set() : undefined;
  }

  /** The query's values by their index, unless it needs the general parser. */
  get scannedQuery(): (SentValues | undefined)[] | undefined {
    if (this.scanned === null) this.scanned = this.request.scanQuery(this.queryNames());
    return this.scanned;
  }

  get model(): ModelState {
    this.modelState ??= new ModelState(this.request, this.settings.sessionNames);
    return this.modelState;
  }

  /** What the resolvers with arguments have come to so far, in the order in which they were compiled. */
  get resolved(): Outcome[] {
    this.resolvedValues ??= [];
    return this.resolvedValues;
  }

  /** Lets the resolvers that have thrown run again, once none is running. Only they are still pending then. */
  forgetThrown(): void {
    for (const [index, outcome] of this.resolved.entries()) if (outcome instanceof Pending) delete this.resolved[index];
  }

  /** The headers that say which language a problem is in, if the binder has any. */
  get languageHeaders(): Record<string, string> | undefined {
    const language = this.language?.();
    return language && { 'content-language': language.key, vary: [...(this.varies ?? [])].join(', ') };
  }

  /** Fixes what the model holds of its targets, as the user's code is about to get bound values. */
  settleModel(): void {
    this.modelState?.settle();
  }

  /** Lets the HTTP session see the model, now that all arguments are bound. */
  commit(): void {
    this.modelState?.commit();
  }

  private chooser(languages: Languages): () => Language {
    return once(() => {
      this.varies = new Set();
      return languages.of(this.request, this.varies, this.askedParams);
    });
  }
}

import { ModelState } from '../model/model-state.js';
import type { SessionNames } from '../model/session-names.js';
import type { SentValues } from '../request/fields.js';
import type { NormalizedRequest } from '../request/normalized-request.js';
import { scanQuery } from '../request/query-scan.js';

/** One bind in progress. */
export class Exchange {
  #scanned: (SentValues | undefined)[] | undefined | null = null;
  #model: ModelState | undefined = undefined;

  constructor(
    readonly request: NormalizedRequest,
    /** Whether a promise may be waited for. */
    readonly async: boolean,
    private readonly queryNames: readonly string[],
    private readonly sessionNames: SessionNames,
  ) {}

  /** The query's values by their slot, unless it needs the general parser. */
  get scannedQuery(): (SentValues | undefined)[] | undefined {
    if (this.#scanned === null) this.#scanned = scanQuery(this.request.query, this.queryNames);
    return this.#scanned;
  }

  get model(): ModelState {
    this.#model ??= new ModelState(this.request.given.session, this.sessionNames);
    return this.#model;
  }

  /** Lets the HTTP session see the model, now that all arguments are bound. */
  commit(): void {
    this.#model?.commit();
  }
}

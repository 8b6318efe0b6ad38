import { ModelState } from '../model/model-state.js';
import type { SessionNames } from '../model/session-names.js';
import type { SentValues } from '../request/fields.js';
import type { NameTable } from '../request/name-table.js';
import type { NormalizedRequest } from '../request/normalized-request.js';

/** One bind in progress. */
export class Exchange {
  private scanned: (SentValues | undefined)[] | undefined | null = null;
  private modelState: ModelState | undefined = undefined;

  constructor(
    readonly request: NormalizedRequest,
    /** Whether a promise may be waited for. */
    readonly async: boolean,
    private readonly queryNames: NameTable,
    private readonly sessionNames: SessionNames,
  ) {}

  /** The query's values by their slot, unless it needs the general parser. */
  get scannedQuery(): (SentValues | undefined)[] | undefined {
    if (this.scanned === null) this.scanned = this.request.scanQuery(this.queryNames);
    return this.scanned;
  }

  get model(): ModelState {
    this.modelState ??= new ModelState(this.request.given.session, this.sessionNames);
    return this.modelState;
  }

  /** Lets the HTTP session see the model, now that all arguments are bound. */
  commit(): void {
    this.modelState?.commit();
  }
}

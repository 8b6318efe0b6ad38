import type { Fields } from '../request/fields.js';
import type { NormalizedRequest, ParamSource } from '../request/normalized-request.js';
import type { Entry } from './entries.js';
import type { FormBinder } from './form-binder.js';
import type { FormSource } from './slot-binder.js';

/** What a request has for one model, with its entries made when they are first needed. */
export class SentForm implements FormSource {
  readonly path: Fields;
  private known: readonly Entry[] | undefined = undefined;

  constructor(
    private readonly form: FormBinder,
    readonly request: NormalizedRequest,
    readonly from: ParamSource | undefined,
  ) {
    this.path = form.pathFields(request);
  }

  get entries(): readonly Entry[] {
    this.known ??= this.form.entries(this.request, this.from, this.path);
    return this.known;
  }
}

import type { Resolve } from '../arguments/resolution/argument.js';
import { attempt } from '../arguments/resolution/attempt.js';
import type { BindState } from '../arguments/resolution/bind-state.js';
import type { InputDescription } from '../arguments/resolution/request-needs.js';
import { takesMany } from '../conversion/sent-reading.js';
import { isSimple } from '../conversion/simple-type.js';
import { isUnder } from '../form/entries.js';
import { FormBinder } from '../form/form-binder.js';
import { outlinesAt } from '../form/outline-at.js';
import { failure } from '../problem/failure.js';
import { shortened } from '../problem/names.js';
import { NO_VALUE } from '../problem/outcome.js';
import { listOf } from '../request/fields.js';
import { Outline } from '../schema/outline.js';
import { shapeOf } from '../schema/shape-of.js';
import { parsePath } from '../support/form-path.js';
import type { ListContext } from './argument-list.js';

/** A parameter that a guard reads, or all the fields of a model attribute or a record. */
interface GuardedParam {
  /** Whether a field of this name can change it, as `tenant[0]` and `!tenant` can change `tenant`. */
  isSetBy(field: string): boolean;
  /** Whether the guard sees all that the query has under this name. */
  sees(field: string, isRepeated: boolean): boolean;
}

function named(name: string, seesAll: GuardedParam['sees'], depth: number): GuardedParam {
  const own = parsePath(name, depth);
  const overlaps = (path: string): boolean => {
    const steps = parsePath(path, depth).flatMap((step) => parsePath(step, depth));
    return steps.length > 0 && steps.slice(0, own.length).every((step, index) => step === own[index]);
  };
  return {
    isSetBy: (field) => field === name || overlaps(field) || overlaps(field.replace(/^[_!]/, '')),
    sees: (field, isRepeated) => (field === name && !isRepeated) || seesAll(field, isRepeated),
  };
}

function readOf({ in: source, name, schema }: InputDescription, { settings }: ListContext): GuardedParam[] {
  if (source !== 'param' && source !== 'model') return [];
  const shape = shapeOf(schema);
  const { limits, paramNames } = settings;
  // Of `id=1&id=2`, only a list has both.
  const seesAll: GuardedParam['sees'] = (field, isRepeated) => {
    if (!isRepeated || field.includes('[]')) return true;
    const steps = parsePath(field, limits.depth, name?.length);
    return outlinesAt(Outline.ofInput(shape), steps, 0, paramNames).some((outline) => outline.takes('list'));
  };
  if (name !== undefined) {
    const isOneText = isSimple(shape, settings.converters) && !takesMany(shape, settings);
    return [
      named(
        name,
        (field, isRepeated) => !isOneText && isUnder(field, name) && seesAll(field, isRepeated),
        limits.depth,
      ),
    ];
  }
  const form = source === 'model' ? new FormBinder(shape, settings, settings.formReaderOf, {}) : undefined;
  return [{ isSetBy: (field) => form?.takes(field) ?? true, sees: seesAll }];
}

/** Keeps a handler from getting, under a name that a guard has read, a value that the guard didn't see. */
export class GuardedParams {
  readonly #asked = new WeakMap<BindState, GuardedParam[]>();

  constructor(private readonly shared: ListContext) {}

  /** Notes a call of `param()`, or of `params()`, which gives all repeats. */
  readonly onAsked = (state: BindState, name: string, all: boolean): void => {
    const read = named(name, (field) => all && field === name, state.request.limits.depth);
    this.#asked.set(state, [...(this.#asked.get(state) ?? []), read]);
  };

  /** The step to run once the body is there. It is made when the guards, and nothing else, have been compiled. */
  check(): Resolve {
    const { needs } = this.shared;
    const declared = needs.inputs.flatMap((input) => readOf(input, this.shared));
    const check: Resolve = (state) => {
      const reads = declared.concat(this.#asked.get(state) ?? []);
      if (reads.length === 0) return NO_VALUE;
      const query = state.request.queryFields();
      const form = state.request.formFields(needs.takesParts ? 'form' : 'query');
      const readsOf = (field: string): GuardedParam[] => reads.filter((read) => read.isSetBy(field));
      const isUnseenInQuery = (field: string): boolean =>
        readsOf(field).some((read) => !read.sees(field, Array.isArray(query[field])));
      const isUnseenInForm = (field: string): boolean => {
        const [sent, seen] = [listOf(form[field]), listOf(query[field])];
        const differs = sent.length !== seen.length || sent.some((value, index) => value !== seen[index]);
        return differs && needs.needsPart(field, false) && readsOf(field).length > 0;
      };
      const unseen = Object.keys(query).find(isUnseenInQuery) ?? Object.keys(form).find(isUnseenInForm);
      if (unseen === undefined) return NO_VALUE;
      const message = 'Expected this parameter once and by its plain name in the query. A form may only repeat it.';
      return failure('param', shortened(unseen), 'constraint', message);
    };
    return (state) => attempt(check, state);
  }
}

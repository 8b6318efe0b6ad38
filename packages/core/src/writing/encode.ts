import { holdsCodec, synchronous } from '../schema/codec.js';
import { type Payload, run } from '../schema/zod.js';
import { fieldOf, isNone, isPlainObject } from '../support/plain-data.js';
import { Copy, PIPE_COPY } from './copy.js';
import { documentedNone, leastMembersOf } from './documented.js';
import { EXACT, fitOf, INCOMPLETE, WRITABLE } from './fit.js';
import { type Layout, type LayoutOf, ruleOf, type Stage } from './layout.js';
import { OutputFilter } from './output-filter.js';
import type { NoneOf } from './traversal.js';
import { Unwritable } from './unwritable.js';
import { isScalar, scalarOf, WITHHELD } from './values.js';
import type { WriteState } from './write-state.js';

// A pipe or a codec is written by its input side, so that the text binds again. An encoder gets a copy without what is
// write-only or undeclared, as there is no telling where it would put that. With
//
//   z.codec(z.string(), User, { decode: JSON.parse, encode: JSON.stringify })   { id: 1, password: 'x', hash: 'y' }
//
// it gets { id: 1 }. It is never given a value of another type than its output's, as it would make a wrong amount of that.

/** A value of an input side, and the filter to write it under. */
type Input = readonly [value: unknown, filter: OutputFilter];

/** Takes the output of a pipe or a codec back to its input side. `copy` cuts a pipe's value down. */
export function toInputSide(
  layout: LayoutOf<'pipe' | 'codec'>,
  value: unknown,
  filter: OutputFilter,
  state: WriteState,
  copy: Copy,
): Input {
  if (value === undefined || value === WITHHELD) return [value, filter];
  if (layout.kind === 'codec') return encode(layout, value, filter, state);
  const inner = filter.with(layout.rules);
  if (!layout.parts) return [copy.visit(layout.output, value, inner, state), OutputFilter.OF_COPY];
  if (value === null && layout.shape?.nullable) return [value, filter];
  // What a codec has made comes last, as a loose side beside it has the same keys unencoded.
  const copies = layout.parts.flatMap((part) =>
    part.kind === 'codec' ? [] : [PIPE_COPY.visit(part, value, inner, state)],
  );
  const encoded = layout.parts.flatMap((part) => (part.kind === 'codec' ? [encode(part, value, inner, state)[0]] : []));
  return [[...copies, ...encoded].reduce(mergedValues), inner.with([], 'copy')];
}

function mergedValues(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) return second.map((item, at) => mergedValues(first[at], item));
  if (!isPlainObject(first) || !isPlainObject(second)) return second;
  const entries = Object.entries(second).map(([key, item]) => [key, mergedValues(fieldOf(first, key), item)]);
  return { ...first, ...Object.fromEntries(entries) };
}

const NO_OUTPUT = "it doesn't fit the output of its codec";

function encode(codec: LayoutOf<'codec'>, output: unknown, outer: OutputFilter, state: WriteState): Input {
  let [value, filter] = [output, outer];
  if (!isScalar(value) && codec.output.kind !== 'any') {
    const { grade } = fitOf(codec.output, value, state);
    // A transform has put something else there, as (row) => ({ ...row, price: { net: row.price } }) does.
    if (!filter.mustFit && (grade < WRITABLE || codec.output.kind === 'scalar'))
      return [value, filter.with([ruleOf(codec)])];
    if (grade <= INCOMPLETE) value = scalarOf(value, NO_OUTPUT);
  }
  const before = state.withheld;
  for (const stage of codec.stages) {
    if (stage.output.kind === 'scalar' && filter.mustFit) value = scalarOf(value);
    if (value === null && !stage.encodesNull) break;
    value = (isScalar(value) ? encodeScalar : encodeCopy)(codec, stage, value, filter, state);
    // What was made without the write-only fields may lack a field that the next side requires.
    if (state.withheld > before) filter = filter.with([], 'copy');
  }
  return [value, filter];
}

/** Refuses one of another type than the output, such as a driver's `'1999'` for cents, which would be read as euros. */
function encodeScalar(
  codec: LayoutOf<'codec'>,
  stage: Stage,
  value: unknown,
  filter: OutputFilter,
  state: WriteState,
): unknown {
  if (fitOf(stage.output, value, state).grade !== EXACT) {
    if (filter.madeBy === 'transform') return value;
    throw new Unwritable(NO_OUTPUT);
  }
  if (stage.reversible) {
    const payload = synchronous(run(stage.def.out, { value, issues: [] }, { direction: 'backward', skipChecks: true }));
    if (payload.issues.length === 0) return synchronous(callEncoder(stage, payload));
  }
  return encodeCopy(codec, stage, value, filter, state);
}

function encodeCopy(
  codec: LayoutOf<'codec'>,
  stage: Stage,
  value: unknown,
  filter: OutputFilter,
  state: WriteState,
): unknown {
  // Where the input side has write-only fields too, the encoder may insist on something to make them from, as
  // (user) => ({ id: user.id, password: user.password.trim() }) does. If it throws, it is tried again with blanks.
  const copies = codec.input.holdsWriteOnly ? [WITHOUT_HIDDEN, WITH_BLANKS] : [WITHOUT_HIDDEN];
  let cause: unknown;
  for (const typed of copies) {
    const copy = stage.def.reverseTransform ? typed : typed.untyped;
    const before = state.withheld;
    const payload = { value: copy.visit(stage.output, value, filter, state), issues: [] };
    let result: unknown;
    try {
      result = callEncoder(stage, payload);
    } catch (error) {
      if (state.withheld === before) throw error;
      cause = error;
      continue;
    }
    return synchronous(result);
  }
  throw new Unwritable("its codec can't encode it without its write-only fields", { cause });
}

/** The one call of a user's encoder. */
function callEncoder({ def }: Stage, payload: Payload): unknown {
  const result = def.reverseTransform ? def.reverseTransform(payload.value, payload) : payload.value;
  if (payload.issues.length > 0 && !(result instanceof Promise))
    throw new Unwritable('its encoder has reported an issue');
  return result;
}

/** The copy that an encoder gets. As in zod, the codecs within it have been encoded first. */
class EncoderCopy extends Copy {
  /** For what is no output: a record's keys, which are text, and what a codec within has made. */
  readonly untyped: EncoderCopy = this;

  constructor(protected readonly placeholder: (hidden: unknown) => unknown) {
    super();
  }

  protected byInputSide(
    layout: LayoutOf<'pipe' | 'codec'>,
    value: unknown,
    filter: OutputFilter,
    state: WriteState,
  ): unknown {
    // In z.object({ at: Seconds }).and(A.pipe(B)) both sides hold the codec, and only the input side may encode.
    const copy = layout.output.shape && holdsCodec(layout.output.shape.schema) ? PIPE_COPY : this;
    return this.untyped.visit(layout.input, ...toInputSide(layout, value, filter, state, copy), state);
  }

  /** An encoder may need an instance itself, such as a `URL`, so it gets a copy only if that leaves something out. */
  protected override any(value: unknown, filter: OutputFilter, state: WriteState): unknown {
    const before = state.withheld;
    const copy = super.any(value, filter, state);
    return state.withheld === before ? value : copy;
  }

  /** The order that zod would give the encoder. */
  protected keysOf(layout: LayoutOf<'object'>, value: object): Iterable<string> {
    return new Set([...layout.fields().map(({ key }) => key), ...Object.keys(value)]);
  }
}

/** Refuses what hasn't its output's types. An id object is taken for its scalar, and `null` in an optional field for none. */
class TypedCopy extends EncoderCopy {
  override readonly untyped = new EncoderCopy(this.placeholder);

  /** A copy may lack what was write-only at an earlier stage. */
  protected override readonly noneOf: NoneOf = (layout, none, filter) =>
    none === undefined && !filter.mustFit ? none : documentedNone(layout, none);

  override visit(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState): unknown {
    if (layout.kind === 'any' && !isNone(value) && fitOf(layout, value, state).grade !== EXACT)
      throw new Unwritable(NO_OUTPUT);
    return super.visit(layout, value, filter, state);
  }

  protected override misfit(layout: Layout, value: unknown): unknown {
    if (isNone(value) || value === WITHHELD) return value;
    const scalar = scalarOf(value, NO_OUTPUT);
    const isInvalid = (typeof scalar === 'number' || scalar instanceof Date) && !Number.isFinite(+scalar);
    if (layout.kind !== 'scalar' || !layout.is(scalar) || isInvalid) throw new Unwritable(NO_OUTPUT);
    return scalar;
  }

  protected override key(layout: Layout, key: unknown, filter: OutputFilter, state: WriteState): unknown {
    const isText = typeof key === 'string' && layout.shape?.kind !== 'string';
    return (isText ? this.untyped : this).visit(layout, key, filter, state);
  }

  protected override makeList(layout: LayoutOf<'list'>, items: unknown[], value: unknown): unknown {
    if (items.length < leastMembersOf(layout)) throw new Unwritable(NO_OUTPUT);
    return super.makeList(layout, items, value);
  }
}

/** A value of the same type that tells nothing about the hidden one. */
function blankOf(hidden: unknown): unknown {
  if (Array.isArray(hidden)) return [];
  if (hidden instanceof Date) return new Date(0);
  for (const Class of [Set, Map, Uint8Array]) if (hidden instanceof Class) return new (Class as new () => object)();
  const blanks: Record<string, unknown> = { string: '', number: 0, bigint: 0n, boolean: false, object: {} };
  return blanks[typeof hidden];
}

const WITHOUT_HIDDEN = new TypedCopy(() => undefined);
const WITH_BLANKS = new TypedCopy(blankOf);

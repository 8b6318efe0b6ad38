import { isDataObject } from '../json/data.js';
import type { JsonSettings } from '../json/json-reading.js';
import { indexByJsonName, jsonNameOf } from '../json/wire-names.js';
import { unlessMistaken } from '../problem/definition-error.js';
import { objectsOf, type Shape } from '../schema/shape.js';
import { once, oncePer } from '../support/memo.js';
import { isNone } from '../support/plain-data.js';
import { PIPE_COPY } from './copy.js';
import { checkSpelling, documentedInput, documentedNone, leastMembersOf } from './documented.js';
import { toInputSide } from './encode.js';
import { isOfScalars, type Layout, type LayoutOf } from './layout.js';
import { layoutOf } from './layout-of.js';
import { OutputFilter } from './output-filter.js';
import { type MemberCheck, PlainWriter } from './plain-writer.js';
import { notJson, quote, type ScalarWriter, scalarWriter } from './scalars.js';
import { Traversal } from './traversal.js';
import { holdsTransform } from './union-option.js';
import { NO_OPTION, Unwritable } from './unwritable.js';
import { isObject, scalarOf } from './values.js';
import { WriteState } from './write-state.js';

// toJson() starts here. layout-of.ts describes the schema's output, traversal.ts walks the value by that, and this file
// makes the text. A plain container takes a shorter way to the same text (plain-writer.ts).

type Text = string | undefined;

/** Gives JSON text, or `undefined` for a value that has none. `subject` starts the message of a refusal. */
export type JsonWriter = (value: unknown, subject?: string, state?: WriteState) => Text;

type CheckOf = (shape: Shape) => MemberCheck | undefined;

/**
 * Gives the writer of a shape's output, which is made once. One that `validates` keeps to documented.ts. Its fast
 * path puts members to `checkOf`, and notes the outcome in the state.
 */
export function jsonWriters(
  settings: JsonSettings,
  validates = false,
  checkOf?: CheckOf,
): (shape: Shape) => JsonWriter {
  const jsonText = once(() => new JsonText(settings, validates ? documentedNone : undefined, checkOf));
  return oncePer((shape: Shape): JsonWriter => {
    const text = jsonText();
    // The plan of an object needs the layouts of all its fields. Only their names can be a mistake, as checkReplyNames finds.
    let layout = shape.kind === 'object' && shape.layers.length === 1 && !shape.sides ? undefined : layoutOf(shape);
    if (layout) text.planOf(layout);
    return (value, subject, state = new WriteState()) => {
      layout ??= layoutOf(shape);
      try {
        return text.visit(layout, value, OutputFilter.NONE, state);
      } catch (thrown) {
        const error = Unwritable.from(thrown);
        throw error instanceof Unwritable ? error.toTypeError(subject && `${subject}: toJson()`) : error;
      }
    };
  });
}

/** What is worked out once for a layout. */
interface TextPlan {
  readonly writeScalar: ScalarWriter;
  /** The keys of the fields that aren't hidden, and the quoted wire name of each. */
  readonly keys: readonly string[];
  readonly names: ReadonlyMap<string, string>;
  /** The keys and wire names of all fields, which no other key may be written under. */
  readonly taken: ReadonlySet<string>;
  /** Whether it is a union whose options all write a string, a number or a boolean alike. */
  readonly skipsOptions: boolean;
}

const MISFIT_REASONS: Partial<Record<Layout['kind'], string>> = {
  list: 'it is an object, and its schema has a list',
  dictionary: 'it is neither a plain object nor a map',
};

const isJsonPrimitive = (value: unknown): boolean =>
  typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol';

class JsonText extends Traversal<Text> {
  protected readonly makesCopy = false;
  readonly #plain: PlainWriter;
  /** Most layouts are scalars without a date pattern, and share this. */
  readonly #scalarPlan: TextPlan;

  constructor(
    private readonly settings: JsonSettings,
    protected readonly noneOf: typeof documentedNone | undefined,
    checkOf: CheckOf | undefined,
  ) {
    super();
    this.#plain = new PlainWriter({
      validates: noneOf !== undefined,
      checkOf: ({ shape }) => shape && checkOf?.(shape),
      namesOf: (layout) =>
        unlessMistaken(() => {
          this.prepare(layout);
          return this.planOf(layout).names;
        }),
      write: (layout, value, state) => this.visit(layout, value, OutputFilter.NONE, state),
      writeOtherKeys: (layout, value, state) =>
        this.object(layout, value, OutputFilter.NONE, state, this.#otherKeysOf) as string,
    });
    const writeScalar = scalarWriter(settings);
    this.#scalarPlan = { writeScalar, keys: [], names: new Map(), taken: new Set(), skipsOptions: false };
  }

  /** Throws for a mistake in the schema, such as two fields with one wire name. */
  readonly planOf: (layout: Layout) => TextPlan = oncePer((layout: Layout) => {
    if ('input' in layout) this.planOf(layout.input);
    const datePattern = layout.shape?.kind === 'date' ? layout.shape.annotations.datePattern : undefined;
    if (layout.kind === 'scalar' && datePattern === undefined) return this.#scalarPlan;
    const fields = layout.kind === 'object' ? layout.fields() : [];
    const byWireName = indexByJsonName(fields, this.settings);
    const written = fields.filter(({ hidden }) => !hidden);
    return {
      writeScalar: scalarWriter(this.settings, datePattern),
      keys: written.map(({ key }) => key),
      names: new Map(written.map((field) => [field.key, quote(jsonNameOf(field, this.settings))])),
      taken: new Set([...byWireName.keys(), ...fields.map(({ key }) => key)]),
      skipsOptions: layout.kind === 'union' && isOfScalars(layout),
    };
  });

  /** Reports a mistake in a list's items or a union's other options too, though this value has none of them. */
  protected override readonly prepare = oncePer((layout: Layout): void => {
    if (layout.kind === 'union') (layout.transformedOptions ?? layout.options)().forEach(this.planOf);
    if (layout.kind === 'dictionary') this.planOf(layout.key());
    const items = layout.kind === 'list' ? [...layout.items(), layout.element()] : [];
    for (const child of layout.kind === 'object' ? layout.fields() : items)
      if (child && !child.hidden) this.planOf(child.layout);
  });

  visit(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState): Text {
    if (layout.kind === 'union' && isJsonPrimitive(value) && this.planOf(layout).skipsOptions)
      return this.makeScalar(layout, value, filter);
    // A string's option is found by its type, while a reader may take '1' for another option's bigint.
    if (
      this.noneOf &&
      layout.kind === 'union' &&
      typeof value === 'string' &&
      filter.mustFit &&
      !holdsTransform(layout)
    )
      checkSpelling(layout, quote(value), this.settings);
    const plain = filter === OutputFilter.NONE ? this.#plain.write(layout, value, state) : undefined;
    return plain ?? this.walk(layout, value, filter, state);
  }

  protected override walk(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState): Text {
    if (layout.kind !== 'scalar' && !isNone(value)) state.hasUnchecked = true;
    return super.walk(layout, value, filter, state);
  }

  protected byInputSide(
    layout: LayoutOf<'pipe' | 'codec'>,
    value: unknown,
    filter: OutputFilter,
    state: WriteState,
  ): Text {
    const [input, inner] = toInputSide(layout, value, filter, state, PIPE_COPY);
    const isChecked = this.noneOf && layout.shape && isNone(input) && input !== value;
    return this.visit(layout.input, isChecked ? documentedInput(layout.shape, input) : input, inner, state);
  }

  protected override misfit(
    layout: Layout,
    value: unknown,
    filter: OutputFilter,
    state: WriteState,
    reason?: string,
  ): Text {
    if (layout.kind === 'object' && filter.mustFit && isObject(value))
      throw new Unwritable('it is a collection, a date or a promise, and its schema has an object');
    // In z.object({ owner: z.union([User, Team]) }).transform(...), an owner that is neither is refused all the same.
    const isRefused =
      layout.kind === 'union' &&
      !layout.transformedOptions &&
      filter.madeBy === 'transform' &&
      isDataObject(value) &&
      layout.shape !== undefined &&
      objectsOf(layout.shape).length > 0;
    const written = isRefused ? scalarOf(value, NO_OPTION) : value;
    return super.misfit(layout, written, filter, state, reason ?? MISFIT_REASONS[layout.kind]);
  }

  protected keysOf(layout: LayoutOf<'object'>, value: object): Iterable<string> {
    const { keys } = this.planOf(layout);
    return layout.entry || layout.transformed ? this.#allKeysOf(layout, value) : keys;
  }

  /** The other keys are listed after the fields are read, as on the fast path, since a getter may add one. */
  *#allKeysOf(layout: LayoutOf<'object'>, value: object): Iterable<string> {
    yield* this.planOf(layout).keys;
    yield* this.#otherKeysOf(layout, value);
  }

  #otherKeysOf(layout: LayoutOf<'object'>, value: object): string[] {
    const { taken } = this.planOf(layout);
    return Object.keys(value).filter((key) => !taken.has(key));
  }

  protected placeholder(): Text {
    return undefined;
  }

  protected makeScalar(layout: Layout, value: unknown, filter: OutputFilter): Text {
    const text = this.planOf(layout).writeScalar(value);
    if (this.noneOf && text !== undefined && value !== null && !(layout.kind === 'scalar' && layout.is(value)))
      checkSpelling(layout, text, this.settings);
    if (text !== undefined || value === undefined || !filter.mustFit) return text;
    // A function or a symbol is left out only where the schema allows one.
    if (layout.kind === 'any' || (layout.kind === 'scalar' && layout.is(value))) return undefined;
    throw notJson(`a ${typeof value}`);
  }

  protected makeObject(layout: LayoutOf<'object'>, fields: [string, Text][]): Text {
    const { names } = this.planOf(layout);
    let text = '';
    for (const [key, item] of fields)
      if (item !== undefined) text += `${text && ','}${names.get(key) ?? quote(key)}:${item}`;
    return `{${text}}`;
  }

  #checkCount(layout: Layout, members: readonly unknown[]): void {
    if (this.noneOf && members.length < leastMembersOf(layout)) throw new Unwritable('it lacks an item or a key');
  }

  protected makeList(layout: Layout, items: Text[]): Text {
    this.#checkCount(layout, items);
    let text = '';
    for (const item of items) text += `${text && ','}${item ?? 'null'}`;
    return `[${text}]`;
  }

  protected makeDictionary(layout: Layout, entries: [Text, Text][]): Text {
    this.#checkCount(layout, entries);
    let text = '';
    for (const [key = 'null', item] of entries) text += `${text && ','}${key[0] === '"' ? key : quote(key)}:${item}`;
    return `{${text}}`;
  }
}

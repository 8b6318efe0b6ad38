import { DefinitionError } from '../problem/definition-error.js';
import type { Fields } from '../request/fields.js';
import { type Shape, type ShapeOf, someShape } from '../schema/shape.js';
import { objectsOf } from '../schema/shape-of.js';
import { Converted, Reading } from '../validation/reading.js';
import { addEntries, type Entry, type EntrySelection, FORM, PATH, QUERY } from './entries.js';
import type { FieldGuard } from './field-guard.js';
import type { FormReader, FormReaderOf, FormSettings } from './form-reading.js';
import { objectReader } from './object-reader.js';
import { parsePath } from './path.js';
import { Place, type Submitted, stepsOf } from './place.js';

export interface FormOptions {
  /** Reads the paths below this name, and not those of the whole form. */
  readonly prefix?: string | undefined;
  readonly guard?: FieldGuard | undefined;
  readonly partial?: boolean | undefined;
}

/** Whether a form as a whole can make a value of this shape. */
export function takesFields(shape: Shape): boolean {
  if (shape.kind === 'raw') return !shape.inner || takesFields(shape.inner());
  if (shape.kind === 'union') return shape.options.every(takesFields);
  return shape.kind === 'object' || shape.kind === 'dictionary';
}

export const holdsFile = (shape: Shape): boolean => someShape(shape, ({ kind }) => kind === 'file');

/** Sets the fields of a form on one schema's input. Model attributes, complex parameters and form bodies share it. */
export class FormBinder {
  readonly #read: FormReader;
  readonly #selection: EntrySelection;
  /** The first step of each field's name; none if any name is taken. */
  readonly #fieldNames: ReadonlySet<string> | undefined;

  constructor(
    shape: Shape,
    readonly settings: FormSettings,
    readerOf: FormReaderOf,
    readonly options: FormOptions = {},
  ) {
    const { prefix, partial } = options;
    if (prefix === undefined && !takesFields(shape)) {
      throw new DefinitionError(
        'A form binds to an object, a record or a map. For a single value or a list, use requestParam().',
      );
    }
    this.#read = partial ? objectReader(shape as ShapeOf<'object'>, readerOf, true) : readerOf(shape);
    const objects = objectsOf(shape);
    const names = new Set(objects.flatMap((object) => object.fields().map((field) => stepsOf(field)[0] as string)));
    const open =
      objects.length < (shape.kind === 'union' ? shape.options.length : 1) || objects.some((object) => object.rest());
    this.#fieldNames = open ? undefined : names;
    // Where any name is a key, only a declared field has markers.
    this.#selection = { prefix, isField: (step) => names.has(step) || (open && !names.has(step.slice(1))) };
  }

  /** Whether a field of this name could be bound. */
  takes(name: string): boolean {
    const { prefix } = this.options;
    return [name, name.replace(/^[_!]/, '')].some((path) => {
      if (prefix !== undefined) return path.startsWith(prefix);
      return this.#fieldNames?.has(parsePath(path, 1)[0] as string) ?? true;
    });
  }

  entries(query: Fields, form: Fields, path: Fields): Entry[] {
    const entries: Entry[] = [];
    addEntries(entries, query, QUERY, this.settings.limits, this.#selection);
    addEntries(entries, form, FORM, this.settings.limits, this.#selection);
    addEntries(entries, path, PATH, this.settings.limits, this.#selection);
    return entries;
  }

  /** The input that the entries make of `target`. With `submitted`, their text is recorded there. */
  convert(entries: readonly Entry[], target: unknown, submitted: Submitted | undefined): Converted {
    const { prefix = '', guard } = this.options;
    const reading = new Reading(true);
    const place = guard || submitted ? new Place(prefix, guard, submitted) : undefined;
    return new Converted(this.#read(entries, 0, target, place, reading), reading);
  }
}

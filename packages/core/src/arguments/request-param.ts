import type { output } from 'zod/v4/core';
import { schemaConverter } from '../conversion/converter.js';
import { takesMany } from '../conversion/sent-reading.js';
import { isSimple } from '../conversion/simple-type.js';
import { type Entry, ownValues } from '../form/entries.js';
import { FormBinder, holdsFile } from '../form/form-binder.js';
import { formReaders } from '../form/readers.js';
import { ContentReader } from '../json/body/content-reader.js';
import { Accepted } from '../json/document.js';
import { DefinitionError, unlessMistaken } from '../problem/definition-error.js';
import type { Outcome } from '../problem/outcome.js';
import { type Fields, listOf, NO_FIELDS } from '../request/fields.js';
import type { NormalizedRequest, ParamSource } from '../request/normalized-request.js';
import { IN_FORM, IN_QUERY, type Spelling } from '../request/spelling.js';
import { Outline } from '../schema/outline.js';
import { isRequired, type Shape, type ShapeOf, someShape } from '../schema/shape.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import type { Schema } from '../schema/zod.js';
import {
  type Argument,
  type ArgumentContext,
  type InputRecorder,
  type Resolve,
  schemaArgument,
  sourceAt,
  validatorFor,
} from './resolution/argument.js';
import type { BindState } from './resolution/bind-state.js';
import { afterJsonFiles } from './resolution/json-files.js';
import { missingParamHint, otherFileHint } from './resolution/missing-hints.js';
import {
  ABSENT,
  type ListOptions,
  mustBeSent,
  type NamedValue,
  namedValidator,
  sentConverter,
} from './resolution/named-value.js';
import { requestShape } from './resolution/request-shape.js';
import { takesWholeSource, wholeSource } from './resolution/whole-source.js';

export interface ParamOptions extends ListOptions {
  /** Reads only the query string, or only the form. */
  readonly from?: ParamSource;
}

/**
 * A query parameter, form field or upload, as `@RequestParam`. A record with no name takes them all.
 * A complex value `f` is read from `f.a=1`, `f[a]=1`, or JSON text in `f`.
 */
export function requestParam<S extends Schema>(
  schema: S,
  name?: string | ParamOptions,
): Argument<output<S>, { schema: S }> {
  return schemaArgument('requestParam', schema, name, ['name', 'required', 'split', 'from'], compileParam);
}

interface Param extends NamedValue {
  readonly from: ParamSource | undefined;
}

export function compileParam(
  context: ArgumentContext,
  declared: Shape,
  options: ParamOptions,
  isOptional = false,
): Resolve {
  const { settings, needs } = context;
  const shape = requestShape(declared, settings, 'params');
  const from = sourceAt(context, options.from, holdsFile(shape));
  if (takesWholeSource(shape, options, context))
    return allParams(context, shape, { ...options, ...(from && { from }) });
  const name = options.name ?? settings.paramNames.naming(context.key);
  const hint = ({ request }: BindState): string | undefined =>
    missingParamHint(request, name, from) ?? (holdsFile(shape) ? otherFileHint(request, needs) : undefined);
  const param: Param = { source: 'param', name, shape, options, isOptional, hint, from };
  const required = mustBeSent(param);
  if (from === 'query' && shape.kind === 'file' && required && !schemaConverter(shape, settings.converters))
    throw new DefinitionError("A query holds no file. Remove from: 'query'.");
  needs.inputs.push({ in: 'param', name, schema: shape.schema, required, from });
  const simple = isSimple(shape, settings.converters) || shape.kind === 'opaque' || shape.kind === 'bytes';
  return simple ? simpleParam(context, param) : complexParam(context, param);
}

function allParams(context: ArgumentContext, shape: ShapeOf<'dictionary'>, options: ParamOptions): Resolve {
  const { settings, needs } = context;
  const { from } = options;
  const files = holdsFile(shape);
  const outline = Outline.ofInput(shape.value());
  needs.inputs.push({ in: 'param', schema: shape.schema, required: false, from });
  needs.readFields(from, (_name, isFile) => files || !isFile, files);
  needs.declareNames(from, () => [outline]);
  if (!isSimple(shape.value(), settings.converters)) {
    const form = formBinder(context, shape, options);
    const validate = namedValidator(context, { source: 'param', name: '', shape, options });
    return (state, recorder) => {
      const entries = form.entries(state.request, from);
      const { input, reading } = form.convert(entries, undefined, recorder?.submitted);
      return validate(options.required && entries.length === 0 ? ABSENT : input, state, recorder, reading);
    };
  }
  const many = takesMany(shape.value(), settings);
  return wholeSource(context, 'param', shape, options, ({ request }) => {
    const fields: Fields = Object.assign(Object.create(null), request.queryFields(from), request.formFields(from));
    if (many) for (const name in fields) fields[name] = request.params(name, from);
    return fields;
  });
}

function formBinder(context: ArgumentContext, shape: Shape, { split }: ListOptions, prefix?: string): FormBinder {
  const splitLists = split ?? context.settings.splitLists;
  const settings = { ...context.settings, splitLists };
  const readerOf = splitLists === context.settings.splitLists ? settings.formReaderOf : formReaders(settings);
  return new FormBinder(shape, settings, readerOf, prefix === undefined ? {} : { prefix });
}

/** Reads `name`, and the paths below it, with the code that model attributes use. */
function pathBinder(context: ArgumentContext, { shape, name, options, from }: Param): FormBinder {
  const form = formBinder(context, shape, options, name);
  context.needs.readFields(from, (field) => form.takes(field), holdsFile(shape));
  context.needs.declareNames(from, (field) => form.outlinesAt(field));
  return form;
}

function hasBrackets(request: NormalizedRequest, name: string, from: ParamSource | undefined): boolean {
  const opening = `${name}[`;
  for (const field in request.queryFields(from)) if (field.startsWith(opening)) return true;
  for (const field in request.formFields(from)) if (field.startsWith(opening)) return true;
  return false;
}

const isOwn = ({ steps }: Entry): boolean => steps.length === 0;
const isUnmarked = ({ marker }: Entry): boolean => marker === '';

function simpleParam(context: ArgumentContext, param: Param): Resolve {
  const { name, shape, from } = param;
  const convert = sentConverter(context, param);
  const validate = namedValidator(context, param);
  const list = takesMany(shape, context.settings) ? pathBinder(context, param) : undefined;
  // A converter's object takes the fields that are sent below it.
  const object =
    !list && (shape.kind === 'object' || shape.kind === 'dictionary')
      ? unlessMistaken(() => pathBinder(context, param))
      : undefined;
  if (!list && !object) {
    context.needs.readFields(from, (field) => field === name, holdsFile(shape));
    context.needs.declareNames(from, (field) => (field === name ? [Outline.ofInput(shape)] : []));
  }
  // Only for text does it matter whether a comma was escaped: `tags=a%2Cb,c` has two items.
  const mayHoldCommas =
    list !== undefined && someShape(shape, ({ kind }) => kind === 'string' || kind === 'raw' || kind === 'enum');
  const spellingIn = (request: NormalizedRequest, sent: unknown): Spelling =>
    mayHoldCommas && typeof sent === 'string' && sent.includes(',') ? request.querySpelling(name) : IN_QUERY;
  const index = context.needs.queryIndex(name);

  const byPaths = (
    form: FormBinder,
    entries: readonly Entry[],
    state: BindState,
    recorder?: InputRecorder,
  ): Outcome => {
    const { input, reading } = form.convert(entries, undefined, recorder?.submitted);
    return validate(input, state, recorder, reading);
  };

  const fromFields: Resolve = (state, recorder) => {
    const { request } = state;
    const entries = object?.entries(request, from);
    if (object && entries?.some(isOwn) && !entries.every(isOwn)) return byPaths(object, entries, state, recorder);
    const form = request.formFields(from);
    const query = request.queryFields(from);
    if (list && hasBrackets(request, name, from))
      return byPaths(list, list.entries(request, from).filter(isUnmarked), state, recorder);
    const inForm = form[name];
    const sent = list && inForm !== undefined && name in query ? request.params(name, from) : (inForm ?? query[name]);
    return validate(
      convert(sent, inForm === undefined ? spellingIn(request, sent) : IN_FORM, recorder),
      state,
      recorder,
    );
  };
  if (object || from === 'form') return fromFields;
  return (state, recorder) => {
    const { request } = state;
    const scanned = request.formFields(from) === NO_FIELDS ? state.scannedQuery : undefined;
    if (!scanned) return fromFields(state, recorder);
    const sent = scanned[index];
    return validate(convert(sent, mayHoldCommas ? spellingIn(request, sent) : IN_QUERY, recorder), state, recorder);
  };
}

function complexParam(context: ArgumentContext, param: Param): Resolve {
  const { name, shape, from } = param;
  const form = pathBinder(context, param);
  const json = new ContentReader(shape, context.settings, validatorFor(shape.schema, context, 'param', name));
  const validate = namedValidator(context, param);
  const takesText =
    shape.kind === 'union' && shape.options.some((option) => isSimple(option, context.settings.converters));

  const resolve: Resolve = (state, recorder) => {
    const { request } = state;
    const entries = form.entries(request, from);
    const own = entries.every(isOwn) ? ownValues(entries, 0, shape.kind === 'list') : undefined;
    const texts = listOf(own?.values);
    const malformed = texts.find(isRejected);
    if (malformed) return validate(malformed, state, recorder);
    const [first] = texts;
    if (typeof first === 'string' && (takesText ? /^\s*[[{]/ : /\S/).test(first)) {
      const read =
        shape.kind === 'list' ? json.readJsonItems(texts.map(String), state.async) : json.readJson(first, state.async);
      return read instanceof Accepted ? read.output : validate(read.input, state, recorder, read.reading);
    }
    const { input, reading } = form.convert(entries, undefined, recorder?.submitted);
    const nothingSet = reading?.sets === 0 && (isRequired(shape) || entries.length === 0);
    return validate(nothingSet ? ABSENT : input, state, recorder, reading);
  };
  return afterJsonFiles(form, from, resolve);
}

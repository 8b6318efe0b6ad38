import type { output } from 'zod/v4/core';
import { NO_ENTRIES } from '../form/entries.js';
import { FormBinder, holdsFile } from '../form/form-binder.js';
import { errorInLockedValue } from '../form/locked-values.js';
import { ONE_WAY } from '../form/target.js';
import { FieldGuard, type FieldNames } from '../guards/field-guard.js';
import { acceptedNamesOf } from '../json/wire-names.js';
import { Overlay } from '../model/overlay.js';
import { DefinitionError } from '../problem/definition-error.js';
import { Failure } from '../problem/failure.js';
import type { Outcome } from '../problem/outcome.js';
import { anyCovers, isForm, isJson } from '../request/media-type.js';
import type { NormalizedRequest, ParamSource } from '../request/normalized-request.js';
import { isOneWay } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { isRequired, type Shape, someShape } from '../schema/shape.js';
import type { Schema } from '../schema/zod.js';
import { andThen, type Eventually } from '../support/pending.js';
import {
  type Argument,
  type ArgumentContext,
  argument,
  type NameOption,
  optionsOf,
  type Resolve,
  shapeFor,
  sourceAt,
  validatorFor,
} from './resolution/argument.js';
import type { BindState } from './resolution/bind-state.js';
import { afterJsonFiles } from './resolution/json-files.js';
import {
  hasTextBody,
  isEmptyObject,
  isJsonAsForm,
  jsonAsForm,
  unreadDocument,
  unreadText,
} from './resolution/lost-body.js';
import { jsonAsFormHint, otherFileHint } from './resolution/missing-hints.js';
import { explainMissing } from './resolution/named-value.js';
import { requestShape } from './resolution/request-shape.js';

export interface ModelAttributeOptions extends NameOption {
  /** The only wire paths that a request may set. `*` matches any text, and a path covers what lies below it. */
  readonly allowedFields?: readonly string[];
  /** Wire paths that a request may not set, under any spelling. */
  readonly disallowedFields?: readonly string[];
  /** With `false`, the target is validated and nothing is set. */
  readonly binding?: boolean;
  /** Reads only the query string, or only the form. */
  readonly from?: ParamSource;
}

/**
 * Parameters and path variables set on an object, as `@ModelAttribute`. The target is the HTTP
 * session's attribute of that name, else a provider's, else a new object.
 */
export function modelAttribute<S extends Schema>(
  schema: S,
  name?: string | ModelAttributeOptions,
): Argument<output<S>, { schema: S }> {
  const compile = (context: ArgumentContext): Resolve => {
    const options = optionsOf('modelAttribute', name, ['name', 'allowedFields', 'disallowedFields', 'binding', 'from']);
    return compileModelAttribute(context, shapeFor('modelAttribute', schema), options);
  };
  return argument(compile, { schema, withSchema: (other) => modelAttribute(other, name) });
}

export function compileModelAttribute(
  context: ArgumentContext,
  declared: Shape,
  options: ModelAttributeOptions,
  isBare = false,
): Resolve {
  const { settings, needs } = context;
  const shape = requestShape(declared, settings, 'params');
  const { name = context.key, binding = true } = options;
  const from = sourceAt(context, options.from, holdsFile(shape));
  settings.sessionNames.declare(name, shape);
  const kept = settings.sessionNames.has(name);
  const hasTarget = kept || settings.providers.has(name);
  if (hasTarget && someShape(shape, isOneWay)) throw new DefinitionError(ONE_WAY);
  if (kept && holdsFile(shape)) {
    throw new DefinitionError("A file can't be kept in the HTTP session. Bind it with a requestParam() of its own.");
  }
  const names: FieldNames = { params: settings.paramNames, jsonNamesOf: (field) => acceptedNamesOf(field, settings) };
  const guard = FieldGuard.of(names, options.allowedFields, options.disallowedFields);
  const closed = binding ? undefined : FieldGuard.of(names, []);
  const form = new FormBinder(shape, settings, settings.formReaderOf, { guard });
  const validator = validatorFor(shape.schema, context, 'param', '');
  const readsBody = binding && from !== 'query';
  const isDocument = (type: string): boolean =>
    !isForm(type) && (isJson(type) || settings.messageConverters.some(({ mediaTypes }) => anyCovers(mediaTypes, type)));
  // Only its bytes show whether there is a document to refuse.
  if (readsBody) needs.readBodies(isDocument);
  if (binding) {
    needs.readFields(from, (field) => form.takes(field), holdsFile(shape));
    needs.declareNames(from, (field) => form.outlinesAt(field));
    const allows = (path: readonly (string | number)[]): boolean =>
      path.reduce((outer, step) => (typeof step === 'number' ? outer?.index(step) : outer?.key(step)), guard)
        ?.permits ?? true;
    const required = isRequired(shape) && !hasTarget;
    needs.inputs.push({ in: 'model', schema: shape.schema, required, from, ...(guard && { allows }) });
  }

  const hasOwnNames = shape.kind !== 'dictionary';
  // A target, a file or a form that has come shows that a form is meant.
  let mayMeanJson = isBare && !hasTarget && !holdsFile(shape);
  const lostBody = (request: NormalizedRequest): Failure | undefined => {
    if (!readsBody || needs.takesBody || !request.mayHaveBody) return undefined;
    if (hasOwnNames && isJsonAsForm(request)) return jsonAsForm(false);
    const { body } = request;
    const type = body.type.mediaType;
    if (isForm(type)) mayMeanJson = false;
    if (!isDocument(type) || body.isEmpty || isEmptyObject(request)) return undefined;
    if (mayMeanJson && isJson(type) && !/^(GET|HEAD)$/i.test(request.given.method ?? '')) {
      mayMeanJson = false;
      const where = context.template ? ` of ${context.template.plain}` : '';
      console.warn(
        `reqbind: The argument "${context.key}"${where} is a bare schema, which reads a form or the query, so a JSON body got a 415. Wrap it in requestBody() to read JSON, or in modelAttribute() if a form is meant.`,
      );
    }
    return unreadDocument();
  };
  const losesText = (request: NormalizedRequest): boolean =>
    readsBody &&
    !needs.takesBody &&
    hasTextBody(request) &&
    !form.entries(request, from).some(({ steps }) => form.reads(steps));

  const explained = (failure: Failure, request: NormalizedRequest): Outcome => {
    if (losesText(request)) return unreadText();
    const path = form.pathFields(request);
    for (const error of failure.errors) {
      if (path[error.name.replace(/\[\d+\]$/, '')] !== undefined) error.in = 'path';
    }
    return explainMissing(
      failure,
      () => jsonAsFormHint(request, from) ?? (holdsFile(shape) ? otherFileHint(request, needs) : undefined),
    );
  };

  /** Throws if the fault is in the server's own data. A wizard's other steps may yet supply what is missing. */
  const checkLockedValues = ({ errors }: Failure, target: unknown, state: BindState): Eventually<void> => {
    const isWizard = state.model.isFromSession(name);
    const blamed = isWizard ? errors.filter(({ code }) => code !== 'missing') : errors;
    const whole = { name: '', value: target, outline: Outline.of(shape), guard: binding || isWizard ? guard : closed };
    const error = errorInLockedValue(blamed, whole, settings.paramNames);
    if (!error) return;
    // The form may have caused it, by choosing a subtype that needs a field which isn't allowed.
    const { input, reading } = form.convert(NO_ENTRIES, target, undefined);
    return andThen(validator.validate(input, state, reading), (alone) => {
      if (alone instanceof Failure && alone.errors.some((one) => one.name === error.name))
        throw new TypeError(
          `The model attribute "${name}" has an invalid value${error.name && ` at ${error.name}`}, which no request can change. ${error.message}`,
        );
    });
  };

  const resolve: Resolve = (state, recorder) => {
    const { request, model } = state;
    const lost = lostBody(request);
    if (lost) return lost;
    model.checkSession(name);
    const target = model.getAs(name, shape) ?? undefined;
    if (target !== undefined && losesText(request)) return unreadText();
    const converted = binding
      ? form.bind(request, from, target, recorder?.submitted)
      : form.convert(NO_ENTRIES, target, recorder?.submitted);
    recorder?.record(shape, converted, target);
    const { input, reading } = converted;
    return andThen(validator.validate(input, state, reading), (result) => {
      if (result instanceof Failure) {
        const checked = target === undefined || recorder ? undefined : checkLockedValues(result, target, state);
        return andThen(checked, () => (binding ? explained(result, request) : result));
      }
      if (result !== undefined)
        model.set(name, target === undefined ? result : new Overlay(result, shape, input, reading));
      return result;
    });
  };
  return binding ? afterJsonFiles(form, from, resolve) : resolve;
}

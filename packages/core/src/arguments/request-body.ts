import type { input, output } from 'zod/v4/core';
import { partialCopy } from '../checking/partial-copy.js';
import { Converted } from '../checking/reading.js';
import { FormBinder, holdsFile } from '../form/form-binder.js';
import { ContentReader } from '../json/body/content-reader.js';
import { mediaTypeList } from '../json/body/message-converter.js';
import { Accepted } from '../json/document.js';
import { DefinitionError } from '../problem/definition-error.js';
import { Failure, tooLarge } from '../problem/failure.js';
import { asValue, type Outcome, type Settled } from '../problem/outcome.js';
import type { Body } from '../request/body.js';
import { headerFields, joinLines } from '../request/headers.js';
import { anyCovers, FORM_TYPE, isForm, isJson, MULTIPART_TYPE } from '../request/media-type.js';
import type { NormalizedRequest } from '../request/normalized-request.js';
import { checkReadOnlyIsOptional } from '../schema/access.js';
import { absentInput, isRequired, objectsOf, type Shape, type ShapeOf } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import type { Schema } from '../schema/zod.js';
import { andThen, type Eventually } from '../support/pending.js';
import {
  type Argument,
  type ArgumentContext,
  type InputRecorder,
  type Resolve,
  schemaArgument,
  validatorFor,
} from './resolution/argument.js';
import type { BindState } from './resolution/bind-state.js';
import { isJsonAsForm, jsonAsForm } from './resolution/lost-body.js';
import { requestShape } from './resolution/request-shape.js';
import { recordConverter } from './resolution/whole-source.js';

export interface EntityOptions {
  /** The media types to accept, in place of the default ones. Forms and multipart then bind as a model attribute does. */
  readonly consumes?: readonly string[];
}

export interface BodyOptions extends EntityOptions {
  /**
   * For PATCH: only the top-level keys that were sent, no defaults, and `null` only where nullable.
   * With `'deep'`, the same for the objects within; lists are whole.
   */
  readonly partial?: boolean | 'deep';
}

export type Patch<T> = T extends object ? { [Key in keyof T]?: T[Key] } : T;

type Whole = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Date | Blob | Uint8Array | URL;

export type DeepPatch<T> = T extends string | number | bigint | boolean | Whole
  ? T
  : T extends object
    ? { [Key in keyof T]?: DeepPatch<T[Key]> }
    : T;

/** The body, as `@RequestBody`: JSON or what a message converter reads, or for a string or bytes the body as sent. */
export function requestBody<S extends Schema>(
  schema: S,
  options?: BodyOptions & { readonly partial?: false },
): Argument<output<S>, { schema: S }>;
export function requestBody<S extends Schema>(
  schema: S,
  options: BodyOptions & { readonly partial?: boolean },
): Argument<Patch<output<S>>, { input: Patch<input<S>> }>;
export function requestBody<S extends Schema>(
  schema: S,
  options: BodyOptions,
): Argument<DeepPatch<output<S>>, { input: DeepPatch<input<S>> }>;
export function requestBody(schema: Schema, options?: BodyOptions): Argument {
  return schemaArgument('requestBody', schema, options, ['consumes', 'partial'], compileBody);
}

/** A body with the request's headers, under lower-case names. */
export interface HttpEntity<T> {
  headers: Record<string, string | undefined>;
  body: T;
}

/** The headers and the body, as `HttpEntity`. */
export function httpEntity<S extends Schema>(
  schema: S,
  options?: EntityOptions,
): Argument<HttpEntity<output<S>>, { input: { body: input<S>; headers?: Record<string, string | undefined> } }> {
  const withSchema = (other: Schema): Argument => requestBody(other, options);
  return schemaArgument('httpEntity', schema, options, ['consumes'], compileEntity, { withSchema, isEntity: true });
}

function compileEntity(context: ArgumentContext, declared: Shape, options: EntityOptions): Resolve {
  const resolve = compileBody(context, declared, options);
  return (state, recorder) =>
    andThen(resolve(state, recorder), (body): Settled => {
      if (body instanceof Failure) return body;
      const fields = Object.entries(headerFields(state.request.given.headers)).filter(([name]) => name !== '__proto__');
      const headers = Object.fromEntries(fields.map(([name, lines]) => [name, joinLines(name, lines as string)]));
      return asValue({ headers, body });
    });
}

/** Whether a form body of this shape takes names as they are, and not as paths. */
export function isMultimap(shape: Shape): shape is ShapeOf<'dictionary'> {
  const value = shape.kind === 'dictionary' ? shape.value() : undefined;
  return value?.kind === 'list' && value.element()?.kind === 'string';
}

function formConverter(
  context: ArgumentContext,
  shape: Shape,
  accepted: readonly string[],
): (request: NormalizedRequest, recorder?: InputRecorder) => Converted {
  const { settings, needs } = context;
  const form = isMultimap(shape) ? undefined : new FormBinder(shape, settings, settings.formReaderOf);
  if (accepted.includes(MULTIPART_TYPE)) needs.readParts((name) => form?.takes(name) ?? true, holdsFile(shape));
  if (!form) {
    needs.takesFormWhole = true;
    const convert = recordConverter(context, 'body', shape as ShapeOf<'dictionary'>);
    return (request, recorder) => convert(request.formFields(), recorder);
  }
  needs.declareNames('form', (name) => form.outlinesAt(name));
  const takesJson = accepted.some(isJson);
  for (const object of objectsOf(shape)) object.fields().forEach(checkReadOnlyIsOptional);
  return (request, recorder) => {
    if (shape.kind !== 'dictionary' && isJsonAsForm(request)) throw jsonAsForm(takesJson);
    return form.convert(form.entries(request, 'form'), undefined, recorder?.submitted);
  };
}

/** A hint at JSON under another content type, as `curl -d` and a bare `fetch()` send it. */
function wrongTypeHint(body: Body, accepted: readonly string[]): string {
  const data = body.content?.data ?? Object.keys(body.parsed ?? {})[0] ?? '';
  const start = typeof data === 'string' ? data.slice(0, 64) : String.fromCharCode(...data.subarray(0, 64));
  if (/^\s*[[{]/.test(start) && accepted.some(isJson))
    return ' The body looks like JSON; send it with Content-Type: application/json.';
  return body.type.mediaType === '' ? ' The request has none.' : '';
}

function compileBody(context: ArgumentContext, declared: Shape, { consumes, partial = false }: BodyOptions): Resolve {
  const { settings, needs } = context;
  if (typeof partial !== 'boolean' && partial !== 'deep')
    throw new DefinitionError("partial is true, false or 'deep'.");
  const deep = partial === 'deep';
  const whole = requestShape(declared, settings, 'document');
  const shape = partial ? shapeOf(partialCopy(whole.schema, deep)) : whole;
  const validator = validatorFor(shape.schema, context, 'body', '');
  const reader = new ContentReader(shape, settings, validator);
  const accepted = consumes
    ? mediaTypeList('consumes', consumes)
    : [...reader.mediaTypes, ...(isMultimap(shape) ? [FORM_TYPE] : [])];
  const acceptsAll = reader.isVerbatim && accepted.includes('*/*');
  // Forms have to be named: a wildcard mustn't open a JSON route to them.
  const formTypes = reader.isVerbatim
    ? []
    : accepted.filter((type) => isForm(type) && !anyCovers(reader.mediaTypes, type));
  reader.alsoRead(accepted.filter((type) => !isForm(type)));
  const convertForm = formTypes.length > 0 ? formConverter(context, shape, accepted) : undefined;
  needs.bodies++;
  if (shape.kind === 'file') needs.fileBodies++;
  needs.takesFormWhole ||= formTypes.length === 0;
  needs.takesMultipartBytes ||= !formTypes.includes(MULTIPART_TYPE);
  needs.inputs.push({
    in: 'body',
    schema: declared.schema,
    required: isRequired(shape),
    mediaTypes: accepted,
    partial: partial !== false,
    ...(deep && { deep }),
  });

  const read = (
    { request, async }: BindState,
    recorder: InputRecorder | undefined,
  ): Eventually<Converted | Accepted> => {
    const { body } = request;
    const file = shape.kind === 'file' ? request.received.file : undefined;
    if (body.isEmpty && !file?.size) return new Converted(absentInput(shape));
    const { mediaType } = body.type;
    if (convertForm && formTypes.includes(mediaType)) return convertForm(request, recorder);
    if (!acceptsAll && !anyCovers(accepted, mediaType))
      throw reader.unsupported(accepted, wrongTypeHint(body, accepted));
    if (file && file.size > request.limits.bodyBytes) throw tooLarge(request.limits, 'bodyBytes', 'body');
    if (file) return new Converted(new File([file], '', { type: mediaType }));
    const { content } = body;
    if (content) return reader.read(content, async);
    if (isForm(mediaType) && (!reader.isVerbatim || body.parsed === undefined)) throw reader.unsupported(accepted);
    return reader.readParsed(body.parsed, mediaType, async);
  };
  return (state, recorder) =>
    andThen(read(state, recorder), (converted): Outcome => {
      if (converted instanceof Accepted) return converted.output;
      recorder?.record(shape, converted);
      return validator.validate(converted.input, state, converted.reading);
    });
}

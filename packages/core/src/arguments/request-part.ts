import type { output } from 'zod/v4/core';
import { Converted } from '../checking/reading.js';
import { isSimple } from '../conversion/simple-type.js';
import { holdsFile } from '../form/form-binder.js';
import { ContentReader, OCTET_STREAM, PLAIN_TEXT } from '../json/body/content-reader.js';
import { contentsOf } from '../json/body/part-contents.js';
import { Accepted } from '../json/document.js';
import type { Settled } from '../problem/outcome.js';
import type { Part } from '../request/bind-request.js';
import type { Body } from '../request/body.js';
import type { Content } from '../request/content.js';
import { listOf, type Sent, type SentValues } from '../request/fields.js';
import { isJson, MULTIPART_TYPE } from '../request/media-type.js';
import type { NormalizedRequest } from '../request/normalized-request.js';
import { IN_PART } from '../request/spelling.js';
import { Outline } from '../schema/outline.js';
import { allPipesOf, type Shape } from '../schema/shape.js';
import { expected } from '../schema/stand-ins/rejected.js';
import type { Schema } from '../schema/zod.js';
import { andThen, type Eventually } from '../support/pending.js';
import { jsonStartingWith } from '../support/quietly.js';
import {
  type Argument,
  type ArgumentContext,
  type Resolve,
  schemaArgument,
  validatorFor,
} from './resolution/argument.js';
import type { BindState } from './resolution/bind-state.js';
import { otherCaseHint, otherFileHint } from './resolution/missing-hints.js';
import {
  ABSENT,
  mustBeSent,
  type NamedOptions,
  type NamedValue,
  namedValidator,
  sentConverter,
} from './resolution/named-value.js';
import { requestShape } from './resolution/request-shape.js';

/** A part of a multipart body, read by its own content type, as `@RequestPart`. */
export function requestPart<S extends Schema>(
  schema: S,
  name?: string | NamedOptions,
): Argument<output<S>, { schema: S }> {
  return schemaArgument('requestPart', schema, name, ['name', 'required'], compile);
}

function compile(context: ArgumentContext, declared: Shape, options: NamedOptions): Resolve {
  const shape = requestShape(declared, context.settings, 'document');
  const part = options.name ?? context.key;
  const hint = ({ request }: BindState): string | undefined =>
    request.body.type.mediaType === MULTIPART_TYPE
      ? (otherCaseHint(part, request.formFields()) ??
        (holdsFile(shape) ? otherFileHint(request, context.needs) : undefined))
      : `Send the body as ${MULTIPART_TYPE}.`;
  const value: NamedValue = { source: 'part', name: part, shape, options, hint };
  const files = holdsFile(shape);
  context.needs.readParts((sent) => isNamed(sent, part), files);
  const outline = Outline.ofInput(shape);
  context.needs.declareNames('form', (sent) => (isNamed(sent, part) ? [outline] : []));
  context.needs.inputs.push({ in: 'part', name: part, schema: declared.schema, required: mustBeSent(value) });
  return files ? fileParts(context, value) : contentParts(context, value);
}

/** Clients name the parts of a list `files`, `files[]` or `files[0]`. */
const isNamed = (sent: string, name: string): boolean =>
  sent === name || (sent.startsWith(name) && /^\[\d*\]$/.test(sent.slice(name.length)));

function partsNamed(request: NormalizedRequest, name: string): Part[] {
  const { body } = request;
  if (body.type.mediaType !== MULTIPART_TYPE) return [];
  const parts = body.parts.filter((part) => isNamed(part.name, name));
  if (parts.length > 0 || body.parsed === undefined) return parts;
  // An earlier parser has made fields of the text parts.
  return listOf(request.formFields()[name]).map((value) => ({ name, value: value as string }));
}

const isPlainTextPart = ({ type }: Content): boolean => type.mediaType === '' || type.mediaType === PLAIN_TEXT;

const oneOrMany = (values: Sent[]): SentValues | undefined => (values.length > 1 ? values : values[0]);

function fileParts(context: ArgumentContext, value: NamedValue): Resolve {
  const convert = sentConverter(context, value);
  const validate = namedValidator(context, value);
  const sentOf = (body: Body, part: Part): Sent => {
    if (part.value instanceof Blob) return part.value;
    const content = body.contentOf(part, part.value);
    return isPlainTextPart(content) ? content.decode() : content.toFile();
  };
  return (state, recorder) => {
    const sent = partsNamed(state.request, value.name).map((part) => sentOf(state.request.body, part));
    return validate(convert(oneOrMany(sent), IN_PART, recorder), state, recorder);
  };
}

function contentParts(context: ArgumentContext, value: NamedValue): Resolve {
  const { name, shape } = value;
  const reader = new ContentReader(shape, context.settings, validatorFor(shape.schema, context, 'part', name));
  const convertText = isSimple(shape, context.settings.converters) ? sentConverter(context, value) : undefined;
  const validate = namedValidator(context, value);
  // As a Blob with no type, or a file from curl, has it.
  if (!convertText) reader.alsoRead([OCTET_STREAM]);
  const isBareString = shape.kind === 'string' && allPipesOf(shape).length === 0;
  const holdsJson = ({ type: { mediaType } }: Content): boolean =>
    isJson(mediaType) || (mediaType === OCTET_STREAM && reader.readsAsJson(mediaType));

  return (state, recorder) => {
    const read = (contents: Content[]): Eventually<Converted | Accepted> => {
      const [first] = contents;
      if (!first) return new Converted(ABSENT);
      if (convertText && contents.every(isPlainTextPart)) {
        return new Converted(convertText(oneOrMany(contents.map((content) => content.decode())), IN_PART, recorder));
      }
      // Retrofit sends a string as JSON.
      const quoted = isBareString && holdsJson(first) ? jsonStartingWith(/^\s*"/, first.text()) : undefined;
      if (quoted !== undefined) return new Converted(quoted);
      if (first.data.length === 0 && !reader.isVerbatim) return new Converted(ABSENT);
      const allJson = contents.every((content) => isPlainTextPart(content) || holdsJson(content));
      if (shape.kind === 'list' && allJson)
        return reader.readJsonItems(
          contents.map((content) => content.text()),
          state.async,
        );
      if (shape.kind === 'list' && contents.length > 1) return new Converted(expected('the whole list in one part'));
      return reader.read(first, state.async);
    };
    const contents = contentsOf(partsNamed(state.request, name), state.request, state.async);
    return andThen<Converted | Accepted, Settled>(andThen<Content[], Converted | Accepted>(contents, read), (result) =>
      result instanceof Accepted ? result.output : validate(result.input, state, recorder, result.reading),
    );
  };
}

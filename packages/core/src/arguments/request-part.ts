import type { output } from 'zod/v4/core';
import { ContentReader, PLAIN_TEXT } from '../body/content-reader.js';
import { isSimple } from '../conversion/simple-type.js';
import { holdsFile } from '../form/form-binder.js';
import { Accepted } from '../json/document.js';
import type { Settled } from '../outcome/outcome.js';
import { andThen, type Eventually, eventually } from '../outcome/pending.js';
import { failure } from '../problem/failure.js';
import { pastLimit } from '../problem/limits.js';
import type { Part } from '../request/bind-request.js';
import type { Body } from '../request/body.js';
import type { Content } from '../request/content.js';
import { listOf, type Sent, type SentValues } from '../request/fields.js';
import { isJson, MULTIPART_TYPE } from '../request/media-type.js';
import type { NormalizedRequest } from '../request/normalized-request.js';
import {
  type Argument,
  argument,
  optionsOf,
  type Resolve,
  type Site,
  shapeFor,
  validatorFor,
} from '../resolution/argument.js';
import type { Exchange } from '../resolution/exchange.js';
import { otherCaseHint } from '../resolution/missing-hints.js';
import {
  ABSENT,
  mustBeSent,
  type NamedOptions,
  type NamedValue,
  sentConverter,
  settler,
} from '../resolution/named-value.js';
import type { Schema } from '../schema/zod.js';
import { Converted } from '../validation/reading.js';

/** A part of a multipart body, read by its own content type, as `@RequestPart`. */
export function requestPart<S extends Schema>(schema: S, name?: string | NamedOptions): Argument<output<S>> {
  return argument((site) => {
    const shape = shapeFor('requestPart', schema);
    const options = optionsOf('requestPart', name, ['name', 'required']);
    const part = options.name ?? site.key;
    const hint = ({ request }: Exchange): string | undefined =>
      request.body.type.mediaType === MULTIPART_TYPE
        ? otherCaseHint(part, request.formFields())
        : `Send the body as ${MULTIPART_TYPE}.`;
    const value: NamedValue = { source: 'part', name: part, shape, options, hint };
    const files = holdsFile(shape);
    site.demand.readParts((sent) => isNamed(sent, part), files);
    site.demand.inputs.push({ in: 'part', name: part, schema, required: mustBeSent(value) });
    return files ? fileParts(site, value) : contentParts(site, value);
  });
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

const isPlain = ({ type }: Content): boolean => type.mediaType === '' || type.mediaType === PLAIN_TEXT;

const oneOrMany = (values: Sent[]): SentValues | undefined => (values.length > 1 ? values : values[0]);

function fileParts(site: Site, value: NamedValue): Resolve {
  const convert = sentConverter(site, value);
  const settle = settler(site, value);
  const sentOf = (body: Body, part: Part): Sent => {
    if (part.value instanceof Blob) return part.value;
    const content = body.contentOf(part, part.value);
    return isPlain(content) ? content.decode() : content.toFile();
  };
  return (exchange, witness) => {
    const sent = partsNamed(exchange.request, value.name).map((part) => sentOf(exchange.request.body, part));
    return settle(convert(oneOrMany(sent), false, witness), exchange, witness);
  };
}

/** The contents of the parts. A browser can only give a part a type by making it a file. */
function contentsOf(parts: readonly Part[], { request, async }: Exchange): Eventually<Content[]> {
  const { body, limits } = request;
  const files = parts.flatMap(({ value }) => (value instanceof Blob ? value : []));
  if (files.length === 0) return parts.map((part) => body.contentOf(part, part.value as string));
  if (files.reduce((bytes, file) => bytes + file.size, 0) > limits.bodyBytes) {
    throw failure('part', parts[0]?.name ?? '', 'too_large', pastLimit(limits, 'bodyBytes'), 413);
  }
  const read = async (part: Part): Promise<Content> =>
    body.contentOf(part, part.value instanceof Blob ? new Uint8Array(await part.value.arrayBuffer()) : part.value);
  return eventually(Promise.all(parts.map(read)), async);
}

function contentParts(site: Site, value: NamedValue): Resolve {
  const { name, shape } = value;
  const reader = new ContentReader(shape, site.settings, validatorFor(shape.schema, site, 'part', name));
  const convertText = isSimple(shape, site.settings.converters) ? sentConverter(site, value) : undefined;
  const settle = settler(site, value);

  return (exchange, witness) => {
    const read = (contents: Content[]): Eventually<Converted | Accepted> => {
      const [first] = contents;
      if (!first) return new Converted(ABSENT);
      if (convertText && contents.every(isPlain)) {
        return new Converted(convertText(oneOrMany(contents.map((content) => content.decode())), false, witness));
      }
      if (first.data.length === 0 && !reader.isVerbatim) return new Converted(ABSENT);
      const allJson = contents.every((content) => isPlain(content) || isJson(content.type.mediaType));
      if (shape.kind === 'list' && allJson)
        return reader.readJsonItems(
          contents.map((content) => content.text()),
          exchange.async,
        );
      if (shape.kind === 'list' && contents.length > 1)
        throw failure('part', name, 'type_mismatch', 'Expected the whole list in one part.');
      return reader.read(first, exchange.async);
    };
    const contents = contentsOf(partsNamed(exchange.request, name), exchange);
    return andThen<Converted | Accepted, Settled>(andThen<Content[], Converted | Accepted>(contents, read), (result) =>
      result instanceof Accepted ? result.output : settle(result.input, exchange, witness, result.reading),
    );
  };
}

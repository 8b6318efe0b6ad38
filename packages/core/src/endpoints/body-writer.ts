import { mimeTypesOf } from '../checking/safe-checks.js';
import { OCTET_STREAM, PLAIN_TEXT } from '../json/body/content-reader.js';
import type { AnswerHeaders } from '../problem/headers.js';
import { charsetNamed, UTF_8 } from '../request/charset.js';
import { isJson, JSON_TYPE, parseContentType } from '../request/media-type.js';
import { outputShape } from '../schema/codec.js';
import { isRequired, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { defOf } from '../schema/zod.js';
import type { Answer } from '../signature/answer.js';
import type { Settings } from '../signature/settings.js';
import { isNone } from '../support/plain-data.js';
import { unlessItThrows } from '../support/quietly.js';
import { replyValidator, validatingJsonWriter } from './reply-validation.js';
import type { ResponseSpec } from './response.js';
import { streamSource } from './stream-source.js';
import { eventWriter, openBytes, openEvents, type StreamContext, UnopenedStream } from './streams.js';

type Unfit = (expected: string) => TypeError;
/** A reply that is ready to be sent, or whose stream has yet to be opened. */
export type Written = Answer | UnopenedStream;
type WriteBody = (body: unknown, headers: AnswerHeaders | undefined) => Written | Promise<Written>;

const UTF_8_TEXT = `${PLAIN_TEXT}; charset=utf-8`;

const isBytes = (body: unknown): body is Uint8Array | Blob => body instanceof Uint8Array || body instanceof Blob;

/** What JSON would make `{}` of. */
const isUnwritable = (body: unknown): boolean =>
  typeof body === 'object' &&
  body !== null &&
  (body instanceof ArrayBuffer || body instanceof Blob || Symbol.asyncIterator in body);

const isJsonText = (text: string): boolean => unlessItThrows(() => JSON.parse(text)) !== undefined;

/** Without it, a browser takes `text/html` and `text/csv` for Windows-1252. */
const withCharset = (type: string): string =>
  /^text\//i.test(type) && !parseContentType(type).charset ? `${type}; charset=utf-8` : type;

function jsonWriter(
  shape: Shape,
  settings: Settings,
  subject: string,
  unfit: Unfit,
): (body: unknown) => string | Promise<string> {
  const write = settings.validatesReplies
    ? validatingJsonWriter(shape, settings, subject)
    : settings.jsonWriterOf(shape);
  const mayLack = !isRequired(shape);
  const hasMembers = ['object', 'dictionary', 'list'].includes(shape.kind) && !outputShape(shape);
  return (body) => {
    if (body === undefined && !mayLack && shape.kind !== 'raw') throw unfit('a body');
    if (hasMembers && (isNone(body) ? !mayLack : typeof body !== 'object')) throw unfit('an object or a list');
    if (isUnwritable(body))
      throw unfit(
        'data for JSON. Declare bytes with z.file() or z.instanceof(Uint8Array), and a stream with byteStream()',
      );
    return write(body) ?? 'null';
  };
}

/** Makes the answer of one status from a body, and from headers that are text by now. */
export function bodyWriter(
  status: number,
  spec: ResponseSpec,
  settings: Settings,
  subject: string,
  unfit: Unfit,
): WriteBody {
  const shape = shapeOf(spec.schema);
  const mayLack = !isRequired(shape);
  const mimeTypes = shape.layers.flatMap((layer) => defOf(layer).checks ?? []).flatMap(mimeTypesOf);
  // The type that a file's `.mime()` leaves no choice about.
  const mimeType = mimeTypes.length === 1 && !mimeTypes[0]?.includes('*') ? mimeTypes[0] : undefined;
  let validate: ReturnType<typeof replyValidator> | undefined;
  const empty: WriteBody = (_body, headers) => ({ status, headers: { ...headers }, body: undefined });

  /** The reply's own type wins over the declared one, and that over the usual one. */
  function typed(headers: AnswerHeaders | undefined, usual: string, isText = false): AnswerHeaders {
    const type = String(headers?.['content-type'] ?? spec.type ?? usual);
    const all = { 'content-type': type, ...headers };
    all['content-type'] = isText && type !== UTF_8_TEXT ? withCharset(type) : type;
    return all;
  }

  function verbatim(body: string | Uint8Array | Blob, given: AnswerHeaders | undefined): Answer | Promise<Answer> {
    const isText = typeof body === 'string';
    const headers = typed(
      given,
      isText ? UTF_8_TEXT : (body instanceof Blob && body.type) || mimeType || OCTET_STREAM,
      isText,
    );
    const type = headers['content-type'] as string;
    const label = isText && type !== UTF_8_TEXT && parseContentType(type).charset;
    if (label && charsetNamed(label) !== UTF_8 && /[^\0-\x7f]/.test(body as string))
      throw unfit('the charset UTF-8, in which text is sent');
    if (!settings.validatesReplies) return { status, headers, body };
    if (isText && isJson(parseContentType(type).mediaType) && !isJsonText(body)) throw unfit('JSON text for its type');
    validate ??= replyValidator(shape, settings, subject, false);
    // The client's file has the type that is sent, without the parameters if `.mime()` wants none.
    const bare = mimeTypes.find((one) => one === parseContentType(type).mediaType);
    return validate(
      { value: body instanceof Blob ? body.slice(0, body.size, bare ?? type) : body },
      { status, headers, body },
    );
  }

  /** Text or bytes under a type that isn't JSON are sent as they are, whatever the schema. */
  const unlessVerbatim =
    (write: WriteBody): WriteBody =>
    (body, headers) => {
      const type = headers?.['content-type'] ?? spec.type;
      return type && (typeof body === 'string' || isBytes(body)) && !isJson(parseContentType(String(type)).mediaType)
        ? verbatim(body, headers)
        : write(body, headers);
    };

  function streamed(
    body: unknown,
    open: (stream: UnopenedStream, context: StreamContext) => Answer | Promise<Answer>,
  ): UnopenedStream {
    if (body instanceof ReadableStream && body.locked) throw unfit("a stream that hasn't been read or sent already");
    const source = streamSource(body);
    if (!source) throw unfit('a stream or an iterable, such as a generator');
    const stream: UnopenedStream = new UnopenedStream(status, source, (context) => open(stream, context));
    return stream;
  }

  switch (spec.sentAs) {
    case 'nothing':
      return empty;
    case 'text':
      return unlessVerbatim((body, headers) => {
        if (typeof body === 'string') return verbatim(body, headers);
        if (body === undefined && mayLack) return empty(body, headers);
        throw unfit('a string');
      });
    case 'bytes':
      return unlessVerbatim((body, headers) => {
        if (isBytes(body)) return verbatim(body, headers);
        if (isNone(body) && mayLack) return empty(body, headers);
        throw unfit('a file or bytes');
      });
    case 'json': {
      const write = jsonWriter(shape, settings, subject, unfit);
      return unlessVerbatim((body, given) => {
        const json = write(body);
        const headers = typed(given, JSON_TYPE);
        return typeof json === 'string'
          ? { status, headers, body: json }
          : json.then((text) => ({ status, headers, body: text }));
      });
    }
    case 'byte stream':
      return (body, headers) =>
        // These are iterable too, by character and by number.
        streamed(typeof body === 'string' || body instanceof Uint8Array ? [body] : body, (stream, context) =>
          openBytes(stream, (isText) => typed(headers, OCTET_STREAM, isText), unfit, context),
        );
    case 'event stream': {
      const write = eventWriter(spec, jsonWriter(shape, settings, subject, unfit), unfit);
      return (body, headers) =>
        streamed(body, (stream, context) =>
          openEvents(stream, typed({ 'cache-control': 'no-cache, no-transform', ...headers }, ''), write, context),
        );
    }
  }
}

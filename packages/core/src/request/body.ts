import { failure, tooLarge } from '../problem/failure.js';
import type { Limits } from '../problem/limits.js';
import type { BindRequest, Part } from './bind-request.js';
import {
  type Charset,
  charsetNamed,
  detectCharset,
  isLongerThan,
  UNKNOWN_CHARSET,
  UTF_8,
  utf8Encoder,
} from './charset.js';
import { Content } from './content.js';
import { countFields, countPairs, type Fields, NO_FIELDS, namesOfPairs, parseFields, withValue } from './fields.js';
import { contentTypeHeader } from './headers.js';
import {
  type ContentType,
  FORM_TYPE,
  isForm,
  isJson,
  JSON_TYPE,
  MULTIPART_TYPE,
  parseContentType,
} from './media-type.js';
import { flattenForm, type Reshaped } from './parsed-form.js';
import { escapeHighBytes } from './percent.js';

const UNPARSED_MULTIPART = 'Expected another media type: this server has not unpacked the multipart body.';

/** A request's body, in whichever way it was given. Reading it throws a Failure past a limit. */
export class Body {
  readonly type: ContentType;
  private readonly limits: Limits;
  private partsCharset: string | undefined = undefined;
  private checkedParts: readonly Part[] | undefined = undefined;
  /** The names that an earlier parser has made of its lists and objects. */
  reshaped: ReadonlyMap<string, Reshaped> | undefined = undefined;

  constructor(
    private readonly request: BindRequest,
    private readonly rules: RequestRules,
  ) {
    this.limits = rules.limits;
    this.type = contentTypeOf(request);
  }

  get isEmpty(): boolean {
    const { body, parts, parsedBody } = this.request;
    if (body === undefined || body === null) return parsedBody === undefined && !parts?.length;
    if (typeof body === 'string' || body instanceof Uint8Array) return body.length === 0 && !parts?.length;
    return this.type.mediaType === FORM_TYPE ? String(body) === '' : this.parts.length === 0;
  }

  /** What an earlier parser left, for where there is no `content`. */
  get parsed(): unknown {
    return this.request.parsedBody;
  }

  /** The body as it was sent, unless it was parsed already. */
  get content(): Content | undefined {
    const { body } = this.request;
    const sent = body instanceof URLSearchParams ? String(body) : body;
    if (typeof sent !== 'string' && !(sent instanceof Uint8Array)) return undefined;
    const { bodyBytes } = this.limits;
    if (typeof sent === 'string' ? isLongerThan(sent, bodyBytes) : sent.length > bodyBytes)
      throw tooLarge(this.limits, 'bodyBytes', 'body');
    return new Content(sent, this.type, 'body', '');
  }

  /** The parts of a multipart body, without file inputs that were left empty. */
  get parts(): readonly Part[] {
    if (this.checkedParts) return this.checkedParts;
    const { body, parts } = this.request;
    const all = [...(parts ?? [])];
    if (isFormData(body)) body.forEach((value, name) => void all.push({ name, value }));
    else if (!parts && this.type.mediaType === MULTIPART_TYPE && this.parsed === undefined && !this.isEmpty) {
      throw failure('body', '', 'unsupported_media_type', UNPARSED_MULTIPART, 415);
    }
    const typed = all.map((part) => this.asDeclared(part));
    this.checkParts(typed);
    this.checkedParts = typed.filter((part) => !isEmptyFileInput(part));
    return this.checkedParts;
  }

  /** A part's text or bytes. Without a charset of its own it has the form's (RFC 7578, 4.6). */
  contentOf(part: Part, data: string | Uint8Array): Content {
    const { mediaType, charset: own } = parseContentType(part.contentType || (part.value as Partial<File>).type);
    const charset =
      own ?? this.formCharset() ?? (this.defaultCharset && !isJson(mediaType) ? this.defaultCharset : undefined);
    return new Content(data, { mediaType, charset }, 'part', part.name);
  }

  /** The fields of a form or a multipart body, of which there may be at most `room`. */
  fields(room: number): Fields {
    const { mediaType } = this.type;
    if (!isForm(mediaType)) return NO_FIELDS;
    const content = this.urlEncoded;
    if (content) return this.parseForm(content, room);
    const { fields, reshaped } = flattenForm(this.parsed, this.limits, mediaType === FORM_TYPE);
    this.reshaped = reshaped;
    const count = countFields(fields) + this.parts.length;
    for (const part of this.parts) {
      const { name, value } = part;
      const sent = value instanceof Uint8Array ? this.contentOf(part, value).decode() : value;
      fields[name] = withValue(fields[name], sent);
    }
    if (count > room) throw tooLarge(this.limits, 'params', 'param');
    return fields;
  }

  /** The text of a form that is UTF-8 and surely has no more than `room` fields. */
  plainForm(room: number): string | undefined {
    const content = this.urlEncoded;
    if (!content || content.data.length > room) return undefined;
    const { text, charset } = this.formText(content);
    return charset === UTF_8 ? text : undefined;
  }

  /** The names of a form's fields in the order sent, unless an earlier parser has lost that. */
  namesInOrder(): readonly string[] | undefined {
    const content = this.urlEncoded;
    if (!content) return this.parsed === undefined ? this.parts.map(({ name }) => name) : undefined;
    const { text, charset } = this.formText(content);
    return namesOfPairs(text, charset);
  }

  private get urlEncoded(): Content | undefined {
    return this.type.mediaType === FORM_TYPE ? this.content : undefined;
  }

  private get defaultCharset(): string | undefined {
    return this.rules.charset === UTF_8 ? undefined : this.rules.charset.name;
  }

  /** A part without a file name is a file where the schema wants one. */
  private asDeclared(part: Part): Part {
    const { name, value, contentType } = part;
    // A string with no type is a form's field, as in FormData.
    if (typeof value === 'string' && !contentType) return part;
    if (value instanceof Blob || value.length === 0 || !this.rules.takesFile(name)) return part;
    return { ...part, value: new File([value as BlobPart], '', { type: parseContentType(contentType).mediaType }) };
  }

  private parseForm(content: Content, room: number): Fields {
    const { text, charset } = this.formText(content);
    if (text.length > room && countPairs(text, room) > room) throw tooLarge(this.limits, 'params', 'param');
    return parseFields(text, charset);
  }

  /** A form's text, and the charset of its escapes. */
  private formText(content: Content): { text: string; charset: Charset } {
    const { data, type } = content;
    if (data.length === 0) return { text: '', charset: UTF_8 };
    const label = type.charset || (this.defaultCharset && (charsetField(data) ?? this.defaultCharset));
    const { bytes, charset } =
      typeof data === 'string'
        ? { bytes: undefined, charset: charsetNamed(label || UTF_8.name) }
        : detectCharset(data, label);
    if (!charset) throw failure('body', '', 'unsupported_media_type', UNKNOWN_CHARSET, 415);
    // UTF-16 has no ASCII to split at, so it is decoded first; its escapes are then UTF-8, as in browsers.
    if (charset.name.startsWith('utf-16')) return { text: content.text(), charset: UTF_8 };
    if (!bytes) return { text: content.text(), charset };
    return { text: (charset === UTF_8 ? charset.decode(bytes) : undefined) ?? escapeHighBytes(bytes), charset };
  }

  private formCharset(): string | undefined {
    if (this.partsCharset === undefined) {
      const label = this.parts.find(({ name }) => name === '_charset_')?.value;
      this.partsCharset = (label instanceof Uint8Array && UTF_8.decode(label.subarray(0, 40))) || '';
    }
    return this.partsCharset || this.type.charset;
  }

  private checkParts(parts: readonly Part[]): void {
    const limits = this.limits;
    if (parts.length > limits.parts) throw tooLarge(this.limits, 'parts', 'body');
    let textBytes = 0;
    let fileBytes = 0;
    for (const { name, value } of parts) {
      if (typeof value === 'string') textBytes += utf8Encoder.encode(value).length;
      else if (value instanceof Uint8Array) textBytes += value.length;
      else if (value.size > limits.fileBytes) throw tooLarge(limits, 'fileBytes', 'part', name);
      else fileBytes += value.size;
    }
    if (textBytes > limits.bodyBytes) throw tooLarge(this.limits, 'bodyBytes', 'body');
    if (textBytes + fileBytes > limits.multipartBytes) throw tooLarge(this.limits, 'multipartBytes', 'body');
  }
}

/** Browsers send one with an empty file name, and Node's fetch with none. */
const isEmptyFileInput = ({ value, contentType }: Part): boolean =>
  value instanceof Blob
    ? value.size === 0 && !value.name
    : value.length === 0 && contentType === 'application/octet-stream';

/** What a browser has put in a URL-encoded form's `_charset_` field. */
const charsetField = (data: string | Uint8Array): string | undefined =>
  /(?:^|&)_charset_=([\w-]{1,40})(?:&|$)/.exec(typeof data === 'string' ? data : escapeHighBytes(data))?.[1];

const isFormData = (body: unknown): body is FormData => Object.prototype.toString.call(body) === '[object FormData]';

function contentTypeOf({ headers, body, parts, parsedBody }: BindRequest): ContentType {
  if (body !== undefined && body !== null && typeof body !== 'string' && !(body instanceof Uint8Array)) {
    if (body instanceof URLSearchParams) return { mediaType: FORM_TYPE, charset: UTF_8.name };
    if (isFormData(body)) return parseContentType(MULTIPART_TYPE);
    throw new TypeError(
      'A body is a string, Uint8Array, URLSearchParams or FormData. Parsed data goes in `parsedBody`.',
    );
  }
  const declared = parseContentType(contentTypeHeader(headers));
  if (parts) return { ...declared, mediaType: MULTIPART_TYPE };
  return declared.mediaType === '' && parsedBody !== undefined ? parseContentType(JSON_TYPE) : declared;
}

/** What a signature says about how a request is read. */
export interface RequestRules {
  readonly limits: Limits;
  /** Of queries, forms and text parts that declare none. */
  readonly charset: Charset;
  /** Whether the body goes to a `requestStream()`, so that other arguments see none. */
  readonly takesStream: boolean;
  /** Whether a part of this name is a file even without a file name. */
  takesFile(name: string): boolean;
}

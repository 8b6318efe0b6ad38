import { failure } from '../problem/failure.js';
import type { ErrorSource } from '../problem/problem.js';
import { type Rejected, rejected } from '../schema/stand-ins/rejected.js';
import { detectCharset, UNKNOWN_CHARSET, UTF_8, utf8Encoder } from './charset.js';
import type { ContentType } from './media-type.js';

const GZIPPED = rejected('malformed', 'Expected text, but this is gzip. Declare it in Content-Encoding.');

/** A body or a part, as text or bytes, with its content type. */
export class Content {
  /** The bytes of the text, once they have been decoded as UTF-8. */
  utf8: Uint8Array | undefined = undefined;

  constructor(
    readonly data: string | Uint8Array,
    readonly type: ContentType,
    readonly source: ErrorSource,
    readonly name: string,
  ) {}

  get bytes(): Uint8Array {
    return typeof this.data === 'string' ? utf8Encoder.encode(this.data) : this.data;
  }

  toFile(): File {
    return new File([this.data as BlobPart], '', { type: this.type.mediaType });
  }

  /** The text without a byte order mark, or what stands for bad bytes. Throws a Failure for an unknown charset. */
  decode(): string | Rejected {
    const { data } = this;
    if (typeof data === 'string') return data.charCodeAt(0) === 0xfeff ? data.slice(1) : data;
    const { bytes, charset } = detectCharset(data, this.type.charset);
    if (!charset) throw failure(this.source, this.name, 'unsupported_media_type', UNKNOWN_CHARSET, 415);
    if (charset === UTF_8) this.utf8 = bytes;
    return charset.decode(bytes) ?? (bytes[0] === 0x1f && bytes[1] === 0x8b ? GZIPPED : charset.malformed);
  }

  /** The text. Throws a Failure if there is none. */
  text(): string {
    const text = this.decode();
    if (typeof text !== 'string') throw failure(this.source, this.name, text.code, text.message);
    return text;
  }
}

import { type Rejected, rejected } from '../schema/stand-ins/rejected.js';

/** Decodes strictly: bytes that aren't valid give `undefined`, never U+FFFD. */
export interface Charset {
  /** The name by the Encoding Standard, such as `utf-8`. */
  readonly name: string;
  decode(bytes: Uint8Array): string | undefined;
  /** Stands for a value that didn't decode. */
  readonly malformed: Rejected;
}

const escaped = (byte: number): string => `%${byte.toString(16).padStart(2, '0')}`;

function createCharset(name: string): Charset {
  const options = { fatal: true, ignoreBOM: true };
  // React Native has none.
  const shared = typeof TextDecoder === 'function' ? new TextDecoder(name, options) : undefined;
  const advice =
    name === 'utf-8'
      ? ' Send UTF-8, or for a body declare the charset in Content-Type.'
      : ' Check the declared charset.';
  return {
    name,
    malformed: rejected('malformed', `Expected text that is valid ${name.toUpperCase()}.${advice}`),
    decode(bytes) {
      try {
        if (name === 'utf-8')
          return shared ? shared.decode(bytes) : decodeURIComponent(Array.from(bytes, escaped).join(''));
        // Only as a stream does Node 20 read windows-1252 as such, and not as Latin-1.
        const decoder = new TextDecoder(name, options);
        return decoder.decode(bytes, { stream: true }) + decoder.decode();
      } catch {
        return undefined;
      }
    },
  };
}

export const utf8Encoder: InstanceType<typeof TextEncoder> = new TextEncoder();

export const UTF_8: Charset = createCharset('utf-8');

// By canonical name, so that requests can't grow it.
const charsets = new Map([['utf-8', UTF_8]]);

/** The charset with this label, if the runtime knows it. */
export function charsetNamed(label: string): Charset | undefined {
  const known = charsets.get(label.toLowerCase());
  if (known) return known;
  try {
    const { encoding } = new TextDecoder(label);
    if (!charsets.has(encoding)) charsets.set(encoding, createCharset(encoding));
    return charsets.get(encoding);
  } catch {
    return undefined;
  }
}

export const UNKNOWN_CHARSET = 'Expected a known charset, such as UTF-8.';

const XML_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;

function xmlEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== 0x3c || bytes[1] !== 0x3f) return undefined;
  const label = XML_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // A declaration that could be read as ASCII isn't in UTF-16, whatever it says.
  return label && /^utf-?16/i.test(label) ? undefined : label;
}

/**
 * The bytes without a BOM, and their charset, which is none for an unknown label. It comes from the BOM, else the
 * declared label, else an XML declaration; else it is UTF-8.
 */
export function detectCharset(
  bytes: Uint8Array,
  declared?: string,
): { bytes: Uint8Array; charset?: Charset | undefined } {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return { bytes: bytes.subarray(3), charset: UTF_8 };
  if (first === 0xff && second === 0xfe) return { bytes: bytes.subarray(2), charset: charsetNamed('utf-16le') };
  if (first === 0xfe && second === 0xff) return { bytes: bytes.subarray(2), charset: charsetNamed('utf-16be') };
  const label = declared || xmlEncoding(bytes);
  if (!label) return { bytes, charset: UTF_8 };
  // "UTF-16" names no byte order. A zero byte shows it, and RFC 2781 says big-endian otherwise.
  if (/^utf-?16$/i.test(label)) return { bytes, charset: charsetNamed(second === 0 ? 'utf-16le' : 'utf-16be') };
  return { bytes, charset: charsetNamed(label) };
}

/** Whether the text takes more than `limit` bytes as UTF-8. */
export function isLongerThan(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || utf8Encoder.encode(text).length > limit);
}

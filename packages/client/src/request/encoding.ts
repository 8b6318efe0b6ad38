import type { Part } from '@reqbind/core';
import { type Charset, OCTET_STREAM, oncePer, UTF_8 } from '@reqbind/core/internal';
import type { Pair } from './fields.js';

export function wellFormed(text: string): string {
  if (/\p{Surrogate}/u.test(text)) throw new TypeError('it has half of a surrogate pair, which no charset holds');
  return text;
}

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(wellFormed(text));

const escapes = (bytes: readonly number[]): string =>
  bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');

/** Runtimes encode only UTF-8, so for another charset the decoder is asked what each byte and pair of bytes means. */
const escapesIn = oncePer((charset: Charset): ReadonlyMap<string, string> => {
  const table = new Map<string, string>();
  const learn = (...bytes: number[]): boolean => {
    const character = charset.decode(Uint8Array.from(bytes));
    if (character && !table.has(character)) table.set(character, escapes(bytes));
    return Boolean(character);
  };
  for (let first = 0x80; first <= 0xff; first++)
    if (!learn(first)) for (let second = 0x40; second <= 0xfe; second++) learn(first, second);
  return table;
});

export function percentEncode(text: string, charset: Charset = UTF_8): string {
  if (charset === UTF_8) return encodeURIComponent(wellFormed(text));
  return text.replace(/./gsu, (character) => {
    const escaped = character < '\x80' ? encodeURIComponent(character) : escapesIn(charset).get(character);
    if (escaped === undefined) throw new TypeError(`it has a character that ${charset.name} lacks`);
    return escaped;
  });
}

export function textIn({ value }: Pair): string {
  if (typeof value === 'string') return value;
  throw new TypeError('a file can only be sent in a multipart body');
}

export const urlEncoded = (pair: Pair, charset?: Charset): string =>
  `${percentEncode(pair.name, charset)}=${percentEncode(textIn(pair), charset)}`;

/** A part as an adapter would hand it to the binder. */
export function partOf({ name, value, type }: Pair, textType: string | undefined): Part {
  if (/["\\\p{Cc}]/u.test(wellFormed(name)))
    throw new TypeError("a part's name can't have a quote, a backslash or a control character");
  if (!(value instanceof Blob))
    return { name, value: typeof value === 'string' ? bytesOf(value) : value, contentType: type ?? textType };
  const file = value instanceof File ? value : new File([value], 'blob', { type: value.type });
  if (/[/\\\p{Cc}]|^\.\.?$/u.test(wellFormed(file.name)))
    throw new TypeError("a file's name can't have a folder or a control character");
  return { name, value: file, contentType: file.type || OCTET_STREAM };
}

function fileNameParameters(name: string): string {
  const plain = `; filename="${name.replaceAll('"', '%22')}"`;
  // These would be read as escapes or as an encoded word.
  if (!/["%]|=\?/.test(name)) return plain;
  return `${plain}; filename*=UTF-8''${percentEncode(name).replace(/['()*]/g, (mark) => escapes([mark.charCodeAt(0)]))}`;
}

/** `FormData` would change the line breaks of text, and can't give a part a type without making it a file. */
export function multipart(parts: readonly Part[]): Blob {
  const random = Array.from(crypto.getRandomValues(new Uint32Array(4)), (bits) => bits.toString(36));
  const boundary = `reqbind-${random.join('')}`;
  const chunks = parts.flatMap(({ name, value, contentType }) => [
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`,
    value instanceof File ? fileNameParameters(value.name) : '',
    contentType ? `\r\nContent-Type: ${contentType}\r\n\r\n` : '\r\n\r\n',
    value as BlobPart,
    '\r\n',
  ]);
  return new Blob([...chunks, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

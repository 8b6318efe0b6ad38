import type { Rejected } from '../schema/stand-ins/rejected.js';
import { type Charset, UTF_8 } from './charset.js';

// Plain ASCII belongs to the run, as the second byte of a GBK or Shift_JIS character may be sent unescaped.
const ESCAPED_RUN = /%[\da-f]{2}[\0-\x7f]*/gi;
const HEX_PAIR = /^[\da-f]{2}$/i;

function unescapedBytes(run: string): Uint8Array {
  const bytes = new Uint8Array(run.length);
  let length = 0;
  for (let at = 0; at < run.length; at++) {
    const pair = run[at] === '%' ? run.slice(at + 1, at + 3) : '';
    const escaped = pair !== '' && HEX_PAIR.test(pair);
    bytes[length++] = escaped ? Number.parseInt(pair, 16) : run.charCodeAt(at);
    if (escaped) at += 2;
  }
  return bytes.subarray(0, length);
}

/** Undoes percent escapes. A `%` that starts none stays; bytes that the charset lacks are malformed. */
export function percentDecode(text: string, charset: Charset = UTF_8): string | Rejected {
  if (!text.includes('%')) return text;
  if (charset === UTF_8) {
    try {
      return decodeURIComponent(text);
    } catch {
      // A bare `%` or bad bytes: the general way tells which.
    }
  }
  let valid = true;
  const decoded = text.replace(ESCAPED_RUN, (run) => {
    const part = valid ? charset.decode(unescapedBytes(run)) : undefined;
    valid = part !== undefined;
    return part ?? '';
  });
  return valid ? decoded : charset.malformed;
}

const ESCAPES = Array.from({ length: 256 }, (_, byte) =>
  byte < 0x80 ? String.fromCharCode(byte) : `%${byte.toString(16)}`,
);

/** A form's bytes as ASCII, so that each value is decoded, or found malformed, on its own. */
export function escapeHighBytes(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    chunks.push(Array.from(bytes.subarray(at, at + 8192), (byte) => ESCAPES[byte]).join(''));
  }
  return chunks.join('');
}

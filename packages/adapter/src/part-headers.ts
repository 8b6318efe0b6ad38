import type { BindingError } from '@reqbind/core';
import { withoutReplacedFileName } from './disposition.js';
import { malformed } from './refusals.js';
import type { PartHeaders } from './runtime.js';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const FOLD = /\r\n(?=[ \t])/g;
const DISPOSITION_LINE = /(?<=^|\r\n)(content-disposition:)([^\r]*)/i;
// The lines that nearly every client sends, with nothing to unfold, trim or join.
const USUAL = /^Content-Disposition: (form-data;[^\r\n]*")(?:\r\nContent-Type: ([!-~]+))?$/i;

export const bareLineEnd = (): BindingError => malformed('Expected the lines of a multipart body to end in CRLF.');

export const headersTooLong = (): BindingError => malformed("A part's headers are too long.");

function decode(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return decodeWithoutFileName(bytes);
  }
}

/** Clients that send `filename*` often put the name's bytes in some other charset into `filename`. */
function decodeWithoutFileName(bytes: Uint8Array): string {
  const rest = String.fromCharCode(...bytes)
    .replace(FOLD, '')
    .replace(DISPOSITION_LINE, (_, name: string, value: string) => name + withoutReplacedFileName(value));
  try {
    return strictUtf8.decode(Uint8Array.from(rest, (character) => character.charCodeAt(0)));
  } catch {
    throw malformed('Expected the headers of each part, with its name and file name, in UTF-8.');
  }
}

/** The headers in the lines between a boundary and the blank line. Repeated ones are joined, as in HTTP. */
export function parsePartHeaders(bytes: Uint8Array, boundary: string): PartHeaders {
  if (bytes.length === 0) return {};
  const text = decode(bytes);
  const usual = USUAL.exec(text);
  if (!usual) return parseLines(text, boundary);
  const type = usual[2];
  return type ? { 'content-disposition': usual[1], 'content-type': type } : { 'content-disposition': usual[1] };
}

function parseLines(text: string, boundary: string): PartHeaders {
  const headers: Record<string, string> = {};
  for (const line of text.includes('\r\n') ? text.replace(FOLD, '').split('\r\n') : [text]) {
    if (line.includes('\n') || line.includes('\r')) throw bareLineEnd();
    if (line.startsWith('--') && line.startsWith(boundary, 2))
      throw malformed('Expected each part to have headers, and a blank line after them.');
    const colon = line.indexOf(':');
    if (colon < 1) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    const value = line.slice(colon + 1).trim();
    headers[name] = Object.hasOwn(headers, name) ? `${headers[name]}, ${value}` : value;
  }
  return headers;
}

import { parse } from 'cookie';
import type { Fields, Sent } from './fields.js';
import { percentDecode } from './percent.js';

function decodeCookie(text: string): Sent {
  const quoted = text.length > 1 && text[0] === '"' && text.endsWith('"');
  return percentDecode(quoted ? text.slice(1, -1) : text);
}

/** All cookies of a header. The first of a name wins. */
export function parseCookies(header: string): Fields {
  const fields: Fields = Object.create(null);
  for (const [name, text] of Object.entries(parse(header, { decode: (raw) => raw }))) {
    fields[name] = decodeCookie(text as string);
  }
  return fields;
}

const isSpaceOrTab = (code: number): boolean => code === 32 || code === 9;

/** One cookie: the fast path beside `parseCookies`, which it leaves all odd spacing to. */
export function findCookie(header: string, name: string): Sent | undefined {
  const at = header.indexOf(name);
  if (at < 0) return undefined;
  const start = at + name.length + 1;
  const startsPair = at === 0 || (header[at - 1] === ' ' && header[at - 2] === ';');
  if (startsPair && header[start - 1] === '=') {
    const semicolon = header.indexOf(';', start);
    const end = semicolon < 0 ? header.length : semicolon;
    const padded = isSpaceOrTab(header.charCodeAt(start)) || isSpaceOrTab(header.charCodeAt(end - 1));
    if (!padded) return decodeCookie(header.slice(start, end));
  }
  return parseCookies(header)[name] as Sent | undefined;
}

import { decodeWords } from './encoded-words.js';

/** What a part's Content-Disposition says. A part with a file name is a file, even if that is empty. */
export interface Disposition {
  readonly name: string;
  readonly fileName: string | undefined;
}

// Browsers send a backslash as it is and other clients escape with it, so `\"` is a quote unless it ends the value.
const QUOTED = String.raw`[^"\\]|\\\\|\\"(?!;|$)|\\(?![\\"])|\\(?=";|"$)`;
// Older browsers and scripts don't escape a file name's quotes. One is bare unless the end or a parameter follows it.
const VALUE_END = String.raw`\s*(?:;(?![^="]*"\s*(?:;|$))|$|, form-data;)|\s+[\w*-]+="`;
const FILE_NAME = `(filename)\\s*=\\s*"((?:${QUOTED}|"(?!${VALUE_END}))*)"(?=${VALUE_END})`;
const PARAMETER = new RegExp(`;\\s*(?:${FILE_NAME}|([^\\s=;]+)\\s*=\\s*(?:"((?:${QUOTED})*)"|([^;]*)))`, 'gi');

// Nearly every part has this form, in which there is nothing to unescape.
const PLAIN = /^form-data; name="([^"\\%]*)"(?:; filename="([^"\\%;]*)")?$/;

// The three that HTML has browsers escape.
const unescaped = (quoted: string): string =>
  quoted.replace(/\\(["\\])/g, '$1').replace(/%(?:22|0D|0A)/g, decodeURIComponent);

/** The value of `filename*` (RFC 8187), which .NET and others send. */
function extendedValue(text: string | undefined): string | undefined {
  const [, charset = '', escaped] = /^(utf-8|iso-8859-1)'[^']*'(.*)$/i.exec(text ?? '') ?? [];
  if (escaped === undefined) return undefined;
  if (charset.length > 5)
    return escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  try {
    return decodeURIComponent(escaped);
  } catch {
    return undefined;
  }
}

/** Without the folders, which a receiver must not use (RFC 7578, 4.2). */
function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}

function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, fileKey, fileName, key = fileKey ?? '', quoted = fileName, bare = ''] of header.matchAll(PARAMETER)) {
    if (!parameters.has(key.toLowerCase()))
      parameters.set(key.toLowerCase(), quoted === undefined ? bare.trim() : unescaped(quoted));
  }
  return parameters;
}

/** The header without its `filename`, if a valid `filename*` takes that one's place. */
export function withoutReplacedFileName(header: string): string {
  if (extendedValue(parametersOf(header).get('filename*')) === undefined) return header;
  return header.replace(PARAMETER, (parameter) => (/^;\s*filename\s*=/i.test(parameter) ? '' : parameter));
}

export function parseDisposition(header: string | undefined): Disposition | undefined {
  if (!header) return undefined;
  const plain = PLAIN.exec(header);
  if (plain) return { name: plain[1] as string, fileName: plain[2] && baseName(decodeWords(plain[2])) };
  if (!/^\s*form-data\s*;/i.test(header)) return undefined;
  const parameters = parametersOf(header);
  const name = parameters.get('name');
  const sent = parameters.get('filename');
  const extended = parameters.get('filename*');
  const path = extendedValue(extended) ?? (sent === undefined ? extended : decodeWords(sent));
  return name === undefined ? undefined : { name, fileName: path === undefined ? undefined : baseName(path) };
}

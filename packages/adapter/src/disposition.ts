/** What a part's Content-Disposition says. A part is a file if it has a file name, even an empty one. */
export interface Disposition {
  readonly name: string;
  readonly fileName: string | undefined;
}

// Browsers send a backslash as it is and other clients escape with it, so `\"` is a quote unless it ends the value.
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\\\|\\"(?!;|$)|\\(?![\\"])|\\(?=";|"$))*)"|([^;]*))/g;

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

export function parseDisposition(header: string | undefined): Disposition | undefined {
  if (!header || !/^\s*form-data\s*;/i.test(header)) return undefined;
  const parameters = new Map<string, string>();
  for (const [, key = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    if (!parameters.has(key.toLowerCase()))
      parameters.set(key.toLowerCase(), quoted === undefined ? bare.trim() : unescaped(quoted));
  }
  const name = parameters.get('name');
  const path = extendedValue(parameters.get('filename*')) ?? parameters.get('filename') ?? parameters.get('filename*');
  return name === undefined ? undefined : { name, fileName: path === undefined ? undefined : baseName(path) };
}

/** Markup that is safe to write as it is. */
export class Html {
  constructor(readonly text: string) {}
}

function render(value: unknown): string {
  if (value instanceof Html) return value.text;
  if (Array.isArray(value)) return value.map(render).join('');
  if (value === undefined || value === null || value === false) return '';
  return String(value).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A template in which every value is escaped, unless it is markup itself. */
export function html(pieces: TemplateStringsArray, ...values: unknown[]): Html {
  return new Html(pieces.map((piece, at) => piece + render(values[at])).join(''));
}

export function page(title: string, content: Html, language = 'en'): string {
  return html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Pet clinic</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<header><a href="/">Pet clinic</a></header>
<main><h1>${title}</h1>${content}</main>
</html>`.text;
}

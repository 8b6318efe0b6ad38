import { DOT, OPEN_BRACKET } from './char-codes.js';

/**
 * The steps of `a.b`, `a[b]`, `list[0].x`, `list[]` or `map['key']`, from `start` on. Text that is
 * no path is one step. Stops one step past `limit`.
 */
export function parsePath(name: string, limit: number, start = 0): string[] {
  const steps: string[] = [];
  for (let at = start; at < name.length && steps.length <= limit; ) {
    if (name.charCodeAt(at) === OPEN_BRACKET) {
      const quote = name[at + 1];
      const quoted = quote === "'" || quote === '"' ? name.indexOf(`${quote}]`, at + 2) : -1;
      const close = quoted < 0 ? name.indexOf(']', at) : quoted + 1;
      if (close < 0) return [name.slice(start)];
      steps.push(quoted < 0 ? name.slice(at + 1, close) : name.slice(at + 2, quoted));
      at = close + 1;
      continue;
    }
    if (at > 0 && name.charCodeAt(at++) !== DOT) return [name.slice(start)];
    let end = at;
    while (end < name.length && name.charCodeAt(end) !== DOT && name.charCodeAt(end) !== OPEN_BRACKET) end++;
    if (end === at) return [name.slice(start)];
    steps.push(name.slice(at, end));
    at = end;
  }
  return steps;
}

/** V8 makes a longer slice a view of its source. */
export const LONGEST_SLICE = 12;

/** The text in memory of its own, so that keeping it doesn't keep the body that it was cut from. */
export const detached = (text: string): string => (text.length > LONGEST_SLICE ? ` ${text}`.slice(1) : text);

const ANYTHING = /(?:)/;
const LONGEST_KEPT = 16 * 1024;

/** `RegExp.input` keeps the text that any regular expression has last matched, which mustn't be a large body. */
export function forgetLastMatch(body: unknown): void {
  if (((body as { length?: number } | null | undefined)?.length ?? 0) > LONGEST_KEPT) ANYTHING.test('');
}

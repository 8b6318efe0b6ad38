/** Where `needle` first stands in `bytes`, at `from` or later, or -1. */
export type ByteSearch = (bytes: Uint8Array, needle: Uint8Array, from: number) => number;

/** How many of the needle's first bytes stand at `at`. */
export function matchLength(bytes: Uint8Array, needle: Uint8Array, at: number): number {
  const most = Math.min(needle.length, bytes.length - at);
  let length = 0;
  while (length < most && bytes[at + length] === needle[length]) length++;
  return length;
}

/** Linear for a delimiter, whose first byte comes only once in it. */
export const portableSearch: ByteSearch = (bytes, needle, from) => {
  const first = needle[0] as number;
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1)) {
    if (matchLength(bytes, needle, at) === needle.length) return at;
  }
  return -1;
};

/** Where the bytes end in a beginning of the needle, which the next chunk may complete. Else their length. */
export function unfinishedMatch(bytes: Uint8Array, needle: Uint8Array, from: number): number {
  let at = Math.max(from, bytes.length - needle.length + 1);
  while (at < bytes.length && at + matchLength(bytes, needle, at) < bytes.length) at++;
  return at;
}

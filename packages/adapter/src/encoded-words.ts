// RFC 2047, with the language of RFC 2231. The space between two words is no part of the text.
const WORD = /=\?([\w.:-]+)(?:\*[\w-]*)?\?([bq])\?([^?]*)\?=(?:\s+(?==\?[\w.:*-]+\?[bq]\?[^?]*\?=))?/gi;

// Far more than a file name takes, and each may cost a decoder.
const MOST_WORDS = 64;

const byteOf = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));

function bytesOf(encoding: string, text: string): Uint8Array {
  if (/[^ -~]/.test(text)) throw new RangeError('An encoded word is ASCII.');
  const binary = /b/i.test(encoding) ? atob(text) : text.replaceAll('_', ' ').replace(/=([\da-f]{2})/gi, byteOf);
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function decodeAll(text: string, words: readonly RegExpExecArray[]): string {
  let decoded = '';
  let at = 0;
  let decoder: TextDecoder | undefined;
  for (const [index, word] of words.entries()) {
    const [whole, charset = '', encoding = '', encoded = ''] = word;
    decoded += text.slice(at, word.index);
    at = word.index + whole.length;
    // Some encoders cut within a character. ISO-2022-JP's words can't be joined, as each ends in an escape.
    const next = words[index + 1];
    const stream = next?.index === at && next[1]?.toLowerCase() === charset.toLowerCase() && !/2022/.test(charset);
    decoder ??= new TextDecoder(charset, { fatal: true });
    decoded += decoder.decode(bytesOf(encoding, encoded), { stream });
    if (!stream) decoder = undefined;
  }
  return decoded + text.slice(at);
}

/** The text with its encoded words decoded, as .NET and mail libraries write file names. As it is, if one is broken. */
export function decodeWords(text: string): string {
  if (!text.includes('=?')) return text;
  const words = [...text.matchAll(WORD)];
  try {
    return words.length > MOST_WORDS ? text : decodeAll(text, words);
  } catch {
    return text;
  }
}

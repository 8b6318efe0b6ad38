import { UTF_8 } from '../request/charset.js';
import { BACKSLASH, COMMA, QUOTE } from '../support/char-codes.js';
import { bufferOver } from '../support/native-buffer.js';
import { quote } from './scalars.js';

// Joining many short strings is most of what writing JSON costs. So short ASCII text is gathered as bytes, and decoded
// once. Any other text stays a string, and is put in its place at the end.

const FIRST_BYTES = 16 * 1024;
const MOST_KEPT_BYTES = 1024 * 1024;
/** Past this, a regular expression checks a string faster than a loop copies it. */
const LONGEST_COPIED = 128;

/** Text that is written often, such as `"name":`. If it is ASCII, it has its bytes in words of four. */
export class Label {
  readonly words: readonly number[] | undefined;
  readonly length: number;

  constructor(readonly text: string) {
    const words: number[] = [];
    for (let at = 0; at < text.length; at++)
      words[at >> 2] = (words[at >> 2] ?? 0) | (text.charCodeAt(at) << (8 * (at & 3)));
    this.words = /[^\0-\x7f]/.test(text) ? undefined : words.slice();
    this.length = text.length;
  }
}

export class TextBuffer {
  private bytes = new Uint8Array(FIRST_BYTES);
  private view = new DataView(this.bytes.buffer);
  private native = bufferOver(this.bytes);
  private end = 0;
  /** The strings that aren't among the bytes, and the offset of each. */
  private strings: string[] = [];
  private offsets: number[] = [];

  /** All that `write` adds, as one string. A getter may call `toJson`, so `write` may collect a text of its own. */
  collect(write: () => void): string {
    const [start, first] = [this.end, this.strings.length];
    try {
      write();
      const ascii =
        this.native?.toString('latin1', start, this.end) ??
        (UTF_8.decode(this.bytes.subarray(start, this.end)) as string);
      if (this.strings.length === first) return ascii;
      let text = '';
      let from = 0;
      for (let at = first; at < this.strings.length; at++) {
        const to = (this.offsets[at] as number) - start;
        text += ascii.slice(from, to) + this.strings[at];
        from = to;
      }
      return text + ascii.slice(from);
    } finally {
      this.end = start;
      if (this.strings.length > first) this.strings.length = this.offsets.length = first;
      if (start === 0 && this.bytes.length > MOST_KEPT_BYTES) this.resize(FIRST_BYTES);
    }
  }

  addByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.end++] = byte;
  }

  addText(text: string): void {
    this.strings.push(text);
    this.offsets.push(this.end);
  }

  /** For short text that is known to be ASCII, as a number's is. */
  addAscii(text: string): void {
    const { length } = text;
    this.reserve(length);
    const { bytes, end } = this;
    for (let at = 0; at < length; at++) bytes[end + at] = text.charCodeAt(at);
    this.end = end + length;
  }

  /** Adds a finite number. */
  addNumber(number: number): void {
    if (number >= 0 && number === (number | 0)) this.addDigits(number | 0);
    else this.addAscii(number.toString());
  }

  private addDigits(number: number): void {
    this.reserve(10);
    let at = this.end + 1;
    for (let rest = number; rest > 9; rest = (rest / 10) | 0) at++;
    const { bytes, end } = this;
    this.end = at;
    for (let rest = number; at > end; rest = (rest / 10) | 0) bytes[--at] = 48 + (rest % 10);
  }

  /** Adds the label, after a comma unless it is the first. */
  addLabel(label: Label, isFirst: boolean): void {
    const { words, length } = label;
    this.reserve(length + 4);
    const { view } = this;
    view.setUint8(this.end, COMMA);
    const start = isFirst ? this.end : this.end + 1;
    this.end = words ? start + length : start;
    if (words) for (let at = 0; at < words.length; at++) view.setInt32(start + 4 * at, words[at] as number, true);
    else this.addText(label.text);
  }

  /** Adds the text as a JSON string. */
  addQuoted(text: string): void {
    if (text.length > LONGEST_COPIED || !this.copiedInQuotes(text)) this.addText(quote(text));
  }

  private copiedInQuotes(text: string): boolean {
    const { length } = text;
    this.reserve(length + 2);
    const { bytes, end } = this;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code < 32 || code > 127 || code === QUOTE || code === BACKSLASH) return false;
      bytes[end + 1 + at] = code;
    }
    bytes[end] = bytes[end + 1 + length] = QUOTE;
    this.end = end + length + 2;
    return true;
  }

  private reserve(length: number): void {
    if (this.end + length > this.bytes.length) this.resize(2 * (this.end + length));
  }

  private resize(length: number): void {
    const written = this.bytes.subarray(0, this.end);
    this.bytes = new Uint8Array(length);
    this.bytes.set(written);
    this.view = new DataView(this.bytes.buffer);
    this.native = bufferOver(this.bytes);
  }
}

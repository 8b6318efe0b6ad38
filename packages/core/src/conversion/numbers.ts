const DECIMAL_INTEGER = /^[+-]?\d+$/;
const HEX_INTEGER = /^[+-]?0x[\da-f]+$/i;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Up to so many digits are an exact number, and dividing two exact numbers rounds as `Number()` does. */
export const EXACT_DIGITS = 15;
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: EXACT_DIGITS }, (_, power) =>
  Number(`1e${power}`),
);

/** The fast path for most numbers: the value of a few digits without a sign, or -1. */
export function shortDigits(text: string, allowsPoint = false): number {
  const { length } = text;
  if (length === 0 || length > EXACT_DIGITS) return -1;
  let value = 0;
  let point = -1;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (allowsPoint && text[at] === '.' && point < 0 && length > 1) point = at;
    else return -1;
  }
  return point < 0 ? value : value / (POWERS_OF_TEN[length - 1 - point] as number);
}

export function parseBigInt(text: string): bigint | undefined {
  if (!DECIMAL_INTEGER.test(text) && !HEX_INTEGER.test(text)) return undefined;
  // BigInt() takes no sign before "0x".
  const magnitude = BigInt(text.replace(/^[+-]/, ''));
  return text[0] === '-' ? -magnitude : magnitude;
}

/** One beyond the safe integers stays beyond them, for the schema to refuse as too big. */
export const boundedInteger = (value: number): number =>
  Number.isFinite(value) ? value : Math.sign(value) * Number.MAX_VALUE;

export function parseInteger(text: string): number | undefined {
  const value = parseBigInt(text);
  return value === undefined ? undefined : boundedInteger(Number(value));
}

export function parseNumber(text: string): number | undefined {
  const value = Number(DECIMAL.test(text) ? text : parseBigInt(text));
  return Number.isFinite(value) ? value : undefined;
}

/** The exact value of a decimal such as `2.0` or `1e30`, if it is whole and has at most `longest` digits. */
export function wholeValue(text: string, longest: number): bigint | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = BigInt(`${sign}${whole}${fraction}`);
  const shift = Number(exponent) - fraction.length;
  if (digits === 0n) return 0n;
  if (whole.length + Number(exponent) > longest || -shift > text.length) return undefined;
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

const TRUE_WORDS = ['true', 'on', 'yes', '1'];
const FALSE_WORDS = ['false', 'off', 'no', '0'];

export function parseBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.toLowerCase();
  return TRUE_WORDS.includes(word) ? true : FALSE_WORDS.includes(word) ? false : undefined;
}

import { type DatePattern, NO_SUCH_DATE } from './dates.js';
import { LAST_INSTANT } from './time-zone.js';

const DECIMAL = /^([+-]?)(\d{1,30})(?:\.(\d+))?(?:e([+-]?\d\d?))?$/i;

/** Dates as a number of units since 1970. `places` is how many decimal places a unit has in milliseconds. */
function sinceEpoch(unit: string, places: number): DatePattern {
  return {
    expectation: `a date as ${unit} since 1970`,
    isNumeric: true,
    parse(text) {
      const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
      if (whole === undefined) return undefined;
      // By its digits, as 1714558830.123 times 1000 is no whole number.
      const point = Math.max(whole.length + Number(exponent) + places, 0);
      const milliseconds = Number(`${sign}0${(whole + fraction).padEnd(point, '0').slice(0, point)}`);
      return Math.abs(milliseconds) <= LAST_INSTANT ? new Date(milliseconds) : NO_SUCH_DATE;
    },
    format(date) {
      const digits = String(Math.abs(date.getTime())).padStart(places + 1, '0');
      const fraction = digits.slice(digits.length - places).replace(/0+$/, '');
      return `${date.getTime() < 0 ? '-' : ''}${digits.slice(0, digits.length - places)}${fraction && `.${fraction}`}`;
    },
  };
}

export const EPOCH_PATTERNS: ReadonlyMap<string, DatePattern> = new Map([
  ['epoch-seconds', sinceEpoch('seconds', 3)],
  ['epoch-millis', sinceEpoch('milliseconds', 0)],
]);

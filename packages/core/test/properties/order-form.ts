import fc from 'fast-check';
import { bindParam, jsonProperty } from 'reqbind';
import * as z from 'zod';

/** One of the many ways to write a path. */
const spelled = (steps) =>
  fc
    .tuple(
      ...steps
        .slice(1)
        .map((step) =>
          fc.constantFrom(
            `.${step}`,
            `[${step}]`,
            `%5B${step}%5D`,
            `['${step}']`,
            `["${step}"]`,
            /^\d/.test(step) ? `[0${step}]` : `.${step}`,
          ),
        ),
    )
    .map((rest) => steps[0] + rest.join(''));

const Row = z.object({
  n: z.int().optional(),
  price: z.int().optional(),
  id: jsonProperty(z.int().optional(), { access: 'read-only' }),
});
export const Order = z.object({
  role: bindParam(z.int().optional(), 'r'),
  row: Row.optional(),
  rows: z.array(Row),
  byKey: z.map(z.int(), Row).optional(),
  list: z.array(z.int()),
});
const PATHS = [
  ['r'],
  ['role'],
  ['list'],
  ['list', '0'],
  ['list', '1'],
  ...[['row'], ['rows'], ['rows', '0'], ['rows', '3'], ['byKey'], ['byKey', '1']].flatMap((start) => [
    start,
    ...['n', 'price', 'id'].map((end) => [...start, end]),
  ]),
];
export const fieldsOf = (markers) =>
  fc.uniqueArray(fc.constantFrom(...PATHS), { maxLength: 6 }).chain((chosen) =>
    fc.tuple(
      ...chosen.map((steps) =>
        fc.record({
          steps: fc.constant(steps),
          name: spelled(steps),
          marker: fc.constantFrom(...markers),
          text: fc.constantFrom('7', '', 'x'),
        }),
      ),
    ),
  );

/** All that a generated reader doesn't take as it is goes to the general path's reader of the shape. */

import { userConverter } from '../../conversion/text.js';
import { type Shape, someShape } from '../../schema/shape.js';
import { holdsStandIn, StandIn } from '../../schema/stand-ins/stand-in.js';
import { OPEN_BRACE, OPEN_BRACKET } from '../../support/char-codes.js';
import { mindsDigits, readsAsIs } from '../as-is.js';
import { inspectData } from '../data.js';
import { ExactNumber } from '../exact-parser.js';
import { JsonDocument, JsonReading, READ_EXACTLY } from '../json-reading.js';
import { mayHoldUnusualNumber } from '../text-parser.js';
import { giveUp, next } from './cursor.js';
import { startsNumber } from './numbers.js';
import { type Program, UNSUPPORTED } from './program.js';
import { onlyNull, plainScalar, scalar, valueText } from './values.js';

const newReading = (): JsonReading => new JsonReading(new JsonDocument('parsed'), true);

/** The next scalar. A number keeps its digits, as a string takes them. */
const exactScalar = (): unknown => (startsNumber(next()) ? new ExactNumber(valueText(0)) : scalar());

/** The name of a function that reads a value which hasn't the shape's own type in JSON. */
export function otherSource(shape: Shape, program: Program): string {
  if (program.mode === 'as parsed') return program.constant('other', shape.kind === 'enum' ? scalar : onlyNull);
  const read = program.readerOf(shape);
  const reading = newReading();
  // A converter would run a second time if the reader gave up later.
  const nextValue = userConverter(shape, program.settings)
    ? onlyNull
    : shape.kind === 'string' && program.mode === 'free'
      ? exactScalar
      : plainScalar;
  return program.constant('other', (): unknown => {
    reading.conversions = 0;
    const input = read(nextValue(), reading);
    return input instanceof StandIn ? giveUp() : input;
  });
}

/** Whether converting a value may run the user's code: a converter, or the checks of a key. */
const conversionCallsUser = (root: Shape, { settings, mode }: Program): boolean =>
  someShape(
    root,
    (shape) =>
      userConverter(shape, settings) !== undefined ||
      (mode !== 'free' && shape.kind === 'dictionary' && (shape.loose || shape.key().kind === 'union')),
  );

/** An expression for a value whose shape has no generated code, and which `JSON.parse` reads. */
export function parsedSource(shape: Shape, room: string, program: Program): string {
  const { settings, mode } = program;
  const isAsIs = mode === 'as parsed' || ((mode === 'free' || shape.kind === 'raw') && readsAsIs(shape, settings));
  if (!isAsIs && conversionCallsUser(shape, program)) throw UNSUPPORTED;
  const read = program.readerOf(shape);
  const needsDigits = mindsDigits(shape);
  const parse = (left: number): unknown => {
    if (isAsIs && next() !== OPEN_BRACE && next() !== OPEN_BRACKET) return scalar();
    const text = valueText(left);
    const data: unknown = JSON.parse(text);
    if (!inspectData(data, settings.limits).isClean) giveUp();
    if (isAsIs) return data;
    if (needsDigits && mayHoldUnusualNumber(text)) throw READ_EXACTLY;
    const input = read(data, newReading());
    return holdsStandIn(input) ? giveUp() : input;
  };
  return `${program.constant('parse', parse)}(${room})`;
}

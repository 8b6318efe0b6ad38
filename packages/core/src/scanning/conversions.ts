import { userConverter } from '../conversion/text.js';
import { readsAsIs } from '../json/as-is.js';
import { inspectData, mayHoldUnusualNumber } from '../json/data.js';
import { JsonReading, READ_EXACTLY, Scope } from '../json/json-reading.js';
import { type Shape, someShape } from '../schema/shape.js';
import { holdsStandIn, StandIn } from '../stand-ins/stand-in.js';
import { BYTES, giveUp, next } from './cursor.js';
import { type Program, UNSUPPORTED } from './program.js';
import { valueText } from './values.js';

// All that a generated reader doesn't take as it is goes to the general path's reader of the shape.

const newReading = (): JsonReading => new JsonReading(new Scope('parsed'), true);

/** The name of a function that gives the input for a scalar. */
export function scalarConversion(shape: Shape, program: Program): string {
  const read = program.readerOf(shape);
  const reading = newReading();
  return program.constant('convert', (value: unknown): unknown => {
    reading.conversions = 0;
    const input = read(value, reading);
    return input instanceof StandIn ? giveUp() : input;
  });
}

/** An expression for a value that hasn't the shape's own type in JSON. */
export function otherSource(shape: Shape, program: Program): string {
  if (program.mode === 'as parsed') return 'onlyNull()';
  // A converter would run a second time if the reader gave up later.
  const value = userConverter(shape, program.settings) ? 'onlyNull()' : 'plainScalar()';
  return `${scalarConversion(shape, program)}(${value})`;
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
  const mindsDigits = someShape(shape, ({ kind }) => kind === 'bigint' || kind === 'date');
  const parse = (left: number): unknown => {
    const text = valueText(left);
    const data: unknown = JSON.parse(text);
    if (!inspectData(data, settings.limits)) giveUp();
    if (isAsIs) return data;
    if (mindsDigits && mayHoldUnusualNumber(text)) throw READ_EXACTLY;
    const input = read(data, newReading());
    return holdsStandIn(input) ? giveUp() : input;
  };
  const parsed = `${program.constant('parse', parse)}(${room})`;
  return isAsIs ? `(${program.constant('atContainer', atContainer)}() ? ${parsed} : scalar())` : parsed;
}

const atContainer = (): boolean => next() === BYTES.OPEN_OBJECT || next() === BYTES.OPEN_LIST;

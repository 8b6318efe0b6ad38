import type { ErrorCode } from '../problem/problem.js';

/**
 * Stands in a schema's input for a value that didn't convert. zod refuses it where it stands, so
 * errors come in the schema's order and `.catch()` catches it. It is a function because that is the
 * one kind of value that no request can hold and no data schema accepts.
 */
export interface Rejected {
  (): void;
  readonly code: ErrorCode;
  readonly message: string;
}

const REJECTED: object = Object.create(Function.prototype, {
  toString: { value: (): string => 'the value' },
  // Or zod's length checks would run on it.
  length: { value: undefined },
});

export function rejected(code: ErrorCode, message: string): Rejected {
  const mark = Object.assign((): void => {}, { code, message });
  Reflect.deleteProperty(mark, 'length');
  return Object.setPrototypeOf(mark, REJECTED);
}

export const expected = (what: string): Rejected => rejected('type_mismatch', `Expected ${what}.`);

export const isRejected = (value: unknown): value is Rejected =>
  typeof value === 'function' && Object.getPrototypeOf(value) === REJECTED;

import { defOf, type Issue, type Payload, type Schema } from '../schema/zod.js';

const MISMATCHES = new Set(['invalid_type', 'invalid_value', 'invalid_union']);

/** Whether an issue is about a value's type. zod reports a file's MIME check as it does a miss of an enum. */
export const isMismatch = ({ code, inst }: Issue): boolean =>
  MISMATCHES.has(code) && !(code === 'invalid_value' && inst !== undefined && 'mime' in defOf(inst as Schema));

export interface FormatCheck {
  readonly _zod: { readonly def: { check?: string }; check(payload: Payload): unknown };
}

export function failsFormat(check: unknown, value: string): boolean {
  const payload: Payload = { value, issues: [] };
  (check as FormatCheck)._zod.check(payload);
  return payload.issues.length > 0;
}

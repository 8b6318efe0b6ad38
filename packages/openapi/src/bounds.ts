import type { $ZodType } from 'zod/v4/core';
import type { Json } from './components.js';

interface CheckDef {
  readonly check: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
}

export const checksOf = (schema: $ZodType): CheckDef[] => (schema._zod.def.checks ?? []).map((check) => check._zod.def);

/** The size checks of a set or a map, which zod's JSON Schema leaves out. */
export function sizeBounds(schema: $ZodType, least: string, most: string): Json {
  const checks = checksOf(schema);
  return {
    [least]: checks.find(({ check }) => check === 'min_size')?.minimum,
    [most]: checks.find(({ check }) => check === 'max_size')?.maximum,
  };
}

export function bigintSchema(schema: $ZodType): Json {
  const { format } = schema._zod.def as { format?: string };
  const json: Json =
    format === 'uint64' ? { type: 'integer', format, minimum: 0 } : { type: 'integer', format: 'int64' };
  for (const { check, value, inclusive } of checksOf(schema)) {
    if (!Number.isSafeInteger(Number(value))) continue;
    if (check === 'greater_than') json[inclusive ? 'minimum' : 'exclusiveMinimum'] = Number(value);
    if (check === 'less_than') json[inclusive ? 'maximum' : 'exclusiveMaximum'] = Number(value);
  }
  return json;
}

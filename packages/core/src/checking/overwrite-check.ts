import { $ZodCheckOverwrite } from 'zod/v4/core';
import { afterRemaking, Enclosed, type Enclosure } from '../guards/enclosed.js';
import { type RestoreOptions, restoreLocked } from '../guards/restore.js';
import { Outline } from '../schema/outline.js';
import { shapeOf } from '../schema/shape-of.js';
import { isOverwrite, type Schema, withChecksOf, type ZodCheck } from '../schema/zod.js';
import { copyData, isNone } from '../support/plain-data.js';
import { unlessItThrows } from '../support/quietly.js';
import type { Check } from './context.js';

type Checks = readonly ZodCheck[];
type Overwrite = (value: unknown) => unknown;

const AS_OVERWRITTEN: RestoreOptions = { unchecked: false, followsRows: true };

function restoring(overwrite: Overwrite, outline: Outline, enclosure: Enclosure): Overwrite {
  // It may throw, as the target lacks what the form has filled in.
  const baseline = enclosure.sentNames && unlessItThrows(() => overwrite(copyData(enclosure.held)));
  const preserved = afterRemaking({ ...enclosure, baseline });
  return (value) => restoreLocked(overwrite(value), outline, preserved, AS_OVERWRITTEN);
}

/**
 * Runs `inner` and then these checks. An overwrite among them leaves a target's unsent, read-only and guarded members alone.
 * With `Item.overwrite((item) => ({ ...item, cents: item.cents * 100 }))`, a form that sends only `name` keeps `cents`.
 */
export function withOwnChecks(schema: Schema, inner: Check, checks: Checks): Check {
  const plain = withChecksOf(schema, inner, checks);
  if (!checks.some(isOverwrite)) return plain;
  return (payload, context) => {
    const { value } = payload;
    if (!(value instanceof Enclosed) || isNone(value.enclosure.held)) return plain(payload, context);
    const outline = Outline.of(shapeOf(schema));
    const own = checks.map((check) => {
      if (!isOverwrite(check)) return check;
      const { tx } = check._zod.def as never as { tx: Overwrite };
      return new $ZodCheckOverwrite({ check: 'overwrite', tx: restoring(tx, outline, value.enclosure) });
    });
    return withChecksOf(schema, inner, own as Checks)(payload, context);
  };
}

import { config, util } from 'zod/v4/core';
import { defOf, type Issue, type Schema } from '../schema/zod.js';
import { withoutReason } from './refusal.js';

const MISMATCHES = new Set(['invalid_type', 'invalid_value', 'invalid_union']);

/** Whether an issue is about a value's type. zod reports a file's MIME check as it does a miss of an enum. */
export const isMismatch = ({ code, inst }: Issue): boolean =>
  MISMATCHES.has(code) && !(code === 'invalid_value' && inst !== undefined && 'mime' in defOf(inst as Schema));

/** The issue's message: the user's own if there is one, else `fallback`, else that of zod's locale. */
export function messageOf(issue: Issue, fallback?: string): string {
  const settings = config();
  if (fallback === undefined) return util.finalizeIssue(withoutReason(issue) as never, undefined, settings).message;
  const { customError } = settings;
  if (!customError && !hasOwnMessage(issue.inst)) return fallback;
  // A nested issue has been given the locale's message already.
  const unworded = { ...withoutReason(issue), message: undefined };
  return util.finalizeIssue(unworded as never, undefined, { customError, localeError: () => fallback }).message;
}

const hasOwnMessage = (source: unknown): boolean => source !== undefined && defOf(source as Schema).error !== undefined;

// Which option of a union wins, by "Subtypes" in docs/json.md.

import { calls } from '../grammar/callbacks.js';
import { has, type Node, spineOf } from '../grammar/node.js';
import { isPlain } from '../grammar/values.js';
import { DOUBTS, mayBeOvertaken } from '../properties/exclusions.js';
import type { Trial } from './trial.js';

/** Runs an option on its own, and takes back what that noted: it counts only if the option wins. */
function attempt(node: Node, schema, sent: unknown, context, trial: Trial) {
  const { conversions, departures, doubts } = trial;
  const start = calls.length;
  const result = schema._zod.run({ value: sent, issues: [] }, context);
  const spine = spineOf(node);
  const objects = spine.filter(({ kind }) => kind === 'object');
  const names = objects.flatMap(({ fields }) => fields.flatMap(({ jsonNames }) => jsonNames));
  const made = {
    result,
    waits: mayBeOvertaken(node),
    calls: calls.splice(start),
    conversions: trial.conversions - conversions,
    departures: trial.departures - departures,
    doubts: trial.doubts - doubts,
    catches: spine.some((one) => has(one, 'catch')),
    hasObject: objects.length > 0,
    /** Whether it is one closed object, so that it is plain which keys it knows. */
    isObject:
      objects.length === 1 && spine.every((one) => one.kind !== 'union' && !has(one, 'open', 'catch', 'intersection')),
    known: isPlain(sent) ? Object.keys(sent).filter((key) => names.includes(key)).length : 0,
  };
  Object.assign(trial, { conversions, departures });
  return made;
}

type Attempt = ReturnType<typeof attempt>;

const isAsIs = ({ conversions, departures }: Attempt): boolean => conversions + departures === 0;

/** The passing options that may win: one, unless the manual leaves their order open. */
function winnersOf(passing: Attempt[], sent: unknown, isFallback: boolean): Attempt[] {
  if (passing[0].waits) return passing;
  if (passing.every(isAsIs) && passing[0].isObject && passing[0].known === Object.keys(sent ?? {}).length)
    return [passing[0]];
  if (isFallback || passing.some(({ departures }) => departures > 0)) return passing;
  if (passing.some(({ catches }) => catches) && !passing.every(isAsIs)) return passing;
  let best = passing;
  if (isPlain(sent) && passing.some(({ hasObject }) => hasObject)) {
    if (!passing.every(({ isObject }) => isObject)) return passing;
    best = passing.filter(({ known }) => passing.every((other) => other.known <= known));
  }
  return best.some(isAsIs) ? [best.find(isAsIs)] : best;
}

/** The one option of an xor that passes. One that takes the data as it is has no rival in one that doesn't. */
function soleOf(passing: Attempt[], trial: Trial): Attempt[] {
  const asIs = passing.filter(isAsIs);
  if (passing.length > 1 && (asIs.length === 0 || passing.some(({ departures }) => departures > 0)))
    trial.doubt(DOUBTS.xorOfConversions);
  return asIs.length > 1 ? [] : [asIs[0] ?? passing[0]];
}

/** Runs a union. `parse` is zod's own way, which words the refusal. */
export function runUnion(node: Node, schemas, payload, context, trial: Trial, parse) {
  const sent = payload.value;
  if (has(node, 'tagged')) {
    if (!isPlain(sent)) {
      if (typeof sent === 'string' && sent.trim() === '') trial.doubt(DOUBTS.blankText);
      return parse(payload, context);
    }
    if (sent.kind === null || sent.kind === '') trial.doubt(DOUBTS.blankDiscriminator);
    if (node.tags.includes(sent.kind) || !has(node, 'fallback')) return parse(payload, context);
    trial.dependsOnCoercion = true;
  }
  const { doubts } = trial;
  const all = node.children.map((option, at) => attempt(option, schemas[at], sent, context, trial));
  const passing = all.filter(({ result }) => result.issues.length === 0);
  const winners =
    passing.length === 0
      ? []
      : has(node, 'xor')
        ? soleOf(passing, trial)
        : winnersOf(passing, sent, has(node, 'tagged'));
  if (winners.length === 0) {
    // An intersection may yet forgive an option its unknown keys.
    trial.dependsOnCoercion = true;
    // The options that lose even so needn't run.
    const start = calls.length;
    const result = parse(payload, context);
    calls.length = start;
    return result;
  }

  const winner = trial.any(winners);
  if (!isAsIs(winner) && winner.hasObject && winner.known === 0 && all.some(({ known }) => known > 0))
    trial.doubt(DOUBTS.foreignKeys);
  calls.push(...winner.calls);
  trial.conversions += winner.conversions;
  trial.departures += winner.departures;
  if (winner !== (passing.find(isAsIs) ?? passing[0])) trial.depart();
  // However the other options would read it, a scalar that fits as it is stays as it is.
  if (typeof sent !== 'object' && isAsIs(winner) && !all.some(({ catches }) => catches))
    trial.doubts = doubts + winner.doubts;
  const mayOutrank = (other: Attempt) =>
    !isAsIs(winner) || (other.hasObject && isPlain(sent) && (other.known > winner.known || !winner.isObject));
  if (all.some((other) => !passing.includes(other) && mayOutrank(other))) trial.dependsOnCoercion = true;
  payload.value = winner.result.value;
  return payload;
}

// A guarded or read-only field ends as the target had it, whatever lies around it and under every spelling.

import { bind, modelAttribute, modelProvider, requestBody } from 'reqbind';
import { test } from 'vitest';
import type { Dice } from '../grammar/dice.js';
import { type Entry, encoded, entriesOf, respelled } from '../grammar/forms.js';
import { holds, type Node, schemaOf } from '../grammar/node.js';
import { mutate, type Place, Sampler, type Step, type Visit, validSample, valuesAt } from '../grammar/sampler.js';
import { canonical, copyOf, show } from '../grammar/values.js';
import { form, json } from '../support.js';
import {
  ECHOING_CATCH,
  hasRival,
  isInSet,
  mayChangeOption,
  mayFallBackToFewerRows,
  mayLoseRow,
  NOT_FOR_TARGETS,
  rekeysTarget,
} from './exclusions.js';
import { checkSchemas, declared, hasAccess, holderOf, insist } from './generated.js';
import { leadsTo, mayOpen, membersOf, patternOf } from './guarded.js';

const GRAMMAR = { without: [...ECHOING_CATCH, ...NOT_FOR_TARGETS, 'async', 'writeOnly'], accessChance: 0, rolls: 4 };
const READ_ONLY = { accessChance: 0.9, rolls: 6, where: (node) => holds(node, 'read-only') };
const FORGED = 'FORGED';

function forgedVisits(holder: Node, seed: number): Visit[] {
  const sampler = new Sampler(seed, { mark: () => FORGED });
  sampler.of(holder);
  return sampler.visits;
}

interface Guard {
  /** The model attribute's. Without any, the guard is that the places are read-only. */
  readonly options?: object;
  /** The target's places that no form may change. */
  readonly kept: readonly Visit[];
  /** Places that the target may lack, and that no form may set. */
  readonly closed?: readonly Visit[];
  /** Whether it holds for just the rows that the places are in. */
  readonly isForOneRow?: boolean;
}

function insistOnGuard({ options, kept, closed = [], isForOneRow }: Guard, entries: Entry[], facts): void {
  const { target, got } = facts;
  for (const place of [...kept, ...closed]) {
    const at = place.path.map(({ key }) => key).join('.');
    insist(!show(valuesAt(got, place.path, !isForOneRow)).includes(FORGED), 'The form sets a guarded field.', {
      ...facts,
      at,
    });
    const [before] = valuesAt(target, place.path);
    if (before === undefined || before === null || !kept.includes(place)) continue;
    const isKept = valuesAt(got, place.path, isInSet(place)).map(canonical).includes(canonical(before));
    const mayGo =
      mayChangeOption(place, entries) || (!options && (mayLoseRow(place, entries) || mayFallBackToFewerRows(place)));
    insist(isKept || mayGo, 'A guarded field loses its value.', { ...facts, at });
  }
}

/** Sends forms at and around the guarded places. `guardOf` gets the members of the target and of another value. */
const checkForms = (
  grammar: object,
  share: number,
  guardOf: (members: Visit[], others: Visit[], dice: Dice) => Guard,
) =>
  checkSchemas({ ...GRAMMAR, ...grammar }, share, ({ node, rolls }) => {
    const holder = holderOf(node);
    let judged = 0;
    for (const dice of rolls) {
      let marks = 0;
      const target = validSample(holder, dice, { mark: () => `kept${marks++}` });
      if (!target || rekeysTarget(node)) continue;
      const others = forgedVisits(holder, dice.nextSeed());
      const guard = guardOf(membersOf(target.visits), membersOf(others), dice);
      const { options, kept } = guard;
      if (kept.length === 0) continue;
      const model = { v: modelProvider({}, () => copyOf(target.output)) };
      const made = declared(holder, modelAttribute(schemaOf(holder), options), { model });
      if (!made) break;
      const visits = [...forgedVisits(holder, target.seed), ...others];
      const near = visits.filter(({ path }) => kept.some((one) => leadsTo(path, one.path) || leadsTo(one.path, path)));
      for (let count = 0; count < 6; count++) {
        const entries = [
          ...entriesOf(near, dice, 2, count % 2 ? 0.3 : 0),
          ...(count > 2 ? entriesOf(visits, dice, 3) : []),
        ];
        const result = bind(made, form(encoded(entries)));
        if (!result.ok) continue;
        judged++;
        insistOnGuard(guard, entries, {
          schema: holder.source,
          options,
          target: target.output,
          form: encoded(entries),
          got: result.args.v,
        });
      }
    }
    return judged;
  });

test('no form changes a read-only field', () =>
  checkForms(READ_ONLY, 0.1, (members, others) => {
    const isReadOnly = (visit: Visit) => visit.path.at(-1).field?.access === 'read-only' && !hasRival(visit);
    return { kept: members.filter(isReadOnly), closed: others.filter(isReadOnly) };
  }));

test('no form changes a disallowed field, by whichever name the pattern calls it', () =>
  checkForms({}, 0.12, (members, _others, dice) => {
    const inner = members.filter(({ path }) => path.length > 1);
    const kept = dice.some(inner.length > 0 ? inner : members, 1, 2);
    const rows = dice.pick(kept.some(isInSet) ? ['[*]', ''] : ['[*]', '', undefined]);
    const disallowedFields = kept.map((place) => {
      // Another option or side may have the field under other names, but not under another key.
      const byKey = place.around.some(({ node }) => node.kind === 'union' || node.kind === 'intersection');
      const spell = ({ key, name, field }: Step) => {
        const chosen = field && !byKey ? dice.pick([field.key, name, field.jsonNames[0]]) : String(key);
        return /^[a-z]/i.test(chosen) && dice.chance(0.3) ? respelled(chosen, dice) : chosen;
      };
      return patternOf(place, spell, ({ name }) => rows ?? `[${name}]`);
    });
    return { options: { disallowedFields }, kept, isForOneRow: rows === undefined };
  }));

test('no form changes a field that is not allowed', () =>
  checkForms({}, 0.08, (members, _others, dice) => {
    const allowed = dice.some(members, 1, 2);
    const allowedFields = allowed.map((place) =>
      patternOf(
        place,
        ({ name }) => name,
        () => '[*]',
      ),
    );
    const kept = members.filter((place) => !allowed.some((one) => mayOpen(one, place)));
    return { options: { allowedFields }, kept };
  }));

test('no JSON body sets a read-only field', () =>
  checkSchemas({ ...READ_ONLY, without: [...ECHOING_CATCH, 'async'] }, 0.12, ({ node, rolls }) => {
    const holder = holderOf(node);
    const made = declared(holder, requestBody(schemaOf(holder)));
    const mark = (place: Place) => (hasAccess(place, 'read-only') && !hasRival(place) ? FORGED : undefined);
    const judged = rolls.filter((dice) => {
      const sample = new Sampler(dice.nextSeed(), { mark }).of(holder);
      const body = JSON.stringify(dice.chance(0.3) ? mutate(sample.json, dice) : sample.json);
      if (!made || !body.includes(FORGED)) return false;
      const { args } = bind(made, json(body));
      insist(!show(args).includes(FORGED), 'The body sets a read-only field.', { schema: holder.source, body, args });
      return true;
    });
    return judged.length;
  }));

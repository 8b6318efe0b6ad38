// Logged checks change nothing: not the result, nor what the user's functions are shown, nor how often or in what order.

import { bind, bindAsync, modelAttribute, requestBody } from 'reqbind';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Runner, UNDECIDED, Undecided } from '../../../src/checking/runner.js';
import { calls } from '../../grammar/callbacks.js';
import type { CaseOptions } from '../../grammar/cases.js';
import { Dice } from '../../grammar/dice.js';
import { holds, schemaOf } from '../../grammar/node.js';
import { nearlyValidJson } from '../../grammar/sampler.js';
import { isPlain, show } from '../../grammar/values.js';
import { json } from '../../support.js';
import { convertersFirst, mayConvertForLosingOption, wordsDroppedIssue } from '../exclusions.js';
import { withReaders } from '../forced.js';
import { checkSchemas, declared, holderOf, insist } from '../generated.js';

const OPTIONS = [
  {},
  {},
  {},
  { json: { coerce: false } },
  { json: { caseInsensitive: true } },
  { limits: { errors: 1 } },
];

const pairsOf = (value: unknown, name: string): [string, string][] => {
  if (Array.isArray(value)) return value.flatMap((item, at) => pairsOf(item, `${name}[${at}]`));
  if (!isPlain(value)) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, member]) => pairsOf(member, name ? `${name}.${key}` : key));
};

const SOURCES = {
  body: [requestBody, (sent) => json(JSON.stringify(sent) ?? '')],
  query: [modelAttribute, (sent) => ({ url: `/?${new URLSearchParams(pairsOf(sent, ''))}` })],
} as const;

const LOGGED: CaseOptions = { without: ['recursion', 'intersections', 'xor'], accessChance: 0.02 };

test.skipIf(process.env.NO_GENERATED_CODE).each<[keyof typeof SOURCES, string, CaseOptions]>([
  ['body', 'any schema', {}],
  ['body', 'a schema that they may take', LOGGED],
  ['query', 'a schema that they may take', LOGGED],
])('logged checks equal the interpreter, in a %s for %s', async (source, _name, grammar) => {
  const [argument, requestOf] = SOURCES[source];
  const { accept } = Runner.prototype;
  const counts = { bodies: 0, accepted: 0, taken: 0 };
  let isOn = true;
  let hasLogged = false;
  const spy = vi.spyOn(Runner.prototype, 'accept').mockImplementation(function (this: Runner, input, async) {
    if (!this.logs(async)) return accept.call(this, input, async);
    if (!isOn) return UNDECIDED;
    hasLogged = true;
    const output = accept.call(this, input, async);
    if (!(output instanceof Undecided)) counts.accepted++;
    else if (output.logged?.length) counts.taken++;
    return output;
  });
  onTestFinished(() => spy.mockRestore());

  await checkSchemas({ ...grammar, rolls: 10 }, 0.6, async ({ node, seed, rolls }) => {
    const root = source === 'query' || node.kind === 'leaf' || seed % 2 === 0 ? holderOf(node) : node;
    const options = new Dice(seed).pick(OPTIONS);
    const made = declared(root, argument(schemaOf(root)), options);
    for (const dice of made ? rolls : []) {
      const request = requestOf(nearlyValidJson(root, dice));
      const binding = holds(root, 'async') || dice.chance(0.8) ? bindAsync : bind;
      const hasReader = dice.chance(0.5);
      const observe = async (on: boolean) => {
        [isOn, calls.length] = [on, 0];
        const result = await withReaders(on && hasReader, async () => binding(made, request)).catch(String);
        return show([
          result,
          convertersFirst(calls).filter(
            (call) => !wordsDroppedIssue(call, result.ok) && !mayConvertForLosingOption(call, root),
          ),
        ]);
      };
      hasLogged = false;
      const logged = await observe(true);
      counts.bodies++;
      if (!hasLogged) continue;
      const interpreted = await observe(false);
      insist(logged === interpreted, 'Logged checks differ.', {
        schema: root.source,
        options,
        request,
        logged,
        interpreted,
      });
    }
    spy.mockClear();
    return made ? rolls.length : 0;
  });
  expect(counts.accepted / counts.bodies, 'the share that they accept').toBeGreaterThan(0.02);
  expect(counts.taken, 'how often the interpreter took over a log').toBeGreaterThan(0);
});

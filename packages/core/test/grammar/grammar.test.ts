import fc from 'fast-check';
import * as reqbind from 'reqbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as callbacks from './callbacks.js';
import { cases } from './cases.js';
import { holds, schemaOf, within } from './node.js';
import { FAMILIES } from './rule.js';
import { nearlyValidJson, validSample, zodResult } from './sampler.js';
import { copyOf, exactly, Money } from './values.js';

const drawn = (options, numRuns: number) => fc.sample(cases(options), { seed: 1, numRuns });

test('the grammar reaches each type of schema', () => {
  const nodes = drawn({}, 400).flatMap(({ node }) => within(node));
  expect([...new Set(nodes.map((node) => schemaOf(node).def.type))].sort().join(' ')).toBe(
    'any array bigint boolean catch custom date default enum intersection lazy literal map nonoptional null nullable ' +
      'number object optional pipe prefault readonly record set string template_literal tuple union unknown',
  );
});

test('most schemas have a valid value, and nearly valid data falls on both sides', () => {
  const all = drawn({ without: ['async', 'dates', 'bigints', 'bytes', 'sets', 'maps', 'names'] }, 150);
  const share = (flags: unknown[]) => flags.filter(Boolean).length / flags.length;
  expect(share(all.map(({ node, rolls }) => validSample(node, rolls[0])))).toBeGreaterThan(0.8);
  const accepted = all.flatMap(({ node, rolls }) =>
    rolls.map((dice) => zodResult(schemaOf(node), nearlyValidJson(node, dice))?.success),
  );
  expect(share(accepted)).toBeGreaterThan(0.4);
  expect(share(accepted)).toBeLessThan(0.8);
});

test('a family that is left out never shows', () => {
  const text = (options) => drawn(options, 100).map(({ node }) => node.source);
  expect(
    text({ only: ['arrays'] })
      .join()
      .match(/(?<=z\.)\w+/g),
  ).toSatisfy((names) => [...new Set(names)].sort().join() === 'array,object,string');
  expect(text({ only: FAMILIES, without: ['catch', 'dates'] }).join()).not.toMatch(/\.catch\(|z\.date\(\)[^,]/);
});

test.skipIf(process.env.NO_GENERATED_CODE)("a counterexample's source makes the same schema again", () => {
  const scope = { z, Money, ...reqbind, ...callbacks };
  for (const { node, rolls } of drawn({}, 150)) {
    const schema = new Function(...Object.keys(scope), `return ${node.source}`)(...Object.values(scope));
    const valid = holds(node, 'async') ? undefined : validSample(node, rolls[0]);
    if (valid) expect(exactly(schema.parse(copyOf(valid.input))), node.source).toBe(exactly(valid.output));
  }
});

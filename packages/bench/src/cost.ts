// A request costs about what JSON.parse and zod would spend on it, and its body goes when it does.
import { spawnSync } from 'node:child_process';
import { COST_CASES } from './cost-cases.js';
import type { Cost } from './cost-process.js';
import { inProcess, pathOf, round, verdict } from './measure.js';

const NODE_OPTIONS = ['--max-old-space-size=256', '--expose-gc'];
const MOST_TIMES = 3;
/** A shorter time of zod's counts as this, since a ratio of small times says little. */
const LEAST_MS = 100;
const TIME_OUT_MS = 15_000;
/** Of the 38 MiB that the bodies have. The last one or two may still be held by the runtime. */
const MOST_RETAINED_MIB = 8;

type Ending = 'out of memory' | 'timed out' | 'threw';

function costOf(name: string, side: 'reqbind' | 'zod'): Cost | Ending {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...NODE_OPTIONS, pathOf('cost-process.js'), name, side],
    { encoding: 'utf8', timeout: TIME_OUT_MS, killSignal: 'SIGKILL' },
  );
  if (status === 0) return JSON.parse(stdout);
  if (error) return 'timed out';
  if (stderr.includes('heap out of memory')) return 'out of memory';
  console.error(`${name}, by ${side}: ${/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr}`);
  return 'threw';
}

const shown = (cost: Cost | Ending): number | string =>
  typeof cost === 'string' ? cost : cost.isRight ? Math.round(cost.ms) : 'wrong answer';

function compare(name: string): object {
  const [ours, theirs] = [costOf(name, 'reqbind'), costOf(name, 'zod')];
  const row = { reqbindMs: shown(ours), zodMs: shown(theirs) };
  // A case that is wrong for zod measures nothing. Where zod runs out, reqbind may too.
  if (Object.values(row).some((cell) => cell === 'wrong answer' || cell === 'threw'))
    return { ...row, verdict: verdict(false) };
  if (typeof ours === 'string' || typeof theirs === 'string')
    return { ...row, verdict: verdict(typeof theirs === 'string') };
  const holds = ours.ms <= MOST_TIMES * Math.max(theirs.ms, LEAST_MS);
  return { ...row, ratio: round(ours.ms / theirs.ms, 1), verdict: verdict(holds) };
}

export function cost(): void {
  console.log(
    `Bodies of up to 2 MiB with a 256 MiB heap: at most ${MOST_TIMES} times zod's time, taken as ${LEAST_MS} ms or more`,
  );
  console.table(Object.fromEntries(Object.keys(COST_CASES).map((name) => [name, compare(name)])));

  console.log('What stays in memory with one short string from each of 40 bodies of a megabyte');
  const retained = Object.entries(inProcess<Record<string, number>>('retention-process.js', [], NODE_OPTIONS));
  console.table(
    Object.fromEntries(
      retained.map(([name, mib]) => [
        name,
        { MiB: round(Math.max(mib, 0), 1), verdict: verdict(mib < MOST_RETAINED_MIB) },
      ]),
    ),
  );
}

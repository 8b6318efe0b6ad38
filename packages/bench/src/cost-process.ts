// With the heap capped: the time that reqbind, or JSON.parse and zod, take for one case.
import { bind, requestBody, signature } from 'reqbind';
import { COST_CASES, type CostCase } from './cost-cases.js';
import { median } from './measure.js';

export interface Cost {
  readonly ms: number;
  /** Whether it bound what it should, or refused what it should for its content and not for its size. */
  readonly isRight: boolean;
}

const MOST_RUNS = 5;
const ENOUGH_MS = 1000;

const [name, side] = process.argv.slice(2) as [string, 'reqbind' | 'zod'];
const { schema, inZod = schema, body: makeBody, isRefused = false } = COST_CASES[name] as CostCase;
const body = Buffer.from(makeBody());

function byReqbind(): () => boolean {
  const made = signature({ v: requestBody(schema) });
  return () => {
    const result = bind(made, { headers: { 'content-type': 'application/json' }, body });
    return result.ok ? !isRefused : isRefused && result.problem.status === 400;
  };
}

const run = side === 'reqbind' ? byReqbind() : () => inZod.safeParse(JSON.parse(body.toString())).success !== isRefused;

const times: number[] = [];
let isRight = true;
// An odd number of runs, so that the median is not the slower of two.
while (times.length % 2 === 0 || (times.length < MOST_RUNS && times.reduce((sum, ms) => sum + ms) < ENOUGH_MS)) {
  (globalThis.gc as () => void)();
  const start = performance.now();
  isRight &&= run();
  times.push(performance.now() - start);
}
console.log(JSON.stringify({ ms: median(times), isRight } satisfies Cost));

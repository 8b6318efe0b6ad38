import { deepStrictEqual, ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Binder, Workload } from './workloads.js';

/** Throws unless `bind` gives the expected values for every request. Prototypes are ignored. */
export function verify(name: string, bind: Binder, workload: Workload): void {
  workload.requests.forEach((request, index) => {
    let actual = structuredClone(bind(request));
    if (workload.name === 'invalid') {
      const errors = actual as { name: string; message: string }[];
      ok(
        errors.every(({ message }) => message),
        `${name}: an error has no message`,
      );
      actual = errors.map((error) => error.name.split('[')[0]).sort();
    }
    deepStrictEqual(actual, workload.expected[index], `${name} is wrong on ${workload.name} request ${index}`);
  });
}

export interface Timed<Request> {
  readonly bind: (request: Request) => unknown;
  readonly requests: readonly Request[];
}

interface Runner<Request> extends Timed<Request> {
  batch: number;
  cursor: number;
  samples: number[];
}

// Results escape, so that the work cannot be optimised away.
const sink: unknown[] = [undefined];

function runBatch<Request>(runner: Runner<Request>): void {
  const { bind, batch, requests } = runner;
  let { cursor } = runner;
  for (let count = 0; count < batch; count++) {
    sink[0] = bind(requests[cursor] as Request);
    if (++cursor === requests.length) cursor = 0;
  }
  runner.cursor = cursor;
}

async function awaitBatch<Request>(runner: Runner<Request>): Promise<void> {
  const { bind, batch, requests } = runner;
  for (let count = 0; count < batch; count++)
    sink[0] = await bind(requests[runner.cursor++ % requests.length] as Request);
}

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2;
}

export const shuffled = <T>(items: readonly T[]): T[] =>
  items
    .map((item) => [Math.random(), item] as const)
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

/** A clock that stands while others have the processor, so that a busy machine doesn't cut the warm-up short. */
function timeWorked(): () => number {
  const [start, before] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(before);
    return Math.min(performance.now() - start, (user + system) / 1000);
  };
}

export interface Timing {
  readonly totalMs?: number;
  /** The share of that time which is warm-up. */
  readonly warmUp?: number;
  readonly sliceMs?: number;
  /** Whether the candidates give promises. */
  readonly isAsync?: boolean;
}

/** Median nanoseconds a request, from short interleaved rounds in a new order each. */
export async function measure<Request>(
  candidates: Record<string, Timed<Request>>,
  { totalMs = 2500, warmUp = 0.2, sliceMs = 5, isAsync = false }: Timing = {},
): Promise<Record<string, number>> {
  const runners = Object.values(candidates).map(
    (timed): Runner<Request> => ({ ...timed, batch: 1, cursor: 0, samples: [] }),
  );
  const runFor = async (ms: number, now: () => number, after?: (runner: Runner<Request>) => void): Promise<void> => {
    for (const end = now() + ms; now() < end; ) {
      for (const runner of shuffled(runners)) {
        const start = performance.now();
        if (isAsync) await awaitBatch(runner);
        else runBatch(runner);
        runner.samples.push((performance.now() - start) / runner.batch);
        after?.(runner);
      }
    }
  };
  await runFor(totalMs * warmUp, timeWorked(), (runner) => {
    runner.batch = Math.min(runner.batch * 4, Math.ceil(sliceMs / median(runner.samples.slice(-5))));
  });
  for (const runner of runners) runner.samples = [];
  await runFor(totalMs * (1 - warmUp), () => performance.now());
  return Object.fromEntries(
    Object.keys(candidates).map((name, at) => [name, median(runners[at]?.samples ?? []) * 1e6]),
  );
}

export interface Comparison {
  /** Each candidate's median time. */
  readonly times: Record<string, number>;
  /** The peer with the least of those. */
  readonly peer: string;
  /** The median, over the runs, of reqbind's time over that of the run's fastest peer. */
  readonly ratio: number;
}

/** Sums up several runs of one workload. The candidates in `aside` are no peers. */
export function compare(runs: readonly Record<string, number>[], aside: readonly string[] = []): Comparison {
  const names = Object.keys(runs[0] ?? {});
  const peers = names.filter((name) => name !== 'reqbind' && !aside.includes(name));
  const fastest = (run: Record<string, number>): string =>
    peers.reduce((best, name) => ((run[name] as number) < (run[best] as number) ? name : best));
  const times = Object.fromEntries(names.map((name) => [name, median(runs.map((run) => run[name] as number))]));
  const ratio = round(median(runs.map((run) => (run.reqbind as number) / (run[fastest(run)] as number))));
  return { times, peer: fastest(times), ratio };
}

export const pathOf = (module: string): string => fileURLToPath(new URL(module, import.meta.url));

/** Runs a module of this package in a process of its own, and gives the JSON that it prints. */
export function inProcess<Result>(module: string, args: string[] = [], nodeOptions: string[] = []): Result {
  return JSON.parse(
    execFileSync(process.execPath, [...nodeOptions, pathOf(module), ...args], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

export const round = (value: number, digits = 2): number => Number(value.toFixed(digits));

/** Says whether a target holds, and makes the run fail if it doesn't. */
export function verdict(holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? 'holds' : 'MISSED';
}

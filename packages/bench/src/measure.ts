import { deepStrictEqual, ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Binder, RawRequest, Workload } from './workloads.js';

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

export interface Timed {
  readonly bind: Binder;
  readonly requests: readonly RawRequest[];
}

interface Runner extends Timed {
  batch: number;
  cursor: number;
  samples: number[];
}

// Results escape, so that the work cannot be optimised away.
const sink: unknown[] = [undefined];

function timeBatch(runner: Runner): number {
  const { bind, batch, requests } = runner;
  let { cursor } = runner;
  const start = performance.now();
  for (let count = 0; count < batch; count++) {
    sink[0] = bind(requests[cursor] as RawRequest);
    if (++cursor === requests.length) cursor = 0;
  }
  const elapsed = performance.now() - start;
  runner.cursor = cursor;
  return elapsed / batch;
}

export const median = (samples: readonly number[]): number =>
  samples.toSorted((a, b) => a - b)[samples.length >> 1] as number;

export const shuffled = <T>(items: readonly T[]): T[] =>
  items
    .map((item) => [Math.random(), item] as const)
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

const SLICE_MS = 5;

/** Median nanoseconds a request, from short interleaved rounds in a new order each. The first fifth is warm-up. */
export function measure(candidates: Record<string, Timed>, totalMs = 2500): Record<string, number> {
  const runners = Object.values(candidates).map((timed): Runner => ({ ...timed, batch: 1, cursor: 0, samples: [] }));
  const runFor = (ms: number, after?: (runner: Runner) => void): void => {
    for (const end = performance.now() + ms; performance.now() < end; ) {
      for (const runner of shuffled(runners)) {
        runner.samples.push(timeBatch(runner));
        after?.(runner);
      }
    }
  };
  runFor(totalMs * 0.2, (runner) => {
    runner.batch = Math.min(runner.batch * 4, Math.ceil(SLICE_MS / median(runner.samples.slice(-5))));
  });
  for (const runner of runners) runner.samples = [];
  runFor(totalMs * 0.8);
  return Object.fromEntries(
    Object.keys(candidates).map((name, at) => [name, median(runners[at]?.samples ?? []) * 1e6]),
  );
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

import { deepStrictEqual } from 'node:assert';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { clientOn } from './client.js';
import { median, pathOf, round, shuffled, verdict } from './measure.js';
import { wire } from './requests.js';
import { workloads } from './workloads.js';

const WORKLOADS = workloads.filter(({ name }) => name === 'query' || name === 'json-small');
const CONNECTIONS = 32;
const SLICE_MS = 150;
const ROUNDS = 21;
const WARM_ROUNDS = 15;

/** Each server, with the one that it is compared to and the least share of that one's rate for query and json-small. */
type Group = Record<string, [against: string, query?: number, json?: number]>;

/** The servers of a group give the same answers, and are measured together. */
export const GROUPS: Record<string, Group> = {
  node: {
    'node:http': ['node:http'],
    'node:http calling bind': ['node:http'],
    'reqbind/node': ['node:http', 0.85, 0.8],
    'Fastify with schemas': ['node:http'],
  },
  // A route's whole cost: finding it, binding, handling, and writing JSON by a schema.
  routes: { 'Fastify routes': ['Fastify routes'], 'reqbind/node router': ['Fastify routes', 1, 1] },
  express: { 'Express with zod': ['Express with zod'], 'reqbind/express': ['Express with zod', 1, 1] },
  koa: { 'Koa with zod': ['Koa with zod'], 'reqbind/koa': ['Koa with zod', 1, 1] },
};

interface Running {
  readonly name: string;
  readonly child: ChildProcess;
  readonly sockets: readonly Socket[];
}

interface Sample {
  readonly perSecond: number;
  /** The server's processor time for a request, which other processes disturb less. */
  readonly cpuMicroseconds: number;
}

type Round = Record<string, Sample>;

async function launch(name: string): Promise<Running> {
  const child = fork(pathOf('server-process.js'), [name]);
  const [port] = await once(child, 'message');
  return {
    name,
    child,
    sockets: Array.from({ length: CONNECTIONS }, () => connect({ port, host: '127.0.0.1', noDelay: true })),
  };
}

async function cpuTimeOf(child: ChildProcess): Promise<number> {
  child.send('cpu');
  const [{ user, system }] = await once(child, 'message');
  return user + system;
}

/** Throws unless all servers answer each request with the same body. */
async function verifyAnswers(running: readonly Running[], requests: readonly Buffer[]): Promise<void> {
  for (const [at, request] of requests.entries()) {
    let expected: unknown;
    for (const { name, sockets } of running) {
      const body = await clientOn(sockets[0] as Socket)(request);
      // Fastify writes required keys first.
      const actual = body.startsWith('{') ? JSON.parse(body) : body;
      expected ??= actual;
      deepStrictEqual(actual, expected, `${name} differs on request ${at}`);
    }
  }
}

/** One slice, with one request in flight on each connection. */
async function load({ child, sockets }: Running, requests: readonly Buffer[]): Promise<Sample> {
  const cpuBefore = await cpuTimeOf(child);
  const start = performance.now();
  let count = 0;
  const drive = (socket: Socket): Promise<void> =>
    new Promise((resolve, reject) => {
      const send = (): boolean => socket.write(requests[count++ % requests.length] as Buffer);
      socket.on('data', function onAnswer(answer: Buffer) {
        if (answer.toString('latin1', 9, 12) !== '200') return reject(new Error(`A wrong answer: ${answer}`));
        if (performance.now() - start < SLICE_MS) return send();
        socket.off('data', onAnswer);
        return resolve();
      });
      send();
    });
  await Promise.all(sockets.map(drive));
  const perSecond = (count * 1000) / (performance.now() - start);
  return { perSecond, cpuMicroseconds: ((await cpuTimeOf(child)) - cpuBefore) / count };
}

/** For each workload, its rounds, with every server in a new process. */
async function measureOnce(group: Group): Promise<Round[][]> {
  const running = await Promise.all(Object.keys(group).map(launch));
  const results: Round[][] = [];
  for (const workload of WORKLOADS) {
    const requests = workload.requests.map(wire);
    await verifyAnswers(running, requests);
    const rounds: Round[] = [];
    for (let count = 0; count < WARM_ROUNDS + ROUNDS; count++) {
      const samples: Round = {};
      for (const server of shuffled(running)) samples[server.name] = await load(server, requests);
      rounds.push(samples);
    }
    results.push(rounds.slice(WARM_ROUNDS));
  }
  for (const { child, sockets } of running) {
    for (const socket of sockets) socket.destroy();
    child.disconnect();
  }
  return results;
}

/** End to end on loopback: a group's servers are loaded in turn in short slices. The median of `runs` sets of processes. */
export async function servers(groups: readonly string[], runs: number): Promise<void> {
  for (const group of groups.map((name) => GROUPS[name] as Group)) {
    const sets: Round[][][] = [];
    while (sets.length < runs) sets.push(await measureOnce(group));
    WORKLOADS.forEach((workload, column) => {
      const overall = (of: (samples: Round) => number): number =>
        median(sets.map((set) => median((set[column] as Round[]).map(of))));
      const rows = Object.entries(group).map(([name, [against, ...targets]]) => {
        const own = (samples: Round): Sample => samples[name] as Sample;
        const ratio = round(overall((samples) => own(samples).perSecond / (samples[against] as Sample).perSecond));
        const target = targets[column];
        const perSecond = Math.round(overall((samples) => own(samples).perSecond));
        const cpu = round(
          overall((samples) => own(samples).cpuMicroseconds),
          1,
        );
        return [
          name,
          { perSecond, 'CPU µs': cpu, against, ratio, ...(target && { target, verdict: verdict(ratio >= target) }) },
        ];
      });
      console.log(`${workload.name}, end to end`);
      console.table(Object.fromEntries(rows));
    });
  }
}

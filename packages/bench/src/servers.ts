import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { median, pathOf, round, shuffled, verdict } from './measure.js';
import { type RawRequest, workloads } from './workloads.js';

const WORKLOADS = workloads.filter(({ name }) => name === 'query' || name === 'json-small');
const CONNECTIONS = 32;
const SLICE_MS = 150;
const ROUNDS = 21;
const WARM_ROUNDS = 15;

/** Each server, with the one that it is compared to and the least share of that one's rate for query and json-small. */
const SERVERS: Record<string, [against: string, query?: number, json?: number]> = {
  'node:http': ['node:http'],
  'node:http calling bind': ['node:http'],
  'reqbind/node': ['node:http', 0.85, 0.75],
  'Fastify with schemas': ['node:http'],
  'Express with zod': ['node:http'],
  'reqbind/express': ['Express with zod', 1, 1],
  'Koa with zod': ['node:http'],
  'reqbind/koa': ['Koa with zod', 1, 1],
};

function wire({ method, url, headers, body }: RawRequest): Buffer {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.concat([Buffer.from(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`), body ?? Buffer.alloc(0)]);
}

/** Requests a second, with one request in flight on each connection. */
async function load(sockets: readonly Socket[], requests: readonly Buffer[]): Promise<number> {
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
  return (count * 1000) / (performance.now() - start);
}

type Rates = Record<string, number>;

/** For each workload, the rates of each round, with every server in a new process. */
async function measureOnce(): Promise<Rates[][]> {
  const running = [];
  for (const name of Object.keys(SERVERS)) {
    const child = fork(pathOf('server-process.js'), [name]);
    const [port] = await once(child, 'message');
    running.push({
      name,
      child,
      sockets: Array.from({ length: CONNECTIONS }, () => connect({ port, host: '127.0.0.1', noDelay: true })),
    });
  }
  const results: Rates[][] = [];
  for (const workload of WORKLOADS) {
    const requests = workload.requests.map(wire);
    const rounds: Rates[] = [];
    for (let count = 0; count < WARM_ROUNDS + ROUNDS; count++) {
      const rates: Rates = {};
      for (const { name, sockets } of shuffled(running)) rates[name] = await load(sockets, requests);
      rounds.push(rates);
    }
    results.push(rounds.slice(WARM_ROUNDS));
  }
  for (const { child, sockets } of running) {
    for (const socket of sockets) socket.destroy();
    child.disconnect();
  }
  return results;
}

/** End to end on loopback: the servers are loaded in turn in short slices. The median of three sets of processes. */
export async function servers(): Promise<void> {
  const sets = [await measureOnce(), await measureOnce(), await measureOnce()];
  WORKLOADS.forEach((workload, column) => {
    const overall = (of: (rates: Rates) => number): number =>
      median(sets.map((set) => median((set[column] as Rates[]).map(of))));
    const rows = Object.entries(SERVERS).map(([name, [against, ...targets]]) => {
      const ratio = round(overall((rates) => (rates[name] as number) / (rates[against] as number)));
      const target = targets[column];
      const perSecond = Math.round(overall((rates) => rates[name] as number));
      return [name, { perSecond, against, ratio, ...(target && { target, verdict: verdict(ratio >= target) }) }];
    });
    console.log(`${workload.name}, end to end`);
    console.table(Object.fromEntries(rows));
  });
}

import { once } from 'node:events';
import { request } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { round, verdict } from './measure.js';
import { FILE_END, FILE_START, MIB, MULTIPART, watchedServer } from './watched-server.js';

/** The memory that a 1 GiB upload adds to its server. */
export async function upload(): Promise<void> {
  const { port, health, stop } = await watchedServer();
  const before = await health();
  const start = performance.now();
  const outgoing = request({ host: '127.0.0.1', port, method: 'POST', path: '/huge', headers: MULTIPART });
  const content = Array(1024).fill(Buffer.alloc(MIB, 'x'));
  const [[reply]] = await Promise.all([
    once(outgoing, 'response'),
    pipeline([FILE_START, ...content, FILE_END], outgoing),
  ]);
  const bytes = Number(Buffer.concat(await reply.toArray()));
  const seconds = round((performance.now() - start) / 1000, 1);
  const { peakRss, files } = await health();
  const addedMiB = Math.round((peakRss - before.rss) / MIB);
  console.table({
    '1 GiB upload': {
      seconds,
      addedMiB,
      target: 150,
      filesLeft: files,
      verdict: verdict(bytes === 2 ** 30 && addedMiB < 150 && files === 0),
    },
  });
  stop();
}

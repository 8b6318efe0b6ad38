import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathOf } from './measure.js';
import type { Health } from './watched-process.js';

export const MIB = 2 ** 20;
export const MULTIPART = { 'content-type': 'multipart/form-data; boundary=b' };
export const FILE_START = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';
export const FILE_END = '\r\n--b--\r\n';

/** A server in a process of its own, with a temporary folder of its own. */
export async function watchedServer(): Promise<{ port: number; health: () => Promise<Health>; stop: () => void }> {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const child = fork(pathOf('watched-process.js'), {
    env: { ...process.env, TMPDIR: folder },
    execArgv: ['--expose-gc'],
  });
  const [port] = await once(child, 'message');
  return {
    port,
    async health() {
      // Time for connections to close and files to go.
      await setTimeout(1000);
      child.send('health');
      return (await once(child, 'message'))[0];
    },
    stop() {
      child.disconnect();
      rmSync(folder, { recursive: true });
    },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { multipart } from '../hosts.js';

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "main", esModule = embed "worker.js")],
    bindings = [(name = "CLINIC", text = "North")],
    compatibilityDate = "2025-09-01"))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;

const folder = mkdtempSync(join(tmpdir(), 'workerd-'));
let child: ReturnType<typeof spawn> | undefined;
let origin: string;

beforeAll(async () => {
  const entry = fileURLToPath(new URL('apps/worker.ts', import.meta.url));
  await build({ entryPoints: [entry], bundle: true, format: 'esm', outfile: join(folder, 'worker.js') });
  writeFileSync(join(folder, 'config.capnp'), CONFIG);
  const binary = createRequire(import.meta.url)('workerd').default;
  child = spawn(binary, ['serve', join(folder, 'config.capnp'), '--control-fd=3'], {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  const [listening] = await once(child.stdio[3], 'data');
  origin = `http://127.0.0.1:${JSON.parse(listening).port}`;
});

afterAll(() => {
  child?.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});

const post = async (path, init) => (await fetch(origin + path, { method: 'POST', ...init })).json();
const encoded = (coding, body) => ({
  headers: { 'content-type': 'application/x-www-form-urlencoded', 'content-encoding': coding },
  body,
});

test('a worker binds its path, its bindings, forms and uploads', async () => {
  const saved = { id: 7, clinic: 'North', name: 'Léo' };
  expect(await post('/pets/7', encoded('gzip', gzipSync('name=L%C3%A9o')))).toEqual(saved);
  const upload = await multipart({ name: 'Léo', photo: new File([Buffer.alloc(200_000)], 'a.png') });
  expect(await post('/pets/7', upload)).toEqual({ ...saved, bytes: 200_000 });
});

test('a worker answers problems', async () => {
  expect((await post('/pets/x?name=a')).errors[0]).toMatchObject({ in: 'path', name: 'id' });
  expect((await post('/owners')).status).toBe(404);
  expect((await post('/pets/7', encoded('gzip', gzipSync(Buffer.alloc(3_000_000))))).status).toBe(413);
  expect((await post('/pets/7', encoded('br', brotliCompressSync(Buffer.alloc(3_000_000))))).status).toBe(413);
});

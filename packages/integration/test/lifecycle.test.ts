import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requestBody, requestParam, signature } from 'reqbind';
import { bindRequest } from 'reqbind/node';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { HOSTS, listen, multipart } from './hosts.js';

const temporary = mkdtempSync(join(tmpdir(), 'uploads-'));
vi.stubEnv('TMPDIR', temporary);
afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(temporary, { recursive: true });
});

const leftOver = () => readdirSync(temporary, { recursive: true });
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
const expectNoFiles = () => eventually(() => expect(leftOver()).toEqual([]));
const large = (name = '../../secret.bin') => new File([Buffer.alloc(3_000_000, 'x')], name);
const upload = signature({ title: requestParam(z.string().min(1)), file: requestParam(z.file()) });
const JSON_TYPE = { 'content-type': 'application/json' };

describe.each(HOSTS)('$name', ({ serve, h2 }) => {
  async function start(route) {
    const handle = vi.fn(route.handle ?? (() => 'ok'));
    const requests = [];
    const listener = await serve([{ pattern: '/', ...route, handle }]);
    const host = await listen((request, response) => {
      const count = () => ['data', 'end', 'error', 'close'].map((event) => request.listenerCount(event));
      requests.push({ request, count, before: count() });
      listener(request, response);
    }, h2);
    onTestFinished(host.close);
    return { ...host, handle, requests };
  }

  test('a large upload is a private file, removed after the answer', async () => {
    let during = [];
    const { send } = await start({
      signature: upload,
      handle: async ({ file }) => {
        during = leftOver().map((name) => [name.replace(/-\w+/, ''), statSync(join(temporary, name)).mode & 0o777]);
        return `${file.name} ${(await file.text()).length}`;
      },
    });
    expect((await send({ url: '/', ...(await multipart({ title: 'a', file: large() })) })).text).toBe(
      'secret.bin 3000000',
    );
    expect(during).toEqual([
      ['reqbind', 0o700],
      [join('reqbind', '0'), 0o600],
    ]);
    await expectNoFiles();
  });

  test('an upload stays while the handler runs, even if the client has gone', async () => {
    let resume: (value?: unknown) => void;
    const resumed = new Promise((resolve) => {
      resume = resolve;
    });
    const { open, handle, requests } = await start({
      signature: upload,
      handle: ({ file }) => resumed.then(async () => `${(await file.text()).length}`),
    });
    const { headers, body } = await multipart({ title: 'a', file: large() });
    const { stream, abort } = open({ url: '/', headers: { ...headers, 'content-length': `${body.length}` } });
    stream.end(body);
    await eventually(() => expect(handle).toHaveBeenCalled());
    abort();
    await eventually(() => expect((requests[0].request.stream ?? requests[0].request.socket).destroyed).toBe(true));
    resume();
    expect(await handle.mock.results[0].value).toBe('3000000');
    await expectNoFiles();
  });

  test('a refusal removes the uploads', async () => {
    const { send } = await start({
      signature: signature({ title: z.string().min(1), file: z.file() }, { limits: { fileBytes: 4_000_000 } }),
    });
    const tooLarge = new File([Buffer.alloc(5_000_000)], 'b');
    expect((await send({ url: '/', ...(await multipart({ file: large(), title: '' })) })).status).toBe(400);
    expect((await send({ url: '/', ...(await multipart({ file: tooLarge })) })).status).toBe(413);
    await expectNoFiles();
  });

  test('an undeclared upload never reaches the disk', async () => {
    const { send } = await start({ signature: upload, handle: () => `${leftOver().length}` });
    expect(
      (await send({ url: '/', ...(await multipart({ other: large(), title: 'a', file: new File(['x'], 'a') })) })).text,
    ).toBe('0');
  });

  test.each(['body', 'gzip', 'upload'])('a disconnect in the middle of a %s leaves nothing', async (kind) => {
    const onProblem = vi.fn();
    const { open, handle, requests } = await start({
      signature: kind === 'upload' ? upload : signature({ text: requestBody(z.string()) }),
      onProblem,
    });
    const whole =
      kind === 'upload'
        ? await multipart({ title: 'a', file: large() })
        : {
            headers: kind === 'gzip' ? { 'content-encoding': 'gzip' } : {},
            body: Buffer.from('1f8b0800000000000003'.padEnd(220, '0'), 'hex'),
          };
    const { stream, abort } = open({
      url: '/',
      headers: { ...whole.headers, ...(!h2 && { 'transfer-encoding': 'chunked' }) },
    });
    stream.write(whole.body.subarray(0, -100));
    await eventually(() =>
      expect(kind === 'upload' ? leftOver().length > 1 : requests[0]?.request.readableDidRead).toBe(true),
    );
    abort();
    await eventually(() => expect(requests[0].count()).toEqual(requests[0].before));
    await expectNoFiles();
    expect(handle).not.toHaveBeenCalled();
    expect(onProblem).not.toHaveBeenCalled();
  });

  test('a 413 is sent on Content-Length alone', async () => {
    const { open } = await start({ signature: signature({ text: requestBody(z.string()) }) });
    const { stream, reply, abort } = open({ url: '/', headers: { 'content-length': '999999999' } });
    stream.write('x');
    expect((await reply).status).toBe(413);
    abort();
  });

  test.skipIf(h2)('the connection is usable after a 413', async () => {
    const { server } = await start({
      signature: signature({ text: requestBody(z.string()) }, { limits: { bodyBytes: 10 } }),
    });
    const post = (text, more = '') =>
      `POST / HTTP/1.1\r\nHost: a\r\n${more}Content-Length: ${text.length}\r\n\r\n${text}`;
    const socket = connect(server.address().port, '127.0.0.1');
    socket.write(post('x'.repeat(500_000)) + post('small', 'Connection: close\r\n'));
    expect(
      Buffer.concat(await socket.toArray())
        .toString()
        .match(/HTTP\/1\.1 \d+/g),
    ).toEqual(['HTTP/1.1 413', 'HTTP/1.1 200']);
  });

  test('two handlers share a body', async () => {
    const { send } = await start({
      before: signature({ text: requestBody(z.string()) }),
      signature: signature({ n: requestBody(z.int()) }),
      handle: ({ n }) => `${n}`,
    });
    expect((await send({ url: '/', headers: JSON_TYPE, body: '7' })).text).toBe('7');
  });

  test('two handlers share an upload', async () => {
    const handle = async ({ title, file }) => `${title} ${(await file.text()).length}`;
    const declared = await start({ before: signature({ file: z.file() }), signature: upload, handle });
    expect((await declared.send({ url: '/', ...(await multipart({ title: 'a', file: large() })) })).text).toBe(
      'a 3000000',
    );
    await expectNoFiles();
  });

  test('a part that the first handler discarded is an error, not a missing value', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { send } = await start({ before: signature({ title: z.string() }), signature: upload });
    expect(
      (await send({ url: '/', ...(await multipart({ title: 'a', file: new File([Buffer.alloc(100_000)], 'a') })) }))
        .status,
    ).toBe(500);
  });
});

describe.each([false, true])('bindRequest on plain Node, HTTP/2 %s', (h2) => {
  test('keeps uploads until the response has finished', async () => {
    const host = await listen(async (request, response) => {
      const { args } = await bindRequest(upload, request);
      await new Promise((resolve) => setTimeout(resolve, 20));
      response.end(`${(await args.file.text()).length}`);
    }, h2);
    onTestFinished(host.close);
    const { headers, body } = await multipart({ title: 'a', file: large() });
    // fetch keeps its connection open, so only the end of the response can have removed them.
    const text = h2
      ? (await host.send({ url: '/', headers, body })).text
      : await (await fetch(host.url, { method: 'POST', headers, body })).text();
    expect(text).toBe('3000000');
    await vi.waitFor(() => expect(leftOver()).toEqual([]), { timeout: 3000 });
  });
});

// Multipart bodies on node:http.
import { once } from 'node:events';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { RequestListener, ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Request as ExpressRequest, Response as ExpressResponse } from 'express';
import { requestParam } from 'reqbind';
import * as z from 'zod';
import { hex, int, mapValues, times, type Values, words } from '../data.js';
import { type Check, zod } from './peers.js';
import { rawPost, served } from './served.js';
import type { Shape } from './shape.js';

function multipartPost(fields: Record<string, string>, fileBytes: number): Buffer {
  const boundary = `----WebKitFormBoundary${hex(16)}`;
  const part = (name: string, more = ''): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;
  const texts = Object.entries(fields).map(([name, value]) => `${part(name)}${value}\r\n`);
  const head = texts.join('') + part('file', '; filename="a.jpg"\r\nContent-Type: image/jpeg');
  const file = Buffer.alloc(fileBytes, Buffer.from(times(50_021, () => int(0, 255))));
  const body = Buffer.concat([Buffer.from(head), file, Buffer.from(`\r\n--${boundary}--\r\n`)]);
  return rawPost(`multipart/form-data; boundary=${boundary}`, body);
}

const answer = (response: ServerResponse, values: unknown, size: number): unknown =>
  response.end(JSON.stringify([values, size]));

async function withMulter(check: Check, folder: string | undefined): Promise<RequestListener> {
  const upload = (await import('multer')).default(folder ? { dest: folder } : {}).single('file');
  return (given, response) => {
    const request = given as ExpressRequest;
    upload(request, response as ExpressResponse, () => {
      const { size, path } = request.file as Express.Multer.File;
      answer(response, check(request.body), size);
      if (folder) void rm(path, { force: true });
    });
  };
}

function sizeInMemory(stream: Readable): Promise<number> {
  const chunks: Buffer[] = [];
  stream.on('data', (chunk) => chunks.push(chunk));
  return once(stream, 'end').then(() => Buffer.concat(chunks).length);
}

function sizeOnDisk(stream: Readable, path: string): Promise<number> {
  const file = createWriteStream(path);
  return pipeline(stream, file).then(() => file.bytesWritten);
}

async function withBusboy(check: Check, folder: string | undefined): Promise<RequestListener> {
  const { default: busboy } = await import('busboy');
  return (request, response) => {
    const values: Values = {};
    const path = folder && join(folder, hex(12));
    let size: Promise<number>;
    request
      .pipe(busboy({ headers: request.headers }))
      .on('field', (name, value) => {
        values[name] = value;
      })
      .on('file', (_name, stream) => {
        size = path ? sizeOnDisk(stream, path) : sizeInMemory(stream);
      })
      .on('close', async () => {
        answer(response, check(values), await size);
        if (path) void rm(path, { force: true });
      });
  };
}

const withFormData =
  (check: Check): RequestListener =>
  async (request, response) => {
    const init = { method: 'POST', headers: request.headers, body: Readable.toWeb(request), duplex: 'half' };
    const form = await new Request('http://127.0.0.1/', init as RequestInit).formData();
    answer(response, check(Object.fromEntries(form)), (form.get('file') as File).size);
  };

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'reqbind-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** With `toDisk` the peers stream the file to disk and remove it, as reqbind does past 1 MiB. `formData()` can't. */
async function multipart(fieldCount: number, fileBytes: number, toDisk: boolean): Promise<Shape<Buffer>> {
  const { bindHandler } = await import('reqbind/node');
  const fields = Object.fromEntries(times(fieldCount, (at) => [`field${at}`, words(2)]));
  const Fields = z.object(mapValues(fields, () => z.string().min(1)));
  const check = zod(Fields);
  const folder = toDisk ? temporaryFolder() : undefined;
  const args = { ...mapValues(Fields.shape, (field) => requestParam(field)), file: requestParam(z.file()) };
  return served([multipartPost(fields, fileBytes)], {
    reqbind: bindHandler(args, ({ file, ...values }, _request, response) => answer(response, values, file.size)),
    multer: await withMulter(check, folder),
    busboy: await withBusboy(check, folder),
    ...(!toDisk && { 'formData()': withFormData(check) }),
  });
}

export const uploadShapes = {
  'multipart-small': () => multipart(10, 50_000, false),
  'multipart-large': () => multipart(0, 20_000_000, true),
};

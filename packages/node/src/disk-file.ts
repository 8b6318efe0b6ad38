import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { BindingError, type FieldError } from '@reqbind/core';

const TOO_LARGE = "This server can't take a file of 4 GiB or more.";

/**
 * A file on disk as a Blob of its true size, or a 413 for the part `name`: Node 20 counts a Blob's bytes in
 * 32 bits, and would hand on the start of a larger file as the whole. A known `size` spares a `stat`.
 */
export async function openDiskFile(path: string, name?: string, size?: number): Promise<Blob> {
  const trueSize = size ?? (await stat(path)).size;
  const blob = await openAsBlob(path);
  if (blob.size === trueSize) return blob;
  if (trueSize < 2 ** 32) throw new Error(`The upload at ${path} has ${blob.size} bytes in place of ${trueSize}.`);
  const place = name === undefined ? 'body' : 'part';
  const errors: FieldError[] = [{ in: place, name: name ?? '', code: 'too_large', message: TOO_LARGE }];
  throw new BindingError({ status: 413, detail: TOO_LARGE, errors });
}

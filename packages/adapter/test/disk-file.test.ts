import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openDiskFile } from '../../node/src/disk-file.js';

test.each([10, 2 ** 32, 2 ** 32 + 10])('a file of %d bytes has its true size, or is too large', async (size) => {
  const folder = await mkdtemp(join(tmpdir(), 'disk-file-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'sparse');
  await writeFile(path, '');
  await truncate(path, size);
  const outcome = await openDiskFile(path, 'photo').then(
    (blob) => new File([blob], 'a').size,
    ({ problem }) => `${problem.status} ${problem.errors[0].name}`,
  );
  expect(size < 2 ** 32 ? [size] : [size, '413 photo']).toContain(outcome);
});

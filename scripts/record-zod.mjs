// Runs before each test file under check-zod.mjs, and tells it which zod the tests' imports lead to.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import * as core from 'zod/v4/core';

for (const { major, minor, patch } of [classic.core.version, mini.core.version, core.version])
  appendFileSync(join(process.env.ZOD_FOLDER, 'ran.txt'), `${major}.${minor}.${patch}\n`);

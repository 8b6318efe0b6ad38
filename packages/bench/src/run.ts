// npm run bench [-- NAME... | all] [--chart FILE]. It fails if an answer is wrong or a target is missed.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { binding } from './binding.js';
import { cost } from './cost.js';
import { inProcess, median, pathOf, verdict } from './measure.js';
import { servers } from './servers.js';
import { soak } from './soak.js';
import { startup } from './startup.js';
import { types } from './types.js';
import { upload } from './upload.js';

const { values, positionals } = parseArgs({ options: { chart: { type: 'string' } }, allowPositionals: true });

const BENCHMARKS: Record<string, () => unknown> = {
  binding: () => binding(values.chart),
  signatures() {
    const ms = Math.round(median([1, 2, 3].map(() => inProcess<number>('signatures-process.js'))));
    console.table({ '500 signatures': { ms, target: 1000, verdict: verdict(ms < 1000) } });
  },
  startup,
  types,
  servers,
  hostile() {
    const options = ['--max-old-space-size=256', '--expose-gc', pathOf('hostile-process.js')];
    verdict(spawnSync(process.execPath, options, { stdio: 'inherit' }).status === 0);
  },
  cost,
  upload,
  soak,
};

const names = positionals.includes('all')
  ? Object.keys(BENCHMARKS)
  : positionals.length > 0
    ? positionals
    : ['binding'];
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${Object.keys(BENCHMARKS).join(', ')}, or all.`);
  process.exit(2);
}
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of names) await BENCHMARKS[name]?.();

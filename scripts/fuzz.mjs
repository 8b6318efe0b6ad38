// npm run fuzz [-- MINUTES]: runs the property tests with new seeds until the time is up or one fails.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const RUNS = '3000';
const minutes = Number(process.argv[2] ?? 1);
if (!(minutes > 0)) {
  console.error('Give the minutes to run for, as in: npm run fuzz -- 10');
  process.exit(2);
}

let rounds = 0;
for (const end = Date.now() + minutes * 60_000; Date.now() < end; rounds++) {
  const env = { ...process.env, FUZZ_SEED: String(randomInt(2 ** 31)), FUZZ_RUNS: RUNS };
  const command = 'npx vitest run --project core --project packages --reporter dot --testTimeout 600000 properties xml';
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\nTo repeat: FUZZ_SEED=${env.FUZZ_SEED} FUZZ_RUNS=${RUNS} ${command}`);
    process.exit(1);
  }
  console.log(`Seed ${env.FUZZ_SEED} passed.`);
}
console.log(`${rounds} rounds of up to ${RUNS} cases a property found nothing.`);

import { writeFileSync } from 'node:fs';
import { type Bar, chart } from './chart.js';
import { inProcess, median, round, verdict } from './measure.js';

type Table = Record<string, Record<string, number>>;

/** The most that reqbind's time may be of the fastest other's. */
const TARGETS = {
  query: 0.6,
  mixed: 0.5,
  form: 0.35,
  'json-small': 1.15,
  'json-large': 1.15,
  invalid: 1.2,
  renamed: 2.5,
};

/** From a raw request to validated values, beside the peers: the median of three processes. */
export function binding(chartFile?: string): void {
  const runs = [1, 2, 3].map(() => inProcess<Table>('binding-process.js'));
  const bars: Bar[] = [];
  const rows = Object.entries(TARGETS).map(([workload, target]) => {
    const times = runs.map((run) => run[workload] as Record<string, number>);
    const medians = Object.keys(times[0] ?? {}).map(
      (name) => [name, Math.round(median(times.map((one) => one[name] as number)))] as const,
    );
    const ratio = round(
      median(times.map(({ reqbind = 0, floor: _, ...others }) => reqbind / Math.min(...Object.values(others)))),
    );
    const [best] = medians.filter(([name]) => name !== 'reqbind' && name !== 'floor').sort((a, b) => a[1] - b[1]);
    if (workload !== 'renamed') bars.push({ label: workload, peer: best?.[0] ?? '', ratio });
    return [workload, { ...Object.fromEntries(medians), ratio, target, verdict: verdict(ratio <= target) }];
  });
  console.log('Nanoseconds a request. The ratio is to the fastest other, the floor aside.');
  console.table(Object.fromEntries(rows));
  if (chartFile) writeFileSync(chartFile, chart(bars));
}

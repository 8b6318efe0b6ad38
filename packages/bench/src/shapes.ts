import { writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { times } from './data.js';
import { markdownTable } from './markdown.js';
import { compare, inProcess, verdict } from './measure.js';
import { SHAPES, type ShapeName } from './shapes/catalogue.js';

interface Options {
  readonly runs: number;
  readonly chart?: string;
  readonly markdown?: boolean;
}

const microseconds = (nanoseconds = 0): number => Number((nanoseconds / 1000).toPrecision(3));
const written = (time: number): string => time.toLocaleString('en', { minimumSignificantDigits: 3 });

/** Many shapes of request, each in a process of its own, beside the fastest peer. */
export function shapes(names: readonly string[], options: Options): void {
  // Whole runs one after another, so that a busy moment spoils only one sample of a workload.
  const runs = times(options.runs, () =>
    names.map((name) => inProcess<Record<string, number>>('shapes-process.js', [name])),
  );
  const rows = names.map((label, at) => {
    const [target, about] = SHAPES[label as ShapeName];
    const { times, peer, ratio } = compare(runs.map((run) => run[at] as Record<string, number>));
    const [own, peers] = [microseconds(times.reqbind), microseconds(times[peer])];
    return { label, about, own, peer, peers, ratio, target, verdict: verdict(ratio <= target) };
  });
  console.log(
    `Microseconds a request, and the ratio to the fastest peer. Runs: ${options.runs}, of which the median counts.`,
  );
  console.table(
    Object.fromEntries(
      rows.map(({ label, own, peer, peers, ratio, target, verdict }) => [
        label,
        { reqbind: own, peer, "peer's": peers, ratio, target, verdict },
      ]),
    ),
  );
  if (options.markdown) {
    const cells = rows.map(({ label, about, own, peer, peers, ratio, target }) => [
      `${label}: ${about}`,
      written(own),
      peer,
      written(peers),
      ratio.toFixed(2),
      String(target),
    ]);
    console.log(markdownTable([['Workload', 'reqbind, µs', 'Fastest peer', 'Its µs', 'Ratio', 'Target'], ...cells]));
  }
  if (options.chart) writeFileSync(options.chart, chart(rows));
}

import type { Layout } from '../layout.js';
import { Veil } from '../veil.js';
import type { Writer, Writing } from '../writer.js';
import { unrolledList, unrolledObject, unrolledRecord } from './containers.js';
import { unrolledUnion } from './unions.js';
import { perLayout, type Unrolling } from './unrolling.js';

/** How many values a layout writes before it gets generated code, which is slow until warm. Only tests change it. */
export const WARM_UP: { values: number } = { values: 100 };

function unrolled(layout: Layout, unrolling: Unrolling): Writer | undefined {
  if (layout.kind === 'object') return unrolledObject(layout, unrolling);
  if (layout.kind === 'list') return unrolledList(layout, unrolling);
  if (layout.kind === 'dictionary') return unrolledRecord(layout, unrolling);
  return layout.kind === 'union' ? unrolledUnion(layout, unrolling) : undefined;
}

/**
 * Gives a layout's writer: the general one, until the layout is in real use, and wherever there is a veil. Each counts
 * for itself, so a schema that is made for one call gains from the parts that it shares with others.
 */
export function warmWriters(writing: Writing, generalOf: (layout: Layout) => Writer): (layout: Layout) => Writer {
  const unrolledOf = perLayout((layout) => unrolled(layout, unrolling), generalOf);
  const unrolling: Unrolling = { writing, generalOf, unrolledOf };
  return (layout) => {
    const general = generalOf(layout);
    if (!['object', 'list', 'dictionary', 'union'].includes(layout.kind)) return general;
    let warm: Writer | undefined;
    let values = 0;
    return (value, veil, trail) => {
      if (veil !== Veil.CLEAR || (!warm && values++ < WARM_UP.values)) return general(value, veil, trail);
      warm ??= unrolledOf(layout);
      return warm(value, veil, trail);
    };
  };
}

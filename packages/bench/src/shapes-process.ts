// Verifies and measures the named shape. It prints nanoseconds a request, by candidate.
import { mapValues } from './data.js';
import { measure } from './measure.js';
import type { ShapeName } from './shapes/catalogue.js';
import { hostShapes } from './shapes/hosts.js';
import { jsonShapes } from './shapes/json.js';
import { manyShapes } from './shapes/many.js';
import { refusedShapes } from './shapes/refused.js';
import { type Shape, verifyShape } from './shapes/shape.js';
import { textShapes } from './shapes/text.js';
import { uploadShapes } from './shapes/uploads.js';
import { writingShapes } from './shapes/writing.js';

const TOTAL_MS = 800;

// The groups import their peers only when asked, so that a process loads no more than it measures.
const MAKERS: Record<ShapeName, () => Promise<Shape<unknown>>> = {
  ...jsonShapes,
  ...refusedShapes,
  ...writingShapes,
  ...textShapes,
  ...manyShapes,
  ...uploadShapes,
  ...hostShapes,
};

const shape = await MAKERS[process.argv[2] as ShapeName]();
try {
  await verifyShape(shape);
  const { requests, candidates, isAsync, duration = 1 } = shape;
  const timed = mapValues(candidates, (bind) => ({ bind, requests }));
  console.log(JSON.stringify(await measure(timed, { totalMs: TOTAL_MS * duration, warmUp: 0.7, sliceMs: 1, isAsync })));
} finally {
  await shape.close?.();
}

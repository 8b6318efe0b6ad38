import type { Shape } from '../schema/shape.js';
import { defOf } from '../schema/zod.js';

/** What a reply's body is on the wire. */
export type SentAs = 'nothing' | 'text' | 'bytes' | 'json';

/** How a reply of this schema is sent. A string that may be `null`, or that a pipe makes something else of, is JSON. */
export function sentAs(shape: Shape): SentAs {
  const types = shape.layers.map((layer) => defOf(layer).type);
  if (types.includes('pipe')) return 'json';
  if (types.at(-1) === 'void' || types.at(-1) === 'undefined') return shape.nullable ? 'json' : 'nothing';
  if (shape.kind === 'file' || shape.kind === 'bytes') return 'bytes';
  return shape.kind === 'string' && !shape.nullable ? 'text' : 'json';
}

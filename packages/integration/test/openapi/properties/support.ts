import { openApi } from 'reqbind/openapi';
import { has, isContainer, spineOf, within } from '../../../../core/test/grammar/node.js';
import { declared } from '../../../../core/test/properties/generated.js';
import { info } from '../support.js';

/** Binders that differ in all that shows in a document. */
export const BINDERS = [
  {},
  { json: { naming: 'snake_case', unknownKeys: 'refuse', bigints: 'string' }, params: { naming: 'kebab-case' } },
  { json: { coerce: false }, params: { unknownKeys: 'refuse', trim: true } },
];

/** Constructs whose verdict is the user's own code's, which no JSON Schema can express. */
export const INEXPRESSIBLE = ['refinements', 'async', 'custom', 'overwrites', 'preprocess', 'codecs', 'pipes'];

const keysOf = (side) => spineOf(side).flatMap((node) => node.fields?.map(({ key }) => key) ?? []);

const isClosed = (side) =>
  spineOf(side).every((node) =>
    node.kind === 'object'
      ? !has(node, 'open', ...(side === node ? [] : ['strict']))
      : !isContainer(node) && node.kind !== 'leaf',
  );

/** Whether no value has to satisfy two different schemas, which the grammar mostly makes contradict each other. */
export const hasNoRivalSides = (root) =>
  within(root).every(({ kind, children: [left, right] }) => {
    if (kind !== 'intersection' || left === right) return true;
    return isClosed(left) && isClosed(right) && !keysOf(left).some((key) => keysOf(right).includes(key));
  });

/** A signature of the argument, and its operation in a document; none if the schema is refused. */
export function documented(node, argument, options, more = {}) {
  const signature = declared(node, argument, options);
  if (!signature) return undefined;
  const document = openApi({ info, operations: [{ method: 'post', path: '/x', signature, ...more }] });
  return { signature, document, operation: Object.values(document.paths['/x'])[0] };
}

export const json = (value) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(value),
});

/** JSON Schema can't say that two sides make the same of a value, nor bound a date that is text. */
export const isBeyondJsonSchema = ({ message }) => /both sides of the intersection|expected date to be/.test(message);

// The oracle for JSON bodies: zod itself, on a twin of the schema that makes the differences the manual states.

import { type Call, calls } from '../grammar/callbacks.js';
import { builder, has, holds, type Node, spineOf, syncSchemaOf, uncheckedOf, within } from '../grammar/node.js';
import { zodResult } from '../grammar/sampler.js';
import { copyOf, isPlain, partsOf } from '../grammar/values.js';
import { DOUBTS, mayBeOvertaken } from '../properties/exclusions.js';
import { inputOf } from './inputs.js';
import { runUnion } from './options.js';
import { Trial } from './trial.js';

let trial = new Trial();

/** Whether each side of an intersection has keys of its own, so that neither sees what is changed for the other. */
function areApart({ children }: Node): boolean {
  const [left, right] = children.map(spineOf);
  const keysOf = (side: Node[]) => side.flatMap(({ fields = [] }) => fields.map(({ key }) => key));
  const isClosed = (one: Node) => !['leaf', 'list'].includes(one.kind) && !has(one, 'open', 'pipe', 'catch');
  return [...left, ...right].every(isClosed) && !keysOf(left).some((key) => keysOf(right).includes(key));
}

/** Runs one node of the twin. Its checks follow, as zod has them. */
function run(node: Node, payload, context, parse) {
  const [{ changes, departures }, start, sent] = [trial, calls.length, payload.value];
  if (node.kind === 'union') return runUnion(node, node.children.map(twinOf), payload, context, trial, parse);
  if (node.kind === 'intersection') {
    try {
      return parse(payload, context);
    } finally {
      const isStrict = spineOf(node).some((one) => has(one, 'strict'));
      if (areApart(node) ? isStrict && trial.departures > departures : trial.changes > changes)
        trial.doubt(DOUBTS.sharedConversion);
    }
  }
  const leftToZod = has(node, 'prefault') && sent === undefined ? [node] : (node.after ?? []);
  if (leftToZod.flatMap(within).some((one) => one.kind === 'union' && one.children.some(mayBeOvertaken)))
    trial.doubt(DOUBTS.overtakenOption);
  // A prefault is the programmer's input, and not JSON.
  if (has(node, 'prefault') && sent === undefined) return syncSchemaOf(node)._zod.run(payload, context);
  if (has(node, 'catch')) {
    const result = parse(payload, context);
    if (!caught.delete(node)) return result;
    trial.dependsOnCoercion = true;
    // Checks need not run on what is refused anyway, so only the callback's own call counts.
    const own = calls.splice(start).at(-1);
    // It gets no read-only field, and a scalar that did convert it may get converted.
    const getsWhatWasSent = !holds(node, 'read-only') && (typeof sent === 'object' || trial.changes === changes);
    if (has(node, 'callback') && getsWhatWasSent) calls.push(own);
    if (has(node, 'echo') && !getsWhatWasSent) trial.doubt(DOUBTS.echoedConversion);
    return result;
  }
  if (node.after?.some((one) => holds(one, 'read-only'))) trial.doubt(DOUBTS.readOnlyAfterPipe);
  if (node.kind !== 'wrapper' && node.kind !== 'ref') payload.value = inputOf(node, sent, trial);
  return parse(payload, context);
}

/** The `.catch()` nodes whose inner schema has just refused. */
const caught = new Set<Node>();

/** A new schema with the node's checks, whose children are twins. */
function bare(node: Node) {
  const make = node.makeTwin ?? node.makeSync ?? node.make;
  const schema = make(node.kind === 'check' ? bare : twinOf, syncSchemaOf);
  if (!has(node, 'catch')) return schema;
  const catchValue = (context) => caught.add(node) && schema.def.catchValue(context);
  return schema.clone({ ...schema.def, catchValue });
}

const twins = new WeakSet();

const twinOf = builder((node) => () => {
  const base = uncheckedOf(node);
  const twin = bare(node);
  // A getter's reference makes nothing of its own, and gives a twin that is complete.
  if (twins.has(twin)) return twin;
  twins.add(twin);
  let { parse } = twin._zod;
  const hooked = (payload, context) => run(base, payload, context, parse);
  if (twin._zod.run === parse) twin._zod.run = hooked;
  // zod swaps a container's `parse` at its first use.
  Object.defineProperty(twin._zod, 'parse', { get: () => hooked, set: (next) => (parse = next) });
  return twin;
});

export interface Expectation {
  readonly ok: boolean;
  readonly output?: unknown;
  /** The calls of the schema's own functions that led to the output. */
  readonly calls: readonly Call[];
  readonly trial: Trial;
}

const MOST_READINGS = 32;

const withoutProto = <T>(value: T): T => copyOf(value, (key) => key !== '__proto__');

function readingsOf(node: Node, json: unknown): Expectation[] | undefined {
  const found: Expectation[] = [];
  for (let next = new Trial(); next; next = next.next()) {
    trial = next;
    calls.length = 0;
    const result = zodResult(twinOf(node), copyOf(json));
    if (!result || next.doubts > 0 || found.length === MOST_READINGS) return undefined;
    found.push({ ok: result.success, output: withoutProto(result.data), calls: calls.splice(0), trial: next });
  }
  return found;
}

/** Each result that is right for this body with `json.coerce: false`, or none if the manual doesn't say. */
export function expectedOf(node: Node, json: unknown): Expectation[] | undefined {
  if (!partsOf(json).some((part) => isPlain(part) && Object.hasOwn(part, '__proto__'))) return readingsOf(node, json);
  // A strict object may refuse the key before it is dropped.
  const both = [readingsOf(node, withoutProto(json)), readingsOf(node, json)];
  return both.includes(undefined) ? undefined : both.flat();
}

import type { ZodType } from 'zod';
import type { Place, Sample, Sampler } from './sampler.js';
import { show } from './values.js';

type Get = (child: Node) => ZodType;

/** Makes a node's schema from those of its `children`, and of the nodes `after` it. */
export type Make = (get: Get, getAfter: Get) => ZodType;

export interface Field {
  readonly key: string;
  readonly node: Node;
  /** The JSON keys that it is read from. The first is also written. */
  readonly jsonNames: readonly string[];
  readonly formName: string;
  readonly access?: 'read-only' | 'write-only';
}

/** A generated schema: how to make it, how to write it, and how to make data for it. */
export interface Node {
  /** A `check` is a copy of its child with more checks or annotations; a `ref` stands for a node around it. */
  readonly kind: 'leaf' | 'wrapper' | 'check' | 'object' | 'list' | 'dictionary' | 'union' | 'intersection' | 'ref';
  /** What else an oracle has to know, such as `optional`, `catch` or `open`. */
  readonly traits: readonly string[];
  /** Runs as it is, given `z`, reqbind's annotations, `Money` and the exports of callbacks.ts. */
  readonly source: string;
  /** The nodes that take what was sent, or a part of it. */
  readonly children: readonly Node[];
  /** The nodes on the output side of a pipe, for which nothing is converted. */
  readonly after?: readonly Node[];
  readonly make: Make;
  /** The same without promises. */
  readonly makeSync?: Make;
  /** The same for the oracle: without `z.coerce`, and without an access, which would copy the parts that it has hooked. */
  readonly makeTwin?: Make;
  readonly sample: (sampler: Sampler, place: Place) => Sample;
  readonly fields?: readonly Field[];
  /** A dictionary's keys. */
  readonly key?: Node;
  /** The values of a discriminated union's `kind`. */
  readonly tags?: readonly unknown[];
  readonly target?: () => Node;
  /** How a date with a pattern is sent in JSON. */
  readonly spell?: (date: Date) => string | number;
  /** The dates that such a node is sampled from. */
  readonly dates?: readonly Date[];
}

export const has = (node: Node, ...traits: string[]): boolean => traits.some((trait) => node.traits.includes(trait));

function reach(root: Node, next: (node: Node) => readonly Node[]): Node[] {
  const found = new Set([root]);
  for (const node of found) for (const one of node.target ? [node.target()] : next(node)) found.add(one);
  return [...found];
}

/** The node and all within it. */
export const within = (root: Node): Node[] =>
  reach(root, (node) => [...node.children, ...(node.after ?? []), ...(node.key ? [node.key] : [])]);

/** Whether any node within has one of the traits. */
export const holds = (root: Node, ...traits: string[]): boolean => within(root).some((node) => has(node, ...traits));

export const isContainer = (node: Node): boolean => ['object', 'list', 'dictionary'].includes(node.kind);

/** The nodes that all take the one value that `root` takes: its wrappers, options and sides, but no members. */
export const spineOf = (root: Node): Node[] => reach(root, (node) => (isContainer(node) ? [] : node.children));

/** The node under all checks and annotations. */
export const uncheckedOf = (node: Node): Node => (node.kind === 'check' ? uncheckedOf(node.children[0]) : node);

/** Builds each node once, so that a recursive schema is a cycle. */
export function builder(makeOf: (node: Node) => Make): Get {
  const built = new WeakMap<Node, ZodType>();
  const get: Get = (node) => {
    if (!built.has(node)) built.set(node, makeOf(node)(get, get));
    return built.get(node) as ZodType;
  };
  return get;
}

/** The schema as a user has it. */
export const schemaOf = builder((node) => node.make);

/** The schema with its async functions made synchronous. */
export const syncSchemaOf = builder((node) => node.makeSync ?? node.make);

/** A function's body with its parameters filled in, so that a rule's source can't differ from what it makes. */
export function written(template: (...args: never[]) => unknown, args: readonly unknown[]): string {
  const [, parameters, body] = /^\((.*?)\) => (.*)$/s.exec(String(template)) as string[];
  const names = parameters.split(', ');
  const textOf = (arg) => (arg?.kind && arg.make ? arg.source : show(arg));
  return body
    .replace(/\(0,\s*__vi\w+__\.(\w+)\)|__vi\w+__\.|\/\*.*?\*\/ /g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/(?<![\w.'"])[a-z]\w*\b(?![:'"])/gi, (name, at, whole) => {
      const text = names.includes(name) ? textOf(args[names.indexOf(name)]) : name;
      return text.startsWith('{') && whole.endsWith('=> ', at) ? `(${text})` : text;
    });
}

/** The `source` and `make` of a template whose arguments are nodes and constants. */
export function from(template, args: readonly unknown[], after: readonly number[] = []): Pick<Node, 'source' | 'make'> {
  return {
    source: written(template, args),
    make: (get, getAfter) =>
      template(
        ...args.map((arg: Node, at) => (arg?.kind && arg.make ? (after.includes(at) ? getAfter : get)(arg) : arg)),
      ),
  };
}

import { Dice } from './dice.js';
import { type Field, type Node, syncSchemaOf } from './node.js';
import { copyOf, isPlain } from './values.js';

/** One value, as the schema's input and as it is sent in JSON. */
export interface Sample {
  readonly input: unknown;
  readonly json: unknown;
}

export const ABSENT: Sample = { input: undefined, json: undefined };

export interface Step {
  /** A `row` is any item of a list, an `item` a tuple's leading one, and a `box` is only in the output. */
  readonly kind: 'field' | 'key' | 'row' | 'item' | 'box';
  /** Its key in the output. */
  readonly key: unknown;
  /** Its name in a form. */
  readonly name: string;
  readonly field?: Field;
}

/** Where a value stands: its path, and the nodes around it with the length of the path at each. */
export interface Place {
  readonly path: readonly Step[];
  readonly around: readonly { readonly node: Node; readonly depth: number }[];
}

export const below = (place: Place, step: Step): Place => ({ ...place, path: [...place.path, step] });

export interface Visit extends Place, Sample {
  readonly node: Node;
}

export interface SampleOptions {
  /** The text of an unchecked string at this place, if it is to be marked. */
  readonly mark?: (place: Place) => string | undefined;
  /** The chance that a value just misses its checks. */
  readonly flaws?: number;
}

/** Makes one value, and notes each node that had a part in it. */
export class Sampler {
  readonly dice: Dice;
  readonly visits: Visit[] = [];

  constructor(
    seed: number,
    readonly options: SampleOptions = {},
  ) {
    this.dice = new Dice(seed);
  }

  of(node: Node, place: Place = { path: [], around: [] }): Sample {
    const sample = node.sample(this, { ...place, around: [...place.around, { node, depth: place.path.length }] });
    this.visits.push({ ...place, ...sample, node });
    return sample;
  }

  get flawed(): boolean {
    return this.dice.chance(this.options.flaws ?? 0);
  }

  /** Whether a recursive value has to end here. */
  isDeep(place: Place): boolean {
    return place.around.filter(({ node }) => node.kind === 'ref').length >= 2;
  }
}

export interface Valid extends Sample {
  /** What zod makes of the input. It shares nothing with the schema's defaults. */
  readonly output: unknown;
  readonly visits: readonly Visit[];
  /** A `Sampler` with this seed makes the same choices. */
  readonly seed: number;
}

/** zod's result, or none where it can't merge an intersection, or where `.readonly()` freezes another option's bytes. */
export function zodResult(schema, input: unknown) {
  try {
    return schema.safeParse(input);
  } catch (error) {
    if (/^(Unmergable intersection|Cannot freeze)/.test(error.message)) return undefined;
    throw error;
  }
}

/** A value that zod accepts, if a few tries find one: an intersection or an xor may have none. */
export function validSample(node: Node, dice: Dice, options?: SampleOptions): Valid | undefined {
  for (let tries = 0; tries < 4; tries++) {
    const seed = dice.nextSeed();
    const sampler = new Sampler(seed, options);
    const sample = sampler.of(node);
    const result = zodResult(syncSchemaOf(node), copyOf(sample.input));
    if (result?.success) return { ...sample, output: copyOf(result.data), visits: sampler.visits, seed };
  }
  return undefined;
}

const JUNK = [null, null, null, 'bad', 13, 'x', '', '1', 'true', 0, 1, -1.5, true, [], {}, ['x'], [null], { a: 'x' }];
const JUNK_KEYS = ['extra', 'extra', 'a', 'b', 'c', 'role', 'constructor', '__proto__'];

/** JSON with one value replaced, left out or added. */
export function mutate(json: unknown, dice: Dice): unknown {
  if (typeof json !== 'object' || json === null || dice.chance(0.1)) return copyOf(dice.pick(JUNK));
  const members = Object.entries(json);
  const [at, way] = [dice.below(members.length), dice.below(6)];
  if (members.length === 0 || way === 0) members.push([dice.pick(JUNK_KEYS), copyOf(dice.pick(JUNK))]);
  else if (way === 1) members.splice(at, 1);
  else members[at][1] = mutate(members[at][1], dice);
  return isPlain(json) ? Object.fromEntries(members) : members.map(([, item]) => item);
}

/** JSON that is meant to be valid half of the time, and else nearly so. */
export function nearlyValidJson(node: Node, dice: Dice, mark?: SampleOptions['mark']): unknown {
  const spoils = dice.chance(0.5);
  let { json = null } = new Sampler(dice.nextSeed(), { mark, flaws: spoils ? 0.1 : 0 }).of(node);
  for (let count = spoils ? dice.below(3) : 0; count > 0; count--) json = mutate(json, dice);
  return JSON.parse(JSON.stringify(json));
}

/** The values at a path of an output. With `anyRow`, a row stands for all the rows of its list. */
export function valuesAt(output: unknown, [step, ...rest]: readonly Step[], anyRow = false): unknown[] {
  if (!step) return [output];
  let found: unknown[] = [];
  if (step.kind === 'row' || step.kind === 'item') {
    const items = Array.isArray(output) || output instanceof Set ? [...output] : [];
    found = anyRow && step.kind === 'row' ? items : items.slice(step.key as number, (step.key as number) + 1);
  } else if (output instanceof Map) {
    found = [...output].filter(([key]) => String(key) === String(step.key)).map(([, value]) => value);
  } else if (isPlain(output) && Object.hasOwn(output, step.key as string)) found = [output[step.key as string]];
  return found.flatMap((value) => valuesAt(value, rest, anyRow));
}

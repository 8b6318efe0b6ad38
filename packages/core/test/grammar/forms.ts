// Forms for a sampled value, in every spelling that the manual gives and some that it doesn't.
import type { Dice } from './dice.js';
import { has } from './node.js';
import type { Step, Visit } from './sampler.js';

export interface Entry {
  /** The place that it is meant for. */
  readonly path: readonly Step[];
  readonly name: string;
  readonly text: string;
  /** Whether the name may be misspelled, and so stand for another place. */
  readonly mayStray: boolean;
}

/** The steps that a form spells. */
export const wireSteps = (path: readonly Step[]): Step[] => path.filter(({ kind }) => kind !== 'box');

export const isIndex = ({ kind }: Step): boolean => kind === 'row' || kind === 'item';

/** A name in another letter case, or with and without `_` and `-`. */
export const respelled = (name: string, dice: Dice): string =>
  dice.pick([
    name.toUpperCase(),
    name.toLowerCase(),
    name.replace(/[_-]/g, ''),
    name.replace(/_/g, '-'),
    name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  ]);

/** The names that a step goes by, in forms, in JSON and in the output. */
export const namesOf = (step: Step): string[] => [step.name, String(step.key), ...(step.field?.jsonNames ?? [])];

/** A name that may or may not reach the same place. */
function strayName(step: Step, dice: Dice): string {
  if (isIndex(step)) return dice.pick([`0${step.name}`, '', '9', '0']);
  const name = dice.pick(namesOf(step));
  return /^\d+$/.test(name)
    ? dice.pick(['0', '+', '0x', ' ']) + name
    : dice.pick([respelled(name, dice), name, ` ${name}`]);
}

/** Joins names by dots, brackets or quoted brackets. */
export function joined(names: readonly string[], dice: Dice): string {
  const spell = (name: string) =>
    name.includes('.')
      ? `['${name}']`
      : dice.pick(/^[a-z]/i.test(name) ? [`.${name}`, `.${name}`, `[${name}]`, `['${name}']`] : [`[${name}]`]);
  return names[0] + names.slice(1).map(spell).join('');
}

/** A place's name in a form. `stray` is the chance that a step is spelled otherwise. */
export const nameOf = (path: readonly Step[], dice: Dice, stray = 0): string =>
  joined(
    wireSteps(path).map((step) => (dice.chance(stray) ? strayName(step, dice) : step.name)),
    dice,
  );

/** The text that a form sends for this very value, if it has one: a scalar's, or JSON where a schema reads that. */
export function textOf({ node, json, input }: Visit): string | undefined {
  if (has(node, 'converter')) return JSON.stringify(input, (_, value) => (typeof value === 'bigint' ? 0 : value));
  if (json === undefined || (node.kind !== 'leaf' && !has(node, 'jsonText'))) return undefined;
  return typeof json === 'object' ? (json === null ? '' : 'x') : String(json);
}

/** Entries for some of the places: their own values, blanks, markers and bad values. */
export function entriesOf(visits: readonly Visit[], dice: Dice, most: number, stray = 0): Entry[] {
  const places = visits.filter(({ path }) => path.length > 0);
  return dice.some(places, 1, most).map((visit) => {
    const [name, own] = [nameOf(visit.path, dice, stray), textOf(visit)];
    const meant = { path: visit.path, mayStray: stray > 0 };
    if (own !== undefined && dice.chance(0.7))
      return { ...meant, name: dice.chance(0.1) ? `!${name}` : name, text: own };
    const [marker, text] = dice.pick([
      ['', ''],
      ['', ''],
      ['_', 'on'],
      ['_', ''],
      ['!', ''],
      ['', 'bad'],
      ['', '{}'],
    ]);
    return { ...meant, name: marker + name, text };
  });
}

export const encoded = (entries: readonly Pick<Entry, 'name' | 'text'>[]): string =>
  entries.map(({ name, text }) => `${name.replace(/[+ ]/g, encodeURIComponent)}=${encodeURIComponent(text)}`).join('&');

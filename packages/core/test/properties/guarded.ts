// Which places a guard covers, and when the manual lets their values go all the same.
import { type Entry, isIndex, namesOf, wireSteps } from '../grammar/forms.js';
import { has, isContainer, type Node, spineOf } from '../grammar/node.js';
import type { Place, Step, Visit } from '../grammar/sampler.js';
import { hasRival } from './generated.js';

/** One visit for each field and key: that of its outermost node. */
export const membersOf = (visits: readonly Visit[]): Visit[] =>
  visits.filter(
    ({ path, around }) => ['field', 'key'].includes(path.at(-1)?.kind) && around.at(-1).depth < path.length,
  );

const fold = (name: string): string => name.toLowerCase().replace(/[-_! ]/g, '');

const areAlike = (one: Step, other: Step): boolean =>
  namesOf(one).some((name) => namesOf(other).map(fold).includes(fold(name)));

/** Whether one path may lead to the other, taking all indexes and spellings for one. */
export function leadsTo(start: readonly Step[], path: readonly Step[]): boolean {
  const [short, long] = [wireSteps(start), wireSteps(path)];
  return (
    short.length <= long.length &&
    short.every((step, at) => isIndex(step) || isIndex(long[at]) || areAlike(step, long[at]))
  );
}

/** Whether a pattern for `allowed` may open the place or a part of it. A `*` for an index is any text, dots included. */
export function mayOpen(allowed: Place, { path, node }: Visit): boolean {
  if (leadsTo(path, allowed.path) || leadsTo(allowed.path, path)) return true;
  const index = allowed.path.findIndex(isIndex);
  if (index < 0 || !leadsTo(allowed.path.slice(0, index), path)) return false;
  const names = wireSteps(allowed.path.slice(index)).filter((step) => !isIndex(step));
  const hasParts = spineOf(node).some((one) => isContainer(one) || one.after || has(one, 'open', 'preprocess'));
  return hasParts || names.every((name) => path.some((step) => areAlike(name, step)));
}

/** A set's rows close up when two become equal. */
export const isInSet = ({ around }: Place): boolean => around.some(({ node }) => has(node, 'set'));

/** A place as a pattern. `index` writes an index with its brackets, or leaves it out. */
export const patternOf = ({ path }: Place, name: (step: Step) => string, index: (step: Step) => string): string =>
  wireSteps(path)
    .map((step) => (isIndex(step) ? index(step) : step.kind === 'field' ? `.${name(step)}` : `['${name(step)}']`))
    .join('')
    .slice(1);

/** Whether the form may have removed the row that the place is in. */
export function mayLoseRow({ path }: Place, entries: readonly Entry[]): boolean {
  const row = path.slice(0, path.findLastIndex(isIndex) + 1);
  return row.length > 0 && entries.some((entry) => leadsTo(entry.path, row));
}

const allDeclare = (union: Node, key: unknown): boolean =>
  spineOf(union).every((node) =>
    node.kind === 'object'
      ? node.fields.some((field) => field.key === key)
      : ['union', 'check'].includes(node.kind) || has(node, 'optional'),
  );

/** Whether the form may have chosen another subtype, in which case the old one's own fields go with it. */
export function mayChangeOption(place: Place, entries: readonly Entry[]): boolean {
  const { path, around } = place;
  const own = wireSteps(path);
  const isIgnored = (entry: Entry) =>
    !entry.mayStray && !hasRival(place) && own.every(({ name }, at) => wireSteps(entry.path)[at]?.name === name);
  return around.some(({ node, depth }) => {
    if (node.kind !== 'union' || depth >= path.length) return false;
    if (depth === path.length - 1 && path[depth].field?.access && allDeclare(node, path[depth].key)) return false;
    const union = path.slice(0, depth);
    const isWithin = (entry: Entry) => leadsTo(union, entry.path) && !leadsTo(entry.path, union);
    const isDocument = (entry: Entry) => leadsTo(entry.path, union) && /^[[{]/.test(entry.text);
    return entries.some((entry) => !isIgnored(entry) && (isWithin(entry) || isDocument(entry)));
  });
}

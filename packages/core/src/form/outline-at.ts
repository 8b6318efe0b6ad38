import type { Outline } from '../schema/outline.js';
import type { ParamNames } from '../schema/param-names.js';

/** The outlines of all places that a path's steps from `level` on may lead to. There are none for a name that nothing reads. */
export function outlinesAt(outline: Outline, steps: readonly string[], level: number, names: ParamNames): Outline[] {
  const reached = new Map([[level, new Set([outline])]]);
  for (let at = level; at < steps.length; at++) {
    const step = steps[at] as string;
    const reach = (count: number, inner: Outline): void => {
      if (inner.isDeclared) reached.set(at + count, (reached.get(at + count) ?? new Set<Outline>()).add(inner));
    };
    for (const outer of reached.get(at) ?? []) {
      for (const field of outer.fields) {
        const own = names.stepsOf(field);
        if (own.every((one, offset) => steps[at + offset] === one)) reach(own.length, outer.member(field.key));
        else if (names.nameOf(field) === step) reach(1, outer.member(field.key));
      }
      if (outer.takes('list')) reach(1, outer.item(Number(step) || 0));
      if (outer.keepsOtherKeys && outer.fieldsAt(step).length === 0) reach(1, outer.member(step));
    }
  }
  return [...(reached.get(steps.length) ?? [])];
}

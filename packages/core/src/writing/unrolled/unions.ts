import type { LayoutOf } from '../layout.js';
import { hasRivalSecrets } from '../places.js';
import type { Writer } from '../writer.js';
import { pickerOf, vouchOf } from './sole-option.js';
import { CodeScope, HAS_FIELDS, type Unrolling } from './unrolling.js';

/** A value is vouched for again by each union within it. This bounds how often, and ends a cycle. */
const MOST_LEVELS = 32;

/** Writes by the option that a discriminator names or that alone fits, and leaves any other value to unionWriter. */
export function unrolledUnion(layout: LayoutOf<'union'>, { generalOf, unrolledOf }: Unrolling): Writer | undefined {
  if (layout.opened || hasRivalSecrets(layout)) return undefined;
  const { tagged } = layout;
  const scope = new CodeScope({ general: generalOf(layout), tagged, pick: tagged ? undefined : pickerOf(layout) });
  const cases = layout.options().map((option, at) => {
    const write = `return ${scope.add('write', unrolledOf(option))}(value, CLEAR, trail);`;
    return tagged
      ? `case ${at}: ${write}`
      : `case ${at}: if (${scope.add('vouch', vouchOf(option))}(value, ${MOST_LEVELS}, trail)) ${write} break;`;
  });
  return scope.generate(`return function writeUnion(value, veil, trail) {
    switch (${tagged ? `${HAS_FIELDS} ? tagged(value) : -1` : 'pick ? pick(value) : -1'}) {
      ${cases.join('\n')}
    }
    return general(value, CLEAR, trail);
  }`);
}

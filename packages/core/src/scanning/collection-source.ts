import { userConverter } from '../conversion/text.js';
import { isReadOnly } from '../schema/access.js';
import { offText } from '../schema/codec.js';
import type { ShapeOf } from '../schema/shape.js';
import { sizeCapOf } from '../schema/size-cap.js';
import { toSet } from '../validation/sets.js';
import type { Program } from './program.js';

/** The name of the function for an array, a tuple or a set. */
export function listSource(shape: ShapeOf<'list'>, program: Program): string {
  return program.function('list', shape, () => {
    const element = shape.element();
    const leading = shape.items().map((item, at) => `list.length === ${at} ? ${program.valueFor(item, 'room - 1')} : `);
    const cap = leading.length > 0 ? Infinity : sizeCapOf(shape);
    return `
      const list = [];
      for (let more = enter(room, CLOSE_LIST); more; more = hasMore(CLOSE_LIST)) {
        ${cap === Infinity ? '' : `if (list.length + 1 > ${Number(cap)}) giveUp();`}
        list.push(${leading.join('')}${element ? program.valueFor(element, 'room - 1') : 'giveUp()'});
      }
      return ${shape.isSet ? `${program.constant('toSet', toSet)}(list)` : 'list'};`;
  });
}

/** Whether it is a record whose keys stay as they were sent. */
export function isPlainRecord(shape: ShapeOf<'dictionary'>, { settings }: Program): boolean {
  const key = shape.key();
  if (shape.isMap || shape.loose || isReadOnly(shape.value()) || sizeCapOf(shape) !== Infinity) return false;
  return key.kind === 'string' && !offText(key) && !userConverter(key, settings);
}

/** The name of the function for a plain record. */
export function recordSource(shape: ShapeOf<'dictionary'>, program: Program): string {
  return program.function(
    'record',
    shape,
    () => `
      const record = {};
      for (let more = enter(room, CLOSE_OBJECT); more; more = hasMore(CLOSE_OBJECT)) {
        const key = next() === QUOTE ? string() : giveUp();
        if (key === '__proto__') giveUp();
        take(COLON);
        record[key] = ${program.valueFor(shape.value(), 'room - 1')};
      }
      return record;`,
  );
}

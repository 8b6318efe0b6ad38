import { hasInheritedKey } from '../conversion/object-builder.js';
import type { JsonSettings } from '../json/json-reading.js';
import { folding, indexByWireName, jsonNameOf, spellingsOf } from '../json/wire-names.js';
import { isReadOnly } from '../schema/access.js';
import { absentInput, type Field, isRequired, type ShapeOf } from '../schema/shape.js';
import { quoted } from '../support/generate.js';
import type { Program } from './program.js';
import { isPlainText, StringTable } from './string-table.js';
import { wordOf } from './values.js';

/** The position of a key on which the reader gives up. */
const RIVAL = -2;

/** Whether one rule holds for all keys that the object doesn't declare. The sides of an intersection may each have theirs. */
export const isPlainObjectShape = (shape: ShapeOf<'object'>, { mode }: Program): boolean =>
  !shape.partial && !shape.restAt && !(mode === 'as parsed' && shape.sides);

/** A table of keys, which match as the settings say. */
export const keyTable = (positions: ReadonlyMap<string, number>, settings: JsonSettings): StringTable =>
  new StringTable(positions, settings.caseInsensitive ? folding(settings) : undefined);

/** The name of the function for an object. It gives up on `rivals`, the keys of a union's other options. */
export function objectSource(shape: ShapeOf<'object'>, program: Program, rivals?: readonly string[]): string {
  return program.function('object', rivals ?? shape, () => {
    const { settings } = program;
    const fields = shape.fields();
    const positions = indexByWireName(fields, (field) => spellingsOf(field, settings).map(folding(settings)));
    for (const key of rivals ?? []) positions.set(key, RIVAL);
    return `
      let others${fields.map((_, at) => `, field${at} = UNSEEN`).join('')};
      let expected = 0;
      for (let more = enter(room, CLOSE_OBJECT); more; more = hasMore(CLOSE_OBJECT)) {
        next();
        const { at, shift } = cursor;
        let position = UNKNOWN;
        switch (expected) {${fields.map((field, at) => guessSource(field, at, settings)).join('')}
        }
        if (position === UNKNOWN) position = ${program.constant('keys', keyTable(positions, settings))}.find();
        take(COLON);
        switch (position) {${fields.map((field, at) => fieldSource(field, at, program)).join('')}
          case UNKNOWN: {
            ${unknownSource(shape, program)}
            continue;
          }
          default:
            giveUp();
        }
        expected = position + 1;
      }
      ${resultSource(shape, program)}`;
  });
}

/** A test that the bytes from `at` spell the text, four at a time. None is read past the first that differ. */
function spells(text: string): string {
  if (text.length < 4)
    return Array.from(text, (char, at) => `bytes[at + ${at}] === ${char.charCodeAt(0)}`).join(' && ');
  return Array.from({ length: Math.ceil(text.length / 4) }, (_, word) => Math.min(4 * word, text.length - 4))
    .map((offset) => `view.getInt32(at + ${offset}, true) === ${wordOf(text.slice(offset))}`)
    .join(' && ');
}

/** Tries the key that comes next in the declared order, and past a field that may be left out, the one after it. */
function guessSource(field: Field, position: number, settings: JsonSettings): string {
  const name = jsonNameOf(field, settings);
  return `
          case ${position}:
            if (${isPlainText(name) ? spells(`"${name}"`) : 'false'}) {
              position = ${position};
              cursor.at = at + ${name.length + 2};
              break;
            }
            ${isRequired(field.shape) ? 'break;' : ''}`;
}

function fieldSource({ shape }: Field, position: number, program: Program): string {
  const value = isReadOnly(shape) ? `(skip(room - 1), ${absentInput(shape)})` : program.valueFor(shape, 'room - 1');
  return `
          case ${position}:
            field${position} = field${position} === UNSEEN ? ${value} : giveUp();
            break;`;
}

function unknownSource(shape: ShapeOf<'object'>, program: Program): string {
  const rest = shape.rest();
  if (shape.strict || (!rest && program.settings.refusesUnknownKeys)) return 'giveUp();';
  if (!rest || isReadOnly(rest)) return 'skip(room - 1);';
  const ownKeys = program.constant('ownKeys', new Set([...shape.fields().map(({ key }) => key), '__proto__']));
  return `rewind(at, shift);
            const key = string();
            if (${ownKeys}.has(key)) giveUp();
            take(COLON);
            others ??= {};
            others[key] = ${program.valueFor(rest, 'room - 1')};`;
}

/** Builds the input. The required fields are one literal, and the schema puts all in its own order. */
function resultSource(shape: ShapeOf<'object'>, { mode }: Program): string {
  const fields = shape.fields().map((field, at) => ({ ...field, key: quoted(field.key), name: `field${at}` }));
  const required = fields.filter((field) => isRequired(field.shape));
  const checks = required.map(({ name }) => `if (${name} === UNSEEN || ${name} === undefined) giveUp();`);
  const members = required.map(({ key, name }) => `${key}: ${name}`);
  const stores = fields
    .filter((field) => !isRequired(field.shape))
    .map(
      ({ key, name, shape: field }) => `
      if (${name} === UNSEEN) ${name} = ${mode === 'as parsed' ? undefined : absentInput(field)};
      if (${name} !== undefined) object[${key}] = ${name};`,
    );
  return `${checks.join('\n      ')}
      const object = { ${hasInheritedKey(shape) ? '__proto__: null, ' : ''}${members.join(', ')} };${stores.join('')}
      return others === undefined ? object : Object.assign(object, others);`;
}

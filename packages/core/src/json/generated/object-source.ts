import { hasInheritedKey } from '../../conversion/object-builder.js';
import { isReadOnly } from '../../schema/access.js';
import { absentInput, type Field, isRequired, type ShapeOf } from '../../schema/shape.js';
import { quoted } from '../../support/generate.js';
import { acceptedNamesOf, folding, indexByWireName, jsonNameOf } from '../wire-names.js';
import { otherSource } from './general-source.js';
import { ObjectKeys } from './keys.js';
import type { Program } from './program.js';

/** The position of a key on which the reader gives up. */
const FOREIGN = -3;

/** The name of the function for an object. It gives up on `foreignKeys`, which mark a union's other options. */
export function objectSource(shape: ShapeOf<'object'>, program: Program, foreignKeys?: readonly string[]): string {
  return program.function('object', foreignKeys ?? shape, () => {
    const { settings } = program;
    const fields = shape.fields();
    const positions = indexByWireName(fields, (field) => acceptedNamesOf(field, settings).map(folding(settings)));
    for (const key of foreignKeys ?? []) positions.set(key, FOREIGN);
    const usual = fields.map((field) => ({
      name: jsonNameOf(field, settings),
      isRequired: isRequired(field.shape),
    }));
    const keys = program.constant('keys', new ObjectKeys(positions, settings.caseInsensitive, usual));
    return `
      if (next() !== OPEN_BRACE) return ${otherSource(shape, program)}();
      let others${fields.map((_, at) => `, field${at} = UNSEEN`).join('')};
      let expected = 0;
      let isRepeated = false;
      for (let position = ${keys}.first(room); position !== END; position = ${keys}.next(expected)) {
        switch (position) {${fields.map((field, at) => fieldSource(field, at, program)).join('')}
          default: {
            if (position !== UNKNOWN) giveUp();
            ${unknownSource(shape, program)}
            continue;
          }
        }
        expected = position + 1;
      }
      ${resultSource(shape, program)}`;
  });
}

function fieldSource({ shape }: Field, position: number, program: Program): string {
  const value = isReadOnly(shape) ? `(skip(room - 1), ${absentInput(shape)})` : program.valueFor(shape, 'room - 1');
  return `
          case ${position}:
            isRepeated ||= field${position} !== UNSEEN;
            field${position} = ${value};
            break;`;
}

function unknownSource(shape: ShapeOf<'object'>, program: Program): string {
  const rest = shape.rest();
  if (shape.strict || (!rest && program.settings.refusesUnknownKeys)) return 'giveUp();';
  if (!rest || isReadOnly(rest)) return 'skip(room - 1);';
  const ownKeys = program.constant('ownKeys', new Set(shape.fields().map(({ key }) => key)));
  return `const key = unknownKey();
            if (${ownKeys}.has(key)) giveUp();
            others ??= {};
            others[key] = ${program.valueFor(rest, 'room - 1')};`;
}

/** Builds the input in the schema's order: a literal as far as the fields are required, and then one by one. */
function resultSource(shape: ShapeOf<'object'>, program: Program): string {
  const fields = shape.fields().map((field, at) => ({ ...field, key: quoted(field.key), name: `field${at}` }));
  const required = fields.filter((field) => isRequired(field.shape));
  const faults = ['isRepeated', ...required.map(({ name }) => `${name} === UNSEEN || ${name} === undefined`)];
  const leading = required.filter((field, at) => field === fields[at]);
  const members = leading.map(({ key, name }) => `${key}: ${name}`);
  if (hasInheritedKey(shape)) members.unshift('__proto__: null');
  const stores = fields.slice(leading.length).map(({ key, name, shape: field }) => {
    const absent = program.mode === 'as parsed' ? undefined : absentInput(field);
    return `
      if (${name} === UNSEEN) ${name} = ${absent};
      if (${name} !== undefined) object[${key}] = ${name};`;
  });
  return `if (${faults.join(' || ')}) giveUp();
      const object = { ${members.join(', ')} };${stores.join('')}
      return others === undefined ? object : Object.assign(object, others);`;
}

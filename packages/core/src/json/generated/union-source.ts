/**
 * A generated reader looks ahead to find the one option of a union that can pass. It then doesn't matter that the
 * general path prefers the best fit, and zod the first. A union in which two objects could pass gets no generated code.
 */
import { isReadOnly } from '../../schema/access.js';
import { type Field, refusesAbsence, type Shape, type ShapeOf, type Tag } from '../../schema/shape.js';
import { isJsonScalar } from '../as-is.js';
import type { JsonSettings } from '../json-reading.js';
import { acceptedNamesOf, folding } from '../wire-names.js';
import { otherSource } from './general-source.js';
import { KnownValues } from './guesses.js';
import { ObjectKeys } from './keys.js';
import { objectSource } from './object-source.js';
import type { Program } from './program.js';

/** Writes the statement that reads the object at the cursor as the option that it is. */
type Dispatch = () => string;

const takesObject = (shape: Shape): boolean => shape.kind === 'object' || (shape.kind === 'dictionary' && !shape.isMap);

const takesList = (shape: Shape): boolean => shape.kind === 'list' && !shape.isSet;

const takesScalar = (shape: Shape): boolean => isJsonScalar(shape) || shape.kind === 'date' || shape.kind === 'bigint';

/** The name of the function for a union, if a look at a container tells which option is meant. */
export function unionSource(shape: ShapeOf<'union'>, program: Program): string | undefined {
  const tag = shape.tag();
  if (tag) {
    const dispatch = byTag(tag, program);
    if (!dispatch) return undefined;
    return program.function('union', shape, () => {
      return `
      if (next() !== OPEN_BRACE) return ${otherSource(shape, program)}();
      ${dispatch()}`;
    });
  }
  const { options } = shape;
  const [list, secondList] = options.filter(takesList);
  if (program.mode !== 'free' || shape.sides || secondList) return undefined;
  if (!options.every((option) => takesObject(option) || takesList(option) || takesScalar(option))) return undefined;
  const dispatch = amongObjects(options.filter(takesObject), program);
  if (!dispatch) return undefined;
  return program.function('union', shape, () => {
    const isAsIs = options.filter(takesScalar).every(isJsonScalar);
    return `
      if (next() === OPEN_BRACE) ${dispatch()}
      if (next() === OPEN_BRACKET) return ${list ? program.valueFor(list, 'room') : 'giveUp()'};
      ${isAsIs ? `if (next() !== ${'n'.charCodeAt(0)}) return scalar();` : ''}
      return ${otherSource(shape, program)}();`;
  });
}

function amongObjects(options: readonly Shape[], program: Program): Dispatch | undefined {
  const [first, second] = options;
  if (!second) return () => `return ${first ? program.valueFor(first, 'room') : 'giveUp()'};`;
  if (!options.every((option): option is ShapeOf<'object'> => option.kind === 'object' && !option.sides))
    return undefined;
  return byImpliedTag(options, program) ?? byOwnKeys(options, program);
}

const namesOf = (field: Field, settings: JsonSettings): string[] =>
  acceptedNamesOf(field, settings).map(folding(settings));

const switchSource = (option: string, values: readonly string[]): string =>
  `switch (${option}) {
        ${values.map((value, at) => `case ${at}: return ${value};`).join('\n        ')}
        default: giveUp();
      }`;

/** By a tag that all options spell in one way, and that a request may set. The option's function gives up on a second one. */
function byTag({ fields, optionOf }: Pick<Tag, 'fields' | 'optionOf'>, program: Program): Dispatch | undefined {
  const { settings } = program;
  const [name, ...others] = new Set(fields.flatMap((field) => namesOf(field, settings)));
  if (name === undefined || others.length > 0 || fields.some(({ shape }) => isReadOnly(shape))) return undefined;
  return () => {
    const options = [...new Set(optionOf.values())];
    const positions = new Map(Array.from(optionOf, ([value, option]) => [value, options.indexOf(option)]));
    const key = new ObjectKeys(new Map([[name, 0]]), settings.caseInsensitive, [{ name, isRequired: true }]);
    const values = options.map((option) => program.valueFor(option, 'room'));
    return switchSource(
      `findOption(${program.constant('keys', key)}, room, ${program.constant('tags', new KnownValues(positions))})`,
      values,
    );
  };
}

/** No other string converts to such a one, and it converts to no other. */
const isExactString = (value: unknown): boolean => typeof value === 'string' && value !== '' && value === value.trim();

/** By a field that would do as a tag: `kind` in `z.union([z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b') })])`. */
function byImpliedTag(options: readonly ShapeOf<'object'>[], program: Program): Dispatch | undefined {
  for (const { key } of options[0]?.fields() ?? []) {
    const fields = options.flatMap((option) => option.fields().filter((field) => field.key === key));
    const values = fields.map(({ shape }) => (shape.kind === 'enum' && refusesAbsence(shape) ? shape.values : [null]));
    if (fields.length < options.length || !values.flat().every(isExactString)) continue;
    const optionOf = new Map(
      options.flatMap((option, at) => values[at]?.map((value) => [value, option] as const) ?? []),
    );
    if (optionOf.size === values.flat().length) return byTag({ fields, optionOf }, program);
  }
  return undefined;
}

/** Whether an object without the field fails, whatever else it has. */
const isNeeded = ({ shape }: Field): boolean =>
  refusesAbsence(shape) && !['raw', 'opaque', 'union'].includes(shape.kind);

/** By a required key that no other option declares: for `{ iban }` or `{ card }`, whichever comes first. With both, it gives up. */
function byOwnKeys(options: readonly ShapeOf<'object'>[], program: Program): Dispatch | undefined {
  const { settings } = program;
  const positions = new Map<string, number>();
  for (const [at, option] of options.entries()) {
    const foreign = options.flatMap((other, position) => (position === at ? [] : other.fields()));
    const keys = new Set(foreign.map(({ key }) => key));
    const names = new Set(foreign.flatMap((field) => namesOf(field, settings)));
    const own = option
      .fields()
      .filter((field) => isNeeded(field) && !keys.has(field.key))
      .map((field) => namesOf(field, settings))
      .filter((spellings) => !spellings.some((name) => names.has(name)));
    if (own.length === 0 || option.rest()) return undefined;
    for (const name of own.flat()) positions.set(name, at);
  }
  return () => {
    const values = options.map((option, at) => {
      const foreignKeys = [...positions.keys()].filter((name) => positions.get(name) !== at);
      return `${objectSource(option, program, foreignKeys)}(room)`;
    });
    const usual = Array.from(positions.keys(), (name) => ({ name, isRequired: false }));
    const keys = program.constant('keys', new ObjectKeys(positions, settings.caseInsensitive, usual));
    return switchSource(`findOption(${keys}, room)`, values);
  };
}

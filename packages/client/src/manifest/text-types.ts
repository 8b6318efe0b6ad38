// The types of values in a path, a query, a form, a header or a cookie.
import { cookieValue, requestHeader, requestParam } from '@reqbind/core';
import { isReadOnly, isSimple, OCTET_STREAM, type Shape, UTF_8 } from '@reqbind/core/internal';
import type { Field as ManifestField, Spelling, Type, TypeIndex } from '../mini/format.js';
import type { Plan } from '../request/plan.js';
import {
  AMBIGUOUS,
  anyOf,
  either,
  type Field,
  fieldsOf,
  type Keyed,
  listKeys,
  mergedFields,
  ofKind,
  optionsOf,
  restOf,
  tagOf,
} from './options.js';
import { memberProbe, type Probe, probeOf, recordOf, type TextPlace } from './probe.js';
import { textScalar } from './text-scalar.js';
import { needsFullClient, type TypeTable } from './type-table.js';

const BLANK: Spelling = ['', ''];
const MARKER: Spelling = ['_', 'on'];

const BLANK_TEXT = '^\\s*$';
/** HTTP drops the space around a header, and `fetch` takes only Latin-1 without control characters. */
export const NO_HEADER_TEXT = '^[\\t ]|[\\t ]$|[^\\t -~\\x80-\\xff]';
/** The runtime writes the last four itself. */
export const NO_HEADER_NAME = `^$|[^\\w!#$%&'*+.^\`|~-]|${anyOf(['content-length', 'transfer-encoding', 'host', 'connection'], { anyCase: true })}`;
/** The binder takes the folder off a file's name, and a part without a name for no file. */
const NO_FILE_NAME = '^\\.{0,2}$|[/\\\\\\x00-\\x1f\\x7f-\\x9f]';
export const NO_PART_NAME = '["\\\\\\x00-\\x1f\\x7f-\\x9f]';
/** Under its plain name, such an item would be dropped or be read as a whole list. */
const NO_PLAIN_ITEM = ',|^\\s*(?:\\[|$)';
/** In a header, a comma in quotes is text, as in `W/"a,b"`, and a quote that is left open would take in the next item. */
const NO_HEADER_ITEM = String.raw`^(?!(?:[^",]|"(?:[^"\\]|\\.)*")+$)|^[\s[]|\s$`;
/** What `name[key]` can't hold. */
const NO_KEY = `^$|^['"]|]|^__proto__$`;

/** What stands around the value at a place. */
export interface Context {
  /** A record's `name`s are taken as they are, and the keys of a `root` object start a path. */
  readonly role: 'argument' | 'root' | 'name' | 'field' | 'item' | 'value' | 'plain item';
  /** A `requestPart` reads its own name, and no `name[0]`. */
  readonly isPart?: boolean;
  readonly probeOf?: ((shape: Shape) => Probe) | undefined;
  /** The type of a field of a root object that goes elsewhere, with its name there. */
  readonly divert?: ((field: Field, shapes: readonly Shape[], where: string) => ManifestField | undefined) | undefined;
  /** A regular expression for the names that other arguments read. */
  readonly taken?: string | undefined;
}

export class TextTypes {
  constructor(
    private readonly table: TypeTable,
    private readonly plan: Plan,
    private readonly place: TextPlace,
    private readonly isMultipart: boolean,
    /** Whether `a,b` is read as two items. */
    private readonly splits: () => boolean,
    /** Where a whole form is a record, `_a=on` is the key `_a` and no marker. */
    private readonly hasMarkers: boolean = true,
  ) {}

  private get isParam(): boolean {
    return this.place === 'query' || this.place === 'form';
  }

  /** A regular expression for the texts that can't be an item of a list under its plain name. */
  private get unfitItem(): string {
    if (this.place === 'header') return NO_HEADER_ITEM;
    return this.isParam ? NO_PLAIN_ITEM : `${NO_PLAIN_ITEM}|^\\s|\\s$|"`;
  }

  describe(shapes: readonly Shape[], where: string, context: Context): Type {
    const { plan, isParam } = this;
    const { settings } = plan;
    const { role } = context;
    const options = optionsOf(shapes);
    if (isParam && role !== 'root' && ofKind(options, 'object', 'dictionary', 'list', 'file').length < options.length) {
      if (settings.trims) throw needsFullClient(where, 'is read with params.trim');
      if (settings.paramCharset !== UTF_8) throw needsFullClient(where, 'is read with params.charset');
    }
    const scalar = textScalar(shapes, where, settings, 'request');
    const [lists, objects] = [ofKind(options, 'list'), ofKind(options, 'object', 'dictionary')];
    const files = ofKind(options, 'file');
    // `v=1` is a number and a list of one.
    const kinds = [lists, objects, files].filter((some) => some.length > 0);
    if (kinds.some((some) => some.length < options.length) || lists.length > 1) throw needsFullClient(where, AMBIGUOUS);

    const probes = shapes.map((shape) => this.probeFor(shape, context));
    const spelling = (value: unknown, ...others: Spelling[]): Spelling | undefined => {
      const candidates: Spelling[] = [
        // Within a form, what is left out keeps its target's value, and may take its parent along.
        ...(role === 'argument' || role === 'root' ? [[] as const] : []),
        ...(role === 'root' ? [] : [BLANK]),
        ...(['field', 'item', 'value'].includes(role) || (isParam && role === 'argument') ? [MARKER, ...others] : []),
      ];
      const usable = candidates.filter((one) =>
        one.length === 0 ? this.place !== 'path' : this.hasMarkers || !one[0],
      );
      return usable.find((one) => probes.every((probe) => probe?.(value, one)));
    };
    const type: Type = { null: shapes.some(({ nullable }) => nullable) ? spelling(null) : undefined };
    if (lists[0]) {
      const empty = spelling(lists[0].isSet ? new Set() : [], ['', '[]']);
      return { ...type, ...this.listType(lists[0], where, context), empty };
    }
    if (objects[0]) {
      if (!isParam && role !== 'root') throw needsFullClient(where, 'is an object in one text');
      const empty = spelling(objects[0].kind === 'dictionary' && objects[0].isMap ? new Map() : {}, ['', '{}']);
      return this.objectType(objects, where, context, { ...type, empty });
    }
    if (files[0]) return { ...type, mediaType: OCTET_STREAM, refuses: NO_FILE_NAME, empty: [] };
    const blanks =
      scalar.string === 'bytes'
        ? [[new Uint8Array(), '']]
        : isParam
          ? [
              ['', ''],
              [' ', ' '],
            ]
          : [['', '']];
    const takesBlank = blanks.every(([value, text]) => probes.every((probe) => probe?.(value, ['', text as string])));
    const isText = scalar.string === 'bytes' || ofKind(options, 'string', 'enum').length > 0;
    const refuses = either(
      !takesBlank && BLANK_TEXT,
      role === 'plain item' && this.unfitItem,
      this.place === 'header' && NO_HEADER_TEXT,
      // A decoder drops a byte order mark.
      this.isMultipart && '^\\ufeff',
    );
    return { ...type, ...scalar, refuses: isText || this.place === 'header' ? refuses : undefined };
  }

  private withoutMarkers(): TextTypes {
    return new TextTypes(this.table, this.plan, this.place, this.isMultipart, this.splits, false);
  }

  private probeFor(shape: Shape, { role, probeOf: given }: Context): Probe | undefined {
    const { plan, place } = this;
    if (given) return given(shape);
    if (role === 'plain item' || place === 'path') return undefined;
    if (role === 'field' || role === 'item' || role === 'value')
      return memberProbe(plan, place as 'query' | 'form', role, shape);
    const record = recordOf(shape.schema);
    const argument =
      place === 'query' || place === 'form'
        ? requestParam(record, { from: place })
        : { header: requestHeader, cookie: cookieValue }[place](record);
    return probeOf(plan, argument, record, place, 'k', (value) => ({ k: value }));
  }

  private member(shapes: readonly Shape[], where: string, role: Context['role']): TypeIndex {
    const { plan, place, isMultipart } = this;
    return this.table.once([plan.settings, place, isMultipart, this.hasMarkers, role], shapes, () =>
      this.describe(shapes, where, { role }),
    );
  }

  private listType(list: Shape & { kind: 'list' }, where: string, { role, isPart }: Context): Type {
    const isIndexed = this.isParam && role !== 'name' && !isPart;
    const items = [...list.items(), list.element() ?? []].flat();
    const isFlat = items.every(
      (item) => isSimple(item, this.plan.settings.converters) && ofKind(optionsOf([item]), 'list').length === 0,
    );
    if (!isIndexed && !isFlat) throw needsFullClient(where, 'has lists or objects as the items of one text');
    // A parameter that is a list of simple values reads no markers, so `_v[0]=on` would be no item.
    const below = role === 'argument' && isSimple(list, this.plan.settings.converters) ? this.withoutMarkers() : this;
    const keys = listKeys([list], where, (shapes, at) => below.member(shapes, at, isIndexed ? 'item' : 'plain item'));
    // An empty regular expression matches all.
    if (this.isParam)
      return { ...keys, indexes: isIndexed ? (isFlat && role !== 'item' ? NO_PLAIN_ITEM : '') : undefined };
    return { ...keys, joins: true, refuses: this.splits() ? undefined : ',' };
  }

  private readonly nameOf = (field: Field): string | undefined =>
    isReadOnly(field.shape) ? undefined : this.plan.settings.paramNames.nameOf(field);

  /** `base` is what all its cases have in common. */
  private objectType(objects: readonly Keyed[], where: string, context: Context, base: Type): Type {
    const tag = tagOf(objects, this.nameOf);
    if (!tag) return { ...base, ...this.mergedKeys(objects, where, context) };
    const [field] = tag.fields as [Field];
    const shapes = tag.fields.map(({ shape }) => shape);
    // The cases have to differ in their texts too.
    textScalar(shapes, `${where}.${field.key}`, this.plan.settings, 'request');
    const otherwise =
      tag.untagged.length > 0
        ? this.objectType(tag.untagged, where, context, base)
        : { ...base, fields: { [field.key]: this.fieldOf(field, shapes, where, context) } };
    if (otherwise.tag) throw needsFullClient(where, AMBIGUOUS);
    const cases = tag.cases.map(([value, some]): [unknown, TypeIndex] => [
      value,
      this.table.add(this.objectType(some, where, context, base)),
    ]);
    return { ...otherwise, tag: field.key, cases };
  }

  private fieldOf(field: Field, shapes: readonly Shape[], where: string, { role, divert }: Context): ManifestField {
    const at = `${where}.${field.key}`;
    const name = this.nameOf(field) as string;
    if (this.isMultipart && new RegExp(NO_PART_NAME).test(name))
      throw needsFullClient(at, 'has a name that no part can have');
    const step = role === 'root' || name.startsWith('[') ? name : `.${name}`;
    // An item of `tags[]` is `tags[0]`.
    return divert?.(field, shapes, at) ?? [this.member(shapes, at, 'field'), step.replace(/\[\]$/, '')];
  }

  private mergedKeys(objects: readonly Keyed[], where: string, context: Context): Type {
    const { settings } = this.plan;
    if (objects.some((one) => (one.kind === 'object' ? one.restAt : one.loose)))
      throw needsFullClient(where, 'is a loose record, or an intersection with a record');
    const merged = mergedFields(objects, where, this.nameOf);
    const fields = merged.map(({ key, name, fields: [field], shapes }) => [
      key,
      name === undefined ? [] : this.fieldOf(field as Field, shapes, where, context),
    ]);
    const rests = objects.flatMap((one) => restOf(one) ?? []).filter((one) => !isReadOnly(one));
    if (rests.length === 0) return { fields: Object.fromEntries(fields) };
    if (objects.length > 1) throw needsFullClient(where, AMBIGUOUS);
    const [object] = objects as [Keyed];
    const isRoot = context.role === 'root';
    const takesNames = isRoot && !context.divert;
    const keys = object.kind === 'dictionary' ? [object.key()] : [];
    const keyType = textScalar(keys, where, settings, 'request');
    const names = fieldsOf(object).flatMap((field) => [field.key, ...settings.paramNames.stepsOf(field).slice(0, 1)]);
    const below = isRoot ? this.withoutMarkers() : this;
    const isMap = object.kind === 'dictionary' && object.isMap;
    return {
      fields: Object.fromEntries(fields),
      rest: below.member(rests, `${where}.*`, takesNames ? 'name' : 'value'),
      map: isMap || undefined,
      key: (isMap && this.table.add(keyType)) || undefined,
      refusesKeys: either(
        this.isParam ? (takesNames ? '^$|^__proto__$|\\[]$' : NO_KEY) : `${NO_HEADER_NAME}|^__proto__$`,
        isRoot && !takesNames && '^[_!]|[.[]',
        this.isMultipart && NO_PART_NAME,
        anyOf(names),
        isRoot && context.taken,
      ),
    };
  }
}

// Where each argument goes. That is asked of the full client's own writer.
import type { Endpoint } from '@reqbind/core';
import {
  FORM_TYPE,
  holdsFile,
  isJson,
  isMultimap,
  isSimple,
  JSON_TYPE,
  MULTIPART_TYPE,
  OCTET_STREAM,
  objectsOf,
  parseContentType,
  readingBack,
  shapeOf,
  uncompiled,
} from '@reqbind/core/internal';
import { $ZodArray, $ZodString } from 'zod/v4/core';
import type { Field, Operation, Type } from '../mini/format.js';
import { escapedTemplate } from '../request/path-text.js';
import { type Piece, pieceOf } from '../request/pieces.js';
import { type Plan, planOf, type SentArgument, variableOf } from '../request/plan.js';
import { streamedBody } from '../request/streamed-body.js';
import { checkUnguarded } from './guards.js';
import { JsonTypes } from './json-types.js';
import { anyOf, either } from './options.js';
import { arrives, type Probe, pieceFor, type TextPlace } from './probe.js';
import { textScalar } from './text-scalar.js';
import { type Context, NO_HEADER_NAME, NO_HEADER_TEXT, NO_PART_NAME, TextTypes } from './text-types.js';
import { needsFullClient, type TypeTable } from './type-table.js';

/** The type of an argument that can only be left out, as a `Host` header or the body of a GET. */
const UNSENDABLE: Type = { joins: true, refuses: '' };

/** What the full client writes for an argument with next to nothing in it, which shows its place and media type. */
function samplePiece(plan: Plan, argument: SentArgument): Piece {
  const { input, shape } = argument;
  const whole = { string: '', bytes: new Uint8Array(), file: new Blob() }[shape.kind as string];
  const hasKeys = input.name === undefined && (input.in !== 'body' || ['object', 'dictionary'].includes(shape.kind));
  return pieceOf(plan, argument, input.in === 'body' && whole !== undefined ? whole : hasKeys ? {} : null, 'plain');
}

class ArgumentTypes {
  readonly isMultipart: boolean;
  /** Whether an argument that has been described goes into a form. */
  hasForm = false;
  private readonly json: JsonTypes;

  constructor(
    private readonly table: TypeTable,
    private readonly endpoint: Endpoint,
    private readonly plan: Plan,
  ) {
    this.json = new JsonTypes(table, plan.settings, 'request');
    const body = plan.sentArguments.find(({ input }) => input.in === 'body');
    this.isMultipart = body ? samplePiece(plan, body).type === MULTIPART_TYPE : plan.isMultipart;
  }

  fieldOf(argument: SentArgument): Field {
    const { key, input, isEntity } = argument;
    checkUnguarded(this.plan, argument);
    const others = this.plan.sentArguments.filter(
      (one) => one !== argument && this.sourceOf(one) === this.sourceOf(argument),
    );
    const anyCase = input.in === 'header';
    const taken = anyOf(
      others.flatMap((one) => this.namesOf(one)),
      { anyCase, paths: this.sourceOf(argument) === 'param' },
    );
    if (taken && input.in !== 'path' && this.namesOf(argument).some((name) => new RegExp(taken).test(name)))
      throw needsFullClient(key, 'reads what another argument reads too');
    const index = this.table.add(this.typeOf(argument, taken));
    if (!isEntity) return input.name === undefined ? [index] : [index, input.name];
    const rest = this.table.add({ refuses: NO_HEADER_TEXT, null: [] });
    const headers = this.table.add({ in: 'header', rest, refusesKeys: NO_HEADER_NAME, empty: [] });
    return [this.table.add({ fields: { body: [index, ''], headers: [headers, ''] }, empty: [] })];
  }

  /** Parameters are read from the query and from a form alike. */
  private sourceOf(argument: SentArgument): string {
    const source = argument.input.in;
    const isForm = source === 'body' && samplePiece(this.plan, argument).body === undefined;
    return isForm || source === 'model' || source === 'part' ? 'param' : source;
  }

  /** The names that an argument is known to read. */
  private namesOf(argument: SentArgument): string[] {
    const { input, shape } = argument;
    if (input.name !== undefined) return [input.name];
    if (this.sourceOf(argument) === 'body') return [];
    const fields = objectsOf(shape).flatMap((object) => object.fields());
    return fields.filter((field) => !variableOf(this.plan, field)).map(this.plan.settings.paramNames.nameOf);
  }

  private typeOf(argument: SentArgument, taken: string | undefined): Type {
    const { plan } = this;
    const { key, input, shape } = argument;
    const { name } = input;
    const piece = input.in === 'part' ? { form: [] } : samplePiece(plan, argument);
    if (('form' in piece || input.in === 'body') && (plan.method === 'GET' || plan.method === 'HEAD'))
      return UNSENDABLE;
    if (piece.body !== undefined) return this.bodyType(argument, piece.type as string);
    const isForm = 'form' in piece || input.in === 'body';
    this.hasForm ||= isForm;
    const place = isForm ? 'form' : input.in === 'param' || input.in === 'model' ? 'query' : (input.in as TextPlace);
    const unfit = { header: NO_HEADER_NAME, cookie: NO_HEADER_NAME, form: this.isMultipart && NO_PART_NAME }[
      place as string
    ];
    if (name !== undefined && unfit && new RegExp(unfit).test(name)) return UNSENDABLE;
    if (input.in === 'part' && !holdsFile(shape) && !isSimple(shape, plan.settings.converters)) {
      const content = shape.kind === 'bytes' ? { mediaType: OCTET_STREAM } : this.jsonType(argument, JSON_TYPE);
      return { in: 'form', ...content, null: this.arrives(argument, null, {}) ? [] : undefined };
    }
    const probe: Probe = (value, spelling) => this.arrives(argument, value, pieceFor(place, name ?? '', spelling));
    // A record of simple values takes names as they are, but a form reads each as a path.
    const takesNames =
      input.in !== 'model' &&
      ((place !== 'query' && place !== 'form') ||
        (shape.kind === 'dictionary' &&
          (input.in === 'body' ? isMultimap(shape) : isSimple(shape.value(), plan.settings.converters))));
    const divert: Context['divert'] = (field, shapes, where) => {
      const variable = input.in === 'model' ? variableOf(plan, field) : undefined;
      if (variable === undefined) return undefined;
      const type = this.texts(argument, 'path').describe(shapes, where, { role: 'name' });
      return [this.table.add(this.inPath(type, variable)), variable];
    };
    const context: Context = {
      role: name === undefined ? 'root' : 'argument',
      isPart: input.in === 'part',
      probeOf: () => probe,
      taken,
      divert: takesNames ? undefined : divert,
    };
    const type = this.texts(argument, place).describe([shape], key, context);
    if (place === 'path') return name === undefined ? this.allVariables(type, key) : this.inPath(type, name);
    // Each case of a tagged object stands in for it, and so needs the place too.
    const placed = (one: Type): Type => ({
      ...one,
      in: place,
      cases: one.cases?.map(([value, index]) => [value, this.table.add(placed(this.table.types[index] as Type))]),
    });
    return placed(type);
  }

  private arrives({ reader, key, shape }: SentArgument, value: unknown, piece: Piece): boolean {
    return arrives(this.plan, reader, key, shape, value, piece);
  }

  private texts({ key, input }: SentArgument, place: TextPlace): TextTypes {
    const { plan, endpoint } = this;
    // The argument may have a `split` of its own, so it is tried with a list of strings in place of its schema.
    const splits = (): boolean => {
      if (input.name === undefined) return false;
      const list = uncompiled(() => new $ZodArray({ type: 'array', element: new $ZodString({ type: 'string' }) }));
      const back = readingBack(endpoint, key, plan.settings, () => list);
      const piece = pieceFor(place, input.name, ['', 'a,b']);
      return typeof back === 'object' && arrives(plan, back.reader, key, shapeOf(list), ['a', 'b'], piece);
    };
    return new TextTypes(this.table, plan, place, this.isMultipart && place === 'form', splits);
  }

  /** Adds what the template allows: a URL drops dot segments, and proxies merge empty ones. */
  private inPath(type: Type, variable: string): Type {
    const { variables, takesRest, lastOperator } = this.plan.template;
    const { pattern } = variables.find(({ name }) => name === variable) ?? {};
    const isLast = variables.at(-1)?.name === variable;
    const isRest = takesRest && isLast;
    const segments = isRest ? `${lastOperator ? '' : '(?=.)'}(?:^|/)\\.{0,2}(?:/|$)|/$` : '^\\.{0,2}$';
    const refuses = either(pattern !== undefined && `^(?!(?:${pattern})$)`, type.refuses, segments);
    return { ...type, in: 'path', refuses, null: undefined, empty: undefined };
  }

  /** A record of all path variables. */
  private allVariables({ rest = 0, fields: declared, map }: Type, key: string): Type {
    const { table } = this;
    const fields = this.plan.template.variables.map(({ name }) => {
      const [index = rest] = Object.entries(declared ?? {}).find(([, [, own]]) => own === name)?.[1] ?? [];
      return [name, [table.add(this.inPath(table.types[index] as Type, name))]];
    });
    if (map) throw needsFullClient(key, 'takes the path variables as a map');
    return { fields: Object.fromEntries(fields), empty: [] };
  }

  private jsonType(argument: SentArgument, mediaType: string): Type {
    const { key, shape, input } = argument;
    if (holdsFile(shape) && objectsOf(shape).length === 0) throw needsFullClient(key, 'has files in JSON');
    const piece =
      input.in === 'body'
        ? { body: 'null', type: mediaType }
        : { form: [{ name: input.name as string, value: 'null', type: mediaType }] };
    return {
      json: this.json.of([shape], key),
      mediaType,
      refuses: this.arrives(argument, null, piece) ? undefined : '^null$',
    };
  }

  private bodyType(argument: SentArgument, mediaType: string): Type {
    const { key, shape } = argument;
    const base: Type = {
      in: 'body',
      mediaType,
      null: shape.nullable && this.arrives(argument, null, {}) ? [] : undefined,
    };
    if (shape.kind === 'bytes' || shape.kind === 'file') return base;
    const bare = parseContentType(mediaType).mediaType;
    if (shape.kind !== 'string' && isJson(bare)) return { ...base, ...this.jsonType(argument, mediaType) };
    if (
      shape.kind !== 'string' &&
      (!isSimple(shape, this.plan.settings.converters) || shape.kind === 'list' || bare !== 'text/plain')
    )
      throw needsFullClient(key, `is sent as ${bare}`);
    // An empty body counts as none, and a decoder drops a byte order mark.
    return { ...base, ...textScalar([shape], key, this.plan.settings, 'request'), refuses: '^$|^\\ufeff' };
  }
}

/** The request's half of an operation. */
export function describeRequest(table: TypeTable, endpoint: Endpoint): Omit<Operation, 'replies'> {
  const plan = planOf(endpoint);
  const { template, stream } = plan;
  for (const { tokens } of template.segments) {
    const names = tokens.flatMap((token) => (typeof token === 'string' ? [] : token.name));
    if (names.length > 1) throw needsFullClient(names.join('" with "'), 'share one segment of the path');
  }
  const types = new ArgumentTypes(table, endpoint, plan);
  const args: [string, Field][] = plan.sentArguments.map((argument) => [argument.key, types.fieldOf(argument)]);
  const raw = (mediaType: string): Field => [table.add({ in: 'raw', mediaType, empty: [] })];
  for (const key of plan.rawKeys) args.push([key, raw(OCTET_STREAM)]);
  if (stream) args.push([stream.key, raw(streamedBody(plan, { [stream.key]: new Uint8Array() })?.[1] as string)]);
  const path = escapedTemplate(template.plain);
  return {
    method: plan.method,
    path: template.takesRest ? path.replace(/\{(?=[^{]*$)/, '{*') : path,
    args: Object.fromEntries(args),
    formType: types.hasForm && !types.isMultipart ? FORM_TYPE : undefined,
  };
}

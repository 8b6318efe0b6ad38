import {
  bind,
  bindingResult,
  bindParam,
  configValue,
  cookieValue,
  createBinder,
  DefinitionError,
  dateTimeFormat,
  httpEntity,
  jsonAlias,
  jsonProperty,
  modelAttribute,
  modelProvider,
  pathVariable,
  requestBody,
  requestHeader,
  requestModel,
  requestParam,
  signature,
} from 'reqbind';
import { afterEach, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { form, json, messages } from './support.js';

const Pet = z.object({ name: z.string(), motto: jsonProperty(z.string(), 'MOTTO') });

test('a problem lists the errors of all sources in their order', () => {
  const args = {
    c: cookieValue(z.int()),
    b: requestBody(z.array(z.int())),
    h: requestHeader(z.int()),
    p: pathVariable(z.int().min(5)),
  };
  expect(bind(args, json(['x'], { pathVariables: { p: '1' } })).problem).toEqual({
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
    detail: '4 values are invalid.',
    errors: [
      { in: 'cookie', name: 'c', code: 'missing', message: 'Required.' },
      { in: 'body', name: '[0]', code: 'type_mismatch', message: 'Expected an integer.' },
      { in: 'header', name: 'h', code: 'missing', message: 'Required.' },
      { in: 'path', name: 'p', code: 'constraint', message: 'Too small: expected number to be >=5' },
    ],
  });
});

test("a model attribute's error is in the path if its value was", () => {
  const { errors } = bind({ v: z.object({ id: z.int(), n: z.int() }) }, { pathVariables: { id: 'x' } }).problem;
  expect(errors.map((error) => `${error.in}:${error.name}`)).toEqual(['path:id', 'param:n']);
});

test('a 415 outranks a 400', () => {
  const { status, errors } = bind({ a: requestParam(z.int()), b: requestBody(Pet) }, form('x=1')).problem;
  expect([status, errors.length]).toEqual([415, 2]);
});

describe('messages', () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test('of the user, of zod and of its locales come through', () => {
    const own = z.int({ error: (issue) => (issue.input === undefined ? 'Say your age' : `No age: ${issue.input}`) });
    expect(messages({ a: requestParam(own), b: own }, { url: '?b=x' })).toEqual(['Say your age', 'No age: the value']);
    z.config(z.locales.fr());
    expect(messages({ a: z.int().min(5) }, { url: '?a=1' })[0]).toMatch(/^Trop petit/);
    z.config({ customError: () => 'Nope' });
    expect(messages({ a: z.int() }, { url: '?a=x' })).toEqual(['Nope']);
  });

  test("a refinement's path has wire names", () => {
    const Checked = Pet.refine(() => false, { path: ['motto'], message: 'Own' });
    expect(bind({ v: requestBody(Checked) }, json({ name: 'a', MOTTO: 'b' })).problem.errors).toEqual([
      { in: 'body', name: 'MOTTO', code: 'constraint', message: 'Own' },
    ]);
  });

  test.each([
    [requestBody(Pet), json({ NAME: 'a', MOTTO: 'b' }), 'Required. Found "NAME"; keys are case-sensitive.'],
    [requestBody(Pet), json({ name: 'a', motto: 'b' }), 'Found "motto"; this field is sent as "MOTTO"'],
    [requestBody(Pet), json({ name: null, MOTTO: 'b' }), 'sent as null'],
    [requestBody(Pet.strict()), json({ name: 'a', MOTTO: 'b', Name: 'c' }), 'Did you mean "name"?'],
    [requestBody(Pet), form('{"name":"a"}'), 'looks like JSON'],
    [requestParam(z.int()), { url: '?V=1' }, 'Found "V"; names are case-sensitive'],
    [requestParam(z.int()), json({ v: 1 }), 'Found it in the JSON body'],
    [requestParam(z.int()), form('{"v":1}'), 'looks like JSON'],
    [cookieValue(z.int()), { headers: { cookie: 'V=1' } }, 'Found "V"'],
    [Pet, form('Name=a&motto=b'), 'Found "Name"'],
    [Pet, form('{"name":"a"}'), 'looks like JSON'],
    [Pet, json({ name: 'a' }), 'requestBody()'],
    [z.file(), form('v=a.txt'), 'multipart/form-data'],
  ])('name the cause %#', (v, request, cause) => expect(messages({ v }, request)[0]).toContain(cause));
});

describe('a DefinitionError names the argument and the mend', () => {
  const readOnly = jsonProperty(z.int(), { access: 'read-only' });
  const transformed = z.object({ a: z.string().transform(Number) });
  const endless = () =>
    z.object({
      get next() {
        return endless().optional();
      },
    });
  test.each([
    [{ a: requestBody(Pet), v: bindingResult(httpEntity(Pet)) }, {}, /one body.*"a"/],
    [{ v: requestParam(pathVariable(z.int())) }, {}, /one source/],
    [{ v: pathVariable(z.int()) }, { path: '/{id}' }, /no variable \{v\}/],
    [{ v: requestBody(z.object({ a: jsonAlias(z.int(), 'b'), b: z.int() })) }, {}, /"a" and "b"/],
    [{ v: requestBody(z.object({ a: z.int(), A: z.int() })) }, { json: { caseInsensitive: true } }, /wire name/],
    [{ v: z.object({ a: bindParam(z.int(), 'b'), b: z.int() }) }, {}, /wire name/],
    [{ v: requestParam(z.symbol()) }, {}, /converter\(\)/],
    [{ v: requestBody(z.object({ a: z.instanceof(URL) })) }, {}, /field "a".*converter\(\)/],
    [{ v: requestHeader(Pet) }, {}, /complex/],
    [{ v: requestBody(z.array(z.object({ id: readOnly }))) }, {}, /read-only.*optional/],
    [{ v: requestBody(z.preprocess((raw) => raw, z.object({ id: readOnly.optional() }))) }, {}, /preprocess/],
    [{ v: configValue(z.int()) }, {}, /no value "v"/],
    [{ v: configValue(z.int()) }, { config: { v: 'x' } }, /invalid/],
    [{ v: z.array(Pet) }, {}, /list of complex.*requestBody/],
    [{ v: z.union([Pet, z.int()]) }, {}, /union of simple and complex/],
    [{ v: modelAttribute(z.int()) }, {}, /requestParam/],
    [{ v: transformed }, { sessionAttributes: [transformed] }, /z\.codec/],
    [{ v: transformed }, { model: { v: modelProvider({}, () => ({})) } }, /z\.codec/],
    [{ v: z.object({ a: z.file() }) }, { sessionAttributes: ['v'] }, /file can't be kept/],
    [
      {
        v: requestBody(
          Pet.refine(() => true),
          { partial: true },
        ),
      },
      {},
      /refinement/,
    ],
    [{ v: requestBody(Pet, { consumes: ['text/csv'] }) }, {}, /messageConverter/],
    [{ v: dateTimeFormat(z.date(), 'YYYY') }, {}, /"YYYY"/],
    [{ v: dateTimeFormat(z.string(), 'yyyy') }, {}, /needs z\.date/],
    [{ v: cookieValue(z.int(), { split: true }) }, {}, /no option "split"/],
    [{ v: requestBody(endless()) }, {}, /new schema at every level/],
    [{ v: requestModel }, {}, /Call it/],
    [{ v: 1 }, {}, /neither/],
  ])('%# %2$s', (args, options, mend) => {
    for (const expected of [DefinitionError, /Argument "v"/, mend])
      expect(() => signature(args, options)).toThrow(expected);
  });

  test.each([
    { timeZone: 'Mars/Olympus' },
    { limits: { depth: -1 } },
    { limits: { bytes: 1 } },
    { json: { naming: 'SCREAMING' } },
    { limit: {} },
  ])('the option %j', (options) => {
    expect(() => createBinder(options)).toThrow(DefinitionError);
  });

  test.each(['a', '/{a', '/{a}/{a}', '/{*a}/b', '/{a:(}', '/{a}{b}'])('the path %s', (path) =>
    expect(() => signature({}, { path })).toThrow(DefinitionError),
  );
});

test('this project runs with or without generated code, as its name says', () => {
  const allowed = () => {
    try {
      return new Function('return true')();
    } catch {
      return false;
    }
  };
  expect(allowed()).toBe(process.env.NO_GENERATED_CODE === undefined);
});

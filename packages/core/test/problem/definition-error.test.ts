import {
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
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const Pet = z.object({ name: z.string(), motto: jsonProperty(z.string(), 'MOTTO') });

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
    [{ v: requestBody(Pet, { consumes: ['application/xml'] }) }, {}, /messageConverter/],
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

// What toJson writes fits its response schema.

import { createBinder } from 'reqbind';
import { openApi } from 'reqbind/openapi';
import { test } from 'vitest';
import { schemaOf } from '../../../../core/test/grammar/node.js';
import { field, object } from '../../../../core/test/grammar/objects.js';
import { validSample } from '../../../../core/test/grammar/sampler.js';
import {
  ECHOING_CATCH,
  hasLooseAndDefaultedOptions,
  mayKeepKeyOfCodecOption,
} from '../../../../core/test/properties/exclusions.js';
import { checkSchemas, insist } from '../../../../core/test/properties/generated.js';
import { attempt } from '../../../../core/test/properties/support.js';
import { info } from '../support.js';
import { validatorOf } from './instances.js';
import { BINDERS } from './support.js';

test('what toJson writes fits its response schema', () =>
  checkSchemas(
    { without: ECHOING_CATCH, where: (node) => !mayKeepKeyOfCodecOption(node) && !hasLooseAndDefaultedOptions(node) },
    1,
    ({ node, seed, rolls }) => {
      const body = node.kind === 'list' || node.kind === 'union' ? node : object([field('f', node)]);
      const options = BINDERS[seed % 2];
      const binder = createBinder(options);
      const operation = {
        method: 'get',
        path: '/x',
        signature: binder.signature({}),
        responses: { 200: schemaOf(body) },
      };
      const document = openApi({ info, operations: [operation] });
      const { schema } = document.paths['/x'].get.responses[200].content['application/json'];
      const allows = validatorOf(document, schema);
      const outputs = rolls.flatMap((dice) => validSample(body, dice) ?? []).map(({ output }) => output);
      const texts = outputs.flatMap((output) => attempt(() => binder.toJson(schemaOf(body), output)).value ?? []);
      for (const text of texts) {
        const facts = { source: body.source, options, schema: JSON.stringify(schema), text };
        insist(allows(JSON.parse(text)), "It doesn't fit.", facts);
      }
      return texts.length;
    },
  ));

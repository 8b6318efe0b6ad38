import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import express, { Router } from 'express';
import type { Route } from 'reqbind';
import { openApi } from 'reqbind/openapi';
import { SAMPLE_TOKEN } from './clinic/records.js';

const SWAGGER_UI = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>API · Pet clinic</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/swagger-ui/swagger-ui.css">
<div id="api"></div>
<script src="/swagger-ui/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#api', validatorUrl: null });</script>
</html>`;

/** The OpenAPI document, and Swagger UI for it from its npm package. */
export function apiDocs(operations: readonly Route[]): Router {
  const Token = { type: 'http', scheme: 'bearer', description: `The sample owner's is \`${SAMPLE_TOKEN}\`.` };
  const document = openApi({
    info: { title: 'Pet clinic', version: '1.0.0' },
    components: { securitySchemes: { Token } },
    operations,
  });
  return Router()
    .get('/openapi.json', (_request, response) => response.json(document))
    .get('/docs', (_request, response) => response.send(PAGE))
    .use('/swagger-ui', express.static(SWAGGER_UI, { index: false }));
}

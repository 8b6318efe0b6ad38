import type { BodyData } from '@reqbind/adapter';
import type { Part } from '@reqbind/core';
import { openDiskFile } from './disk-file.js';
import { isParsedString } from './parsed-string.js';
import type { Leftovers, NodeRequest } from './types.js';

/** An upload as multer or formidable describes it. */
interface ParsedUpload {
  readonly fieldname?: string;
  readonly originalname?: string;
  readonly originalFilename?: string;
  readonly mimetype?: string;
  readonly buffer?: Uint8Array;
  readonly path?: string;
  readonly filepath?: string;
}

/** multer reads UTF-8 names as Latin-1. */
function repaired(name: string): string {
  const utf8 = Buffer.from(name, 'latin1').toString();
  return Buffer.from(utf8).toString('latin1') === name ? utf8 : name;
}

async function partOf(key: string, upload: ParsedUpload): Promise<Part> {
  const name = repaired(upload.fieldname ?? key);
  const path = upload.path ?? upload.filepath;
  if (!upload.buffer && path === undefined) {
    throw new Error(
      `An earlier parser has stored the upload ${JSON.stringify(name)} out of reach. Leave that parser off this route.`,
    );
  }
  const content = upload.buffer ?? (await openDiskFile(path as string, name));
  return {
    name,
    value: new File([content], repaired(upload.originalname ?? upload.originalFilename ?? ''), {
      type: upload.mimetype,
    }),
  };
}

const uploadsOf = ({ file, files }: Leftovers): [string, ParsedUpload][] =>
  [['', file], ...Object.entries(files ?? {})].flatMap(([key, uploads]) =>
    [uploads ?? []].flat().map((upload) => [key, upload] as [string, ParsedUpload]),
  );

const isRaw = (body: unknown): body is string | Uint8Array => typeof body === 'string' || body instanceof Uint8Array;

/** The body as it was sent, if an earlier parser or a shim has kept it. */
export function rawBodyOf(request: NodeRequest, leftovers: Leftovers): string | Uint8Array | undefined {
  const { rawBody, body } = leftovers;
  if (isRaw(rawBody)) return rawBody;
  return isRaw(body) && !isParsedString(request, leftovers) ? body : undefined;
}

/** Whether there is more than the empty object that parsers leave on every request. */
export function hasLeftovers(leftovers: Leftovers): boolean {
  if (leftovers.body === undefined && leftovers.rawBody === undefined) return false;
  const raw = [leftovers.rawBody, leftovers.body].find(isRaw);
  return raw === undefined ? Object.keys(leftovers.body ?? {}).length > 0 : raw.length > 0;
}

const PARSED_TYPES = /json|^\s*(application\/x-www-form-urlencoded|multipart\/form-data)/i;

/** What an earlier parser made of a body that it has read. Throws if there is nothing. */
export async function parsedBodyOf(request: NodeRequest, leftovers: Leftovers): Promise<BodyData> {
  const { body } = leftovers;
  const uploads = uploadsOf(leftovers);
  if (uploads.length > 0)
    return { parsedBody: body, parts: await Promise.all(uploads.map(([key, upload]) => partOf(key, upload))) };
  // Parsers leave `{}` for the types that they skip.
  const skipped = !PARSED_TYPES.test(request.headers['content-type'] ?? '') && !hasLeftovers(leftovers);
  if (body !== undefined && !skipped) return { parsedBody: body };
  throw new Error(
    'The request body has been read already, and nothing of it was kept. ' +
      'Remove the middleware that reads it from this route, or have it keep the bytes as `rawBody`.',
  );
}

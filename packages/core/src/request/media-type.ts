import { parse } from 'content-type';
import { anyCovers } from '../support/media-ranges.js';

/** A Content-Type: the media type in lower case, empty if there is none, and the charset's label. */
export interface ContentType {
  readonly mediaType: string;
  readonly charset: string | undefined;
}

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';
export const MULTIPART_TYPE = 'multipart/form-data';
export const JSON_TYPES: readonly string[] = [JSON_TYPE, '*/*+json'];

const bare = (mediaType: string): ContentType => ({ mediaType, charset: undefined });
const NO_TYPE = bare('');
const PLAIN_JSON = bare(JSON_TYPE);
const PLAIN_FORM = bare(FORM_TYPE);

export function parseContentType(header: string | null | undefined): ContentType {
  if (!header) return NO_TYPE;
  if (header === JSON_TYPE) return PLAIN_JSON;
  if (header === FORM_TYPE) return PLAIN_FORM;
  const { type, parameters } = parse(header, { comma: true });
  return { mediaType: type, charset: parameters.charset };
}

export const isForm = (mediaType: string): boolean => mediaType === FORM_TYPE || mediaType === MULTIPART_TYPE;

export { anyCovers };

export const isJson = (mediaType: string): boolean => anyCovers(JSON_TYPES, mediaType);

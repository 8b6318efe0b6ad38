import { parse } from 'content-type';
import { malformed } from './refusals.js';

const LONGEST_BOUNDARY = 70;
const USUAL = /^multipart\/form-data; boundary=([\w-]+)$/;

function faultOf(contentType: string, boundary: string | undefined): string {
  if (boundary) return `Expected a boundary of up to ${LONGEST_BOUNDARY} characters in Content-Type.`;
  return /,\s*boundary\s*=/i.test(contentType)
    ? 'Expected a semicolon before the boundary in Content-Type, not a comma.'
    : 'Expected a boundary in Content-Type.';
}

/** The boundary that a Content-Type names. Throws a refusal that says what is wrong with it. */
export function boundaryOf(contentType: string): string {
  const boundary = USUAL.exec(contentType)?.[1] ?? parse(contentType).parameters.boundary;
  if (boundary && boundary.length <= LONGEST_BOUNDARY) return boundary;
  throw malformed(`${faultOf(contentType, boundary)} Let the client library set that header.`);
}

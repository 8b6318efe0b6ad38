import { shortened } from '../../problem/names.js';
import { type Fields, listOf, type SentValues } from '../../request/fields.js';
import { isForm, isJson, MULTIPART_TYPE } from '../../request/media-type.js';
import type { NormalizedRequest, ParamSource } from '../../request/normalized-request.js';
import type { RequestNeeds } from './request-needs.js';

/** A hint at a name that was sent in another letter case. */
export function otherCaseHint(name: string, ...sources: Fields[]): string | undefined {
  const isOtherCase = (sent: string): boolean =>
    sent !== name && sent.length === name.length && sent.toLowerCase() === name.toLowerCase();
  const found = sources.flatMap((fields) => Object.keys(fields)).find(isOtherCase);
  return found && `Found ${JSON.stringify(found)}; names are case-sensitive.`;
}

/** A hint at JSON that was sent with a form's content type, as `curl -d` does. */
export function jsonAsFormHint(request: NormalizedRequest, from: ParamSource | undefined): string | undefined {
  const looksLikeJson = Object.keys(request.formFields(from)).some((name) => /^\s*(\{\s*"|\[\s*\{)/.test(name));
  return looksLikeJson
    ? 'The body looks like JSON but was sent as a form; parameters are name=value pairs.'
    : undefined;
}

function jsonBodyHint(request: NormalizedRequest, name: string): string | undefined {
  const { body } = request;
  if (!isJson(body.type.mediaType)) return undefined;
  const rule = 'parameters are read from the query string or a form, never from a JSON body.';
  // An adapter doesn't read a body that nothing takes.
  if (!request.mayHaveBody) return `Note that ${rule}`;
  const { parsed } = body;
  const data = request.given.body;
  const text = data instanceof Uint8Array ? new TextDecoder().decode(data.subarray(0, 65_536)) : String(data ?? '');
  const found =
    text.includes(JSON.stringify(name)) ||
    (typeof parsed === 'object' && parsed !== null && Object.hasOwn(parsed, name));
  return found ? `Found it in the JSON body; ${rule}` : undefined;
}

/** Why a parameter is missing, if the request shows it. */
export function missingParamHint(
  request: NormalizedRequest,
  name: string,
  from: ParamSource | undefined,
): string | undefined {
  if (from === 'form' && name in request.queryFields())
    return 'Found it in the query string; it is read from the form only.';
  return (
    otherCaseHint(name, request.queryFields(from), request.formFields(from)) ??
    jsonAsFormHint(request, from) ??
    jsonBodyHint(request, name)
  );
}

/** A hint at a file that was sent as the whole body, or under a name which nothing reads. */
export function otherFileHint(request: NormalizedRequest, needs: RequestNeeds): string | undefined {
  const { mediaType } = request.body.type;
  if (mediaType !== '' && !isForm(mediaType) && !isJson(mediaType)) return `Send the body as ${MULTIPART_TYPE}.`;
  const isStray = ([name, values]: [string, SentValues]): boolean =>
    listOf(values).some((value) => value instanceof Blob) && needs.outlinesAt(name, 'form').length === 0;
  const [name] = Object.entries(request.formFields()).find(isStray) ?? [];
  return name === undefined ? undefined : `Found a file under the name ${JSON.stringify(shortened(name))}.`;
}

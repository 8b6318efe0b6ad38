// For reqbind's own packages. Users can't import it, so none of it is a promise to them.
export { isMultimap } from './arguments/request-body.js';
export type { InputDescription } from './arguments/resolution/request-needs.js';
export { schemaConverter } from './conversion/converter.js';
export { isSimple } from './conversion/simple-type.js';
export { userConverter } from './conversion/text.js';
export { withoutUnfillable } from './conversion/unfillable.js';
export { readingBack } from './endpoints/read-back.js';
export { replyCopy } from './endpoints/reply-copy.js';
export { headerReader, takesHttpDate } from './endpoints/reply-headers.js';
export { EVENT_STREAM_TYPE, type ResponseSpec, responseSpec } from './endpoints/response.js';
export { holdsFile } from './form/form-binder.js';
export { OCTET_STREAM, PLAIN_TEXT } from './json/body/content-reader.js';
export { acceptedNamesOf, jsonNameOf } from './json/wire-names.js';
export { defining } from './problem/definition-error.js';
export { statusName } from './problem/problem.js';
export { type Charset, charsetNamed, UTF_8 } from './request/charset.js';
export {
  anyCovers,
  FORM_TYPE,
  isForm,
  isJson,
  JSON_TYPE,
  MULTIPART_TYPE,
  parseContentType,
} from './request/media-type.js';
export type { UriTemplate } from './request/uri-template.js';
export { flagsOf, isByMetaAlone, isReadOnly, isWriteOnly } from './schema/access.js';
export { ownAnnotations } from './schema/annotations.js';
export { holdsCodec, isCodec, offText } from './schema/codec.js';
export {
  absentInput,
  isRequired,
  itemShape,
  objectsOf,
  optionsWithin,
  refusesAbsence,
  type Shape,
  type ShapeOf,
} from './schema/shape.js';
export { anything, isPreprocess, shapeOf } from './schema/shape-of.js';
export { mapSubschemas, rewriting, someSchema } from './schema/subschemas.js';
export { rethrowing, tryRun } from './schema/try-run.js';
export {
  changesValue,
  type Def,
  defOf,
  derive,
  isOverwrite,
  type Payload,
  type Schema,
  uncompiled,
} from './schema/zod.js';
export { CompiledSignature } from './signature/compiled-signature.js';
export { DEFAULT_SETTINGS, extendSettings, type Settings } from './signature/settings.js';
export { standaloneReader } from './signature/standalone-reader.js';
export { parsePath } from './support/form-path.js';
export { oncePer } from './support/memo.js';
export { isThenable } from './support/pending.js';
export { fieldOf, hasFields, isList, isNone, isPlainObject } from './support/plain-data.js';
export { scalarWriter } from './writing/scalars.js';
export { sentAs } from './writing/sent-as.js';
export { Unwritable } from './writing/unwritable.js';
export { hasToJson, isScalar } from './writing/values.js';

import { statusName } from './status-names.js';

/** Where in the request a value was looked for. Later releases may add sources. */
export type ErrorSource = 'path' | 'param' | 'header' | 'cookie' | 'body' | 'part' | 'session' | 'attribute';

/** What was wrong with a value. Later releases may add codes. */
export type ErrorCode =
  'missing' | 'type_mismatch' | 'constraint' | 'unknown_key' | 'malformed' | 'unsupported_media_type' | 'too_large';

/** One thing wrong with a request. */
export interface FieldError {
  in: ErrorSource;
  /** The wire name, such as `pets[1].name`; empty for the source as a whole. */
  name: string;
  code: ErrorCode;
  /** What was expected. It never repeats the value. */
  message: string;
}

/** Why a request was refused, as RFC 9457 data. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors: FieldError[];
}

export function createProblem(status: number, detail: string, errors: FieldError[], type = 'about:blank'): Problem {
  return {
    type,
    title: statusName(status) ?? (status < 500 ? 'Client Error' : 'Server Error'),
    status,
    detail,
    errors,
  };
}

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

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  422: 'Unprocessable Content',
  423: 'Locked',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export function createProblem(status: number, detail: string, errors: FieldError[], type = 'about:blank'): Problem {
  return { type, title: TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error'), status, detail, errors };
}

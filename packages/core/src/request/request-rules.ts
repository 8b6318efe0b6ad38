import type { Limits } from '../problem/limits.js';
import type { Charset } from './charset.js';

/** What a signature says about how a request is read. */
export interface RequestRules {
  readonly limits: Limits;
  /** Of queries, forms and text parts that declare none. */
  readonly charset: Charset;
  /** Whether a part of this name is a file even without a file name. */
  takesFile(name: string): boolean;
}

import { DefinitionError } from './definition-error.js';

/** How much a request may hold. Past a limit it is refused, never cut off. */
export interface Limits {
  /** Bytes of a body after decompression, and of all text in a multipart body. 2 MiB. */
  readonly bodyBytes: number;
  /** Query parameters and form fields together, and items of a split list. 10,000. */
  readonly params: number;
  /** Levels of nesting in a document, and steps in a form's path. 64. */
  readonly depth: number;
  /** Characters of one number. 1,000. */
  readonly numberLength: number;
  /** Parts of a multipart body. 1,000. */
  readonly parts: number;
  /** Bytes of one uploaded file. 32 MiB. */
  readonly fileBytes: number;
  /** Bytes of a multipart body. 64 MiB, or `bodyBytes` where the signature declares no file. */
  readonly multipartBytes: number;
  /** Errors listed in a problem. 100. */
  readonly errors: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = Object.freeze({
  bodyBytes: 2 * MIB,
  params: 10_000,
  depth: 64,
  numberLength: 1000,
  parts: 1000,
  fileBytes: 32 * MIB,
  multipartBytes: 64 * MIB,
  errors: 100,
});

const UNITS: Readonly<Record<keyof Limits, string>> = {
  bodyBytes: 'bytes in the body',
  params: 'parameters or list items',
  depth: 'levels of nesting',
  numberLength: 'characters in a number',
  parts: 'parts',
  fileBytes: 'bytes in a file',
  multipartBytes: 'bytes in the multipart body',
  errors: 'errors',
};

/** The message for a request that is past a limit. */
export const pastLimit = (limits: Limits, name: keyof Limits): string =>
  `Expected at most ${limits[name]} ${UNITS[name]} (limits.${name}).`;

export function overrideLimits(base: Limits, overrides: Partial<Limits> = {}): Limits {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(base, name)) {
      throw new DefinitionError(`There is no limit "${name}". The limits are ${Object.keys(base).join(', ')}.`);
    }
    const least = name === 'errors' ? 1 : 0;
    if (!(Number.isInteger(value) || value === Infinity) || value < least) {
      throw new DefinitionError(`limits.${name} must be a whole number of at least ${least}, or Infinity.`);
    }
  }
  return Object.freeze({ ...base, ...Object.fromEntries(given) });
}

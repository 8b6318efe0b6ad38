import type { Signature } from '@reqbind/core';
import type { Disposition } from './disposition.js';

/** What a signature makes of a part. */
export interface PartNeed {
  /** Whether it is a file: by its file name, or because the schema wants one. */
  readonly isFile: boolean;
  readonly needed: boolean;
}

type Needs = Signature['multipart'];

// Clients choose the names, so there is a bound on what is remembered.
const MOST_NAMES = 256;
const LONGEST_NAME = 100;

const remembered = new WeakMap<
  Needs,
  { readonly fields: Map<string, PartNeed>; readonly files: Map<string, PartNeed> }
>();

function ask(multipart: Needs, { name, fileName }: Disposition): PartNeed {
  const isFile = fileName !== undefined || (name !== '_charset_' && multipart.takesFile(name));
  return { isFile, needed: multipart.needsPart(name, isFile) };
}

/** Asking goes through all of a signature's arguments, and the same names come in every request. */
export function needOf({ multipart }: Signature, part: Disposition): PartNeed {
  let known = remembered.get(multipart);
  if (!known) {
    known = { fields: new Map(), files: new Map() };
    remembered.set(multipart, known);
  }
  const byName = part.fileName === undefined ? known.fields : known.files;
  let need = byName.get(part.name);
  if (need) return need;
  need = ask(multipart, part);
  if (part.name.length > LONGEST_NAME) return need;
  if (byName.size >= MOST_NAMES) byName.clear();
  // A copy, as a slice would keep all of the part's headers.
  byName.set(` ${part.name}`.slice(1), need);
  return need;
}

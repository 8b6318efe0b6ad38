import { isSameData } from '../support/plain-data.js';
import { FORMAT_VERSION, fromStored } from './stored-format.js';

/** Each attribute, as a function that gives its stored form at the time of asking, or nothing if it has none. */
export type StoredAttributes = Map<string, () => unknown>;

interface Holder {
  readonly version: number;
  readonly attributes: Record<string, unknown>;
}

interface Session {
  reqbind?: Holder | undefined;
}

const liveAttributes = new WeakMap<Holder, StoredAttributes>();

export function requireSession(session: object | null | undefined, user: string): object {
  if (session) return session;
  throw new Error(
    `${user} needs an HTTP session, and this request has none. ` +
      'Install a session middleware before the handler, or pass `session` in the request or its context.',
  );
}

export const isEmptied = (session: Session): boolean => session.reqbind === undefined;

/** What the session holds, whichever binder put it there. */
export function readAttributes(session: object): StoredAttributes {
  const holder = (session as Session).reqbind;
  if (holder === undefined || holder === null) return new Map();
  const live = liveAttributes.get(holder);
  if (live) return new Map(live);
  if (holder.version !== FORMAT_VERSION || typeof holder.attributes !== 'object' || holder.attributes === null) {
    throw new Error(
      `session.reqbind is not in format version ${FORMAT_VERSION}. A later release or other code has written it.`,
    );
  }
  return new Map(Object.entries(holder.attributes).map(([name, stored]) => [name, () => stored]));
}

/**
 * An attribute that follows `latest`. While its data is that of `before`, so is its text, as hosts save a session
 * whose text has changed. If it can't be stored, it throws once and then stays as it was, so that the error can be answered.
 */
export function following(latest: () => unknown, before: unknown): () => unknown {
  let failed = false;
  return () => {
    if (failed) return before;
    failed = true;
    const stored = latest();
    failed = false;
    return before !== undefined && isSameData(fromStored(stored), fromStored(before)) ? before : stored;
  };
}

export function writeAttributes(session: Session, attributes: StoredAttributes): void {
  const earlier = session.reqbind;
  if (attributes.size === 0) {
    if (earlier === undefined) return;
    // Some sessions are proxies that see assignments alone.
    session.reqbind = undefined;
    Reflect.deleteProperty(session, 'reqbind');
    return;
  }
  const current = (): Holder['attributes'] =>
    Object.fromEntries(
      Array.from(attributes, ([name, stored]) => [name, stored()]).filter(([, stored]) => stored !== undefined),
    );
  // A store may have sorted the keys.
  const sorted = earlier && Object.keys(earlier)[0] === 'attributes';
  const holder: Holder = { ...(sorted && { attributes: {} }), version: FORMAT_VERSION, attributes: {} };
  // A getter, so that whenever and however the host saves, it sees what the handler has changed.
  Object.defineProperty(holder, 'attributes', { get: current });
  liveAttributes.set(holder, attributes);
  session.reqbind = holder;
}

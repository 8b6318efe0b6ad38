import { FORMAT_VERSION } from './stored-format.js';

/** Each attribute, as a function that gives its stored form at the time of asking. */
export type StoredAttributes = Map<string, () => unknown>;

interface Holder {
  readonly version: number;
  readonly attributes: Record<string, unknown>;
}

interface Session {
  reqbind?: Holder;
}

const liveAttributes = new WeakMap<Holder, StoredAttributes>();

export function requireSession(session: object | null | undefined, user: string): object {
  if (session) return session;
  throw new Error(
    `${user} needs an HTTP session, and this request has none. ` +
      'Install a session middleware before the handler, or pass `session` in the request or its context.',
  );
}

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

export function writeAttributes(session: object, attributes: StoredAttributes): void {
  if (attributes.size === 0) {
    Reflect.deleteProperty(session, 'reqbind');
    return;
  }
  // A getter, so that whenever and however the host saves, it sees what the handler has changed.
  const holder: Holder = {
    version: FORMAT_VERSION,
    get attributes() {
      return Object.fromEntries(Array.from(attributes, ([name, stored]) => [name, stored()]));
    },
  };
  liveAttributes.set(holder, attributes);
  (session as Session).reqbind = holder;
}

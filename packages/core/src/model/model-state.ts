import { holdsCodec } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import type { Shape } from '../schema/shape.js';
import { InstanceDecoder } from './decode-instances.js';
import { type Encoded, encodeInstances } from './encode-instances.js';
import { FoundMarks, type StoredAttribute } from './instance-marks.js';
import { Overlay } from './overlay.js';
import type { SessionNames } from './session-names.js';
import { following, isEmptied, readAttributes, requireSession, writeAttributes } from './session-store.js';
import { fromStored, toStored } from './stored-format.js';

/** What a request has of its HTTP session. */
interface OpenSession {
  readonly session: object | null | undefined;
  /** The stored forms that it had. */
  readonly found: ReadonlyMap<string, StoredAttribute>;
  readonly marks: FoundMarks;
  /** The attributes whose stored form is kept up with the model. */
  readonly followers: Set<string>;
}

function settle(value: unknown): void {
  if (value instanceof Overlay) value.settle();
}

/**
 * One request's model. The HTTP session is read once an attribute that it keeps is needed, as asking for it is enough
 * to make some hosts save it. It isn't written before `commit`.
 */
export class ModelState {
  private values = new Map<string, unknown>();
  private opened: OpenSession | undefined = undefined;
  private committed = false;
  private completed = false;
  private hasWritten = false;
  private hasInstances = false;
  /** The schemas that have made instances of each attribute, and so can store them again. */
  private askedFor: Map<string, Outline[]> | undefined = undefined;

  constructor(
    private readonly host: { readonly session: object | null | undefined },
    private readonly kept: SessionNames,
  ) {}

  /** Settles the overlays, before code that may change a bound value and then read the model gets either. */
  settle(): void {
    this.values.forEach(settle);
  }

  /** Reads the attributes that the session keeps, unless that has been done. */
  open(): OpenSession {
    if (this.opened) return this.opened;
    this.settle();
    const names = this.kept.all();
    const session = names.length > 0 ? this.host.session : undefined;
    const stored = session ? readAttributes(session) : undefined;
    const [found, marks] = [new Map<string, StoredAttribute>(), new FoundMarks()];
    for (const name of names) {
      const attribute = stored?.get(name)?.();
      if (attribute?.data === undefined) continue;
      found.set(name, attribute);
      this.values.set(name, fromStored(attribute.data));
      marks.add(name, attribute);
    }
    this.opened = { session, found, marks, followers: new Set(names) };
    return this.opened;
  }

  /** Throws if the attribute is kept in a session and there is none. */
  checkSession(name: string): void {
    if (this.kept.has(name)) requireSession(this.open().session, `The session attribute "${name}"`);
  }

  isFromSession(name: string): boolean {
    return this.kept.has(name) && this.open().found.has(name);
  }

  names(): string[] {
    return [...this.values.keys()];
  }

  get(name: string): unknown {
    if (this.kept.has(name)) this.open();
    const value = this.values.get(name);
    return value instanceof Overlay ? value.value : value;
  }

  /** The attribute as an output of this shape: one from the session has its instances again. */
  getAs(name: string, shape: Shape): unknown {
    const value = this.get(name);
    if (!this.isFromSession(name) || !holdsCodec(shape.schema)) return value;
    const { kept } = this;
    this.askedFor ??= new Map();
    this.askedFor.set(name, [...(this.askedFor.get(name) ?? []), Outline.of(shape)]);
    const { marks } = this.encode(name, this.values.get(name), []);
    return new InstanceDecoder().decode(shape, value, {
      marks,
      unmarked: kept.unmarked,
      outlines: kept.outlinesOf(name),
    });
  }

  private encode(name: string, held: unknown, outlines: readonly Outline[]): Encoded {
    const isBound = held instanceof Overlay;
    const boundBy = isBound && holdsCodec(held.shape.schema) ? [Outline.of(held.shape)] : [];
    return encodeInstances(isBound ? held.value : held, { path: [name], outlines, boundBy }, this.open().marks);
  }

  /** A value or an Overlay as the session would keep it under this name. Throws if a session can't hold it. */
  private toStored(name: string, held: unknown): StoredAttribute {
    const outlines = [...this.kept.outlinesOf(name), ...(this.askedFor?.get(name) ?? [])];
    const { value, marks } = this.encode(name, held, outlines);
    this.hasInstances ||= marks !== undefined;
    return { data: toStored(value), marks };
  }

  /** Sets a value or an Overlay; `undefined` removes the attribute. */
  set(name: string, value: unknown): void {
    this.checkSession(name);
    const kept = this.kept.has(name);
    // Now, and not when the host saves the session, where an error is harder to trace.
    if (kept) this.toStored(name, value);
    if (this.opened) settle(value);
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
    if (!kept) return;
    this.current().followers.add(name);
    this.save();
  }

  /** Called once all arguments are bound. From then on the session follows the model. */
  commit(): void {
    this.committed = true;
    if (this.opened) this.save();
  }

  complete(): void {
    this.completed = true;
    this.save();
  }

  /** Gives a function that undoes each `set` and `complete` from now on, in the session too. */
  checkpoint(): () => void {
    const { opened, completed } = this;
    const values = [...this.values];
    return () => {
      this.completed = completed;
      if (!this.opened) return;
      // Only `requestModel` can set anything, and it has opened the session. A new session gets nothing of the old.
      if (opened) this.values = new Map(values.filter(([name]) => this.current() === opened || !this.kept.has(name)));
      this.save();
    };
  }

  /** The session as it is now. One that has replaced the first, as after a login, gets only what is set from then on. */
  private current(): OpenSession {
    const opened = this.open();
    const session = opened.session && this.host.session;
    // Some stores keep the object, and empty it.
    if (!session || (session === opened.session && !(this.hasWritten && isEmptied(session)))) return opened;
    this.hasWritten = false;
    this.opened = { session, found: new Map(), marks: opened.marks, followers: new Set() };
    return this.opened;
  }

  private save(): void {
    const { session, found, followers } = this.current();
    if (!session || !this.committed) return;
    const attributes = readAttributes(session);
    for (const name of this.completed ? this.kept.all() : followers) {
      const latest = (): StoredAttribute => this.toStored(name, this.values.get(name));
      if (this.completed || !this.values.has(name)) attributes.delete(name);
      else attributes.set(name, following(latest, found.get(name)));
    }
    writeAttributes(session, attributes, this.hasInstances);
    this.hasWritten = attributes.size > 0;
  }
}

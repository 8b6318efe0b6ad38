import { Overlay } from './overlay.js';
import type { SessionNames } from './session-names.js';
import { readAttributes, requireSession, writeAttributes } from './session-store.js';
import { fromStored } from './stored-format.js';

const NONE: readonly string[] = [];

/** One request's model. The HTTP session is read at the start, and not written before `commit`. */
export class ModelState {
  private readonly values = new Map<string, unknown>();
  private readonly fromSession: readonly string[];
  private committed = false;
  private completed = false;

  constructor(
    private readonly session: object | null | undefined,
    private readonly kept: SessionNames,
  ) {
    const stored = session && !kept.isEmpty ? readAttributes(session) : undefined;
    this.fromSession = stored ? kept.all().filter((name) => stored.has(name)) : NONE;
    for (const name of this.fromSession) this.values.set(name, fromStored(stored?.get(name)?.()));
  }

  /** Throws if the attribute is kept in a session and there is none. */
  checkSession(name: string): void {
    if (this.kept.has(name)) requireSession(this.session, `The session attribute "${name}"`);
  }

  isFromSession(name: string): boolean {
    return this.fromSession.includes(name);
  }

  names(): string[] {
    return [...this.values.keys()];
  }

  get(name: string): unknown {
    const value = this.values.get(name);
    return value instanceof Overlay ? value.value : value;
  }

  /** Sets a value or an Overlay; `undefined` removes the attribute. */
  set(name: string, value: unknown): void {
    this.checkSession(name);
    const kept = this.kept.has(name);
    // Now, and not when the host saves the session, where an error would have nowhere to go.
    if (kept) this.kept.toStored(name, value instanceof Overlay ? value.value : value);
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
    if (kept) this.save();
  }

  /** Called once all arguments are bound. From then on the session follows the model. */
  commit(): void {
    this.committed = true;
    this.save();
  }

  complete(): void {
    this.completed = true;
    this.save();
  }

  private save(): void {
    if (!this.session || !this.committed || this.kept.isEmpty) return;
    const attributes = readAttributes(this.session);
    for (const name of this.kept.all()) {
      if (this.completed || !this.values.has(name)) attributes.delete(name);
      else attributes.set(name, () => this.kept.toStored(name, this.get(name)));
    }
    writeAttributes(this.session, attributes);
  }
}

/** A programmer's mistake in a signature or a binder. The message says how to mend it. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';
}

/** Runs `define`, and says in any DefinitionError that it is about `subject`. */
export function defining<T>(subject: string, define: () => T): T {
  try {
    return define();
  } catch (error) {
    // A guard stands within a resolver of the same key.
    if (error instanceof DefinitionError && !error.message.startsWith(`${subject}: `))
      throw new DefinitionError(`${subject}: ${error.message}`);
    throw error;
  }
}

/** What `compile` gives, or nothing if it finds a mistake in the declaration. */
export function unlessMistaken<T>(compile: () => T): T | undefined {
  try {
    return compile();
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

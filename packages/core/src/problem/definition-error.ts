/** A programmer's mistake in a signature or a binder. The message says how to mend it. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';
}

/** Runs `define`, and says in any DefinitionError that it is about `subject`. */
export function defining<T>(subject: string, define: () => T): T {
  try {
    return define();
  } catch (error) {
    if (error instanceof DefinitionError) throw new DefinitionError(`${subject}: ${error.message}`);
    throw error;
  }
}

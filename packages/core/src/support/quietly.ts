/** Handles the rejection of a promise that nobody waits for, which would end the process. */
export const ignore = (): void => {};

/** What `make` gives, or nothing if it throws. */
export function unlessItThrows<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** The value of valid JSON text that starts as `start` says. Asking that first spares most other text an exception. */
export const jsonStartingWith = (start: RegExp, text: string): unknown =>
  start.test(text) ? unlessItThrows(() => JSON.parse(text)) : undefined;

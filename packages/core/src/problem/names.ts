const PLAIN_KEY = /^[\p{L}_$][\p{L}\p{N}_$-]*$/u;
const LONGEST_KEY = 200;

/** A client's key as errors may show it: a hundred errors under one huge key mustn't make a huge answer. */
export const shortened = (key: string): string => (key.length > LONGEST_KEY ? `${key.slice(0, LONGEST_KEY)}…` : key);

/** The step to a key within an error's name: `.b`, or `["x.y"]` for an odd key. */
export function keyStep(key: string): string {
  const shown = shortened(key);
  return PLAIN_KEY.test(shown) ? `.${shown}` : `[${JSON.stringify(shown)}]`;
}

export const indexStep = (index: number | string): string => `[${shortened(String(index))}]`;

export const appendStep = (name: string, step: string): string =>
  name === '' && step[0] === '.' ? step.slice(1) : name + step;

import { expect, test } from 'vitest';

test('this project runs with or without generated code, as its name says', () => {
  const allowed = () => {
    try {
      return new Function('return true')();
    } catch {
      return false;
    }
  };
  expect(allowed()).toBe(process.env.NO_GENERATED_CODE === undefined);
});

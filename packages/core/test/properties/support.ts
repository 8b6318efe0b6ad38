import fc from 'fast-check';

export const attempt = (run) => {
  try {
    return { value: run() };
  } catch (thrown) {
    return { thrown };
  }
};

export const dates = (min?, max?) =>
  fc.date({ noInvalidDate: true, min: min && new Date(min), max: max && new Date(max) });

import { NameTable } from '../../src/request/name-table.js';

export const VALID = [
  ...'ab=&+% ',
  '&',
  '=',
  '%2',
  '%25',
  '%26',
  '%3d',
  '%2B',
  '%C3%A9',
  '%F0%9F%98%80',
  '%EF%BB%BF',
  'x'.repeat(70),
  '__proto__',
];
export const ANY = [
  ...VALID,
  '%E9',
  '%C3',
  '%ED%A0%80',
  'é',
  '[',
  ']',
  '.',
  '%5B',
  '%5d',
  '_',
  '!',
  "'",
  '0',
  'a=',
  '&b=',
];

export const NAMES = new NameTable(['a', 'ab', 'b', 'a.b', 'é', 'a b', '__proto__']);

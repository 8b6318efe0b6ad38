import { requestBody } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { json, messages } from '../support.js';

describe('malformed text', () => {
  test.each([
    ['{\n  "a": 1,\n}', 'a key in double quotes at line 3, column 1. JSON allows no trailing comma'],
    ['// a\n{}', 'a value at line 1, column 1. JSON has no comments'],
    ['{"a":-Infinity}', 'a digit at line 1, column 7. JSON has no NaN, Infinity or undefined'],
    ["{'a':1}", 'a key in double quotes at line 1, column 2. JSON takes plain double quotes only'],
    ['```json\n{}', 'a value at line 1, column 1. Send it without the Markdown fence'],
    ['{\0}\0', 'a key in double quotes at line 1, column 2. If it is UTF-16, declare the charset in Content-Type'],
    ['{"a":01}', '"," or "}" at line 1, column 7'],
    ['{"a":"b', 'a closing quote at line 1, column 8, where the text ends'],
    ['{"a":"\\x"}', 'a valid escape at line 1, column 7'],
    ['{} {}', 'the end of the document at line 1, column 4'],
    [' ', 'a value at line 1, column 2, where the text ends'],
  ])('%j', (text, expected) =>
    expect(messages({ v: requestBody(z.object({})) }, json(text))).toEqual([`Malformed JSON: expected ${expected}.`]),
  );
});

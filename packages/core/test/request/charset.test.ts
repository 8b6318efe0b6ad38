import { requestBody, requestParam } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { hex, messages, refused, typed, value } from '../support.js';

const Pet = z.object({ name: z.string() });
const FORM = 'application/x-www-form-urlencoded';

describe('charsets', () => {
  test.each([
    ['text/plain; charset=GBK', hex('d6d0cec4'), '中文'],
    ['text/plain; charset="shift_jis"', hex('955c'), '表'],
    ['text/plain; charset=windows-1252', hex('efbbbfc3a9'), 'é'],
    ['text/plain', hex('feff00e9'), 'é'],
    ['text/plain; charset=utf-16', hex('e900'), 'é'],
    ['text/plain; charset=utf-16', hex('00e9'), 'é'],
    ['text/plain', hex('efbfbd'), '\ufffd'],
    [
      'text/xml',
      Buffer.from('<?xml version="1.0" encoding="latin1"?>é', 'latin1'),
      '<?xml version="1.0" encoding="latin1"?>é',
    ],
    ['text/plain; charset=shift_jis', hex('95'), refused('malformed')],
    ['text/plain', hex('fffe00d8'), refused('malformed')],
    ['text/plain; charset=utf-7', hex('61'), refused('415', 'unsupported_media_type')],
  ])('%s %#', (type, bytes, expected) =>
    expect(value(requestBody(z.string()), typed(type, bytes))).toStrictEqual(expected),
  );

  test.each([
    ['shift_jis', Buffer.from('v=%95\\%95%5C+a'), '表表 a'],
    ['gbk', Buffer.concat([Buffer.from('v='), hex('d6d0')]), '中'],
    ['windows-1252', 'v=%80é', '€é'],
    ['utf-8', Buffer.from('w=\xe9&v=%C3%A9', 'latin1'), 'é'],
    ['utf-8', Buffer.from('\ufeffv=é'), 'é'],
    ['utf-16le', Buffer.from('v=é%C3%A9', 'utf16le'), 'éé'],
    ['utf-8', Buffer.from('v=\xe9', 'latin1'), refused('v malformed')],
  ])('a form in %s %#', (charset, sent, expected) => {
    const request = typed(`${FORM}; charset=${charset}`, sent);
    expect(value(requestParam(z.string()), request)).toStrictEqual(expected);
    expect(
      value(
        z.object({ v: z.string() }).transform(({ v }) => v),
        request,
      ),
    ).toStrictEqual(expected);
  });

  test('the refusal says to declare the charset', () => {
    expect(messages({ v: requestBody(Pet) }, typed('application/json', hex('22e922')))[0]).toMatch(
      /declare the charset/,
    );
  });
});

import fc from 'fast-check';
import { signature } from 'reqbind';
import { expect, test } from 'vitest';
import { check, mutated, textOf } from '../../core/test/properties/check.js';
import { parse } from '../src/parse.js';
import { scan } from '../src/scan.js';

const { limits } = signature({}, { limits: { depth: 3 } });

const names = fc.constantFrom('a', 'a', 'b', 'ab', 'A-1.x', '_', '__proto__', 'constructor', 'xml', 'nil');
const texts = textOf(['1', ' ', 'é', '🙂', '>', '/', ']', '&amp;', '&lt;', '&quot;', 'amp;', '\x85', '\u2028'], 3);
const attributes = fc.uniqueArray(fc.tuple(fc.oneof(names, fc.constant('xmlns')), texts, fc.constantFrom('"', "'")), {
  maxLength: 2,
  selector: ([name]) => name,
});
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      names,
      attributes,
      fc.option(
        fc.array(fc.oneof({ maxDepth: 3 }, texts, fc.constantFrom('\n', '\r\n', '\r', '\t'), tie('element')), {
          maxLength: 4,
        }),
      ),
    )
    .map(([name, pairs, children]) => {
      const tag = name + pairs.map(([key, value, quote]) => ` ${key}=${quote}${value}${quote}`).join('');
      return children ? `<${tag}>${children.join('')}</${name}>` : `<${tag}/>`;
    }),
}));
const prologs = fc.constantFrom(
  '',
  '\n',
  '<?xml version="1.0"?>',
  "<?xml version='1.0' encoding='UTF-8' standalone='no' ?>\r\n",
);
const documents = fc.tuple(prologs, element, fc.constantFrom('', ' \n')).map((pieces) => pieces.join(''));

const PIECES = [
  ...'<>/&;"\'=:!? \t\n\ra1-\0\x0b\ufeff\uffff\xa0',
  ...['\ud800', '\udc00', ']]>', '<![CDATA[', '<!--', '&#65;', '&x;', '<a>', '</a>', '<a/>', ' a="1"', '1.1', 'xmlns'],
  ...[' xmlns="http://www.w3.org/2000/xmlns/"', ' xmlns="http://www.w3.org/XML/1998/namespace"', ' xmlns=""'],
];

test('property: what the scan reads, the parser reads alike and in the same order', () => {
  let [read, all] = [0, 0];
  check(
    fc.property(fc.oneof(documents, mutated(documents, PIECES), mutated(documents, PIECES)), (text) => {
      const data = scan(text, limits);
      all++;
      if (data === undefined) return;
      read++;
      expect(JSON.stringify(data)).toBe(JSON.stringify(parse(text, limits)));
    }),
    4,
  );
  expect(read / all).toBeGreaterThan(0.3);
});

test('every piece at every place of a document', () => {
  const text = '<?xml version="1.0" encoding="a"?>\n<a b="1" c=\'&lt;\'><b>x</b><b d="" /></a>\n';
  expect(scan(text, limits)).toEqual({ b: ['1', 'x', { d: '', '': '' }], c: '<' });
  for (let at = 0; at <= text.length; at++) {
    for (const piece of ['', ...PIECES]) {
      for (const edited of [0, 1].map((removed) => text.slice(0, at) + piece + text.slice(at + removed))) {
        const data = scan(edited, limits);
        if (data !== undefined) expect(parse(edited, limits), edited).toStrictEqual(data);
      }
    }
  }
});

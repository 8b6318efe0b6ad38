import { BindingError, type Limits } from '@reqbind/core';
import { SaxesParser } from 'saxes';
import { Tree } from './tree.js';

const AMPERSANDS = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|&(?!#?[\w.:-]{1,64};)/gs;

/** Where an ampersand before `end` starts no entity, or -1. The parser reads on to the next semicolon before it says so. */
function bareAmpersandIn(text: string, end: number): number {
  for (const { 0: found, index } of text.matchAll(AMPERSANDS)) {
    if (index > end) break;
    if (found === '&') return index;
  }
  return -1;
}

const malformed = (line: number, column: number, why: string): BindingError =>
  new BindingError({ status: 400, detail: `Malformed XML at line ${line}, column ${column}: ${why}` });

function malformedAt(text: string, at: number, why: string): BindingError {
  const lines = text.slice(0, at + 1).split('\n');
  return malformed(lines.length, (lines.at(-1) as string).length, why);
}

/** The data of any document, or a refusal that says what is wrong with it. */
export function parse(text: string, limits: Limits): unknown {
  const parser = new SaxesParser({ xmlns: true });
  const tree = new Tree(limits);
  const refuse = (why: string): never => {
    throw malformed(parser.line, parser.column, why);
  };
  const addText = (piece: string): void => tree.addText(piece);
  // Without the position, and without what follows a colon, which is a piece of the document.
  parser.on('error', ({ message }) => {
    const at = bareAmpersandIn(text, parser.position);
    if (at >= 0) throw malformedAt(text, at, 'a bare "&" starts an entity. Write it as "&amp;".');
    refuse(
      message
        .replace(/^\d+:\d+: /, '')
        .replace(/:.*|\.$/s, '')
        .slice(0, 80)
        .concat('.'),
    );
  });
  parser.on('doctype', () => refuse('a DOCTYPE is not accepted.'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    tree.open(tag.local);
    for (const { uri, local, value } of Object.values(tag.attributes)) tree.addAttribute(uri, local, value);
  });
  parser.on('closetag', () => tree.close());
  parser.write(text).close();
  return tree.root;
}

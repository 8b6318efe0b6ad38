import type { Limits } from '@reqbind/core';
import { Tree } from './tree.js';

// The usual document, read by searching in place of a step for each character. It refuses nothing: for prefixes,
// comments, names beyond ASCII, character references and every fault it gives up, and `parse` answers.

const [SLASH, GREATER] = [47, 62];

/** A character that XML forbids, or the end of a CDATA section. */
const UNUSUAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|\]\]>/u;
const PROLOG =
  /^(?:<\?xml version=(["'])1\.0\1(?: encoding=(["'])[A-Za-z][\w.-]*\2)?(?: standalone=(["'])(?:yes|no)\3)? ?\?>)?[ \t\n]*/;
const ATTRIBUTE = /[ \t\n]+([A-Za-z_][\w.-]*)=(?:"([^"<\t\n]*)"|'([^'<\t\n]*)')/y;
const TAG_END = /[ \t\n]*\/?>/y;
const BLANK_REST = /[ \t\n]*$/y;

const OTHER_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos);)/;
const ENTITY = /&(\w+);/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const expanded = (text: string): string =>
  text.includes('&') ? text.replace(ENTITY, (_, name: string) => ENTITIES[name] as string) : text;

const startsName = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

function nameEnd(text: string, start: number): number {
  if (!startsName(text.charCodeAt(start))) return start;
  for (let at = start + 1; ; at++) {
    const code = text.charCodeAt(at);
    if (!startsName(code) && !(code >= 48 && code <= 57) && code !== 45 && code !== 46) return at;
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads a start tag from the end of its name, and gives where it ends, or -1. */
function readAttributes(text: string, start: number, tree: Tree): number {
  const names = new Set<string>();
  let at = start;
  for (let found = matchAt(ATTRIBUTE, text, at); found; found = matchAt(ATTRIBUTE, text, at)) {
    const name = found[1] as string;
    const value = expanded(found[2] ?? (found[3] as string));
    // A default namespace changes no local name, but the reserved ones are faults.
    if (names.has(name) || (name === 'xmlns' && value.includes('www.w3.org/') && /xml/i.test(value))) return -1;
    names.add(name);
    if (name !== 'xmlns') tree.addAttribute('', name, value);
    at += found[0].length;
  }
  const end = matchAt(TAG_END, text, at);
  return end ? at + end[0].length : -1;
}

/** The data that `parse` would give, or `undefined`. */
export function scan(sent: string, limits: Limits): unknown {
  if (UNUSUAL.test(sent) || OTHER_AMPERSAND.test(sent)) return undefined;
  const text = sent.includes('\r') ? sent.replace(/\r\n?/g, '\n') : sent;
  const tree = new Tree(limits);
  const open: string[] = [];
  let at = (PROLOG.exec(text) as RegExpExecArray)[0].length;
  if (text[at] !== '<') return undefined;
  for (;;) {
    if (text.charCodeAt(at + 1) === SLASH) {
      const name = open.pop();
      if (name === undefined || !text.startsWith(name, at + 2)) return undefined;
      at += name.length + 2;
      if (text.charCodeAt(at++) !== GREATER) return undefined;
      tree.close();
    } else {
      const end = nameEnd(text, at + 1);
      if (end === at + 1 || open.length > limits.depth) return undefined;
      const name = text.slice(at + 1, end);
      tree.open(name);
      at = text.charCodeAt(end) === GREATER ? end + 1 : readAttributes(text, end, tree);
      if (at < 0) return undefined;
      if (text.charCodeAt(at - 2) === SLASH) tree.close();
      else open.push(name);
    }
    if (open.length === 0) return matchAt(BLANK_REST, text, at) ? tree.root : undefined;
    const next = text.indexOf('<', at);
    if (next < 0) return undefined;
    if (next > at) tree.addText(expanded(text.slice(at, next)));
    at = next;
  }
}

import { plainWriting } from '../../src/writing/plain-writer.js';

/** Runs `write` with the fast path for plain containers, or without it. */
export function withWriters<T>(which: 'plain' | 'general', write: () => T): T {
  plainWriting.isOn = which === 'plain';
  try {
    return write();
  } finally {
    plainWriting.isOn = true;
  }
}

import type { Limits } from '@reqbind/core';
import { type ByteLimit, inPieces, limited, peek } from './chunks.js';
import { refusingAs, unsupported } from './refusals.js';
import type { BodyRuntime, Chunks } from './runtime.js';

type Format = Parameters<BodyRuntime['inflate']>[0];

const MOST_CODINGS = 3;

// Deflate's best ratio is about 1,000, so a runtime that inflates a whole piece at once makes 4 MiB of it.
const PIECE_BYTES = 4096;

function formatOf(coding: string, [first = 0, second = 0]: Uint8Array): Format | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return 'gzip';
  if (coding === 'br') return 'brotli';
  // Some clients leave out the zlib header (RFC 9110, 8.4.1.2).
  const hasHeader = (first & 0x0f) === 8 && (first * 256 + second) % 31 === 0;
  return coding === 'deflate' ? (hasHeader ? 'deflate' : 'deflate-raw') : undefined;
}

/** Some senders of webhooks take the header for the place to name their charset. */
function isCharset(coding: string): boolean {
  if (formatOf(coding, new Uint8Array())) return false;
  const label = coding.replace(/^charset=/, '').replace(/^"(.*)"$/, '$1');
  try {
    return /^utf[-_]?(7|8|16|32)([bl]e)?$/.test(label) || new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

function codingsOf(header: string): string[] {
  const named = header
    .toLowerCase()
    .split(',')
    .map((coding) => coding.trim())
    .filter((coding) => coding !== '' && coding !== 'identity');
  // A list that is refused anyway isn't worth a decoder for each name.
  return named.length > 2 * MOST_CODINGS ? named : named.filter((coding) => !isCharset(coding));
}

/** Undoes a Content-Encoding. The limit holds after each coding. */
export async function decoded(
  chunks: Chunks,
  header: string,
  runtime: BodyRuntime,
  limits: Limits,
  limit: ByteLimit,
): Promise<Chunks> {
  const codings = codingsOf(header);
  let current = chunks;
  for (const coding of codings.reverse()) {
    const { start, all } = await peek(current);
    if (start.length === 0) return all;
    const format = codings.length > MOST_CODINGS ? undefined : formatOf(coding, start);
    const inflated = format && runtime.inflate(format, inPieces(all, PIECE_BYTES));
    if (!inflated) {
      throw unsupported(
        format
          ? `This server can't undo the Content-Encoding ${coding}.`
          : 'Expected a Content-Encoding of gzip, deflate or br, or none.',
      );
    }
    current = limited(refusingAs(`Expected a whole body in the Content-Encoding ${coding}.`, inflated), limits, limit);
  }
  return current;
}

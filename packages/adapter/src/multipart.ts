import { BindingError, type Part, type Signature } from '@reqbind/core';
import { parse } from 'content-type';
import { concat, Gathered, inPieces, peek } from './chunks.js';
import { type Disposition, parseDisposition } from './disposition.js';
import { malformed, refusingAs, unsupported } from './refusals.js';
import type { BodyRuntime, Chunks, FileWriter, PartHeaders } from './runtime.js';

/** A part as it was read. It has no value if it was discarded. */
export interface ReadPart {
  readonly name: string;
  readonly isFile: boolean;
  readonly contentType: string | undefined;
  readonly value: Part['value'] | undefined;
}

const LONGEST_HEADER = 8192;
const PIECE_BYTES = 65_536;
// Undeclared parts this small in all are kept, for a later handler on the same request.
const SPARE_BYTES = 65_536;

const MALFORMED =
  'Expected a whole multipart body, with the boundary that Content-Type names and part headers in UTF-8.';

function memoryFile(): FileWriter {
  const gathered = new Gathered();
  return { write: (chunk) => gathered.add(chunk), finish: () => new Blob(gathered.chunks as BlobPart[]) };
}

interface OpenPart extends Disposition {
  readonly contentType: string | undefined;
  readonly needed: boolean;
  bytes: number;
  /** Where a declared file goes; other parts are gathered in memory, or not at all. */
  readonly file: FileWriter | undefined;
  gathered: Gathered | undefined;
}

class PartCollector {
  readonly parts: ReadPart[] = [];
  #open: OpenPart | undefined;
  #textBytes = 0;
  #spareBytes = 0;

  constructor(
    readonly signature: Signature,
    readonly runtime: BodyRuntime,
  ) {}

  async begin(headers: PartHeaders): Promise<void> {
    await this.end();
    const { limits, multipart } = this.signature;
    if (this.parts.length >= limits.parts) throw BindingError.pastLimit(limits, 'parts');
    if (Object.values(headers).join('').length > LONGEST_HEADER) throw malformed(MALFORMED);
    const disposition = parseDisposition(headers['content-disposition']);
    if (!disposition) throw malformed('Expected each part to have a Content-Disposition of form-data with a name.');
    const isFile = disposition.fileName !== undefined;
    const needed = multipart.needsPart(disposition.name, isFile);
    if (needed && !/^(binary|[78]bit|)$/i.test(headers['content-transfer-encoding']?.trim() ?? '')) {
      throw unsupported('Expected a part without a Content-Transfer-Encoding.', disposition.name);
    }
    const file = needed && isFile ? (this.runtime.createFile?.() ?? memoryFile()) : undefined;
    this.#open = {
      ...disposition,
      contentType: headers['content-type'],
      needed,
      bytes: 0,
      file,
      gathered: new Gathered(),
    };
  }

  write(chunk: Uint8Array): void | Promise<void> {
    const part = this.#open as OpenPart;
    const { limits } = this.signature;
    part.bytes += chunk.length;
    if (part.file) {
      if (part.bytes > limits.fileBytes) throw BindingError.pastLimit(limits, 'fileBytes', part.name);
      return part.file.write(chunk);
    }
    if (part.needed) this.#textBytes += chunk.length;
    if (this.#textBytes > limits.bodyBytes) throw BindingError.pastLimit(limits, 'bodyBytes');
    if (!part.needed && this.#spareBytes + part.bytes > SPARE_BYTES) part.gathered = undefined;
    part.gathered?.add(chunk);
  }

  async end(): Promise<void> {
    const part = this.#open;
    if (!part) return;
    this.#open = undefined;
    const { name, fileName, contentType, gathered } = part;
    if (!part.needed && gathered) this.#spareBytes += part.bytes;
    const content = part.file ? await part.file.finish() : gathered && concat(gathered.chunks);
    // Without parameters, as a browser's files are, so that a schema's MIME check can match.
    const type = contentType && parse(contentType, { parameters: false }).type;
    const value =
      content && fileName !== undefined
        ? new File([content as BlobPart], fileName, { type })
        : (content as Uint8Array | undefined);
    this.parts.push({ name, isFile: fileName !== undefined, contentType, value });
  }
}

/** Reads a multipart body, keeping what the signature declares and enforcing its limits on the way. */
export async function readParts(
  chunks: Chunks,
  contentType: string,
  signature: Signature,
  runtime: BodyRuntime,
): Promise<ReadPart[]> {
  const { start, all } = await peek(chunks);
  if (start.length === 0) return [];
  const { boundary } = parse(contentType).parameters;
  if (!boundary || boundary.length > 70) {
    throw malformed(
      'Expected a boundary of up to 70 characters in Content-Type. Let the client library set that header.',
    );
  }
  const collector = new PartCollector(signature, runtime);
  for await (const item of refusingAs(
    MALFORMED,
    runtime.splitParts(boundary, inPieces(all, PIECE_BYTES), signature.limits),
  )) {
    await (item instanceof Uint8Array ? collector.write(item) : collector.begin(item));
  }
  await collector.end();
  return collector.parts;
}

/** The parts that a signature takes. Of other fields it gets the names, to explain what is missing. */
export function partsFor(signature: Signature, parts: readonly ReadPart[]): Part[] {
  return parts.flatMap(({ name, isFile, contentType, value }) => {
    if (!signature.multipart.needsPart(name, isFile)) return isFile ? [] : { name, value: '' };
    if (value !== undefined) return { name, value, contentType };
    throw new Error(
      `The part ${JSON.stringify(name)} is gone: an earlier handler read the body and didn't declare it. Declare it there too.`,
    );
  });
}

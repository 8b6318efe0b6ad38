import { BindingError, type Part, type Signature } from '@reqbind/core';
import { parse } from 'content-type';
import { concat, Gathered } from './chunks.js';
import { type Disposition, parseDisposition } from './disposition.js';
import { headersTooLong } from './part-headers.js';
import { needOf } from './part-needs.js';
import { malformed, unsupported } from './refusals.js';
import type { BodyRuntime, FileWriter, PartHeaders } from './runtime.js';

/** A part as it was read. It has no value if it was discarded. */
export interface ReadPart extends Disposition {
  readonly contentType: string | undefined;
  readonly value: Part['value'] | undefined;
}

interface OpenPart extends Disposition {
  readonly contentType: string | undefined;
  readonly needed: boolean;
  readonly isFile: boolean;
  bytes: number;
  /** Where a declared file goes, if the runtime has a place; other parts are gathered in memory, or not at all. */
  file: FileWriter | undefined;
  gathered: Gathered | undefined;
}

const LONGEST_HEADER = 8192;
// Undeclared parts this small in all are kept, for a later handler on the same request.
const SPARE_BYTES = 65_536;

export function fileOf(content: readonly (Uint8Array | Blob)[], part: Omit<ReadPart, 'value'>): File {
  // Without parameters, as a browser's files are, so that a schema's MIME check can match.
  const type = part.contentType && parse(part.contentType, { parameters: false }).type;
  return new File(content as BlobPart[], part.fileName ?? '', { type });
}

function lengthOf(headers: PartHeaders): number {
  let length = 0;
  for (const name in headers) length += headers[name]?.length ?? 0;
  return length;
}

/** Keeps the parts that a signature declares, within its limits. It gives a promise only where a file's writer does. */
export class PartCollector {
  readonly parts: ReadPart[] = [];
  readonly #signature: Signature;
  readonly #runtime: BodyRuntime;
  #open: OpenPart | undefined;
  #textBytes = 0;
  #spareBytes = 0;

  constructor(signature: Signature, runtime: BodyRuntime) {
    this.#signature = signature;
    this.#runtime = runtime;
  }

  /** Takes what a splitter gives. */
  take(item: PartHeaders | Uint8Array): void | Promise<void> {
    if (item instanceof Uint8Array) return this.#write(item);
    const ending = this.end();
    return ending ? ending.then(() => this.#begin(item)) : this.#begin(item);
  }

  /** Ends the open part. */
  end(): void | Promise<void> {
    const part = this.#open;
    if (!part) return;
    this.#open = undefined;
    const { file, gathered } = part;
    if (!part.needed && gathered) this.#spareBytes += part.bytes;
    if (file) {
      const held = file.takeFromMemory?.();
      if (!held) return Promise.resolve(file.finish()).then((blob) => this.#add(part, fileOf([blob], part)));
      this.#add(part, fileOf(held, part));
    } else if (!gathered) this.#add(part, undefined);
    else if (part.fileName === undefined && !(part.isFile && part.bytes > 0)) this.#add(part, concat(gathered.chunks));
    else this.#add(part, fileOf(gathered.chunks, part));
  }

  #add({ name, fileName, contentType }: OpenPart, value: ReadPart['value']): void {
    this.parts.push({ name, fileName, contentType, value });
  }

  #begin(headers: PartHeaders): void {
    const { limits } = this.#signature;
    if (this.parts.length >= limits.parts) throw BindingError.pastLimit(limits, 'parts');
    if (lengthOf(headers) > LONGEST_HEADER) throw headersTooLong();
    const disposition = parseDisposition(headers['content-disposition']);
    if (!disposition) throw malformed('Expected each part to have a Content-Disposition of form-data with a name.');
    const { name, fileName } = disposition;
    const { isFile, needed } = needOf(this.#signature, disposition);
    const transferEncoding = headers['content-transfer-encoding'];
    if (needed && transferEncoding && !/^(binary|[78]bit|)$/i.test(transferEncoding.trim()))
      throw unsupported('Expected a part without a Content-Transfer-Encoding.', name);
    const file = needed && fileName !== undefined ? this.#runtime.createFile?.() : undefined;
    const contentType = headers['content-type'];
    this.#open = { name, fileName, contentType, needed, isFile, bytes: 0, file, gathered: new Gathered() };
  }

  #write(chunk: Uint8Array): void | Promise<void> {
    if (chunk.length === 0) return;
    const part = this.#open as OpenPart;
    const { limits } = this.#signature;
    part.bytes += chunk.length;
    if (!part.needed) {
      if (this.#spareBytes + part.bytes > SPARE_BYTES) part.gathered = undefined;
    } else if (part.isFile) {
      if (part.bytes > limits.fileBytes) throw BindingError.pastLimit(limits, 'fileBytes', part.name);
      // A part without a file name becomes a file only by its first byte.
      part.file ??= this.#runtime.createFile?.();
      if (part.file) return part.file.write(chunk);
    } else {
      this.#textBytes += chunk.length;
      if (this.#textBytes > limits.bodyBytes) throw BindingError.pastLimit(limits, 'bodyBytes');
    }
    part.gathered?.add(chunk);
  }
}

/** What reqbind uses of Node's `Buffer`. */
export interface NativeBuffer {
  toString(encoding: 'base64' | 'latin1', start?: number, end?: number): string;
  write(text: string, encoding: 'base64'): number;
}

interface WithBuffer {
  readonly Buffer?: { from(buffer: ArrayBufferLike, start: number, length: number): NativeBuffer };
}

/** A `Buffer` over the same memory, where the runtime has that class. It makes text several times as fast. */
export const bufferOver = ({ buffer, byteOffset, length }: Uint8Array): NativeBuffer | undefined =>
  (globalThis as WithBuffer).Buffer?.from(buffer, byteOffset, length);

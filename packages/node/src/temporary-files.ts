import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BodyRuntime } from '@reqbind/adapter';
import { openDiskFile } from './disk-file.js';

/** How much of one request's uploads stays in memory. */
export const MEMORY_BYTES = 1024 * 1024;
const WRITE_BYTES = 512 * 1024;
const MOST_CHUNKS = 1024;

async function append(handle: FileHandle, chunks: Uint8Array[], bytes: number): Promise<void> {
  const { bytesWritten } = await handle.writev(chunks);
  // A disk that is filling up takes a part, and fails only the next write.
  if (bytesWritten < bytes) await handle.appendFile(Buffer.concat(chunks).subarray(bytesWritten));
}

/** One request's uploads: small ones in memory, the rest in a folder that only this user can read. */
export class TemporaryFiles {
  #memoryBytes = 0;
  #folder: Promise<string> | undefined;
  #count = 0;
  #handle: FileHandle | undefined;
  /** The write that runs while the next chunks arrive. */
  #writing: Promise<void> | undefined;

  /** `onFirstFile` is called when the first upload goes to disk, as most requests have nothing to remove. */
  constructor(private readonly onFirstFile: () => void = () => {}) {}

  get onDisk(): boolean {
    return this.#folder !== undefined;
  }

  readonly createFile: NonNullable<BodyRuntime['createFile']> = () => {
    let chunks: Uint8Array[] = [];
    let bytes = 0;
    let size = 0;
    let path: string | undefined;
    const flush = async (): Promise<void> => {
      if (path === undefined) {
        if (!this.#folder) {
          this.#folder = mkdtemp(join(tmpdir(), 'reqbind-'));
          this.onFirstFile();
        }
        path = join(await this.#folder, String(this.#count++));
        this.#handle = await open(path, 'wx', 0o600);
      }
      await this.#writing;
      if (bytes === 0 || !this.#handle) return;
      this.#writing = append(this.#handle, chunks, bytes);
      // The next flush or the finish reports its failure, unless the request is refused first.
      this.#writing.catch(() => {});
      chunks = [];
      bytes = 0;
    };
    return {
      write: (chunk) => {
        if (chunks.push(chunk) > MOST_CHUNKS) chunks = [Buffer.concat(chunks)];
        bytes += chunk.length;
        size += chunk.length;
        const full = path === undefined ? this.#memoryBytes + bytes > MEMORY_BYTES : bytes >= WRITE_BYTES;
        return full ? flush() : undefined;
      },
      takeFromMemory: () => {
        if (path !== undefined) return undefined;
        this.#memoryBytes += bytes;
        return chunks;
      },
      finish: async () => {
        await flush();
        await this.#writing;
        await this.#close();
        return openDiskFile(path as string, undefined, size);
      },
    };
  };

  /** Removes all files. It never rejects, as nothing waits for it. */
  async remove(): Promise<void> {
    if (!this.#folder) return;
    try {
      await this.#writing?.catch(() => {});
      await this.#close();
      await rm(await this.#folder, { recursive: true, force: true });
    } catch (error) {
      process.emitWarning(`reqbind could not remove its temporary files: ${error}`);
    }
  }

  async #close(): Promise<void> {
    const handle = this.#handle;
    this.#handle = undefined;
    await handle?.close();
  }
}

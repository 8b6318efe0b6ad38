import { type BodyData, BodyReader, cutOff } from '@reqbind/adapter';
import type { Signature } from '@reqbind/core';
import { capped, namingCap } from './byte-cap.js';
import { nodeRuntime } from './node-runtime.js';
import { isAborted } from './request-chunks.js';
import type { NodeRequest, RequestBody } from './types.js';

const MOST_CHUNKS = 1024;

/** Whether the body has a known length within the limit, and needs no more than to be gathered. */
export function isPlain({ headers, readableEncoding }: NodeRequest, { limits }: Signature): boolean {
  const type = headers['content-type'] ?? '';
  const multipart = type !== 'application/json' && /multipart/i.test(type);
  return (
    Number(headers['content-length']) <= limits.bodyBytes &&
    !headers['content-encoding'] &&
    !multipart &&
    !readableEncoding
  );
}

/** Up to this length a multipart body is gathered and then split, and its files stay in memory as they would anyway. */
const MOST_MULTIPART_BYTES = 256 * 1024;

/** Whether it is a multipart body that is too short to be worth a stream, or to be past any limit on bytes. */
export function isShortMultipart({ headers, readableEncoding }: NodeRequest, { limits }: Signature): boolean {
  const most = Math.min(MOST_MULTIPART_BYTES, limits.bodyBytes, limits.fileBytes, limits.multipartBytes);
  return Number(headers['content-length']) <= most && !headers['content-encoding'] && !readableEncoding;
}

/** The usual body, at the cost of one promise: Node holds it to its length, and `bind` checks the limit. */
export class PlainBody implements RequestBody {
  isAbandoned = false;
  private readonly data: Promise<BodyData>;

  constructor(request: NodeRequest) {
    this.data = new Promise((resolve, reject) => {
      let chunks: Buffer[] = [];
      let joined = 0;
      let whole = false;
      const onData = (chunk: Buffer): void => {
        // A client can send one byte at a time, and an object for each would cost a hundred.
        if (chunks.push(chunk) - joined > MOST_CHUNKS)
          chunks = [...chunks.slice(0, joined), Buffer.concat(chunks.slice(joined++))];
      };
      // After a whole body the listeners stay: they go with the request, and removing them costs more.
      const onEnd = (): void => {
        whole = !request.aborted;
        if (whole) resolve({ body: chunks.length === 1 ? chunks[0] : Buffer.concat(chunks) });
        else onClose();
      };
      const onClose = (): void => {
        if (whole) return;
        request.off('data', onData).off('end', onEnd).off('close', onClose);
        this.isAbandoned = true;
        reject(cutOff());
      };
      if (isAborted(request)) onClose();
      else request.on('data', onData).on('end', onEnd).on('close', onClose).resume();
    });
  }

  read(): Promise<BodyData> {
    return this.data;
  }
}

/** A short multipart body, which needs no stream and no temporary file. */
export class ShortMultipart implements RequestBody {
  private readonly whole: PlainBody;
  private reader: BodyReader | undefined = undefined;

  constructor(
    private readonly request: NodeRequest,
    private readonly bodyLimit: number | undefined,
  ) {
    this.whole = new PlainBody(request);
  }

  get isAbandoned(): boolean {
    return this.whole.isAbandoned;
  }

  async read(signature: Signature): Promise<BodyData> {
    const { body } = await this.whole.read();
    this.reader ??= new BodyReader(this.request.headers, body as Uint8Array, nodeRuntime);
    try {
      return await this.reader.read(capped(signature, this.bodyLimit));
    } catch (error) {
      throw namingCap(error, signature, this.bodyLimit);
    }
  }
}

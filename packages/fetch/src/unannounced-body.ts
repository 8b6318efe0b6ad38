import { type BodyData, type BodyReader, cutOff } from '@reqbind/adapter';
import type { Signature } from '@reqbind/core';

// A model attribute refuses a body that it would lose. Where no header tells of one, only the stream can.

interface Look {
  /** Kept as long as its original, whose stream some versions of Node cancel when they collect a clone. */
  clone?: Request;
  done?: Promise<BodyData>;
  found?: boolean;
}

const looks = new WeakMap<Request, Look>();
const modelReaders = new WeakMap<Signature, boolean>();

function readsModel(compiled: Signature): boolean {
  let reads = modelReaders.get(compiled);
  if (reads === undefined) {
    reads = compiled.describe().inputs.some((input) => input.in === 'model' && input.from !== 'query');
    modelReaders.set(compiled, reads);
  }
  return reads;
}

async function hasBytes(stream: ReadableStream<Uint8Array>): Promise<boolean> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) if (step.value.length > 0) return true;
    return false;
  } catch {
    throw cutOff();
  } finally {
    // Or the clone would keep all that the handler goes on to read.
    reader.cancel().catch(() => {});
  }
}

/** Waits for the first byte of a body of no type and no length, and leaves the body unread. `reader` has read it, if given. */
export function lookForBody(compiled: Signature, request: Request, reader?: BodyReader): Promise<BodyData> | undefined {
  const { method, headers } = request;
  if (method === 'GET' || !readsModel(compiled) || headers.has('content-length') || headers.has('transfer-encoding'))
    return undefined;
  const look = looks.get(request) ?? {};
  if (look.done) return look.done;
  let finding: Promise<boolean>;
  if (reader) finding = reader.read(compiled).then(({ body }) => (body as Uint8Array).length > 0);
  else if (request.body === null || request.bodyUsed || request.body.locked) return undefined;
  else {
    look.clone = request.clone();
    finding = hasBytes(look.clone.body as ReadableStream<Uint8Array>);
  }
  look.done = finding.then((found) => {
    look.found = found;
    return {};
  });
  looks.set(request, look);
  return look.done;
}

/** Whether `lookForBody` found one, if it has looked. */
export const sawBody = (request: Request): boolean | undefined => looks.get(request)?.found;

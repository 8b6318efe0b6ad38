import { bufferOver } from '../support/native-buffer.js';

/** Well below the number of arguments that a call can take. */
const BYTES_PER_CALL = 8192;

export function toBase64(bytes: Uint8Array): string {
  const buffer = bytes.length > 0 && bufferOver(bytes);
  if (buffer) return buffer.toString('base64');
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_PER_CALL));
  return btoa(binary);
}

/** `Buffer` skips what is no Base64, so its bytes count only if they are written as the same text. */
function decodedByBuffer(text: string): Uint8Array | undefined {
  const padding = text.endsWith('==') ? 2 : Number(text.endsWith('='));
  const bytes = new Uint8Array(Math.max(0, (text.length >> 2) * 3 - padding));
  const buffer = bufferOver(bytes);
  buffer?.write(text, 'base64');
  return buffer?.toString('base64') === text ? bytes : undefined;
}

export function fromBase64(text: string): Uint8Array | undefined {
  const decoded = decodedByBuffer(text);
  if (decoded) return decoded;
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

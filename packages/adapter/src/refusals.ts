import { BindingError, type FieldError } from '@reqbind/core';

function refusal(status: number, code: FieldError['code'], message: string, part?: string): BindingError {
  const errors: FieldError[] = [{ in: part === undefined ? 'body' : 'part', name: part ?? '', code, message }];
  return new BindingError({ status, detail: message, errors });
}

export const malformed = (message: string): BindingError => refusal(400, 'malformed', message);

/** The refusal of a body whose client went away. */
export const cutOff = (): BindingError => malformed('The body ended before it was complete.');

export const unsupported = (message: string, part?: string): BindingError =>
  refusal(415, 'unsupported_media_type', message, part);

/** Passes on a refusal from further up the stream, and makes one of any other failure. */
export async function* refusingAs<Item>(message: string, items: AsyncIterable<Item>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw error instanceof BindingError ? error : malformed(message);
  }
}

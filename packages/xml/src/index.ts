import { type MessageConverter, messageConverter } from '@reqbind/core';
import { parse } from './parse.js';
import { scan } from './scan.js';

/**
 * A message converter for XML. Elements and attributes bind by their local names, with the same
 * aliases and conversions as JSON. A DOCTYPE is refused, so no entity is ever expanded.
 */
export function xml(): MessageConverter {
  return messageConverter({
    mediaTypes: ['application/xml', 'text/xml', '*/*+xml'],
    untyped: true,
    read(message) {
      const text = message.text();
      return scan(text, message.limits) ?? parse(text, message.limits);
    },
  });
}

import { type Argument, BindingError, requestHeader, resolver } from 'reqbind';
import * as z from 'zod';
import type { Owner, Records } from './records.js';

/** The owner whose token a request has. A stranger gets a 401 before any body is read. */
export const signedIn = (records: Records): Argument<Owner> =>
  resolver(
    { authorization: requestHeader(z.string().optional()) },
    ({ authorization }) => {
      const owner = records.owners.find(({ token }) => authorization === `Bearer ${token}`);
      if (owner) return owner;
      throw new BindingError({ status: 401, detail: 'Sign in first.', headers: { 'www-authenticate': 'Bearer' } });
    },
    { beforeBody: true, security: [{ Token: [] }], refuses: [401] },
  );

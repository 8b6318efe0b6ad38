import { statusName } from '@reqbind/core/internal';

/** What describes a response that has no description of its own. */
export const statusDescription = (status: string | number): string =>
  status === 'default' ? 'Any other answer' : (statusName(Number(status)) ?? `Status ${status}`);

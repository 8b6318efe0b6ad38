import type { Route } from '@reqbind/core';
import { templateOf } from './route-table.js';

type Segment = ReturnType<typeof templateOf>['segments'][number];

/** How much of a template a pattern for a host's router shows. */
export type Detail = 'whole variables' | 'text beside variables' | 'regular expressions';

/** A template as routers write it, such as `/pets/:id.json`, without its rest. It takes all that the template does. */
export interface HostPattern {
  readonly segments: readonly string[];
  readonly names: readonly string[];
}

const PLAIN = /^[\w.~-]*$/;
const NAME = /^(?!rest$)[a-z_]\w*$/i;

/** The segment in the syntax that all routers read alike, if it has one. */
function written({ tokens }: Segment, detail: Detail): string | undefined {
  if (tokens.length > 1 && detail === 'whole variables') return undefined;
  const parts = tokens.map((token, at) => {
    if (typeof token === 'string') return PLAIN.test(token) ? token : undefined;
    const next = tokens[at + 1];
    if (!NAME.test(token.name) || !(next === undefined || (typeof next === 'string' && /^[.-]/.test(next))))
      return undefined;
    const shows = detail === 'regular expressions' && token.pattern !== undefined && !/[()/]/.test(token.pattern);
    return shows ? `:${token.name}(${token.pattern})` : `:${token.name}`;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** A route's pattern, with its variables' own names where it can, for the host's guards and logs. */
export function hostPattern(route: Route, detail: Detail): HostPattern {
  const names: string[] = [];
  const segments = templateOf(route).segments.map((segment, at) => {
    const text = written(segment, detail);
    if (text === undefined) names.push(`segment${at}`);
    else for (const token of segment.tokens) if (typeof token === 'object') names.push(token.name);
    return text ?? `:segment${at}`;
  });
  return { segments, names };
}

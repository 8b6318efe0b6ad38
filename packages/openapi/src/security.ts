import { distinct } from './schema/json-schema.js';

/** Schemes that all have to be satisfied, each with its scopes. */
type Requirement = Readonly<Record<string, readonly string[]>>;

function together(one: Requirement, other: Requirement): Requirement {
  const all = [...Object.entries(one), ...Object.entries(other)];
  const scopesOf = (scheme: string): string[] =>
    distinct(all.flatMap(([name, scopes]) => (name === scheme ? scopes : [])));
  return Object.fromEntries(all.map(([scheme]) => [scheme, scopesOf(scheme)]));
}

const keyOf = (requirement: Requirement): string =>
  JSON.stringify(
    Object.keys(requirement)
      .sort()
      .map((scheme) => [scheme, requirement[scheme]?.toSorted()]),
  );

/** An operation's `security`: each way to satisfy one requirement of every resolver. */
export function securityOf(resolvers: readonly (readonly Requirement[])[]): Requirement[] | undefined {
  if (resolvers.length === 0) return undefined;
  // An empty list demands nothing.
  const demanding = distinct(resolvers).filter((choices) => choices.length > 0);
  if (demanding.length === 0) return [];
  const ways = demanding.reduce((earlier, choices) =>
    earlier.flatMap((way) => choices.map((one) => together(way, one))),
  );
  return [...new Map(ways.map((way) => [keyOf(way), way])).values()];
}

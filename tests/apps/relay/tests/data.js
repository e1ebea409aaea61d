// Made-up records, as values for graphql-js to resolve operations against.

export const user = (id, name, more) => ({ __typename: 'User', id, name, ...more });

export const edge = (name) => ({ cursor: `at-${name}`, node: user(name, name.toUpperCase()) });

/** A page of friends, one for each letter. `<` and `>` say on which side there are more. */
export function friends(page, total = 9) {
  const edges = [...page.replace(/[<>]/g, '')].map(edge);
  const pageInfo = {
    hasPreviousPage: page.includes('<'),
    hasNextPage: page.includes('>'),
    startCursor: edges[0]?.cursor,
    endCursor: edges.at(-1)?.cursor,
  };
  return { total, edges, pageInfo };
}

/** Answers both `me` and `node` with the same user. */
export function ada(more) {
  const me = user('1', 'Ada', more);
  return { me, node: me };
}

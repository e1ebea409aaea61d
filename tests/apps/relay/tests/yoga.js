// graphql-yoga on a loopback port, with the fixture's schema and `graphql-transport-ws`.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { useServer } from 'graphql-ws/use/ws';
import { createGraphQLError, createPubSub, createSchema, createYoga } from 'graphql-yoga';
import { WebSocketServer } from 'ws';
import { FIXTURE } from './compile.js';
import { friends, user } from './data.js';

export async function startYoga(t) {
  const changes = createPubSub();
  const me = user('1', 'Ada', { likes: 1 });
  const server = { subscriptions: 0, rename };

  function rename(name) {
    if (!name) throw createGraphQLError('A name cannot be empty.');
    changes.publish('user', Object.assign(me, { name }));
    return me;
  }

  const schema = createSchema({
    typeDefs: readFileSync(join(FIXTURE, 'schema.graphql'), 'utf8'),
    resolvers: {
      Query: { me: () => me, node: () => me },
      User: {
        friends: (_, { after }) => friends(after === 'at-b' ? '<c' : 'ab>'),
        best: () => createGraphQLError('That is private.'),
      },
      Mutation: { rename: (_, { name }) => rename(name) },
      Subscription: { userChanged: { subscribe: () => changes.subscribe('user'), resolve: (user) => user } },
    },
  });
  const yoga = createYoga({ schema, logging: false });
  const http = createServer(yoga);
  const sockets = new WebSocketServer({ server: http, path: yoga.graphqlEndpoint });
  useServer(
    {
      // Yoga's own executor runs the subscriptions too.
      schema,
      context: ({ extra }, _id, params) => ({ req: extra.request, params }),
      async subscribe(args) {
        const { subscribe, contextFactory } = yoga.getEnveloped(args.contextValue);
        return subscribe({ ...args, contextValue: await contextFactory() });
      },
      onOperation: () => void server.subscriptions++,
      onComplete: () => void server.subscriptions--,
    },
    sockets,
  );
  await once(http.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    for (const socket of sockets.clients) socket.terminate();
    http.close().closeAllConnections();
  });
  return Object.assign(server, { url: `http://127.0.0.1:${http.address().port}${yoga.graphqlEndpoint}` });
}

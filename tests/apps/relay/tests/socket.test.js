// Subscriptions from Chromium to a real graphql-ws server, beside that package's own client.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { buildSchema, parse } from 'graphql';
import { createClient } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocket, WebSocketServer } from 'ws';
import { eventually, open } from '#support';
import { Hence } from './hence.js';

const schema = buildSchema(readFileSync(new URL('../schema.graphql', import.meta.url), 'utf8'));
const QUERY = 'subscription Changed($id: ID!) { userChanged(id: $id) { id name } }';
const RETRYING = (code) => `Retrying { code: ${code} }`;

/**
 * Each subscription gets one event, which names its socket's token, and then stays open.
 * `options` are those of graphql-ws, and may be changed later.
 */
async function startServer(t, options = {}) {
  const http = createServer();
  const server = { options, isDown: false, sockets: [], messages: [] };
  const sockets = new WebSocketServer({ noServer: true });
  http.on('upgrade', (request, stream, head) => {
    if (server.isDown) return void stream.destroy();
    sockets.handleUpgrade(request, stream, head, (socket) => {
      server.sockets.push(socket);
      socket.on('message', (text) => server.messages.push(JSON.parse(text)));
      sockets.emit('connection', socket, request);
    });
  });
  async function* userChanged({ id }, { token, socket }) {
    yield { userChanged: { id, name: `token ${token}` } };
    await once(socket, 'close');
  }
  useServer(
    {
      schema,
      roots: { subscription: { userChanged } },
      context: ({ connectionParams, extra }) => ({ ...connectionParams, ...extra }),
      onConnect: (...all) => server.options.onConnect?.(...all),
      onSubscribe: (...all) => server.options.onSubscribe?.(...all),
    },
    sockets,
  );
  await once(http.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    for (const socket of sockets.clients) socket.terminate();
    http.close();
  });
  return Object.assign(server, { url: `ws://127.0.0.1:${http.address().port}/` });
}

/** Runs in the page. Notes each wait of a second or more, and ends it at once, or on `ring()`. */
function shortenWaits() {
  const { setTimeout, clearTimeout } = globalThis;
  const alarms = new Map();
  globalThis.waits = [];
  globalThis.setTimeout = (callback, delay = 0) => {
    if (delay >= 60_000) {
      const timer = setTimeout(callback, delay);
      alarms.set(timer, callback);
      return timer;
    }
    if (delay >= 1000) globalThis.waits.push(delay);
    return setTimeout(callback, delay >= 1000 ? 0 : delay);
  };
  globalThis.clearTimeout = (timer) => (alarms.delete(timer), clearTimeout(timer));
  globalThis.ring = () => [...alarms.values()].forEach((callback) => callback());
}

const openPage = (t, options) => open(t, 'relay', { prepare: (page) => page.addInitScript(shortenWaits), ...options });

async function listen(page, { url }, options) {
  const hence = await Hence.reset(page);
  await hence.run({ do: 'listen', url, ...options });
  const heard = () => hence.run({ do: 'heard' });
  return {
    heard,
    hears: (...expected) => eventually(async () => assert.deepEqual(await heard(), expected)),
    reconnect: () => hence.run({ do: 'reconnect' }),
  };
}

/** The first event's name, or the code that the subscription ends with. */
const outcomes = {
  async hence(page, server) {
    const { heard } = await listen(page, server);
    const outcome = await eventually(async () => {
      const found = (await heard()).find((it) => /^(token|error) /.test(it));
      assert.ok(found);
      return found;
    });
    await Hence.reset(page);
    return outcome;
  },
  async original(_page, { url }) {
    let token = 0;
    const connectionParams = () => ({ token: ++token });
    const client = createClient({ url, webSocketImpl: WebSocket, connectionParams, retryWait: async () => {} });
    const { promise, resolve } = withResolvers();
    const unsubscribe = client.subscribe(
      { query: QUERY, variables: { id: '1' } },
      { next: ({ data }) => resolve(data.userChanged.name), error: ({ code }) => resolve(`error ${code}`), complete() {} },
    );
    return promise.finally(unsubscribe);
  },
};

function withResolvers() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

/** Has both clients meet a server with these options, and gives what they agree on. */
async function compare(page, server, options, label) {
  const results = {};
  for (const [client, outcome] of Object.entries(outcomes)) {
    Object.assign(server, { options, sockets: [] });
    results[client] = { outcome: await outcome(page, server), sockets: server.sockets.length };
  }
  assert.deepEqual(results.hence, results.original, label);
  return results.hence;
}

/** Closes the first `count` sockets. 1005 and 1006 stand for no code and for no goodbye. */
function closing(code, count) {
  return async ({ connectionParams, extra: { socket } }) => {
    if (connectionParams.token > count) return;
    if (code === 1006) socket.terminate();
    else socket.close(code === 1005 ? undefined : code);
    await once(socket, 'close');
  };
}

test("each close code is fatal or not as for graphql-ws's own client", async (t) => {
  const [page, server] = [await openPage(t), await startServer(t)];
  const standard = [1000, 1001, 1002, 1003, 1005, 1006, 1007, 1008, 1009, 1010, 1011, 1012, 1013, 1014, 3000];
  const own = [4000, 4004, 4005, 4400, 4401, 4403, 4404, 4406, 4408, 4409, 4418, 4429, 4499, 4500, 4504];
  const kinds = new Set();
  for (const code of [...standard, ...own]) {
    const { outcome } = await compare(page, server, { onSubscribe: closing(code, 1) }, `code ${code}`);
    kinds.add(outcome.split(' ')[0]);
  }
  assert.deepEqual(kinds, new Set(['token', 'error']));
});

test('retries run out, and start over with each acknowledgement, as for its own client', async (t) => {
  const [page, server] = [await openPage(t), await startServer(t)];
  const acceptFrom = (first) => ({ onConnect: ({ connectionParams }) => connectionParams.token >= first });
  assert.deepEqual(await compare(page, server, acceptFrom(6)), { outcome: 'token 6', sockets: 6 });
  assert.deepEqual(await compare(page, server, acceptFrom(7)), { outcome: 'error 4403', sockets: 6 });
  assert.deepEqual(await compare(page, server, { onSubscribe: closing(1012, 7) }), { outcome: 'token 8', sockets: 8 });

  const waits = await page.evaluate(() => globalThis.waits);
  const seconds = [1, 2, 4, 8, 16, 1, 2, 4, 8, 16, 1, 1, 1, 1, 1, 1, 1];
  const jitters = waits.map((wait, at) => wait - seconds[at] * 1000);
  assert.equal(waits.length, seconds.length);
  assert.ok(jitters.every((it) => it >= 300 && it < 3000) && new Set(jitters).size > 1, String(waits));
});

test('after a long outage, reconnecting or endless retries bring the events back', async (t) => {
  const page = await openPage(t, { expectErrors: ['WebSocket connection to'] });
  const server = await startServer(t);
  function goDown() {
    server.isDown = true;
    server.sockets.at(-1).terminate();
  }

  let live = await listen(page, server, { retries: 2 });
  await live.hears('Connected', 'token 1');
  goDown();
  const outage = ['Connected', 'token 1', RETRYING(1006), RETRYING(1006), 'Closed', 'error 1006'];
  await live.hears(...outage);
  server.isDown = false;
  await live.reconnect();
  await live.hears(...outage, 'Reconnected', 'token 2');

  live = await listen(page, server, { retries: 2 ** 32 - 1 });
  await live.hears('Connected', 'token 1');
  server.options.onConnect = ({ connectionParams }) => connectionParams.token > 9;
  server.sockets.at(-1).terminate();
  await live.hears('Connected', 'token 1', RETRYING(1006), ...Array(8).fill(RETRYING(4403)), 'Reconnected', 'token 10');
});

test('reconnecting replaces a socket that is open, and unsubscribing closes it', async (t) => {
  const [page, server] = [await openPage(t), await startServer(t)];
  const live = await listen(page, server);
  await live.hears('Connected', 'token 1');
  const first = once(server.sockets[0], 'close');
  await live.reconnect();
  await live.hears('Connected', 'token 1', 'Reconnected', 'token 2');
  const second = once(server.sockets[1], 'close');
  await Hence.reset(page);
  assert.deepEqual([(await first)[0], (await second)[0]], [1000, 1000]);
  assert.deepEqual(server.messages.at(-1), { type: 'complete', id: '1' });
});

test('pings are answered, and a server that stops answering is left', async (t) => {
  const [page, server] = [await openPage(t), await startServer(t)];
  const live = await listen(page, server, { keepAlive: 60_000 });
  await live.hears('Connected', 'token 1');
  const [socket] = server.sockets;
  const ring = () => page.evaluate(() => globalThis.ring());
  const receives = (message) => eventually(() => assert.deepEqual(server.messages.at(-1), message));
  for (const round of [1, 2]) {
    await ring();
    await receives({ type: 'ping' });
    socket.send(JSON.stringify({ type: 'ping', payload: { round } }));
    await receives({ type: 'pong', payload: { round } });
  }

  socket.removeAllListeners('message');
  const closed = once(socket, 'close');
  await ring();
  await ring();
  await live.hears('Connected', 'token 1', RETRYING(4499), 'Reconnected', 'token 2');
  assert.equal((await closed)[0], 4499);
});

test('a persisted subscription is found by its id', async (t) => {
  const page = await openPage(t);
  for (const idOf of [(payload) => payload.documentId, (payload) => payload.extensions.documentId]) {
    const onSubscribe = (_context, _id, payload) => ({
      schema,
      document: parse({ changed: QUERY }[idOf(payload)]),
      variableValues: payload.variables,
    });
    const live = await listen(page, await startServer(t, { onSubscribe }), { isPersisted: true });
    await live.hears('Connected', 'token 1');
  }
});

test('an operation that is refused ends alone, and a broken message ends the socket', async (t) => {
  const page = await openPage(t);
  const onSubscribe = () => ({ schema, document: parse('fragment Only on User { id }') });
  const server = await startServer(t, { onSubscribe });
  await (await listen(page, server)).hears('Connected', 'error Unable to identify operation');

  server.options = {};
  const live = await listen(page, server);
  await live.hears('Connected', 'token 1');
  const closed = once(server.sockets[1], 'close');
  server.sockets[1].send('{"type": "ka"}');
  await live.hears('Connected', 'token 1', 'Closed', 'error 4400');
  assert.equal((await closed)[0], 4400);
});

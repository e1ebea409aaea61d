// A server on loopback that answers well, badly or never.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

/** Starts one for the length of a test, and gives its origin. Other paths come from `site`. */
export async function startServer(t, site) {
  const milestones = new Map();
  const milestone = (name) => {
    if (!milestones.has(name)) {
      let reach;
      milestones.set(name, { reached: new Promise((resolve) => (reach = resolve)), reach });
    }
    return milestones.get(name);
  };

  const routes = {
    /** Says what it received. */
    async echo({ request, response, url, body }) {
      const { method, headers } = request;
      const segments = url.pathname.slice(1).split('/').map(decodeURIComponent);
      const form = await readForm(headers['content-type'], body);
      const query = [...url.searchParams];
      response.end(JSON.stringify({ method, headers, url: request.url, segments, query, form, body: `${body}` }));
    },
    /** Answers with the body and the type that it received. */
    mirror: ({ request, response, body }) => response.setHeader('content-type', request.headers['content-type']).end(body),
    status({ response, url }) {
      const status = Number(url.pathname.split('/')[2]);
      response.writeHead(status, { 'content-type': 'text/html; charset=iso-8859-1' });
      response.end(Buffer.from(`<h1>Café ${status}</h1>`, 'latin1'));
    },
    headers({ response }) {
      response.writeHead(200, { 'x-twice': ['1', '2'], 'x-latin': 'é', 'set-cookie': 'a=1; Path=/headers' }).end(Buffer.of(1));
    },
    redirect: ({ response, query }) => response.writeHead(Number(query.get('status') ?? 302), { location: query.get('to') }).end(),
    loop: ({ response }) => response.writeHead(302, { location: '/loop' }).end(),
    reset: ({ response }) => response.destroy(),
    cut({ response, query }) {
      if (query.has('length')) response.setHeader('content-length', 100);
      response.write('123', () => response.destroy());
    },
    slow: ({ response }) => sleep(50).then(() => response.end('late')),
    /** Never ends. `/arrived` and `/closed` answer once that has happened to the same `id`. */
    async hang({ response, query }) {
      response.on('close', milestone(`closed ${query.get('id')}`).reach);
      if (query.has('started')) await new Promise((resolve) => response.write('123', () => setTimeout(resolve, 50)));
      milestone(`arrived ${query.get('id')}`).reach();
    },
    arrived: ({ response, query }) => milestone(`arrived ${query.get('id')}`).reached.then(() => response.end()),
    closed: ({ response, query }) => milestone(`closed ${query.get('id')}`).reached.then(() => response.end('closed')),
    /** Promises a gigabyte, and sends none of it. */
    announce({ request, response }) {
      response.writeHead(200, { 'content-length': 2 ** 30 }).flushHeaders();
      if (request.method === 'HEAD') response.end();
    },
    endless({ response }) {
      const more = () => response.write(Buffer.alloc(2 ** 16, 'a'), (error) => error || setImmediate(more));
      more();
    },
    gzip: ({ response, query }) => response.setHeader('content-encoding', 'gzip').end(gzipSync('a'.repeat(query.get('bytes')))),
  };

  async function fromSite({ request, response }) {
    const answer = await fetch(site + request.url);
    response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') });
    response.end(Buffer.from(await answer.arrayBuffer()));
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    response.setHeader('content-type', 'application/octet-stream');
    response.setHeader('cache-control', 'no-store');
    response.setHeader('access-control-allow-origin', '*');
    const route = routes[url.pathname.split('/')[1]] ?? fromSite;
    await route({ request, response, url, query: url.searchParams, body: await buffer(request) });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A form's entries, as Node's own parser reads them. */
async function readForm(type, body) {
  if (!type?.includes('form')) return null;
  const form = await new Response(body, { headers: { 'content-type': type } }).formData();
  const describe = async (file) => [file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]];
  return Promise.all([...form].map(async ([name, value]) => [name, value instanceof Blob ? await describe(value) : value]));
}

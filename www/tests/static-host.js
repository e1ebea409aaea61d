// A host that has only files, in a folder that is not its root.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const BASE = '/some/where/';
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Serves `folder` for the length of the test. `missed` gets every path that it has no file for. */
export async function staticHost(t, folder) {
  const missed = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const file = join(folder, pathname.slice(BASE.length), pathname.endsWith('/') ? 'index.html' : '');
    const body = pathname.startsWith(BASE) && (await readFile(file).catch(() => false));
    if (body) return response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body);
    missed.push(pathname);
    response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${BASE}`, missed };
}

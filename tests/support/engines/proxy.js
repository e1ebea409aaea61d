// All of a browser's traffic comes here, and only requests for the test's own server go further.

import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { Readable, pipeline } from 'node:stream';
import { json } from 'node:stream/consumers';

const WATCH = readFileSync(new URL('watch.js', import.meta.url));
const BEFORE_CONTENT = /^(\s*<!doctype[^>]*>)?(\s*<html[^>]*>)?(\s*<head\b[^>]*>)?/i;

/** @param {AsyncIterable<string>} page */
async function* addWatch(page) {
  let isFirst = true;
  for await (const part of page) {
    yield isFirst ? part.replace(BEFORE_CONTENT, '$&<script src="/__watch"></script>') : part;
    isFirst = false;
  }
}

/**
 * Has a script say when it has run. In WebKit, importing a module again does not wait for its
 * top-level `await`.
 *
 * @param {AsyncIterable<string>} script
 * @param {string} url
 */
async function* markEnd(script, url) {
  yield* script;
  yield `\n;(globalThis.scriptsThatRan ??= []).push(${JSON.stringify(url)});`;
}

/** Emits `report` with what `watch.js` sends, and for each request that fails. */
export class Proxy extends EventEmitter {
  /** The one origin that pages can reach. */
  origin = 'http://127.0.0.1:0';
  #server = createServer((incoming, outgoing) => this.#forward(incoming, outgoing));

  /** Gives the port. */
  async listen() {
    for (const event of ['connect', 'upgrade']) this.#server.on(event, (incoming, socket) => this.#tunnel(incoming, socket));
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return /** @type {import('node:net').AddressInfo} */ (this.#server.address()).port;
  }

  close() {
    this.#server.close().closeAllConnections();
  }

  /**
   * @param {import('node:http').IncomingMessage} incoming
   * @param {import('node:http').ServerResponse} outgoing
   */
  #forward(incoming, outgoing) {
    const { url = '', method, headers } = incoming;
    if (!url.startsWith(`${this.origin}/`)) return outgoing.writeHead(403).end();
    if (url === `${this.origin}/__watch`) {
      if (method === 'GET') return outgoing.writeHead(200, { 'content-type': 'text/javascript' }).end(WATCH);
      return json(incoming).then((report) => this.emit('report', report), () => {}).then(() => outgoing.end());
    }
    const onward = request(url, { method, headers: { ...headers, 'accept-encoding': 'identity' } }, (response) => {
      const { statusCode = 0, headers } = response;
      if (statusCode >= 400) this.emit('report', { type: 'error', text: `Failed to load resource: ${statusCode} (${url})` });
      const type = headers['content-type'] ?? '';
      const edit = type.startsWith('text/html') ? addWatch : type.includes('javascript') ? markEnd : undefined;
      if (edit) delete headers['content-length'];
      outgoing.writeHead(statusCode, headers);
      pipeline(edit ? Readable.from(edit(response.setEncoding('utf8'), url)) : response, outgoing, () => {});
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  }

  /**
   * For a WebSocket, Firefox asks its proxy for a tunnel. WebKit sends the request to upgrade.
   *
   * @param {import('node:http').IncomingMessage} incoming
   * @param {import('node:stream').Duplex} socket
   */
  #tunnel({ method, url, headers }, socket) {
    const { host, hostname, port } = new URL(this.origin);
    if ((method === 'CONNECT' ? url : headers.host) !== host) return socket.destroy();
    const onward = connect(Number(port), hostname, () => {
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      if (method === 'CONNECT') socket.write('HTTP/1.1 200 OK\r\n\r\n');
      else onward.write(`GET ${url?.replace(/^\w+:\/\/[^/]*/, '')} HTTP/1.1\r\n${lines.join('')}\r\n`);
      socket.pipe(onward).pipe(socket);
    });
    for (const [end, other] of [[socket, onward], [onward, socket]]) {
      end.on('error', () => other.destroy()).on('close', () => other.destroy());
    }
  }
}

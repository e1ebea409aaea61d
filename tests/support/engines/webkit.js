// WebKitGTK, through its WebDriver server, on a virtual display.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from '../expect.js';
import { findProgram } from '../programs.js';

/** @type {Record<string, string>} WebDriver's codes for the keys that type no letter. */
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A',
  Escape: '\uE00C', Space: '\uE00D', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011',
  ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/** The driver and its display end when their input closes, so they cannot outlive the test. */
async function startDriver() {
  const port = await freePort();
  const script = `"$0" --host=127.0.0.1 --port=${port} & read -r _; kill $!`;
  const display = ['--auto-servernum', '--server-args=-screen 0 1400x1000x24'];
  const command = ['sh', '-c', script, findProgram('WEBKIT_DRIVER', 'WebKitWebDriver')];
  // With no graphics card, drawing directly is cheaper than emulating one.
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' };
  const child = spawn(findProgram('XVFB_RUN', 'xvfb-run'), [...display, ...command], { env, stdio: ['pipe', 'ignore', 'ignore'] });
  const ended = once(child, 'exit');

  /** @type {(method: string, path: string, body?: object) => Promise<any>} */
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit's driver answered ${path} with ${value.error}: ${value.message}`);
    return value;
  }
  return { send, stop: () => (child.stdin.end(), ended) };
}

/** @type {import('./index.js').Launch} */
export async function launch(proxyPort) {
  const { send, stop } = await startDriver();
  const proxy = { proxyType: 'manual', httpProxy: `127.0.0.1:${proxyPort}`, sslProxy: `127.0.0.1:${proxyPort}` };
  const { sessionId } = await eventually(() => send('GET', '/status'), 60_000)
    .then(() => send('POST', '/session', { capabilities: { alwaysMatch: { proxy } } }))
    .catch((error) => stop().then(() => Promise.reject(error)));

  /** @type {(path: string, body: object) => Promise<any>} */
  const post = (path, body) => send('POST', `/session/${sessionId}/${path}`, body);
  /** @type {(type: string, action: object) => Promise<unknown>} */
  const act = (type, action) => post('actions', { actions: [{ type, id: type, actions: [action] }] });
  /** @param {string} expression */
  const run = (expression) => post('execute/sync', { script: `return ${expression}`, args: [] });
  let pointer = { x: 0, y: 0 };
  const wheel = { x: 0, y: 0 };

  return {
    async begin({ width, height }) {
      // The window is larger than the page by its toolbar.
      const [sides, top] = await run('[outerWidth - innerWidth, outerHeight - innerHeight]');
      await post('window/rect', { width: width + sides, height: height + top });
    },
    goto: (url) => post('url', { url }),
    run,
    key: (way, key) => act('key', { type: way === 'down' ? 'keyDown' : 'keyUp', value: KEYS[key] ?? key }),
    move: (x, y) => act('pointer', { type: 'pointerMove', ...(pointer = { x, y }) }),
    button: (way) => act('pointer', { type: way === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }),
    // The driver takes the wheel's position, and scrolls by the difference from its last one.
    wheel: (x, y) => act('wheel', { type: 'scroll', ...pointer, deltaX: (wheel.x += x), deltaY: (wheel.y += y) }),
    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  };
}

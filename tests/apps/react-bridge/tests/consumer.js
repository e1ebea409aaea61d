// A project outside the checkout that has only what a user would: the npm tarball and wasm-pack's output.

import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { build, root } from '#support';

const FIXTURE = join(root, 'tests/apps/react-bridge');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** `bundler` is the folder with its `package.json` and `bundle.js`. */
export async function createConsumer(bundler) {
  await build('react-bridge');
  await build('react-app');
  const folder = await mkdtemp(join(tmpdir(), 'hence-react-'));
  const run = (program, ...args) =>
    promisify(execFile)(program, args, { cwd: folder }).then(
      ({ stdout }) => stdout.trim(),
      (error) => Promise.reject(new Error(error.message + error.stdout)),
    );
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    for (const part of ['app', bundler]) await cp(join(FIXTURE, 'tests', part), folder, { recursive: true });
    for (const part of ['pkg', 'index.html']) await cp(join(FIXTURE, part), join(folder, part), { recursive: true });
    await cp(join(root, 'examples/react-app/pkg'), join(folder, 'widgets'), { recursive: true });
    const tarball = await run('npm', 'pack', '--silent', join(root, 'packages/react'));
    await run('npm', 'install', '--install-links', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`, './widgets');
    await run('node', 'bundle.js');
  } catch (error) {
    await remove();
    throw error;
  }

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, 'dist', pathname === '/' ? 'index.html' : pathname);
    const body = await readFile(file).catch(() => null);
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(file)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    run,
    close() {
      server.close().closeAllConnections();
      return remove();
    },
  };
}

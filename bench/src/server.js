// Serves the built entries and the stylesheet on a free loopback port.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { BENCH } from "./commands.js";
import { DIST } from "./entries.js";

const MOUNTS = [
  ["/css/bootstrap/", join(BENCH, "node_modules/bootstrap")],
  ["/css/", join(BENCH, "css")],
  ["/", DIST],
];

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** @param {string} urlPath */
export function fileFor(urlPath) {
  const path = posix.normalize(urlPath.endsWith("/") ? `${urlPath}index.html` : urlPath);
  const [prefix, folder] = MOUNTS.find(([prefix]) => path.startsWith(prefix)) ?? ["", DIST];
  return join(folder, path.slice(prefix.length));
}

export async function serve() {
  const server = createServer(async (request, response) => {
    try {
      const file = fileFor(new URL(request.url ?? "/", "http://localhost").pathname);
      const body = await readFile(file);
      response.writeHead(200, {
        "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
        // Isolation unlocks measureUserAgentSpecificMemory and precise timers.
        "Cross-Origin-Opener-Policy": "same-origin",
        "Cross-Origin-Embedder-Policy": "require-corp",
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { origin: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}

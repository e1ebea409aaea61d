// Builds a Vite example into a folder, with a wasm-pack output that may not be the one beside it.

import { build } from 'vite';

const [root, pkg, outDir] = process.argv.slice(2);
await build({
  root,
  logLevel: 'warn',
  build: { outDir, emptyOutDir: true },
  resolve: { alias: [{ find: /^(\.\.?\/)+pkg\//, replacement: `${pkg}/` }] },
});

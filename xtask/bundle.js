// Makes each crate's `bundle/` from its `js/`. With `--check`, fails if one is out of date instead.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const CRATES = fileURLToPath(new URL('../crates', import.meta.url));

/** The fields of the DOM host's own records. None may be a name that it also uses of the DOM's. */
const HOST_FIELDS = `base blocks built containers declarations earlier events extras failure fallback
  hasOption holder holes isAlone isMoving key kind later listener next node nodes original page parent
  precedesText source steps table template templateId templates timer written`.split(/\s+/);

/** Each has what its entries export, and is named after the last of them. */
const BUNDLES = [
  { crate: 'dom', entries: ['root.js'], shortened: HOST_FIELDS },
  { crate: 'dom', entries: ['root.js', 'hydrate.js'], shortened: HOST_FIELDS },
  { crate: 'intl', entries: ['intl.js'] },
  { crate: 'router', entries: ['history.js'] },
  { crate: 'ssr', entries: ['head.js'] },
  { crate: 'style', entries: ['sheet.js'] },
];

for (const { crate, entries, shortened } of BUNDLES) {
  const { outputFiles } = await build({
    stdin: { contents: entries.map((entry) => `export * from './${entry}';`).join(''), resolveDir: join(CRATES, crate, 'js') },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    charset: 'utf8',
    mangleProps: shortened && new RegExp(`^(${shortened.join('|')})$`),
    write: false,
  });
  const [file, { text }] = [join(CRATES, crate, 'bundle', `${entries.at(-1)}`), outputFiles[0]];
  if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date: run \`npm run bundle\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

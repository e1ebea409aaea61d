// Makes each crate's `bundle/` from its `js/`. With `--check`, fails if one is out of date instead.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const CRATES = fileURLToPath(new URL('../crates', import.meta.url));

/** The fields of the DOM host's own records. None may be a name that it also uses of the DOM's. */
const HOST_FIELDS = `base block blocks built callRust containers declarations earlier element entry events
  extras failure fallback hasMore hasOption holder hole holes id isAlone isMoving key kind later listener
  name next node nodes original page parent precedesText readIf readValue readWord readWords source
  steps table template templateId templates timer written`.split(/\s+/);

const BUNDLES = [
  { crate: 'dom', entry: 'mount.js', shortened: HOST_FIELDS },
  { crate: 'dom', entry: 'hydrate.js', shortened: HOST_FIELDS },
  { crate: 'intl', entry: 'intl.js' },
  { crate: 'router', entry: 'history.js' },
  { crate: 'ssr', entry: 'head.js' },
  { crate: 'style', entry: 'sheet.js' },
];

for (const { crate, entry, shortened } of BUNDLES) {
  const mangleProps = shortened && { include: new RegExp(`^(${shortened.join('|')})$`) };
  const { output } = await build({
    input: join(CRATES, crate, 'js', entry),
    transform: { target: 'es2023' },
    optimization: { inlineConst: { mode: 'all' } },
    output: { minify: { compress: true, mangle: true, mangleProps }, comments: false },
    write: false,
  });
  const [file, text] = [join(CRATES, crate, 'bundle', entry), output[0].code];
  if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date: run \`npm run bundle\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

// Makes each crate's `bundle/` from its `js/`. With `--check`, fails if one is out of date instead.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { parseSync } from 'rolldown/utils';
import { minify } from 'terser';

const CRATES = fileURLToPath(new URL('../crates', import.meta.url));

/** The fields of the DOM host's own records. None may be a name that it also uses of the DOM's. */
const HOST_FIELDS = `base block blocks built callRust containers declarations earlier element entry
  events extras failure fallback hasOption holder hole holes id isAlone isMoving key kind later
  listener name next node nodes original parent peek port precedesText readValue readWord readWords
  source steps table template templateId templates timer written`.split(/\s+/);

const BUNDLES = [
  { crate: 'dom', entry: 'mount.js', shortened: HOST_FIELDS },
  { crate: 'dom', entry: 'hydrate.js', shortened: HOST_FIELDS },
  { crate: 'intl', entry: 'intl.js' },
  { crate: 'router', entry: 'history.js' },
  { crate: 'ssr', entry: 'head.js' },
  { crate: 'style', entry: 'sheet.js' },
];

/**
 * Declares a module's functions and constants with `let`, so that they join into one statement, and
 * exports functions where they are declared. Neither minifier does this at the top level.
 * @param {string} code
 */
function joinDeclarations(code) {
  const { body: statements } = parseSync('bundle.mjs', code).program;
  const textOf = (/** @type {{ start: number, end: number }} */ node) => code.slice(node.start, node.end);
  const exports = new Set(statements.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers.map(textOf) : [])));
  const exported = [];
  const internal = [];
  const rest = [];
  for (const node of statements) {
    const canBeArrow = node.type === 'FunctionDeclaration' && !node.generator && !/\b(this|arguments)\b/.test(textOf(node));
    if (canBeArrow && node.id && node.body) {
      const parameters = code.slice(node.id.end, node.body.start);
      const arrow = `${node.id.name} = ${node.async ? 'async' : ''} ${parameters} => ${textOf(node.body)}`;
      if (exports.delete(node.id.name)) exported.push(arrow);
      else internal.push(arrow);
    } else if (node.type !== 'ExportNamedDeclaration' || node.declaration) {
      rest.push(textOf(node).replace(/^const\b/, 'let'));
    }
  }
  // The functions go first, as they were hoisted.
  return [
    exported.length ? `export let ${exported.join()}` : '',
    internal.length ? `let ${internal.join()}` : '',
    ...rest,
    exports.size ? `export { ${[...exports].join()} }` : '',
  ].join(';');
}

/** Terser would inline a function that is called once as a closure, made anew for each call. */
const COMPRESS = { passes: 2, reduce_funcs: false };

for (const { crate, entry, shortened } of BUNDLES) {
  const mangleProps = shortened && { include: new RegExp(`^(${shortened.join('|')})$`) };
  const { output } = await build({
    input: join(CRATES, crate, 'js', entry),
    transform: { target: 'es2023' },
    optimization: { inlineConst: { mode: 'all' } },
    output: { minify: { compress: true, mangle: false, mangleProps }, comments: false },
    write: false,
  });
  const { code: text = '' } = await minify(joinDeclarations(output[0].code), { module: true, ecma: 2020, compress: COMPRESS });
  const file = join(CRATES, crate, 'bundle', entry);
  if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date: run \`npm run bundle\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

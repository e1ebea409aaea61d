// Runs relay-compiler on the text of every `graphql!` in `src/operations.rs`.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '#support';

const require = createRequire(import.meta.url);
export const FIXTURE = join(root, 'tests/apps/relay');

/** Relay declares a resolver and its arguments in a comment, where Hence has `@resolver`. */
const GREETING = `
const { readFragment } = require('relay-runtime');

/**
 * @relayField User.greeting(word: String!): String
 * @rootFragment Greeting
 */
function greeting(key, { word }) {
  const { name } = readFragment(require('./generated/Greeting.graphql.js'), key);
  return name && word + ' ' + name;
}
module.exports = { greeting };
`;

/** Relay's artifacts, by name. */
export function compile() {
  const folder = join(root, 'target/relay-compiler');
  const generated = join(folder, 'generated');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(generated, { recursive: true });
  const write = (name, text) => writeFileSync(join(folder, name), text);

  const rust = readFileSync(join(FIXTURE, 'src/operations.rs'), 'utf8');
  const texts = [...rust.matchAll(/^graphql! \{(?:(.+)\}$|\n([^]+?)^\})/gm)].map((found) => found[1] ?? found[2]);
  const tags = texts.map((text) => `graphql\`${text.replace(/@resolver.*\n.*\)/, '')}\`;\n`);
  write('operations.js', `const graphql = () => {};\n${tags.join('')}${GREETING}`);
  for (const name of ['schema.graphql', 'client.graphql']) cpSync(join(FIXTURE, name), join(folder, name));
  write('package.json', '{ "type": "commonjs" }');
  write(
    'relay.config.json',
    JSON.stringify({
      src: '.',
      schema: 'schema.graphql',
      schemaExtensions: ['client.graphql'],
      artifactDirectory: 'generated',
      language: 'javascript',
      eagerEsModules: false,
    }),
  );
  execFileSync(require('relay-compiler'), ['--noWatchman', '--output', 'quiet-with-errors', 'relay.config.json'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  return Object.fromEntries(readdirSync(generated).map((file) => [file.split('.')[0], require(join(generated, file))]));
}

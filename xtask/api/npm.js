// Lists an npm package: its entry points, what each exports, their types, and the peers that it accepts.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'vite';

/** @param {string} file */
function parse(file) {
  const source = readFileSync(file, 'utf8');
  /** @type {any[]} */
  const statements = parseAst(source, { lang: file.endsWith('.d.ts') ? 'dts' : 'js' }).body;
  /**
   * A node's text on one line, without comments.
   *
   * @type {(node: any, end?: number) => string}
   */
  const text = (node, end = node.end) =>
    source.slice(node.start, end).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '').replace(/\s+/g, ' ').replace(/([([]) |[,;]? ?([)\]])|[; ]+$/g, '$1$2');
  return { statements, text };
}

/**
 * The names that a statement exports.
 *
 * @param {any} statement
 * @returns {string[]}
 */
function exported(statement) {
  if (statement.type === 'ExportDefaultDeclaration') return ['default'];
  if (statement.type === 'ExportAllDeclaration') throw new Error('the listing cannot follow `export *`: name each export');
  if (statement.type !== 'ExportNamedDeclaration') return [];
  if (statement.declaration) return declared(statement.declaration);
  return statement.specifiers.map((/** @type {any} */ it) => it.exported.name);
}

/** @type {(declaration: any) => string[]} */
const declared = (declaration) => (declaration.declarations ?? [declaration]).flatMap((/** @type {any} */ it) => it.id?.name ?? []);

/**
 * Every declaration in a file of types and in those that it imports.
 *
 * @param {string} entry
 */
function declarations(entry) {
  const [files, lines] = [new Set([entry]), /** @type {string[]} */ ([])];
  for (const file of files) {
    const { statements, text } = parse(file);
    for (const statement of statements) {
      const from = statement.source?.value;
      if (from?.startsWith('.')) files.add(join(dirname(file), from.replace(/\.js$/, '.d.ts')));
      const node = statement.declaration ?? statement;
      const [name] = declared(node);
      if (node.type !== 'TSInterfaceDeclaration') {
        if (name) lines.push(`${name} is ${text(node)}`);
        continue;
      }
      const members = node.body.body;
      const required = members.filter((/** @type {any} */ it) => !it.optional).map((/** @type {any} */ it) => text(it));
      lines.push(`${name} is ${text(node, node.body.start)}`, `${name} requires exactly { ${required.sort().join('; ')} }`);
      for (const member of members) if (member.optional) lines.push(`${name} has ${text(member)}`);
    }
  }
  return lines;
}

/** @param {string} folder */
export function listPackage(folder) {
  const { name, type, exports, peerDependencies = {}, peerDependenciesMeta = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const lines = [`${name} has the type ${type}`];
  for (const [path, target] of Object.entries(exports)) {
    const entry = name + path.slice(1);
    lines.push(`${entry} is an entry point`);
    for (const [condition, file] of Object.entries(typeof target === 'string' ? { default: target } : target)) {
      if (file.endsWith('.json')) continue;
      const names = parse(join(folder, file)).statements.flatMap(exported);
      lines.push(...names.map((it) => `${entry} exports ${it} (${condition})`));
      if (condition === 'types') lines.push(...declarations(join(folder, file)));
    }
  }
  const peers = Object.entries(peerDependencies);
  for (const [peer, ranges] of peers) lines.push(...ranges.split('||').map((/** @type {string} */ range) => `${peer} may be ${range.trim()}`));
  const required = peers.map(([peer]) => peer).filter((peer) => !peerDependenciesMeta[peer]?.optional);
  lines.push(`${name} requires exactly the peers [${required.sort().join(', ')}]`);
  return [...new Set(lines)].sort();
}

import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { root } from '#support';

const read = (file) => readFileSync(join(root, file), 'utf8');
const manual = readdirSync(join(root, 'docs'))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);
const pages = ['README.md', ...manual];

const prose = (page) => read(page).replace(/^```[^]*?^```/gm, '');
const fences = (page) => [...read(page).matchAll(/^```(.*)\n[^]*?^```/gm)].map(([, info]) => info);
const links = (page) => [...prose(page).matchAll(/\]\((?!\w+:)([^)]+)\)/g)].map(([, link]) => link);
const anchors = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[^\w -]/g, '').replaceAll(' ', '-'),
  );

test('every Rust snippet is compiled', () => {
  const compiled = read('crates/hence/src/manual.rs');
  const withRust = pages.filter((page) => fences(page).some((info) => info.startsWith('rust')));
  assert.ok(withRust.includes('README.md'));
  assert.deepEqual(withRust.filter((page) => !compiled.includes(`"${page}"`)), []);
  const isSkipped = (info) => info === '' || info === 'rs' || info.includes('ignore');
  assert.deepEqual(pages.filter((page) => fences(page).some(isSkipped)), []);
});

test('every link leads to a file, and to a heading in it', () => {
  const isBroken = (page, link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, file)) || (anchor && !anchors(file).includes(anchor));
  };
  const broken = pages.flatMap((page) =>
    links(page).filter((link) => isBroken(page, link)).map((link) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});

test('the README leads to every page', () => {
  assert.deepEqual(manual.filter((page) => !links('README.md').includes(page)), []);
});

test('the files that the architecture page names exist', () => {
  const named = [...prose('docs/architecture.md').matchAll(/`([\w-]+\/(?:src|js)\/[^`]*)`/g)];
  assert.ok(named.length > 0);
  const paths = named.map(([, path]) => join('crates', path));
  assert.deepEqual(paths.filter((path) => !existsSync(join(root, path))), []);
});

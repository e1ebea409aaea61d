// The browser's parser is the oracle: whether a view is mounted, hydrated or updated, it must be what
// the parser makes of the server's HTML for it.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { promisify } from 'node:util';
import { build, eventually, nativeProgram, root, visit } from '#support';

/** How many variants the fixture's views have in all. */
const SEEDS = 80;

const FILES = {
  '.svg': ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'],
  '.html': ['text/html', '<script>new Image().src = "ran.svg"</script>'],
  '.js': ['text/javascript', ''],
};

let trees;
let asked = [];

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/') {
    const forms = trees.map((html, seed) => `<form id="s${seed}">${searchParams.has('empty') ? '' : html}</form>`);
    response.setHeader('content-type', 'text/html');
    return response.end(`<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>${forms.join('')}`);
  }
  if (pathname.startsWith('/asked/')) {
    asked.push(pathname);
    const [type, body] = FILES[extname(pathname)] ?? ['text/plain', ''];
    return response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
  }
  response.setHeader('content-type', pathname.endsWith('.wasm') ? 'application/wasm' : 'text/javascript');
  response.end(await readFile(join(root, 'tests/apps/hydration', pathname)).catch(() => ''));
});

/** Runs in the page. */
function addTools() {
  const upgrade = (Base) => class extends Base { isUpgraded = true; };
  customElements.define('fancy-button', upgrade(HTMLButtonElement), { extends: 'button' });
  customElements.define('fancy-box', upgrade(HTMLElement));

  const PROPERTIES = ['value', 'checked', 'selected', 'selectedIndex', 'muted', 'open', 'isUpgraded', 'validationMessage'];
  const STYLES = ['display', 'color', 'background', 'margin', 'padding', 'font', '--gap', 'fill'];

  function describe(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    // These differences are meant, and the manual states them.
    const isPrivate = node.hasAttribute('data-private');
    const hasMarkupAsText = node.matches('noscript, iframe') && node.textContent !== 'Turn scripts on';
    const attributes = [...node.attributes].filter(({ name }) => name !== 'style' && !(isPrivate && name === 'value'));
    const style = getComputedStyle(node);
    return {
      element: `${node.namespaceURI} ${node.localName}`,
      attributes: attributes.map((it) => `${it.namespaceURI} ${it.name}=${it.value}`).sort(),
      properties: PROPERTIES.filter((name) => name in node).map((name) => `${name}=${node[name]}`),
      styles: STYLES.map((name) => style.getPropertyValue(name)).join('|'),
      children: isPrivate || hasMarkupAsText ? node.childElementCount : describeAll(node),
      content: node.localName === 'template' ? describeAll(node.content) : null,
    };
  }

  /** The parser has one text node where Hence may have several, or an empty one. */
  function describeAll(parent) {
    const all = [];
    for (const part of [...parent.childNodes].map(describe)) {
      if (typeof part === 'string' && typeof all.at(-1) === 'string') all[all.length - 1] += part;
      else if (part) all.push(part);
    }
    return all;
  }

  globalThis.describeForms = () =>
    [...document.forms].map((form) => {
      const data = () => [...new FormData(form)].map((entry) => entry.join('='));
      const [tree, sent] = [describeAll(form), data()];
      form.reset();
      return { display: getComputedStyle(form).display, tree, sent, sentAfterReset: data() };
    });
}

/** Opens the page, and runs `start` in it for each seed. */
async function observe(t, query, start) {
  asked = [];
  const warnings = [];
  const prepare = (page) => {
    page.on('console', (message) => message.text().startsWith('Hence') && warnings.push(message.text()));
    return page.addInitScript(addTools);
  };
  const page = await visit(t, `http://127.0.0.1:${server.address().port}/?${query}`, { prepare, expectErrors: [/Blocked script execution/] });
  await page.evaluate(`for (let seed = 0; seed < ${SEEDS}; seed++) (${start})('#s' + seed, seed)`);
  return { page, warnings };
}

let parsed;

before(async () => {
  await build('hydration');
  const { stdout } = await promisify(execFile)(await nativeProgram('hydration-server'), ['special', `${SEEDS}`], { maxBuffer: Infinity });
  trees = stdout.split('\0').slice(0, -1);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

after(() => server.close());

test('the parser makes live elements of the views, and requests', async (t) => {
  const { page } = await observe(t, '', () => {});
  parsed = { forms: await page.evaluate(() => globalThis.describeForms()), asked: asked.toSorted() };
  assert.equal(parsed.forms.filter((form) => form.display === 'block' && form.tree.length).length, SEEDS);
  for (const file of ['b.svg', 'c.svg', 'e.svg', 'f.svg', 'code.js', 'ran.svg']) assert(parsed.asked.some((path) => path.endsWith(file)), file);
});

const ways = {
  mounted: ['empty', (form, seed) => globalThis.app.mount(form, 'special', seed, 0)],
  hydrated: ['', (form, seed) => globalThis.app.hydrate(form, 'special', seed, 0)],
  updated: ['empty', (form, seed) => {
    const shown = globalThis.app.mount(form, 'special', seed, 3);
    for (const step of [2, 1, 0]) shown.update('special', seed, step);
  }],
};

for (const [way, [query, start]] of Object.entries(ways)) {
  test(`a view that is ${way} has the parser's tree, properties, form data and requests`, async (t) => {
    const { page, warnings } = await observe(t, query, start);
    await eventually(() => assert.equal(asked.toSorted().join(' '), parsed.asked.join(' ')));
    const forms = await page.evaluate(() => globalThis.describeForms());
    for (const [seed, form] of parsed.forms.entries()) assert.deepEqual({ seed, ...forms[seed] }, { seed, ...form });
    assert.deepEqual([asked.toSorted(), warnings], [parsed.asked, []]);
  });
}

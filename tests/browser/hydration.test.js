// Pages that the fixture's program renders, through a real parser, and then hydrated.

import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { promisify } from 'node:util';
import { build, eventually, expectText, nativeProgram, root, visit } from '#support';

const POLICY = "script-src 'self' 'wasm-unsafe-eval' 'nonce-abc'; require-trusted-types-for 'script'";
const MARKUP = `</script></style></noscript></title><!--<img src=x onerror=alert(1)>"'`;
const SEEDS = 300;

const run = async (program, ...args) => (await promisify(execFile)(program, args, { cwd: root, maxBuffer: Infinity })).stdout;

let program;
let trees;

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/') {
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICY });
    if (!searchParams.has('random')) return spawn(program, [searchParams.get('case'), searchParams.get('mode')]).stdout.pipe(response);
    const roots = trees.map((html, seed) => `<div id="s${seed}">${html}</div>`);
    return response.end(`<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script><div id="fresh"></div>${roots.join('')}`);
  }
  const file = pathname === '/stream.js' ? 'crates/ssr/js/stream.js' : `tests/apps/hydration${pathname}`;
  response.setHeader('content-type', pathname.endsWith('.wasm') ? 'application/wasm' : 'text/javascript');
  response.end(await readFile(join(root, file)).catch(() => ''));
});

before(async () => {
  await build('hydration');
  program = await nativeProgram('hydration-server');
  trees = (await run(program, 'random', `${SEEDS}`)).split('\0').slice(0, -1);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

after(() => server.close());

/** Runs in the page. */
function addTools() {
  const names = (node) => node.getAttributeNames().filter((name) => name !== 'style');
  /** Everything that a user or a script can tell of a tree, but for empty text nodes. */
  globalThis.describe = (parent) =>
    [...parent.childNodes].filter((node) => node.data !== '').map((node) =>
      node instanceof Element
        ? [node.namespaceURI, node.localName, names(node).sort().map((name) => [name, node.getAttribute(name)]), [...node.style].sort().map((name) => [name, node.style.getPropertyValue(name)]), node.value, node.checked, globalThis.describe(node)]
        : node.data);
  globalThis.countCreated = (action) => {
    let count = 0;
    const makers = [[Document.prototype, 'createElement'], [Document.prototype, 'createElementNS'], [Document.prototype, 'importNode'], [Node.prototype, 'cloneNode']];
    const originals = makers.map(([owner, name]) => owner[name]);
    makers.forEach(([owner, name], index) => {
      owner[name] = function (...values) {
        count++;
        return originals[index].apply(this, values);
      };
    });
    action();
    makers.forEach(([owner, name], index) => (owner[name] = originals[index]));
    return count;
  };
}

async function load(t, query) {
  const warnings = [];
  const prepare = (page) => {
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    return page.addInitScript(addTools);
  };
  const page = await visit(t, `http://127.0.0.1:${server.address().port}/?${query}`, { prepare });
  return { page, warnings };
}

async function served(t, name, mode = 'whole') {
  const { page, warnings } = await load(t, `case=${name}&mode=${mode}`);
  /** Returns how many elements were created. */
  const hydrate = () => page.evaluate((which) => globalThis.countCreated(() => globalThis.app.hydrate('#root', which, 0, 0)), name);
  return { page, warnings, hydrate };
}

/** Runs in the page. Hydrates each tree as step `first` of seed + `shift`, and returns what went wrong. */
function compareWithFresh({ seeds, first, shift }) {
  const faults = [];
  let created = 0;
  let elements = 0;
  for (let index = 0; index < seeds; index++) {
    const [seed, container] = [index + shift, document.getElementById(`s${index}`)];
    let shown;
    created += globalThis.countCreated(() => (shown = globalThis.app.hydrate(`#s${index}`, 'random', seed, first)));
    elements += container.querySelectorAll('*').length;
    for (let step = first; step < first + 4; step++) {
      if (step > first) shown.update('random', seed, step);
      const [freshContainer, fresh] = [document.getElementById('fresh'), globalThis.app.mount('#fresh', 'random', seed, step)];
      if (step === first + 3) for (const parent of [container, freshContainer]) parent.querySelectorAll('button').forEach((button) => button.click());
      const [got, wanted] = [container, freshContainer].map((parent) => JSON.stringify(globalThis.describe(parent)));
      if (got !== wanted) faults.push({ seed, step, got, wanted });
      fresh.unmount();
    }
    shown.unmount();
    if (container.firstChild) faults.push({ seed, left: container.innerHTML });
  }
  return { faults: faults.sort((a, b) => a.got?.length - b.got?.length).slice(0, 2), created, elements };
}

test('random trees hydrate without a new element, and then update as a fresh render does', async (t) => {
  const { page, warnings } = await load(t, 'random');
  const { faults, created, elements } = await page.evaluate(compareWithFresh, { seeds: SEEDS, first: 0, shift: 0 });
  assert.deepEqual({ faults, created, warnings }, { faults: [], created: 0, warnings: [] });
  assert(elements > 4 * SEEDS, `the trees have only ${elements} elements`);
});

for (const [kind, first, shift] of [['a little', 1, 0], ['wholly', 0, 1]]) {
  test(`random trees that differ ${kind} from the server's are mended`, async (t) => {
    const { page, warnings } = await load(t, 'random');
    const { faults, created } = await page.evaluate(compareWithFresh, { seeds: SEEDS / 2, first, shift });
    assert.deepEqual(faults, []);
    assert(created > 0 && warnings.length > 0);
  });
}

test("empty and adjacent texts, and a list between texts, reuse the server's nodes", async (t) => {
  const { page, warnings, hydrate } = await served(t, 'texts');
  const first = await page.evaluateHandle(() => document.querySelector('p').firstChild);
  assert.equal(await hydrate(), 0);
  const texts = await first.evaluate((node) => [...node.parentNode.childNodes].map((it) => it.data));
  assert.deepEqual([texts, warnings], [['a', '', 'b', 'c', 'd', 'e', ''], []]);
});

test('a hidden activity is not in the HTML, and is rendered after hydration', async (t) => {
  const { page, warnings, hydrate } = await served(t, 'activity');
  assert.equal(await hydrate(), 0);
  await eventually(async () => assert.deepEqual(await page.locator('p').allTextContents(), ['first', 'second']));
  await expectText(page.locator('p:visible'), 'first');
  await page.getByRole('button').click();
  await expectText(page.locator('p:visible'), 'second');
  assert.deepEqual(warnings, []);
});

test('only what differs is rebuilt, with a warning that says where', async (t) => {
  const { page, warnings, hydrate } = await served(t, 'differs');
  await page.locator('input').fill('kept');
  assert.equal(await hydrate(), 2);
  assert.equal(await page.locator('#root').innerHTML(), '<h1 title="browser">browser</h1><b>new</b><p>text<div>block</div></p><input>');
  assert.equal(await page.locator('input').inputValue(), 'kept');
  await eventually(() => assert.match(warnings.join('\n'), /in div#root > h1: the server sent "server", and the browser rendered "browser"/));
  assert.match(warnings.join('\n'), /in div#root: the server sent <i>, and the browser rendered <b>/);
});

test('what is typed and chosen before the wasm has loaded stays, and reaches the state', async (t) => {
  const { page, warnings, hydrate } = await served(t, 'form');
  await page.locator('select').first().selectOption('s');
  await page.getByRole('checkbox').check();
  await page.locator('[name=name]').click();
  await page.keyboard.type('Wo');
  await page.keyboard.press('ArrowLeft');
  await hydrate();
  await expectText(page.locator('output'), 'Dr Wo|s|true|0');
  await page.keyboard.type('h');
  await expectText(page.locator('output'), 'Dr Who|s|true|0');
  assert.deepEqual([await page.getByRole('checkbox').isChecked(), await page.locator('select').first().inputValue(), warnings], [true, 's', []]);
});

test('untouched fields keep their values and send no event', async (t) => {
  const { page, hydrate } = await served(t, 'form');
  await hydrate();
  await expectText(page.locator('output'), 'Dr |m|false|0');
  assert.deepEqual([await page.locator('[name=name]').inputValue(), await page.locator('select').first().inputValue()], ['Dr ', 'm']);
});

test("users' text stays text in the page, the head and the carried data", async (t) => {
  const { page, warnings, hydrate } = await served(t, 'markup');
  const read = () => page.evaluate(() => {
    const link = document.querySelector('a');
    const texts = [document.title, document.querySelector('[name=description]').content, link.title, link.text, document.querySelector('button').textContent];
    return [texts, link.href.includes('alert'), document.images.length, link.style.length, getComputedStyle(link).top, document.querySelector('em').textContent];
  });
  const expected = [[MARKUP, MARKUP, MARKUP, MARKUP, `${MARKUP} from the server`], false, 0, 0, '1px', 'raw'];
  assert.deepEqual(await read(), expected);
  await hydrate();
  assert.deepEqual([await read(), warnings], [expected, []]);
});

for (const mode of ['whole', 'stream', 'inline']) {
  test(`data and ids travel with the page: ${mode}`, async (t) => {
    const { page, warnings, hydrate } = await served(t, 'data', mode);
    const read = () => page.$$eval('#root button', (buttons) => buttons.map((button) => [button.textContent, button.id]));
    const sent = await read();
    assert.deepEqual(sent.map(([text]) => text), ['slow', 'inner', 'row'].map((label) => `${label} from the server`));
    assert.doesNotMatch(await page.locator('body').innerHTML(), /…|<template|<hence-swap|<!--|<script (nonce|src)/);
    assert.equal(await hydrate(), 0);
    assert.deepEqual([await read(), warnings], [sent, []]);
    await page.getByText('row from').click();
    await page.getByText('row from the browser').waitFor();
  });
}

test('the browser loads what the server had no time for', async (t) => {
  const { page, warnings, hydrate } = await served(t, 'data', 'hurried');
  await expectText(page.locator('#root'), 'slow…row…');
  assert.equal(await page.evaluate(() => globalThis.app.hydrate('#root', 'data', 0, 0) && document.querySelector('#root').textContent), 'slow…row…');
  await expectText(page.locator('#root'), 'slow from the browserinner from the browserrow from the browser');
  await assert.rejects(hydrate(), /has a root already/);
  assert.deepEqual(warnings, []);
});

test('portals appear, refs attach, and the head follows its components', async (t) => {
  const { page, warnings, hydrate } = await served(t, 'portal');
  assert.deepEqual([await page.title(), await page.locator('button').count()], ['Unclicked', 0]);
  await hydrate();
  await page.locator('input:focus').waitFor();
  await page.locator('#outside button').click();
  await expectText(page.locator('#outside'), '1');
  assert.deepEqual([await page.title(), await page.locator('meta[name=a]').count(), warnings], ['Hydration', 0, []]);
  await assert.rejects(page.evaluate(() => globalThis.app.hydrate('#lost', '', 0, 0)), /no element matches the selector #lost/);
});

test('what happened to the page before hydration reaches its handlers, once', async (t) => {
  const { page, warnings, hydrate } = await served(t, 'missed');
  await page.waitForFunction(() => document.querySelector('audio').readyState);
  await page.$eval('audio', (audio) => void (audio.muted = false));
  await page.$eval('#scroller', (scroller) => scroller.scrollTo(0, 9));
  for (const selector of ['#shut summary', '#open summary', '#editor']) await page.click(selector);
  await page.keyboard.type('y');
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await hydrate();
  const expected = [
    'bad error', 'editor focus', 'editor input', 'editor mouseenter', 'frame load', 'good load', 'open closed',
    'scroller scroll', 'shut open', 'sound loadedmetadata', 'sound volumechange',
  ];
  await eventually(async () => assert.deepEqual((await page.textContent('output')).split(',').sort(), expected));
  const state = await page.evaluate(() => [...['shut', 'open'].map((id) => document.getElementById(id).open), document.querySelector('audio').muted]);
  assert.deepEqual([state, await page.textContent('#editor'), warnings], [[true, false, false], 'xy', []]);
});

test('ten times the lines in one text take at most fifteen times the copying', async (t) => {
  const { page, warnings } = await load(t, 'case=none&mode=whole');
  const [few, many] = await page.evaluate(() => [2000, 20_000].map((lines) => {
    const text = Array.from({ length: lines }, (_, line) => `line ${line} 😀\n`).join('');
    const container = document.body.appendChild(Object.assign(document.createElement('div'), { id: `n${lines}`, hidden: true }));
    container.appendChild(document.createElement('pre')).append(text);
    const { splitText } = Text.prototype;
    let copied = 0;
    Text.prototype.splitText = function (offset) {
      copied += this.length;
      return splitText.call(this, offset);
    };
    globalThis.app.hydrate(`#n${lines}`, 'lines', lines, 0);
    Text.prototype.splitText = splitText;
    return { copied, isRight: container.textContent === text && container.firstChild.childNodes.length === lines };
  }));
  assert.deepEqual([few.isRight, many.isRight, warnings], [true, true, []]);
  assert(few.copied > 0 && many.copied <= 15 * few.copied, `${few.copied} characters, then ${many.copied}`);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, eventually, open } from '#support';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

const show = (page, ...names) =>
  page.evaluate((parts) => window.app.show(document.body.appendChild(document.createElement('div')), parts), names);

const computed = (page, selector, property, pseudo) =>
  page.locator(selector).last().evaluate((element, [name, part]) => getComputedStyle(element, part)[name], [property, pseudo]);

const rules = (page) =>
  page.evaluate(() => [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)));

/** The fixture as a server would send it, under a policy that allows styles by nonce alone. */
function served(t, { head = '', body = '', ...options } = {}) {
  const fulfil = async (route) => {
    const response = await route.fetch();
    const html = (await response.text()).replace('</head>', () => `${head}</head>`).replace('</body>', () => `${body}</body>`);
    const policy = `${response.headers()['content-security-policy']}; style-src 'nonce-right'`;
    await route.fulfill({ body: html, contentType: 'text/html', headers: { 'content-security-policy': policy } });
  };
  return open(t, 'styles', { ...options, prepare: (page) => page.route('**/styles/', fulfil) });
}

async function streamed(t, names, nonce = 'right') {
  const page = await open(t, 'styles');
  const chunks = await page.evaluate(([parts, key]) => window.app.streamed(document.body, parts, key), [names, nonce]);
  assert.deepEqual(await rules(page), [], 'a collector keeps its rules off the page');
  return chunks;
}

test('nesting, pseudo-classes, queries and keyframes', async (t) => {
  const page = await served(t);
  await show(page, 'card');
  assert.equal(await computed(page, '#card', 'padding'), '10px');
  assert.equal(await computed(page, '#card', 'opacity'), '0.5');
  assert.equal(await computed(page, '#card b', 'fontWeight'), '300');
  await page.hover('#card');
  assert.equal(await computed(page, '#card', 'color'), 'rgb(0, 238, 255)');
  await page.setViewportSize(PHONE);
  assert.equal(await computed(page, '#card', 'padding'), '20px');
  assert.equal(await computed(page, '#card b', 'fontWeight'), '700');
});

test('which rule wins does not depend on what rendered first', async (t) => {
  const parts = ['red', 'blue', 'composed', 'joined', 'card', 'page'];
  const results = [];
  for (const order of [parts, parts.toReversed()]) {
    const page = await served(t);
    for (const part of order) await show(page, part);
    assert.equal(await computed(page, '#red-blue', 'color'), BLUE);
    assert.equal(await computed(page, '#blue-red', 'color'), RED);
    assert.equal(await computed(page, '#red', 'color'), RED);
    assert.equal(await computed(page, '#card', 'color'), GREEN);
    results.push([await rules(page), await computed(page, '#joined', 'color')]);
  }
  assert.deepEqual(results[0], results[1]);
  assert.equal(results[0][0].length, 6);
});

test('values are not inherited by nested instances, and add no rule', async (t) => {
  const page = await served(t);
  await show(page, 'nested');
  assert.equal(await computed(page, '#outer', 'backgroundColor'), RED);
  assert.equal(await computed(page, '#inner', 'backgroundColor'), BLUE);
  assert.equal(await computed(page, '#none', 'backgroundColor'), 'rgba(0, 0, 0, 0)');
  const before = await rules(page);
  await show(page, 'many');
  assert.equal(await computed(page, '#many', 'backgroundColor'), 'rgb(0, 39, 15)');
  assert.deepEqual(await rules(page), before);
});

test('text stays one string', async (t) => {
  const page = await served(t);
  for (const text of ['"; color: red; } * { color: red', '</style><!--', 'a\\', 'é😀 var(--a) !important', '']) {
    await show(page, text);
    assert.equal(await computed(page, '#text', 'content', '::before'), JSON.stringify(text));
    assert.equal(await page.locator('#text').last().evaluate((element) => element.style.length), 1);
  }
});

test('a styled component passes on attributes, events, classes and its ref', async (t) => {
  const page = await served(t);
  await show(page, 'form');
  assert.equal(await computed(page, '#button.own[type=button]', 'padding'), '4px');
  assert.equal(await computed(page, '#button', 'margin'), '1px');
  await page.getByRole('button', { name: 'Go' }).click();
  await eventually(async () => assert.equal(await computed(page, '[aria-pressed=true]', 'color'), 'rgb(1, 0, 0)'));
  assert.equal(await computed(page, '#button.own', 'margin'), '9px');
  assert.equal(await computed(page, '#button', 'order'), '1');
  assert.equal(await computed(page, '#field.plain:focus', 'width'), '50px');
});

test('a view that is built outside a component is styled', async (t) => {
  const page = await served(t);
  await page.evaluate(() => window.app.show_loose(document.body));
  assert.equal(await computed(page, '#red', 'color'), RED);
});

test('a root in a shadow tree is styled, also through a portal, and keeps its global styles', async (t) => {
  const page = await served(t);
  await page.evaluate(() => {
    const host = document.body.appendChild(document.createElement('div'));
    window.app.show(host.attachShadow({ mode: 'open' }), ['page', 'red', 'portal']);
    document.body.append(host);
  });
  assert.equal(await computed(page, '#red', 'color'), RED);
  assert.equal(await computed(page, '#red', 'marginLeft'), '7px');
  assert.equal(await computed(page, '#portal', 'color'), BLUE);
  assert.equal(await computed(page, '#portal', 'marginLeft'), '0px');
});

test('two wasm modules share one sheet', async (t) => {
  const page = await served(t);
  await page.route(/\/second\//, async (route) => route.fulfill({ response: await route.fetch({ url: route.request().url().replace('/second/', '/') }) }));
  await show(page, 'red');
  await page.evaluate(async () => {
    window.app = await import(new URL('second/pkg/styles.js', location.href).href);
    await window.app.default();
  });
  await show(page, 'blue', 'red');
  assert.equal((await rules(page)).length, 2);
  assert.equal(await computed(page, '#blue', 'color'), BLUE);
});

test("the server's rules are adopted, and streamed ones sorted in", async (t) => {
  const parts = ['card', 'composed', 'page', 'red'];
  const [head, ...later] = await streamed(t, parts);
  const page = await served(t, { head, body: later.join('') });
  assert.equal((await rules(page)).length, 6);
  await page.evaluate(() => (window.first = document.styleSheets[0].cssRules[0]));
  await show(page, ...parts, 'nested');
  const fresh = await served(t);
  await show(fresh, 'nested', ...parts);
  assert.deepEqual(await rules(page), await rules(fresh));
  const sheets = () => [document.styleSheets.length, document.adoptedStyleSheets.length, window.first.parentStyleSheet === document.styleSheets[0]];
  assert.deepEqual(await page.evaluate(sheets), [1, 0, true]);

  await page.evaluate(() => document.querySelector('style').remove());
  await show(page, 'blue');
  assert.deepEqual(await rules(page), await rules(fresh));
});

test('rules that the policy blocked are applied once the app runs', async (t) => {
  const [head] = await streamed(t, ['red'], 'wrong');
  const page = await served(t, { head, expectErrors: ['Content Security Policy'] });
  await show(page, 'red');
  assert.equal(await computed(page, '#red', 'color'), RED);
});

test('classes follow a portal into a frame or a shadow tree, and global styles into the frame', async (t) => {
  const page = await open(t, 'styles');
  const seen = await page.evaluate(() => {
    const add = (tag) => document.body.appendChild(document.createElement(tag));
    return [add('iframe').contentDocument.body, add('div').attachShadow({ mode: 'open' })].map((place) => {
      window.app.show_elsewhere(add('div'), place, ['red', 'page', 'blue']);
      return [...place.querySelectorAll('p')].map((it) => getComputedStyle(it)).map((style) => `${style.color} ${style.marginLeft}`);
    });
  });
  assert.deepEqual(seen, [[`${RED} 7px`, `${BLUE} 7px`], [`${RED} 0px`, `${BLUE} 0px`]]);
});

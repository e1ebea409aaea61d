import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { build, eventually, expectText, nativeProgram, open, serverUrl, visit } from '#support';

const radius = (locator) => locator.evaluate((element) => getComputedStyle(element).borderRadius);

test('is readable, styled and searchable without JavaScript', async (t) => {
  const page = await open(t, 'ssr', { javaScriptEnabled: false });
  assert.equal(await page.getByRole('listitem').count(), 6);
  assert.equal(await radius(page.getByRole('listitem').first()), '16px');
  await page.getByLabel('Search teas').fill('green');
  await page.getByRole('button', { name: 'Search' }).click();
  await expectText(page.getByTestId('found'), '2 teas for “green”');
  await page.getByRole('link', { name: 'Sencha' }).click();
  await page.getByRole('link', { name: 'Show the steps' }).click();
  await page.getByText('Heat fresh water to 75 °C.').waitFor();
  assert.equal(await page.title(), 'Sencha · Hence');
});

test('repeats a search as text', async (t) => {
  const text = `</script><img src=x onerror=alert(1)>&amp;"'`;
  const page = await open(t, `ssr/?q=${encodeURIComponent(text)}`);
  await expectText(page.getByTestId('found'), `0 teas for “${text}”`);
  assert.equal(await page.getByLabel('Search teas').inputValue(), text);
});

test('hydrates a streamed page with its nodes, rules and data, and then navigates by itself', async (t) => {
  const requests = [];
  const prepare = async (page) => {
    page.on('request', (request) => /fetch|document/.test(request.resourceType()) && !request.url().endsWith('.wasm') && requests.push(new URL(request.url()).pathname));
    await page.addInitScript(() => {
      // The document is parsed, and its module has yet to run.
      document.addEventListener('readystatechange', () => (globalThis.sent ??= [...document.querySelectorAll('#root :not(script)')]));
    });
  };
  const page = await open(t, 'ssr/teas/assam', { prepare });
  await page.getByRole('button', { name: 'Add to basket' }).click();
  await expectText(page.getByRole('status'), 'Basket: 1');
  await page.getByText('Steep for 4 minutes').waitFor();
  const { isKept, rules } = await page.evaluate(() => ({
    isKept: [...document.querySelectorAll('#root *')].every((element, index) => element === globalThis.sent[index]),
    rules: [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
  }));
  assert(isKept);
  assert.deepEqual(rules, [...new Set(rules)]);
  assert.deepEqual(requests, ['/ssr/teas/assam']);

  await page.getByRole('link', { name: 'All teas' }).click();
  await page.getByLabel('Search teas').pressSequentially('rice');
  await expectText(page.getByTestId('found'), '1 tea for “rice”');
  await eventually(async () => assert.equal(await page.title(), 'Teas · Hence'));
  assert(requests.slice(1).every((path) => path === '/ssr/api/teas') && page.url().endsWith('/ssr/?q=rice'));
  await expectText(page.getByRole('status'), 'Basket: 1');
});

test('sends the shell first, and a 404 for what is not there', async () => {
  await build('ssr');
  const origin = await serverUrl();
  const html = await (await fetch(`${origin}/ssr/teas/assam`)).text();
  assert.match(html, /Malty.*Loading….*<\/main>.*<template>.*Steep for/s);
  for (const path of ['teas/coffee', 'no/where']) assert.equal((await fetch(`${origin}/ssr/${path}`)).status, 404);
});

test('runs on its own server', async (t) => {
  await build('ssr');
  const program = await nativeProgram('ssr-server');
  const server = spawn(program, { env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] });
  const [url] = await once(server.stdout, 'data');
  t.after(() => server.kill());
  const page = await visit(t, `${`${url}`.trim()}teas/sencha`);
  await page.getByRole('button', { name: 'Add to basket' }).click();
  await expectText(page.getByRole('status'), 'Basket: 1');
});

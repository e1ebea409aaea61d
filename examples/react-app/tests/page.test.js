import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { createServer } from 'vite';
import { PHONE, build, expectText, open, root, visit } from '../../../tests/support/index.js';

async function openOnDevServer(t) {
  await build('react-app');
  const server = await createServer({ root: join(root, 'examples/react-app'), logLevel: 'error', server: { host: '127.0.0.1', port: 0, watch: null } });
  await server.listen();
  try {
    return await visit(t, server.resolvedUrls.local[0]);
  } finally {
    t.after(() => server.close());
  }
}

for (const [name, start] of [["Vite's dev server", openOnDevServer], ['the production build', (t) => open(t, 'react-app')]]) {
  test(`works on ${name}`, async (t) => {
    const page = await start(t);
    const button = (label) => page.getByRole('button', { name: label, exact: true });

    await page.locator('.counter svg.lucide-plus').click();
    await page.getByLabel('Step').fill('5');
    await page.locator('.counter svg.lucide-minus').click();
    await expectText(page.getByTestId('count'), '-4');
    await expectText(page.getByTestId('told'), '-4');

    await button('Likes: 0').click();
    await button('6').click();
    await page.keyboard.type('*7=');
    await expectText(page.getByTestId('result'), '42');

    await button('React children').click();
    await button('React children').locator('svg.lucide-chevron-down[width="20"]').waitFor();
    assert.equal(await page.getByTestId('result').isVisible(), false);
    await button('React children').click();
    await button('Likes: 1').waitFor();

    await page.getByLabel('Pass children').uncheck();
    await page.getByText('React passed no children.').waitFor();
    await page.getByLabel('Pass children').check();
    await button('Likes: 0').waitFor();
  });
}

test('fits a phone', async (t) => {
  const page = await open(t, 'react-app', { viewport: PHONE });
  await expectText(page.getByTestId('count'), '0');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});

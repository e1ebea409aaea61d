// A panic is loud and tidy, in a debug and a release build of the fixture 'cases'.
// xtask: browser stacks

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { build, expectText, root, runsIn, serverUrl, visit } from '#support';
import { withViews } from './cases.js';

const FIXTURE = join(root, 'tests/apps/cases');
const LINE = readFileSync(join(FIXTURE, 'src/panics.rs'), 'utf8').split('\n').findIndex((line) => line.includes('panic!(')) + 1;

/** Fixtures are debug builds, so this one is built again, beside them. */
async function buildRelease() {
  const folder = join(root, 'target/site/fixtures/cases-release');
  const script = `eval "$(${process.env.HENCE_XTASK ? '"$HENCE_XTASK"' : 'cargo xtask'} env)" &&
    wasm-pack --log-level error build --target web --mode no-install --no-pack --out-dir "$1/pkg" "$2" \\
      -- -p cases-fixture -p shared-features`;
  await promisify(execFile)('sh', ['-c', script, 'sh', folder, FIXTURE], { cwd: root, maxBuffer: Infinity });
  for (const file of ['index.html', 'main.js']) cpSync(join(FIXTURE, file), join(folder, file));
}

for (const [profile, app, step] of [['debug', 'cases', 'browser'], ['release', 'cases-release', 'stacks']]) {
  if (!runsIn(step)) continue;
  describe(profile, () => {
    const isDebug = profile === 'debug';
    before(() => (isDebug ? build('cases') : buildRelease()));

    /** `page.errors` is all that the console shows, and `window.reports` what the host page is told. */
    async function start(t, expectErrors) {
      const page = withViews(await visit(t, `${await serverUrl()}/${app}/`, { expectErrors }));
      page.errors = [];
      page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
      page.on('pageerror', (error) => page.errors.push(String(error)));
      await page.evaluate(() => {
        window.reports = [];
        addEventListener('hence:error', (event) => window.reports.push([event.target.id, event.detail.message]));
        Object.assign(window.hooks, { keep: (tick) => (window.tick = tick), throwing: () => null.thrown });
      });
      return page;
    }

    for (const place of ['render', 'handler', 'reducer', 'layout effect', 'effect', 'future']) {
      test(`a panic in the ${place} is reported once, and nothing follows it`, async (t) => {
        const page = await start(t, [`broke in the ${place}`]);
        await page.show('fragile', { place });
        await expectText(page.locator('output'), /^([3-9]|\d\d+)$/);
        const button = await page.$('button');
        await button.click();
        await expectText(page.locator('#root [role=alert]'), 'Something went wrong.');
        assert.equal(await page.innerHTML('#outside'), '');

        const reports = await page.evaluate(() => window.reports);
        const message = reports[0][1];
        assert.deepEqual(reports, [['root', message]]);
        assert.match(message, new RegExp(`^${isDebug ? '<Fragile> ' : ''}panicked at \\S*src/panics.rs:${LINE}:\\d+:\\nbroke in the ${place} <b>$`));
        assert.deepEqual(await page.read('[data-hence-overlay]', 'textContent'), isDebug ? [`Dismiss${message}`] : []);

        // Later events, the app's timer, and the page's calls into the module.
        await page.takeLog();
        await page.click('#root');
        await button.evaluate((node) => node.click());
        await page.evaluate(() => window.tick());
        await page.evaluate(() => dispatchEvent(new Event('resize')));
        await page.show('counter');
        await sleep(200);
        await page.evaluate(() => window.app.unmount());
        await page.expectLog([]);
        assert.equal(await page.textContent('#root'), 'Something went wrong.');
        assert.deepEqual(page.errors, [`Hence: ${message}`]);
      });
    }

    test("a panic in the first render shows the app's own fallback, and reaches the caller", async (t) => {
      const page = await start(t, ['broke in the first render']);
      await page.evaluate(() => (window.app = new window.cases.App('#root')).apologise('<Sorry>'));
      await assert.rejects(page.show('fragile', { place: 'first render' }), /RuntimeError/);
      assert.equal(await page.innerHTML('#root'), '<h2>&lt;Sorry&gt;</h2><a href="#help">Help</a>');
      if (isDebug) await page.click('text=Dismiss');
      assert.equal(await page.locator('[data-hence-overlay]').count(), 0);
    });

    test('a JavaScript exception that passes through Rust is treated alike', async (t) => {
      const page = await start(t, [/TypeError.*thrown/]);
      await page.show('fragile');
      await page.click('button');
      await expectText(page.locator('#root'), 'Something went wrong.');
      // In a debug build wasm-bindgen logs it too.
      assert.equal(page.errors.filter((error) => error.startsWith('Hence: TypeError')).length, 1);
    });

    test('the host page can show its own fallback', async (t) => {
      const page = await start(t, ['broke in the handler']);
      await page.$eval('#root', (root) =>
        root.addEventListener('hence:error', (event) => {
          event.preventDefault();
          root.append('Ours');
        }),
      );
      await page.show('fragile', { place: 'handler' });
      await page.click('button');
      assert.equal(await page.innerHTML('#root'), 'Ours');
    });

    test("the module's other roots close, another module goes on, and can take over", async (t) => {
      const page = await start(t, ['broke in the render']);
      await page.evaluate(async () => {
        window.other = await import('./pkg/cases.js?another-instance');
        await window.other.default();
        for (const [id, module] of [['sibling', window.cases], ['foreign', window.other]]) {
          document.body.append(Object.assign(document.createElement('div'), { id }));
          new module.App(`#${id}`).show('counter', {});
        }
      });
      await page.show('fragile', { place: 'render' });
      await page.click('#foreign button');
      await page.click('text=Break');
      await page.click('#foreign button');
      assert.deepEqual(await page.read('#root, #sibling, #foreign', 'textContent'), ['Something went wrong.', 'Something went wrong.', '2']);

      await page.evaluate(() => {
        new window.other.App('#root').show('counter', {});
        window.app.unmount();
      });
      await page.click('#root button');
      await expectText(page.locator('#root'), '1');
    });
  });
}

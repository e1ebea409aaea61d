import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, eventually, expectText, open } from '#support';

/** Reads the credentials from the page, as a visitor does. */
async function logIn(page) {
  await page.getByLabel('Username').fill(await page.locator('code').first().textContent());
  await page.getByLabel('Password').fill(await page.locator('code').last().textContent());
  await page.keyboard.press('Enter');
}

async function expectPage(page, path, heading) {
  await expectText(page.getByRole('heading', { level: 2 }), heading);
  await eventually(async () => {
    assert.equal(page.url(), new URL(`/admin${path}`, page.url()).href);
    assert.equal(await page.title(), `${heading} · Admin · Hence`);
  });
}

const savedToken = (page) => page.evaluate(() => localStorage['hence-admin-token']);
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });
const api = (page, path) => new URL(`/api/admin/${path}`, page.url()).href;

test('a deep link goes to the login, and then on, through a reload', async (t) => {
  const page = await open(t, 'admin/clients/3/servers');
  await expectPage(page, '/login?next=/clients/3/servers', 'Log in');
  await page.reload();
  await logIn(page);
  await expectPage(page, '/clients/3/servers', 'Café Lumière');
  assert.equal(await page.getByRole('rowheader').count(), 4);
  // Neither redirect left an entry behind.
  await page.goBack();
  assert.equal(page.url(), 'about:blank');
});

test('reload, back and forward work on every route', async (t) => {
  const page = await open(t, 'admin');
  await logIn(page);
  await page.getByLabel('Search clients').pressSequentially('& d');
  await page.getByRole('link', { name: 'Dune & Delta Surveys' }).click();
  const clients = ['/?q=%26%20d', 'Clients'];
  const servers = ['/clients/4/servers', 'Dune & Delta Surveys'];
  await expectPage(page, ...servers);
  for (const [move, expected] of [['reload', servers], ['goBack', clients], ['reload', clients], ['goForward', servers]]) {
    await page[move]();
    await expectPage(page, ...expected);
  }
  await page.getByRole('button', { name: 'Log out' }).click();
  for (const [move, path] of [['reload', '/login'], ['goBack', '/login?next=/clients/4/servers'], ['goForward', '/login']]) {
    await page[move]();
    await expectPage(page, path, 'Log in');
  }
});

test('back returns to the same place in a list that is fetched again', async (t) => {
  const page = await open(t, 'admin');
  await logIn(page);
  const last = page.getByRole('listitem').last().getByRole('link');
  await last.scrollIntoViewIfNeeded();
  const top = await page.evaluate(() => scrollY);
  assert(top > 300);
  await last.click();
  await page.getByRole('table').waitFor();

  const held = new Promise((resolve) => void page.route('**/api/admin/clients', resolve));
  await page.goBack();
  await expectText(page.getByRole('status'), 'Loading...');
  assert.equal(await page.evaluate(() => scrollY), 0);
  await (await held).continue();
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), top));
});

test('a 401 logs out, and logging in again goes on', async (t) => {
  const page = await open(t, 'admin', { expectErrors: ['401'] });
  await logIn(page);
  await page.getByRole('list').waitFor();
  await page.request.post(api(page, 'logout'), bearer(await savedToken(page)));
  await page.getByRole('link', { name: 'Café Lumière' }).click();
  await expectText(page.getByRole('status'), /session has ended/);
  await eventually(async () => assert.equal(await savedToken(page), undefined));
  await logIn(page);
  await expectPage(page, '/clients/3/servers', 'Café Lumière');
});

test('a wrong password is refused', async (t) => {
  const page = await open(t, 'admin/login', { expectErrors: ['401'] });
  await page.getByLabel('Username').fill('demo');
  await page.getByLabel('Password').fill('hence&password=hence');
  await page.getByRole('button', { name: 'Log in' }).click();
  await expectText(page.getByRole('alert'), 'The username or password is wrong.');
  assert.equal((await page.request.get(api(page, 'clients'))).status(), 401);
  assert.equal((await page.request.get(api(page, 'clients/1/servers'), bearer('guess'))).status(), 401);
});

test('`next` never leaves the app', async (t) => {
  const page = await open(t, 'admin/login?next=//other.test');
  const { origin } = new URL(page.url());
  await logIn(page);
  await expectPage(page, '/', 'Clients');
  for (const next of ['https://other.test/', '/\\other.test', '/\t/other.test', 'javascript:a()', '/../counter/']) {
    await page.goto(`${origin}/admin/login?next=${encodeURIComponent(next)}`);
    await expectPage(page, '/', 'Clients');
    assert.equal(page.url(), `${origin}/admin/`);
  }
});

test('what does not exist says so', async (t) => {
  const page = await open(t, 'admin/clients/999/servers', { expectErrors: ['404'] });
  await logIn(page);
  await expectPage(page, '/clients/999/servers', 'Client not found');
  for (const path of ['/clients/abc/servers', '/clients/1.5/servers', '/100%', '/v1.2']) {
    await page.goto(new URL(`/admin${path}`, page.url()).href);
    await expectPage(page, path, 'Page not found');
  }
  assert.equal((await page.request.get(new URL('/admin/pkg/gone.js', page.url()).href)).status(), 404);
});

test('every page fits a phone', async (t) => {
  const page = await open(t, 'admin', { viewport: PHONE });
  const overflows = () => [document.documentElement, document.querySelector('.card')].some((it) => it.scrollWidth > it.clientWidth);
  await page.getByLabel('Username').waitFor();
  assert(!(await page.evaluate(overflows)));
  await logIn(page);
  await page.getByRole('list').waitFor();
  assert(!(await page.evaluate(overflows)));
  await page.getByRole('link', { name: 'Bramble Books' }).click();
  await page.getByRole('table').waitFor();
  assert(!(await page.evaluate(overflows)));
});

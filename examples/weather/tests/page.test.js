import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open, serverUrl } from '#support';

const api = async (path) => fetch(`${await serverUrl()}/api/weather${path}`);

async function search(page, name) {
  await page.getByLabel('City').fill(name);
  await page.getByLabel('City').press('Enter');
}

test("shows the demo server's week on a phone, and says that it is a sample", async (t) => {
  const page = await open(t, 'weather', { viewport: PHONE });
  await page.getByText('sample data').waitFor();
  const answered = page.waitForResponse(/\/api\/weather\/v1\/forecast/);
  await search(page, 'sao paulo');
  // Asked again, since Chromium does not always keep a body that the page has read as a stream.
  const { current, daily } = await (await fetch((await answered).url())).json();

  await expectText(page.getByRole('heading', { level: 2 }), 'São Paulo');
  await expectText(page.getByTestId('temperature'), `${Math.round(current.temperature_2m)}°C`);
  assert.equal(await page.getByRole('listitem').count(), 7);
  const highs = page.getByRole('img', { name: 'Chart' }).locator('.highs text');
  assert.deepEqual(await highs.allTextContents(), daily.temperature_2m_max.map((high) => `${Math.round(high)}°`));
  const weekday = new Date(daily.time[6]).toLocaleDateString('en', { weekday: 'short', timeZone: 'UTC' });
  await expectText(page.locator('time').last(), weekday);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});

test('offers places of the same name', async (t) => {
  const page = await open(t, 'weather');
  await page.getByRole('button', { name: 'Paris' }).click();
  await page.getByRole('button', { name: 'Texas' }).click();
  await expectText(page.locator('hgroup p'), 'Texas, United States');
  await page.getByRole('button', { name: 'Texas', pressed: true }).waitFor();
});

test('what is typed stays text, in the request and on the page', async (t) => {
  const page = await open(t, 'weather');
  const name = '<b>a&count=0#+%';
  const asked = page.waitForRequest(/search/);
  await search(page, name);
  assert.deepEqual([...new URL((await asked).url()).searchParams], [['name', name], ['count', '5']]);
  await page.getByText(`No place matches “${name}”.`).waitFor();
});

test('a network failure is an alert, and Retry recovers', async (t) => {
  const page = await open(t, 'weather', { expectErrors: ['Failed to load resource'] });
  await page.route(/forecast/, (route) => route.abort(), { times: 1 });
  await search(page, 'Tokyo');
  await expectText(page.getByRole('alert'), /cannot be reached/);
  await page.getByRole('button', { name: 'Retry' }).press('Enter');
  await expectText(page.getByRole('heading', { level: 2 }), 'Tokyo');
});

test('a new search aborts the last', async (t) => {
  const page = await open(t, 'weather');
  await page.route(/name=Oslo/, () => {});
  const started = page.waitForRequest(/name=Oslo/);
  await search(page, 'Oslo');
  await started;
  const aborted = page.waitForEvent('requestfailed');
  await search(page, 'Lima');
  assert.match((await aborted).url(), /name=Oslo/);
  await expectText(page.getByRole('heading', { level: 2 }), 'Lima');
});

test("the switch asks Open-Meteo's hosts, which this test stands in for", async (t) => {
  const page = await open(t, 'weather');
  const asked = [];
  await page.route(/^https:/, async (route) => {
    const { origin, pathname, search } = new URL(route.request().url());
    asked.push(origin + pathname);
    const json = await (await api(pathname + search)).json();
    if (json.current) json.current.temperature_2m = 77;
    await route.fulfill({ json, headers: { 'access-control-allow-origin': '*' } });
  });
  await search(page, 'Berlin');
  await page.getByTestId('temperature').waitFor();
  assert.deepEqual(asked, []);

  await page.getByRole('switch', { name: 'live' }).check();
  await expectText(page.getByTestId('temperature'), '77°C');
  assert.deepEqual(asked, ['https://geocoding-api.open-meteo.com/v1/search', 'https://api.open-meteo.com/v1/forecast']);
  assert.equal(await page.getByText('sample data').count(), 0);
  await page.getByRole('link', { name: 'Open-Meteo.com' }).waitFor();
});

test('the demo server leaves out `results` and refuses as Open-Meteo does', async () => {
  const found = async (name) => (await (await api(`/v1/search?name=${name}`)).json()).results?.map((place) => place.country);
  assert.deepEqual(await found('PAR'), ['France', 'United States']);
  assert.deepEqual(await found('Paris, tex'), ['United States']);
  for (const name of ['Atlantis', 'Pa', '']) assert.equal(await found(name), undefined);

  for (const [path, cause] of [
    ['search', /name/],
    ['search?name=Oslo&count=101', /count/],
    ['forecast?longitude=0', /latitude/],
    ['forecast?latitude=NaN&longitude=0', /latitude/],
    ['forecast?latitude=0&longitude=181', /longitude/],
    ['forecast?latitude=0&longitude=0&daily=temperature_2m', /temperature_2m/],
  ]) {
    const answer = await api(`/v1/${path}`);
    const { error, reason } = await answer.json();
    assert.deepEqual([answer.status, error], [400, true]);
    assert.match(reason, cause);
  }
});

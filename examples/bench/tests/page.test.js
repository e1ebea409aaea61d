import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, open } from '#support';

const ROWS = 'table.table.table-hover.table-striped.test-data > tbody > tr';

const range = (first, count) => Array.from({ length: count }, (_, index) => first + index);

async function table(t, options) {
  const page = await open(t, 'bench', options);

  /** Each row's id and label, and where its `<tr>` was before the last click (-1 if it is new). */
  const read = () =>
    page.evaluate((selector) => {
      const rows = [...document.querySelectorAll(selector)];
      return {
        ids: rows.map((row) => Number(row.cells[0].textContent)),
        labels: rows.map((row) => row.cells[1].textContent),
        selected: rows.flatMap((row, index) => (row.classList.contains('danger') ? [index] : [])),
        origins: rows.map((row) => row.origin ?? -1),
      };
    }, ROWS);

  async function click(target) {
    await page.evaluate((selector) => {
      document.querySelectorAll(selector).forEach((row, index) => (row.origin = index));
    }, ROWS);
    await page.click(target);
    return read();
  }

  return { page, read, click };
}

const label = (index) => `${ROWS}:nth-child(${index + 1}) > td.col-md-4 > a`;
const cross = (index) => `${ROWS}:nth-child(${index + 1}) > td.col-md-1 > a > span.glyphicon-remove`;

test('the table starts empty, and every row has the prescribed markup', async (t) => {
  const { page, read, click } = await table(t);
  assert.deepEqual((await read()).ids, []);
  const { ids, labels } = await click('#run');
  assert.deepEqual(ids, range(1, 1000));
  for (const text of labels) assert.match(text, /^[a-z]+ [a-z]+ [a-z]+$/);
  assert(new Set(labels).size > 100);
  const markup = await page.$eval('tbody', (body) => [...body.childNodes].map((row) => row.innerHTML));
  const expected = ids.map(
    (id, index) =>
      `<td class="col-md-1">${id}</td><td class="col-md-4"><a>${labels[index]}</a></td>` +
      '<td class="col-md-1"><a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td>' +
      '<td class="col-md-6"></td>',
  );
  assert.deepEqual(markup, expected);
});

test('run and runlots replace every row with a new node', async (t) => {
  const { click } = await table(t);
  await click('#run');
  for (const [button, first, count] of [['#run', 1001, 1000], ['#runlots', 2001, 10_000]]) {
    const { ids, origins } = await click(button);
    assert.deepEqual(ids, range(first, count));
    assert.deepEqual(origins, Array(count).fill(-1));
  }
});

test('add keeps the rows that are there', async (t) => {
  const { click } = await table(t);
  const before = await click('#run');
  const { ids, labels, origins } = await click('#add');
  assert.deepEqual(ids, range(1, 2000));
  assert.deepEqual(labels.slice(0, 1000), before.labels);
  assert.deepEqual(origins, [...range(0, 1000), ...Array(1000).fill(-1)]);
});

test('update marks every 10th label in place', async (t) => {
  const { click } = await table(t);
  const before = await click('#run');
  for (const mark of [' !!!', ' !!! !!!']) {
    const { labels, origins } = await click('#update');
    assert.deepEqual(labels, before.labels.map((text, index) => (index % 10 ? text : text + mark)));
    assert.deepEqual(origins, range(0, 1000));
  }
});

test('a click on a label selects that row alone', async (t) => {
  const { click } = await table(t);
  assert.deepEqual((await click('#run')).selected, []);
  assert.deepEqual((await click(label(4))).selected, [4]);
  const { selected, origins } = await click(label(1));
  assert.deepEqual(selected, [1]);
  assert.deepEqual(origins, range(0, 1000));
});

test('swaprows moves the nodes of the 2nd and 999th rows, and the selection with them', async (t) => {
  const { click } = await table(t);
  assert.deepEqual((await click('#swaprows')).ids, []);
  await click('#run');
  const before = await click(label(1));
  const { ids, labels, selected, origins } = await click('#swaprows');
  const order = range(0, 1000).with(1, 998).with(998, 1);
  assert.deepEqual(origins, order);
  assert.deepEqual(ids, order.map((index) => before.ids[index]));
  assert.deepEqual(labels, order.map((index) => before.labels[index]));
  assert.deepEqual(selected, [998]);
});

test("a click on a cross removes that row's node", async (t) => {
  const { click } = await table(t);
  await click('#run');
  const { ids, origins } = await click(cross(3));
  assert.deepEqual(ids, range(1, 1000).toSpliced(3, 1));
  assert.deepEqual(origins, range(0, 1000).toSpliced(3, 1));
  assert.deepEqual((await click(cross(3))).ids, range(1, 1000).toSpliced(3, 2));
});

test('clear leaves nothing, and ids go on afterwards', async (t) => {
  const { page, click } = await table(t);
  await click('#run');
  await click('#clear');
  assert.equal(await page.$eval('tbody', (body) => body.childNodes.length), 0);
  assert.deepEqual((await click('#add')).ids, range(1001, 1000));
});

test("with the gallery's stylesheet it fits a phone, and shows the selection", async (t) => {
  const { page, click } = await table(t, { viewport: PHONE });
  await click('#run');
  await click(label(0));
  await page.mouse.move(0, 0);
  const colour = (index) => page.locator(ROWS).nth(index).evaluate((row) => getComputedStyle(row).backgroundColor);
  assert.notEqual(await colour(0), await colour(2));
  assert((await page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width);
});

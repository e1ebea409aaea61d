import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open, serverUrl } from '#support';

const wordbot = async (query) => fetch(`${await serverUrl()}/api/wordbot?${query}`);

test('makes sentences of the four sets, from the keyboard, on a phone', async (t) => {
  const anyOf = async (set) => `(${(await (await wordbot(`set=${set}&count=100`)).json()).words.join('|')})`;
  const [noun, verb, object, adverb] = await Promise.all(['nouns', 'verbs_past', 'objects', 'adverbs'].map(anyOf));
  const shape = new RegExp(`^(The|A|An) ${noun} ${verb} (the|a|an) ${object}( ${adverb})?\\.$`);

  const page = await open(t, 'nonsense', { viewport: PHONE });
  const sentence = page.getByTestId('sentence');
  const seen = new Set();
  for (let round = 0; round < 5; round++) {
    await expectText(sentence, shape);
    seen.add(await sentence.textContent());
    await page.getByRole('button', { name: 'Another' }).press('Enter');
  }
  assert(seen.size > 1);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});

test('shows Loading..., then Error! if the network fails, and recovers', async (t) => {
  let fail;
  const failed = new Promise((resolve) => (fail = resolve));
  const page = await open(t, 'nonsense', {
    expectErrors: ['Failed to load resource'],
    prepare: (page) => page.route(/set=nouns/, (route) => failed.then(() => route.abort()), { times: 1 }),
  });
  await page.getByText('Loading...').waitFor();
  fail();
  await expectText(page.getByRole('alert'), 'Error!');
  await page.getByRole('button', { name: 'Another' }).click();
  await expectText(page.getByTestId('sentence'), /\.$/);
});

test('a seed in the URL repeats the sentences, and words stay text', async (t) => {
  async function sentences(seed) {
    const prepare = (page) => page.route(/wordbot/, (route) => route.fulfill({ json: { words: ['<b>'] } }));
    const page = await open(t, `nonsense?seed=${seed}`, { prepare });
    const all = [];
    while (all.length < 6) {
      all.push(await page.getByTestId('sentence').textContent());
      await page.getByRole('button').click();
    }
    return all;
  }
  const first = await sentences(3);
  assert.match(first[0], /^(The|A) <b> <b> (the|a) <b>/);
  assert.deepEqual(await sentences(3), first);
  assert.notDeepEqual(await sentences(4), first);
});

test('the service gives one word by default, and names what is wrong with a request', async () => {
  assert.equal((await (await wordbot('set=nouns')).json()).words.length, 1);
  for (const [query, cause] of [['', /set/], ['set=pronouns', /set/], ['set=nouns&count=0', /count/], ['set=nouns&count=x', /count/]]) {
    const answer = await wordbot(query);
    assert.equal(answer.status, 400);
    assert.match((await answer.json()).error, cause);
  }
});

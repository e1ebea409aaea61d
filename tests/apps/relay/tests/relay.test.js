// The GraphQL store in Chromium: beside relay-runtime, on graphql-yoga, and under components.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText, open } from '#support';
import { Both } from './both.js';
import { compile } from './compile.js';
import { ada, friends, user } from './data.js';
import { Hence } from './hence.js';
import { Original } from './original.js';
import { scenarios } from './scenarios.js';
import { startYoga } from './yoga.js';

const artifacts = compile();

test('the store reads what relay-runtime reads', async (t) => {
  const page = await open(t, 'relay');
  for (const [name, scenario] of Object.entries(scenarios)) {
    await t.test(name, async () => scenario(new Both(new Original(artifacts), await Hence.reset(page))));
  }
});

test('the comparison fails when one store is given something else', async (t) => {
  const page = await open(t, 'relay');
  const swap = (from, to) => (command) => JSON.parse(JSON.stringify(command).replace(from, to));
  const faults = {
    'one record reached by two queries': swap('Ada L.', 'Ada M.'),
    'scalars of every kind': swap('2.5', '2.6'),
    'a default variable, and a null one': swap('"variables":{}', '"variables":{"size":17}'),
    '@prependEdge on a list of edges': swap('"connections":["', '"connections":["other'),
    'of two optimistic updates, the first fails': swap('"fail","index":1', '"fail","index":2'),
    'only readers of a changed field hear of it': swap('"watch","name":"Name"', '"watch","name":"Scalars"'),
  };
  for (const [name, fault] of Object.entries(faults)) {
    const hence = await Hence.reset(page);
    const both = new Both(new Original(artifacts), { run: (command) => hence.run(fault(command)) });
    await assert.rejects(scenarios[name](both), /Hence differs from relay-runtime/, name);
  }
});

test('unlike relay-runtime, the store drops the edge of a deleted node, and a repeat within a page', async (t) => {
  const stores = [new Original(artifacts), await Hence.reset(await open(t, 'relay'))];
  const query = { name: 'Unfiltered' };
  const shown = [];
  for (const store of stores) {
    await store.run({ do: 'retain', ...query });
    await store.run({ do: 'fetch', ...query });
    await store.run({ do: 'respond', index: 0, body: JSON.stringify({ data: ada({ friends: friends('abca') }) }) });
    await store.run({ do: 'update', edits: [['delete', 'b']] });
    shown.push((await store.run({ do: 'read', ...query })).me.friends.edges.map(({ node }) => node?.id ?? null));
  }
  assert.deepEqual(shown, [['a', null, 'c', 'a'], ['a', 'c']]);
});

test('unlike relay-runtime, the store sends a null variable that has a default as null', async (t) => {
  const sizes = [];
  for (const store of [new Original(artifacts), await Hence.reset(await open(t, 'relay'))]) {
    await store.run({ do: 'fetch', name: 'Avatar', variables: { size: null } });
    sizes.push((await store.run({ do: 'requests' }))[0].variables.size);
  }
  assert.deepEqual(sizes, [16, null]);
});

test('queries, pages, mutations and subscriptions on graphql-yoga', async (t) => {
  const yoga = await startYoga(t);
  const hence = await Hence.reset(await open(t, 'relay'), yoga.url);
  const expect = (command, pick, expected) =>
    eventually(async () => assert.deepEqual(pick(await hence.run(command)), expected));
  const expectName = (name) => expect({ do: 'read', name: 'Name' }, (data) => data.me?.name, name);
  const expectFriends = (ids) => expect({ do: 'shown' }, (data) => data.friends.edges.map(({ node }) => node.id), ids);
  const expectError = (error) => expect({ do: 'lastError' }, String, error);

  for (const name of ['Name', 'Paged', 'Best']) {
    await hence.run({ do: 'retain', name });
    await hence.run({ do: 'fetch', name });
  }
  await expectName('Ada');
  await expectError('That is private.');
  await expect({ do: 'has', name: 'Paged' }, Boolean, true);
  await hence.run({ do: 'mount', name: 'Paged' });
  await expectFriends(['a', 'b']);
  await hence.run({ do: 'page', direction: 'forward', count: 2 });
  await expectFriends(['a', 'b', 'c']);

  await hence.run({ do: 'mutate', name: 'Rename', variables: { id: '1', name: 'Zoë "Z" 😀' } });
  await expectName('Zoë "Z" 😀');
  await hence.run({ do: 'mutate', name: 'Rename', variables: { id: '1', name: '' } });
  await expectError('A name cannot be empty.');

  await hence.run({ do: 'subscribe', name: 'Changed', variables: { id: '1' } });
  await eventually(() => assert.equal(yoga.subscriptions, 1));
  for (const name of ['Al', 'Addy']) {
    yoga.rename(name);
    await expectName(name);
  }
  await hence.run({ do: 'release', name: 'Changed' });
  await eventually(() => assert.equal(yoga.subscriptions, 0));
});

/** Shows `src/profile.rs` on an empty store, and gives a way to answer its requests. */
async function showProfile(page) {
  const hence = await Hence.reset(page);
  const respond = (index, data) => hence.run({ do: 'respond', index, body: JSON.stringify({ data }) });
  await hence.run({ do: 'profile' });
  await respond(0, ada({ likes: 1, follows: [user('a', 'A'), user('b', 'B')], friends: friends('abc') }));
  return { hence, respond };
}

test('of two optimistic updates, only the one that fails is undone, in any order', async (t) => {
  // The first adds one and the second multiplies by ten. A number is an answer, and null a failure.
  const orders = [
    [[1, null, '10'], [2, 30, '30']],
    [[2, null, '2'], [1, 3, '3']],
    [[1, 5, '50'], [2, null, '5']],
    [[2, 5, '6'], [1, null, '5']],
    [[2, 5, '6'], [1, 8, '8']],
    [[1, null, '10'], [2, null, '1']],
  ];
  const page = await open(t, 'relay');
  for (const order of orders) {
    const { hence, respond } = await showProfile(page);
    await page.getByRole('button', { name: 'Add one' }).click();
    await page.getByRole('button', { name: 'Times ten' }).click();
    await expectText(page.getByTestId('likes'), '20');
    for (const [index, likes, shown] of order) {
      await (likes === null ? hence.run({ do: 'fail', index }) : respond(index, { like: { id: '1', likes } }));
      await expectText(page.getByTestId('likes'), shown);
    }
  }
});

test('a deleted record leaves its lists and connections, and only their readers render', async (t) => {
  const page = await open(t, 'relay');
  const { hence, respond } = await showProfile(page);
  const shown = () => Promise.all(['follows', 'friends'].map((id) => page.getByTestId(id).locator('li').allTextContents()));
  assert.deepEqual(await shown(), [['A', 'B'], ['A', 'B', 'C']]);
  await hence.run({ do: 'notices' });

  const removal = { remove: { userId: 'b' } };
  await hence.run({ do: 'mutate', name: 'DeleteRecord', optimisticResponse: removal });
  assert.deepEqual(await shown(), [['A'], ['A', 'C']]);
  assert.deepEqual(await hence.run({ do: 'notices' }), ['FollowList', 'FriendList']);
  await hence.run({ do: 'fail', index: 1 });
  assert.deepEqual(await shown(), [['A', 'B'], ['A', 'B', 'C']]);

  await hence.run({ do: 'mutate', name: 'DeleteRecord' });
  await respond(2, removal);
  assert.deepEqual(await shown(), [['A'], ['A', 'C']]);
});

// Each scenario drives both stores. Every step fails if they answer differently or send different
// requests. The assertions here add what the answer is, so that the two cannot agree on nothing.

import assert from 'node:assert/strict';
import { ada, edge, friends, user } from './data.js';

const is = assert.deepEqual;
const letters = ({ friends }) => friends.edges.map((edge) => edge?.node?.id ?? '-').join('');
const like = (more) => ['Like', { id: '1' }, more];
const liked = (likes) => ({ like: { id: '1', likes } });
const likes = async (both) => (await both.read('Likes')).me.likes;

async function showFriends(both, page) {
  await both.load('Paged', {}, ada({ friends: friends(page) }));
  await both.mount('Paged');
  return { connections: [await both.connection('1', 'Friends_friends')] };
}

export const scenarios = {
  // Normalising and reading

  async 'scalars of every kind'(both) {
    const fields = { name: 'Zoë "\\\n😀', age: -(2 ** 31), height: 1.68, isAdmin: false, mood: 'WORN_OUT', tags: ['a', null, ''] };
    const settings = { theme: 'dark', sizes: [1, 2.5, null], nested: { on: true } };
    is((await both.load('Scalars', {}, ada({ ...fields, settings }))).me, { ...fields, settings });
  },
  async 'null fields, and a null object'(both) {
    is((await both.load('Scalars', {}, ada())).me.tags, null);
    is(await both.load('Name', {}, { me: null }), { me: null });
    is(await both.read('Scalars'), { me: null });
  },
  async 'an enum value that the schema lacks'(both) {
    await both.fetch('Scalars');
    await both.respond(ada({ mood: 'HAPPY' }), { edit: (body) => body.replace('HAPPY', 'SMUG') });
    is((await both.read('Scalars')).me.mood, 'SMUG');
  },
  async 'one record reached by two queries'(both) {
    await both.load('Name', {}, ada());
    await both.load('ById', { id: '1' }, { user: user('1', 'Ada L.') });
    is((await both.read('Name')).me.name, 'Ada L.');
  },
  async 'fields from several answers add up'(both) {
    await both.load('Age', {}, ada({ age: 36 }));
    is([await both.has('Name'), await both.read('Name')], [false, 'missing']);
    await both.load('Likes', {}, ada({ likes: 1 }));
    is([await both.has('Name'), await both.has('Scalars')], [true, false]);
    is((await both.read('Age')).me.age, 36);
  },
  async 'a link moves to another record'(both) {
    await both.load('Age', {}, ada({ age: 36 }));
    await both.load('Name', {}, { me: user('2', 'Bo') });
    is(await both.read('Age'), 'missing');
  },
  async 'aliases and arguments'(both) {
    await both.load('Avatars', {}, ada({ avatar: ({ size, shape }) => `${size} ${shape}` }));
    is((await both.read('Avatar', { size: 64, shape: 'round' })).me.avatar, '64 round');
    is(await both.read('Avatar', { size: 64 }), 'missing');
  },
  async 'a default variable, and a null one'(both) {
    await both.load('Avatar', {}, ada({ avatar: 'small' }));
    is((await both.read('Avatar', { size: 16 })).me.avatar, 'small');
    is((await both.read('Avatar', { shape: null })).me.avatar, 'small');
  },
  async 'input objects, whatever the order of their fields'(both) {
    await both.load('Search', { filter: { ages: [1, 2], name: 'A' } }, { search: [user('1', 'Ada')] });
    is(await both.read('SearchAge', { age: 2 }), { search: [{ name: 'Ada' }] });
    is(await both.read('SearchAge', { age: 3 }), 'missing');
  },
  async 'objects without an id merge by their place'(both) {
    await both.load('City', {}, ada({ address: { city: 'Oslo' }, pastAddresses: [{ city: 'Rome' }, { city: 'Bern' }] }));
    await both.load('Street', {}, ada({ address: { street: 'High' }, pastAddresses: [{ street: 'Low' }] }));
    is((await both.read('City')).me, { address: { city: 'Oslo' }, pastAddresses: [{ city: 'Rome' }] });
  },
  async 'records in a cycle'(both) {
    const root = ada();
    root.me.best = user('2', 'Bo', { best: root.me });
    await both.load('Best', {}, root);
    await both.update(['set', '1', 'name', 'Al']);
    is((await both.read('Best')).me.best.best.name, 'Al');
  },
  async 'a list is reordered, gets a null, and empties'(both) {
    const [bo, cy] = [user('2', 'Bo'), user('3', 'Cy')];
    for (const follows of [[bo, cy], [cy, null, bo, cy], [], null]) {
      is((await both.load('Follows', {}, ada({ follows }))).me.follows?.length, follows?.length);
    }
  },
  async 'an interface'(both) {
    const actors = [user('1', 'Ada', { age: 36 }), { __typename: 'Page', id: 'p', name: 'News', url: '/news' }];
    is((await both.load('Actors', {}, { actors })).actors, [{ name: 'Ada', age: 36 }, { name: 'News', url: '/news' }]);
    is((await both.read('Actors')).actors.length, 2);
  },
  async 'a union, with a member that is not selected'(both) {
    const pets = [{ __typename: 'Cat', lives: 9 }, { __typename: 'Dog', id: 'd', breed: 'Pug' }, { __typename: 'Fish' }];
    is((await both.load('Pets', {}, ada({ pets }))).me.pets, [{ lives: 9 }, { breed: 'Pug' }, {}]);
  },
  async '@include and @skip'(both) {
    const root = ada({ age: 36, best: user('2', 'Bo') });
    await both.load('Conditions', { wide: false, shy: true }, root);
    is(await both.has('Conditions', { wide: true, shy: true }), false);
    is((await both.load('Conditions', { wide: true, shy: false }, root)).me.best, { name: 'Bo' });
    for (const wide of [true, false]) await both.read('Conditions', { wide, shy: true });
  },
  async 'a client field'(both) {
    await both.load('Name', {}, ada());
    is(await both.has('Draft'), true);
    await both.update(['set', '1', 'draft', 'Dear Bo']);
    is((await both.load('Draft', {}, ada())).me.draft, 'Dear Bo');
  },
  async 'a resolver follows its inputs'(both) {
    is((await both.load('Greeted', {}, ada())).me.greeting, 'Hi Ada');
    await both.watch('Greeted');
    await both.update(['set', '1', 'age', 37]);
    is(await both.notices(), []);
    await both.update(['set', '1', 'name', 'Al']);
    is([await both.notices(), (await both.read('Greeted')).me.greeting], [['Greeted'], 'Hi Al']);
  },

  // Fragments

  async 'a fragment is masked, and has arguments'(both) {
    const root = ada({ age: 36, avatar: ({ size, shape }) => `${size} ${shape}` });
    is(await both.load('Masked', { size: 64 }, root), { me: { age: 36 } });
    is(await both.mount('Masked', { size: 64 }), { name: 'Ada', avatar: '64 round', icon: '16 undefined' });
  },
  async '@relay(mask: false)'(both) {
    is((await both.load('Unmasked', {}, ada({ address: { city: 'Oslo' } }))).me.address, { city: 'Oslo' });
  },
  async '@relay(plural: true)'(both) {
    await both.load('Listed', {}, ada({ follows: [user('2', 'Bo'), user('3', 'Cy')] }));
    await both.mount('Listed');
    await both.update(['set', '3', 'name', 'Cyd']);
    is(await both.shown(), [{ name: 'Bo' }, { name: 'Cyd' }]);
  },
  async 'a refetch keeps the variables that it leaves out'(both) {
    const root = ada({ avatar: ({ size, shape }) => `${size} ${shape}` });
    await both.load('Portrait', {}, root);
    await both.mount('Portrait');
    await both.refetch({ size: 64 });
    await both.respond(root);
    is((await both.shown()).avatar, '64 round');
    await both.refetch({ shape: 'square' });
    await both.respond(root);
    is((await both.shown()).avatar, '64 square');
  },

  // Errors

  async '@required nulls its parent'(both) {
    is((await both.load('RequiredField', {}, ada({ best: user('2', null) }))).me.best, null);
    await both.update(['set', '2', 'name', 'Bo']);
    is((await both.read('RequiredField')).me.best.name, 'Bo');
  },
  async '@required bubbles through a chain'(both) {
    is(await both.load('RequiredChain', {}, ada({ best: user('2', null) })), { me: null });
  },
  async '@required nulls one item of a list'(both) {
    const follows = [user('2', null), user('3', 'Cy')];
    is((await both.load('RequiredItems', {}, ada({ follows }))).me.follows, [null, { name: 'Cy' }]);
  },
  async '@required throws'(both) {
    is(await both.load('RequiredThrow', {}, ada({ name: null })), 'thrown');
    is(await both.load('RequiredThrow', {}, ada()), { me: { name: 'Ada' } });
  },
  async '@catch on a field, until an answer has no error'(both) {
    is((await both.load('CatchField', {}, ada({ name: new Error('hidden'), age: 36 }))).me, { name: { ok: false }, age: 36 });
    await both.load('Name', {}, ada());
    is((await both.read('CatchField')).me.name, { ok: true, value: 'Ada' });
  },
  async '@catch above a field'(both) {
    await both.load('CatchBelow', {}, ada({ best: user('2', new Error('hidden')) }));
    is((await both.read('CatchBelow')).me.best, { ok: false });
    is((await both.read('CatchToNull')).me.best, null);
  },
  async '@catch around @required'(both) {
    is((await both.load('CatchRequired', {}, ada({ best: user('2', null) }))).me.best, { ok: false });
  },
  async 'partial data is kept'(both) {
    await both.fetch('Likes');
    await both.respond(ada({ likes: new Error('hidden') }));
    is((await both.read('Name')).me.name, 'Ada');
  },
  async 'a failed request and an answer without data change nothing'(both) {
    await both.load('Name', {}, ada());
    await both.fetch('Name');
    await both.fail();
    await both.fetch('Name');
    await both.respond({}, { edit: () => '{"data":null,"errors":[{"message":"down"}]}' });
    is((await both.read('Name')).me.name, 'Ada');
  },

  // Requests, readers and collection

  async 'identical requests in flight are merged'(both) {
    for (const id of ['1', '1', '2']) await both.fetch('ById', { id });
    is(both.sent, 2);
  },
  async 'store-or-network asks only for what is missing'(both) {
    await both.load('Likes', {}, ada({ likes: 1 }));
    await both.fetch('Name', {}, 'store-or-network');
    is(both.sent, 1);
    await both.fetch('Age', {}, 'store-or-network');
    is(both.sent, 2);
  },
  async 'only readers of a changed field hear of it'(both) {
    await both.load('Scalars', {}, ada({ age: 36 }));
    for (const name of ['Name', 'Age']) await both.watch(name);
    await both.load('Scalars', {}, ada({ age: 37 }));
    is(await both.notices(), ['Age']);
    await both.load('Scalars', {}, ada({ age: 37, height: 2 }));
    is(await both.notices(), []);
    await both.update(['set', '1', 'age', 38], ['set', '1', 'name', 'Al'], ['set', '1', 'age', 39]);
    is(await both.notices(), ['Age', 'Name']);
  },
  async 'collection keeps what is retained'(both) {
    await both.load('Follows', {}, ada({ follows: [user('2', 'Bo')] }));
    await both.load('ById', { id: '1' }, { user: user('1', 'Ada') });
    await both.release('Follows');
    await both.collect();
    is([await both.has('Follows'), await both.has('ById', { id: '1' })], [false, true]);
  },

  // Connections

  async 'pages forward to the end'(both) {
    await showFriends(both, 'ab>');
    for (const page of ['<cd>', '<e']) {
      await both.page('forward', 2);
      await both.respond(ada({ friends: friends(page, 5) }));
      await both.hasMore();
    }
    is([letters(await both.shown()), await both.hasMore()], ['abcde', [false, false]]);
  },
  async 'pages both ways at once'(both) {
    await showFriends(both, '<cd>');
    await both.page('backward', 2);
    await both.page('forward', 1);
    await both.respond(ada({ friends: friends('<e>') }));
    await both.respond(ada({ friends: friends('ab>') }), { index: 1 });
    is([letters(await both.shown()), await both.hasMore()], ['abcde', [false, true]]);
  },
  async 'a page that repeats a node, and an empty page'(both) {
    await showFriends(both, 'ab>');
    for (const page of ['<bc>', '<']) {
      await both.page('forward', 2);
      await both.respond(ada({ friends: friends(page) }));
    }
    is([letters(await both.shown()), await both.hasMore()], ['abc', [false, false]]);
  },
  async 'a page that fails can be asked for again'(both) {
    await showFriends(both, 'ab>');
    await both.page('forward', 2);
    await both.fail();
    await both.page('forward', 2);
    await both.respond(ada({ friends: friends('<c') }));
    is(letters(await both.shown()), 'abc');
  },
  async 'the first page replaces those loaded, and a late page is dropped'(both) {
    await showFriends(both, 'ab>');
    await both.page('forward', 2);
    await both.load('Paged', {}, ada({ friends: friends('xy>') }));
    await both.respond(ada({ friends: friends('<cd>') }), { index: 1 });
    is(letters(await both.shown()), 'xy');
  },
  async 'each value of a filter has its own connection'(both) {
    await showFriends(both, 'ab>');
    await both.refetch({ orderBy: 'age' });
    await both.respond(ada({ friends: friends('zy>') }));
    await both.page('forward', 1);
    await both.respond(ada({ friends: friends('<x') }));
    is(letters(await both.shown()), 'zyx');
    is(letters(await both.mount('Paged')), 'ab');
  },
  async 'an argument that is no filter shares the connection'(both) {
    await both.load('Unfiltered', { orderBy: 'name' }, ada({ friends: friends('ab>') }));
    await both.load('Unfiltered', { orderBy: 'age' }, ada({ friends: friends('zy') }));
    is(letters((await both.read('Unfiltered', { orderBy: 'name' })).me), 'zy');
  },
  async 'collection keeps every loaded page'(both) {
    await showFriends(both, 'ab>');
    await both.page('forward', 2);
    await both.respond(ada({ friends: friends('<cd') }));
    await both.collect();
    is(letters(await both.shown()), 'abcd');
  },

  // Mutations

  async 'an answer updates the record, and then the updater runs'(both) {
    await both.load('Likes', {}, ada({ likes: 1 }));
    await both.mutate(...like({ edits: [['multiply', '1', 'likes', 10]] }));
    await both.respond(liked(2));
    is(await likes(both), 20);
  },
  async 'an optimistic response gives way to the answer'(both) {
    await both.load('Likes', {}, ada({ likes: 1 }));
    await both.mutate(...like({ optimisticResponse: liked(2) }));
    is(await likes(both), 2);
    await both.respond(liked(7));
    is(await likes(both), 7);
  },
  async 'an optimistic response is undone, down to newer server data'(both) {
    await both.load('Likes', {}, ada({ likes: 1 }));
    await both.mutate(...like({ optimisticResponse: liked(2) }));
    is((await both.load('Likes', {}, ada({ likes: 5, name: 'Al' }))).me, { name: 'Al', likes: 2 });
    await both.fail(1);
    is(await likes(both), 5);
  },
  ...Object.fromEntries(
    [
      ['the first fails', (both) => both.fail(1), 10],
      ['the second fails', (both) => both.fail(2), 2],
      ['the first answers', (both) => both.respond(liked(5), { index: 1 }), 50],
      ['the second answers first', (both) => both.respond(liked(5), { index: 2 }), 6],
    ].map(([event, happen, expected]) => [
      `of two optimistic updates, ${event}`,
      async (both) => {
        await both.load('Likes', {}, ada({ likes: 1 }));
        await both.mutate(...like({ optimisticEdits: [['add', '1', 'likes', 1]] }));
        await both.mutate(...like({ optimisticEdits: [['multiply', '1', 'likes', 10]] }));
        is(await likes(both), 20);
        await happen(both);
        is(await likes(both), expected);
      },
    ]),
  ),
  async 'a local update goes under an optimistic one'(both) {
    await both.load('Likes', {}, ada({ likes: 1 }));
    await both.mutate(...like({ optimisticEdits: [['multiply', '1', 'likes', 10]] }));
    await both.update(['add', '1', 'likes', 2]);
    is(await likes(both), 30);
    await both.fail();
    is(await likes(both), 3);
  },
  async '@appendEdge, twice for one node, and then a page'(both) {
    const variables = await showFriends(both, 'ab>');
    for (const name of 'xyx') {
      await both.mutate('AppendEdge', variables);
      await both.respond({ befriend: { edge: edge(name) } });
    }
    await both.page('forward', 2);
    await both.respond(ada({ friends: friends('<cx') }));
    is(letters(await both.shown()), 'abxyc');
  },
  async '@prependEdge on a list of edges'(both) {
    await both.mutate('PrependEdges', await showFriends(both, 'ab'));
    await both.respond({ befriend: { edges: [edge('x'), edge('y')] } });
    is(letters(await both.shown()), 'yxab');
  },
  async '@appendNode and @prependNode'(both) {
    const variables = await showFriends(both, 'ab');
    for (const [name, id] of [['AppendNode', 'x'], ['PrependNode', 'y'], ['PrependNode', 'a']]) {
      await both.mutate(name, variables);
      await both.respond({ befriend: { user: user(id, id) } });
    }
    is(letters(await both.shown()), 'yabx');
  },
  async 'an optimistic edge is replaced by the real one, or removed'(both) {
    const variables = await showFriends(both, 'ab');
    for (const id of 'pq') {
      const optimisticResponse = { befriend: { edge: { cursor: id, node: { id, name: 'New' } } } };
      await both.mutate('AppendEdge', variables, { optimisticResponse });
    }
    is(letters(await both.shown()), 'abpq');
    await both.respond({ befriend: { edge: edge('x') } });
    is(letters(await both.shown()), 'abxp');
    await both.fail(1);
    is(letters(await both.shown()), 'abx');
  },
  async '@deleteEdge'(both) {
    await both.mutate('DeleteEdges', await showFriends(both, 'abc'));
    await both.respond({ remove: { userIds: ['a', 'c', 'z'] } });
    is(letters(await both.shown()), 'b');
  },
  async '@deleteRecord, undone and then for good'(both) {
    await both.load('Best', {}, ada({ best: user('2', 'Bo') }));
    const removal = { remove: { userId: '2' } };
    await both.mutate('DeleteRecord', {}, { optimisticResponse: removal });
    is((await both.read('Best')).me.best, null);
    await both.fail();
    is((await both.read('Best')).me.best.name, 'Bo');
    await both.mutate('DeleteRecord');
    await both.respond(removal);
    is((await both.read('Best')).me.best, null);
  },
  async 'a local update creates and links records'(both) {
    await both.load('Follows', {}, ada({ follows: [user('2', 'Bo')] }));
    await both.load('Name', {}, ada());
    const create = [['create', '3', 'User'], ['set', '3', 'id', '3'], ['set', '3', 'name', 'Cy']];
    await both.update(...create, ['links', '1', 'follows', ['3', '2']], ['link', '1', 'best', '3'], ['link', '3', 'best', '2']);
    is((await both.read('Follows')).me.follows.map(({ name }) => name), ['Cy', 'Bo']);
    is((await both.read('Best')).me.best, { name: 'Cy', best: { name: 'Bo' } });
  },

  // Subscriptions

  async 'a subscription updates a record until it is dropped'(both) {
    await both.load('Name', {}, ada());
    await both.subscribe('Changed', { id: '1' });
    for (const name of ['Al', 'Addy']) {
      await both.respond({ userChanged: user('1', name) });
      is((await both.read('Name')).me.name, name);
    }
    await both.release('Changed');
    await both.respond({ userChanged: user('1', 'Late') });
    is((await both.read('Name')).me.name, 'Addy');
  },
  async 'a subscription adds edges'(both) {
    await both.subscribe('NewFriend', await showFriends(both, 'ab'));
    for (const name of 'xy') await both.respond({ befriended: { edge: edge(name) } });
    is(letters(await both.shown()), 'yxab');
  },
};

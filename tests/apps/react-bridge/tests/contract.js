import assert from 'node:assert/strict';
import { test } from 'node:test';

export function contract(start) {
  // Modules that were built for contract 1 are out of our reach. If this must change, so must the number.
  test('a module keeps contract 1', async (t) => {
    const page = await start(t);
    const found = await page.evaluate(() => {
      const methods = ({ prototype }) =>
        Object.getOwnPropertyNames(prototype).filter((name) => !/^(__|constructor)/.test(name)).map((name) => `${name}/${prototype[name].length}`).toSorted().join(' ');
      return {
        functions: ['contract_1', 'stop', 'component_Rows', 'store_unitPrice'].map((name) => cases[`hence_${name}`].length),
        classes: [cases.HenceComponent, cases.HenceRoot, cases.HenceStore, Foreign].map(methods),
        schemas: ['Rows', 'Tally'].flatMap((name) => JSON.parse(cases[`hence_component_${name}`]().schema())),
        state: cases.hence_store_unitPrice().read(),
        problem: cases.hence_store_total().send(1),
      };
    });
    assert.deepEqual(found, {
      functions: [1, 1, 0, 0],
      classes: ['free/0 mount/3 schema/0', 'free/0 unmount/0 update/1', 'free/0 read/0 send/1 subscribe/1', 'commit/0 data/2 event/2 node/2 refuse/2 remove/0'],
      schemas: [
        { name: 'names', kind: 'data', type: 'ReadonlyArray<string>', required: true },
        { name: 'cell', kind: 'render', type: 'a function', required: true },
        { name: 'step', kind: 'data', type: 'number', required: false },
        { name: 'onChange', kind: 'event', type: 'a function', required: false },
        { name: 'onMount', kind: 'event', type: 'a function', required: false },
        { name: 'children', kind: 'node', type: '', required: false },
      ],
      state: [2],
      problem: ['', 'a derived value takes no actions'],
    });
  });

  test('a module from a newer crate, or from none, is refused with the fix', async (t) => {
    const page = await start(t, { isCold: true });
    const newer = '{ hence_contract_2() {} }';
    for (const call of [`hence.bridge(${newer})`, `hence.preload(${newer})`, `defineElement('x-y', ${newer}, 'Y')`, 'new Foreign(2)']) {
      await assert.rejects(page.evaluate(call), /newer hence crate.*contract 2, not 1.*update @hence\/react/);
    }
    for (const module of ['cases.default', 'undefined']) await assert.rejects(page.evaluate(`hence.bridge(${module})`), /expected `import \* as module`/);
  });
}

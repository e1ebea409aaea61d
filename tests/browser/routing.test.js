import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText, open } from '#support';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const at = (page, url) => expectText(page.getByRole('status'), url);
const scrolled = (page, top) => eventually(async () => assert.equal(await page.evaluate(() => scrollY), top));
const scroll = (page, top) => page.evaluate((y) => scrollTo(0, y), top);
const frames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
/** With no pointer event, which would count as the user taking over. */
const arrive = (page) => page.getByRole('button', { name: 'Arrive' }).evaluate((button) => button.click());

/** Answers every route with the fixture's page, as an app's server would. */
const prepare = (page) =>
  page.route(/\/routes\/(tall|late|echo)/, async (route) => {
    const response = await route.fetch({ url: new URL('/routes/', route.request().url()).href });
    await route.fulfill({ response });
  });

for (const [mode, path, prefix] of [
  ['history', 'routes', '/routes'],
  ['hash', 'routes?hash', '/routes/?hash#'],
]) {
  const start = (t) => open(t, path, { prepare });

  test(`${mode}: links, back and forward change the address and load nothing`, async (t) => {
    const page = await start(t);
    await page.evaluate(() => (window.isSamePage = true));
    await link(page, 'Tall').click();
    await link(page, 'Tall').click();
    assert.equal(page.url(), `${new URL(page.url()).origin}${prefix}/tall`);
    assert.equal(await link(page, 'Tall').evaluate((a) => a.href), page.url());
    assert.equal(await link(page, 'Tall').getAttribute('aria-current'), 'page');
    await page.goBack();
    await at(page, '/');
    await page.goForward();
    await at(page, '/tall');
    assert(await page.evaluate(() => window.isSamePage));
  });

  test(`${mode}: any text survives the address bar`, async (t) => {
    const page = await start(t);
    for (const text of ['', '.', '..', '%2e', '~', 'a b+c', '//', '\\', '%', '%25', '?&=#', '日本🦀', "'\"<"]) {
      await page.evaluate((value) => window.echo(value), text);
      await expectText(page.locator('pre'), `${text}|${text}`);
    }
    await page.reload();
    await expectText(page.locator('pre'), `'"<|'"<`);
  });

  test(`${mode}: a new page starts at the top, and back, forward and reload restore`, async (t) => {
    const page = await start(t);
    await link(page, 'Tall').click();
    await scroll(page, 900);
    await link(page, 'Keep').click();
    await link(page, 'Swap').click();
    await at(page, '/tall?tab=2');
    await scrolled(page, 900);
    await scroll(page, 1500);
    await link(page, 'Tall').click();
    await scrolled(page, 0);
    await scroll(page, 300);
    for (const [move, top] of [['goBack', 1500], ['goBack', 900], ['goForward', 1500], ['reload', 1500], ['goForward', 300]]) {
      await page[move]();
      await scrolled(page, top);
    }
  });

  test(`${mode}: scrolling waits for late content, even over a visit that saw none`, async (t) => {
    const page = await start(t);
    await link(page, 'Late').click();
    await arrive(page);
    await scroll(page, 1234);
    await link(page, 'Home').click();
    for (const [move, url] of [['goBack', '/late'], ['goForward', '/'], ['goBack', '/late'], ['reload', '/late']]) {
      await page[move]();
      await at(page, url);
      await frames(page);
    }
    await scrolled(page, 0);
    await arrive(page);
    await scrolled(page, 1234);
  });

  test(`${mode}: a fragment is found when it arrives, and after a redirect`, async (t) => {
    const page = await start(t);
    await link(page, 'Fragment').click();
    await frames(page);
    await arrive(page);
    await scrolled(page, 2000);
    await link(page, 'Home').click();
    await link(page, 'Old').click();
    await at(page, '/tall#%C3%A9%20nd');
    await scrolled(page, 2000);
    await page.goBack();
    await at(page, '/');
  });
}

test('late content does not move a page that the user has taken over', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Fragment').click();
  await page.keyboard.press('ArrowUp');
  await arrive(page);
  await page.getByText('End').waitFor();
  await frames(page);
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('a plain # link is heard, and back returns to where the page was', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Tall').click();
  await scroll(page, 400);
  await frames(page);
  await link(page, 'Plain').click();
  await at(page, '/tall#%C3%A9%20nd');
  await scrolled(page, 2000);
  await page.goBack();
  await scrolled(page, 400);
});

test('in a transition the old page stays where it is until the new one is ready', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Tall').click();
  await scroll(page, 700);
  const seen = await page.getByRole('button', { name: 'Slow' }).evaluate(async (button) => {
    const states = new Set();
    button.click();
    while (!document.body.innerText.includes('Slow page')) {
      states.add(`${document.body.innerText.includes('End')} ${scrollY}`);
      await new Promise(requestAnimationFrame);
    }
    return [...states];
  });
  assert.deepEqual(seen, ['true 700']);
  await scrolled(page, 0);
});

test('Ctrl-click, middle-click and a target open a tab and leave this one', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Tall').click();
  for (const [name, options] of [['Home', { modifiers: ['ControlOrMeta'] }], ['Home', { button: 'middle' }], ['New tab', {}]]) {
    const [tab] = await Promise.all([page.context().waitForEvent('page'), link(page, name).click(options)]);
    await at(tab, '/');
    await tab.close();
    await at(page, '/tall');
  }
});

test('works when storage is blocked', async (t) => {
  const block = () => Object.defineProperty(window, 'sessionStorage', { get: () => { throw new Error('blocked'); } });
  const page = await open(t, 'routes', { prepare: (it) => it.addInitScript(block) });
  await link(page, 'Tall').click();
  await scroll(page, 500);
  await link(page, 'Home').click();
  await page.goBack();
  await scrolled(page, 500);
  await page.goto(new URL('/routes/', page.url()).href);
  await at(page, '/');
});

const aimAt = (page, to) => page.getByLabel('To', { exact: true }).fill(to);

test('a link has the href of a plain one, and goes there', async (t) => {
  const page = await open(t, 'routes');
  const wrong = await link(page, 'Any').evaluate(async (anchor) => {
    const texts = ['intro', 'intro/', '.', './', 'a/..', 'a/%2E%2e/b', 'a//b', 'a\\b', '', '?', '#', '?flag', '?a=b+c&&d=[1]',
      '#page=3&zoom=1', '#a#b', '#%zz', 'guide.pdf#page=3', 'A_(b)+c;d=e', 'a%2Fb%7e', 'a|b^', 'é `{}?é \'"#é `', ' a '];
    const field = document.querySelector('input');
    const found = [];
    for (const here of ['/routes/', '/routes/docs', '/routes/docs/', '/routes/docs//a?x=1+2&y#z', '/routes/a?']) {
      for (const text of texts) {
        history.replaceState(null, '', here);
        dispatchEvent(new PopStateEvent('popstate'));
        field.value = text;
        field.dispatchEvent(new InputEvent('input', { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve));
        const plain = Object.assign(document.createElement('a'), { href: text }).href;
        const { href } = anchor;
        anchor.click();
        if (href !== plain || location.href !== plain) found.push({ here, text, plain, href, reached: location.href });
      }
    }
    return found;
  });
  assert.deepEqual(wrong, []);
});

for (const mode of ['routes', 'routes?hash']) {
  test(`${mode}: a <base> does not change where a link leads`, async (t) => {
    const page = await open(t, mode);
    for (const base of ['/other/', 'http://assets.test/']) {
      await page.evaluate((href) => document.head.prepend(Object.assign(document.createElement('base'), { href })), base);
      await aimAt(page, `tall?tab=${base.length}`);
      const href = await link(page, 'Any').evaluate((a) => a.href);
      await link(page, 'Any').click();
      await at(page, `/tall?tab=${base.length}`);
      assert.equal(href, page.url());
    }
  });

  test(`${mode}: a link to a fragment does what a plain one does without a router`, async (t) => {
    const seen = [];
    for (const path of ['bare', mode]) {
      const page = await open(t, path);
      await page.evaluate(addSections, path === 'bare');
      const steps = [];
      for (const to of ['#main', '#main', '#missing', '#old', '#100%', '#é', '#folded', '#field', '#top', '#main', '#']) {
        if (path === 'bare') await link(page, 'Any').evaluate((a, href) => a.setAttribute('href', href), to);
        else await aimAt(page, to);
        await scroll(page, 50);
        await link(page, 'Any').press('Enter');
        await frames(page);
        const step = await page.evaluate(readPlace);
        await page.keyboard.press('Tab');
        steps.push({ to, ...step, next: step.target && (await page.evaluate(() => document.activeElement.id)) });
      }
      await page.goBack();
      await frames(page);
      seen.push([...steps, await page.evaluate(() => document.querySelector(':target')?.id)]);
    }
    assert.deepEqual(seen[1], seen[0]);
    assert.equal(seen[1][0].next, 'in-main');
  });
}

/** Runs in the page. */
function addSections(needsLink) {
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const section = (target, name) =>
    make('div', { style: 'height:1000px' }, target, make('a', { href: '/', id: `in-${name}` }, name));
  document.body.append(
    make('div', { style: 'position:absolute;top:500px' },
      ...['main', '100%', 'é'].map((id) => section(make('p', { id }, id), id)),
      section(make('a', { name: 'old' }, 'old'), 'old'),
      section(make('details', {}, make('p', { id: 'folded' }, 'folded')), 'folded'),
      section(make('button', { id: 'field' }, 'field'), 'field')),
  );
  if (needsLink) document.body.prepend(make('a', { style: 'position:fixed;top:0', href: '' }, 'Any'));
  Object.assign(window, { changes: 0, firstLength: history.length });
  addEventListener('hashchange', () => window.changes++);
}

/** Runs in the page. */
function readPlace() {
  return {
    target: document.querySelector(':target')?.textContent,
    focus: document.activeElement.localName,
    top: scrollY,
    changes: window.changes,
    entries: history.length - window.firstLength,
  };
}

test('an element that arrives late becomes the target, until the next page', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Fragment').click();
  await arrive(page);
  await expectText(page.locator(':target'), 'End');
  await link(page, 'Late').click();
  await eventually(async () => assert.equal(await page.locator(':target').count(), 0));
  await expectText(page.locator('p'), 'End');
});

for (const hasKeys of [true, false]) {
  test(`another script's history.state stays, ${hasKeys ? 'with' : 'without'} the Navigation API`, async (t) => {
    const hide = () => Object.defineProperty(window, 'navigation', { value: undefined });
    const page = await open(t, 'routes', { prepare: (it) => (hasKeys ? prepare(it) : Promise.all([prepare(it), it.addInitScript(hide)])) });
    const stateOf = () => page.evaluate(() => {
      const { state } = history;
      if (state?.constructor === Object) delete state['hence:scroll'];
      return state instanceof Map ? [...state] : state;
    });
    for (const [source, expected] of [['({ a: 1 })', { a: 1 }], ['"text"', 'text'], ['0', 0], ['[1]', [1]], ['new Map([[1, 2]])', [[1, 2]]]]) {
      await link(page, 'Tall').click();
      await page.evaluate(`history.replaceState(${source}, '')`);
      await link(page, 'Swap').click();
      await scroll(page, 600);
      await link(page, 'Home').click();
      await page.goBack();
      await scrolled(page, 600);
      assert.deepEqual(await stateOf(), expected);
      await page.reload();
      await at(page, '/tall?tab=2');
      await scrolled(page, 600);
      assert.deepEqual(await stateOf(), expected);
    }
  });
}

// The browser is the judge of `css!`: the output must mean what the source does, and nothing that
// the browser accepts may be refused. `SEED=7` tries other cases.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { open } from '#support';
import { LITERALS, LOGICAL_GROUPS, MEDIA_FEATURES, PROPERTIES, PSEUDOS, nested, seeded, value } from './generate.js';
import { compileAll, declarationDifferences, effectOf, longhands, treeDifferences } from './in-page.js';

const SEED = Number(process.env.SEED ?? 1);

/** Chromium 156 dies on a position fallback with four flips. */
const CRASHES_CHROMIUM = /(flip-\w+ ){3}flip/;

const assertNone = (faults) => assert(!faults.length, `${faults.length} cases fail:\n${faults.slice(0, 40).map((it) => JSON.stringify(it)).join('\n')}`);

async function compiled(page, sources, isGlobal = false) {
  const cases = await page.evaluate(compileAll, [sources, isGlobal]);
  assertNone(cases.filter((it) => it.mistakes).map(({ source, mistakes }) => [source.slice(0, 200), mistakes]));
  return cases;
}

/** The values of each property that the browser accepts, out of `tries` from its grammar. */
async function acceptedValues(page, names, random, tries) {
  const generated = names.map((name) => {
    const standard = PROPERTIES.includes(name) ? name : name.replace('-webkit-', '');
    const values = PROPERTIES.includes(standard) ? Array.from({ length: tries }, () => value(standard, random)) : [];
    return [name, [...new Set(values)].filter((it) => it && !CRASHES_CHROMIUM.test(it))];
  });
  const accepted = await page.evaluate((all) => all.map(([name, values]) => [name, values.filter((it) => CSS.supports(name, it))]), generated);
  return new Map(accepted.filter(([, values]) => values.length));
}

test('a value that the browser accepts is accepted, and keeps its meaning', async (t) => {
  const page = await open(t, 'styles');
  const names = Object.keys(await page.evaluate(longhands, PROPERTIES));
  const values = await acceptedValues(page, names, seeded(SEED), 24);
  const sources = [...values].flatMap(([name, all]) => all.map((it) => `${name}: ${it}`));
  t.diagnostic(`${sources.length} values of ${values.size} properties`);
  assert(sources.length > 4000 && values.size > 600);
  assertNone(await page.evaluate(declarationDifferences, await compiled(page, sources)));
});

test('what the browser accepts beyond the grammars is no error, and keeps its meaning', async (t) => {
  const [page, random] = [await open(t, 'styles'), seeded(SEED)];
  const values = await acceptedValues(page, PROPERTIES, random, 4);
  const strays = [...values].flatMap(([name, own]) => Array.from({ length: 12 }, () => {
    const parts = Array.from({ length: 1 + random.below(2) }, () => random.pick(random.chance(0.5) ? own : LITERALS));
    return `${name}: ${parts.join(' ')}`;
  }));
  const tried = [...new Set(strays)].filter((it) => !CRASHES_CHROMIUM.test(it));
  const sources = await page.evaluate((all) => all.filter((it) => CSS.supports(`(${it})`)), tried);
  assert(sources.length > 1000);
  const cases = await page.evaluate(compileAll, [sources, false]);
  assertNone(cases.filter((it) => it.isRefused));
  assertNone(await page.evaluate(declarationDifferences, cases));
});

test('related properties override each other as written, in both orders', async (t) => {
  const [page, random] = [await open(t, 'styles'), seeded(SEED)];
  const sets = await page.evaluate(longhands, PROPERTIES);
  const values = await acceptedValues(page, Object.keys(sets), random, 6);
  const names = [...values.keys()];
  const traits = new Map(names.map((name) => [name, new Set(sets[name].map((it) => LOGICAL_GROUPS[it] ?? it))]));
  const family = (name) => name.replace('-webkit-', '').replace(/^(scale|rotate|translate)$/, 'transform').split('-')[0];
  const declare = (name) => `${name}: ${random.pick(values.get(name))}${random.chance(0.1) ? ' !important' : ''};`;
  const sources = names.flatMap((one, index) => names.slice(index).flatMap((other) => {
    const overlaps = [...traits.get(one)].some((trait) => traits.get(other).has(trait));
    if (!overlaps && !(family(one) === family(other) && random.chance(0.1))) return [];
    const [first, second] = [declare(one), declare(other)];
    const around = random.pick([(it) => it, (it) => it, (it) => `& { ${it} }`, (it) => `@media (width > 1px) { ${it} }`]);
    return [`${first} ${around(second)}`, `${around(second)} ${first}`];
  }));
  t.diagnostic(`${sources.length} pairs`);
  assert(sources.length > 4000);
  assertNone(await page.evaluate(declarationDifferences, await compiled(page, sources)));
});

test('declarations that minifiers and checkers get wrong', async (t) => {
  const page = await open(t, 'styles');
  const sources = [
    'backdrop-filter: blur(8px); -webkit-backdrop-filter: blur(8px)',
    'font: 1rem system-ui; font-variant-numeric: tabular-nums',
    'transition: opacity .3s; transition-behavior: allow-discrete',
    'transform: translate(-50%,-50%); scale: 0; &:not(:hover) { scale: 1 }',
    'font-family: monospace, monospace',
    'anchor-name: --a; position-anchor: --a; view-timeline: --b x; animation-timeline: --b',
    'container-type: inline-size scroll-state; line-clamp: 2; hanging-punctuation: first; color-adjust: exact',
    '--u: https://a.test; --B: { a: b; c: d }; --c:; --d: 1.0 +2 #FFF 0px; --e: a{b}c !important',
    'height: 100vh; height: -moz-available; height: 100dvh; all: unset; top: 1px',
    '-webkit-user-select: text; user-select: none; transition: backdrop-filter 1s, mask 2s; transition-delay: 3s',
    'content: "a\\\nb" "\\41\nc" \'</style><!--\'; font-family: \\31 a, b\\32\n c; TOP: 1PX ! IMPORTANT; top: 2px',
    'margin: 1px/**/2px; width: calc(1px/* a */ + /* b */2px); background: url( data:,a\\)b\n)',
  ];
  assertNone(await page.evaluate(declarationDifferences, await compiled(page, sources)));
});

test('flattened rules style the elements that nested ones do', async (t) => {
  const [page, random] = [await open(t, 'styles'), seeded(SEED)];
  const classes = await compiled(page, ['&:has(.b) { :has(> &) { order: 1 } }', ...Array.from({ length: 600 }, () => nested(random))]);
  const sheets = Array.from({ length: 200 }, () => `${random.pick(['p', 'p.a, #x', 'div > *', '@scope (.a)'])} { ${nested(random)} }`);
  const cases = [
    ...classes.map((it) => ({ ...it, expected: `.own { ${it.source} }` })),
    ...(await compiled(page, sheets, true)).map((it) => ({ ...it, expected: it.source })),
  ];
  const { differences, styled } = await page.evaluate(treeDifferences, cases);
  assertNone(differences.sort((a, b) => a.source.length - b.source.length).map(({ source, css }) => [source, css]));
  assert(styled > 500, `only ${styled} cases styled anything`);
});

test('a run-time value can stand for a literal, and means the same', async (t) => {
  const [page, random] = [await open(t, 'styles'), seeded(SEED)];
  const TYPES = { L: /^-?[\d.]+(px|em|%)$/, C: /^#\w+$/, N: /^-?[\d.]+$/, T: /^"\w+"$/, D: /^[\d.]+m?s$/, A: /^[\d.]+deg$/, I: /^url\(\S+\)$/ };
  // Chromium parses some prefixed properties in another way with a `var()`.
  const names = PROPERTIES.filter((name) => !name.startsWith('-'));
  const values = await acceptedValues(page, names, random, 12);
  const holes = [...values].flatMap(([name, all]) => all.flatMap((whole) => {
    const parts = whole.split(' ');
    const index = random.below(parts.length);
    const type = Object.keys(TYPES).find((key) => TYPES[key].test(parts[index]));
    // Zero is a length too, and the numbers of a path are inside a string.
    if (!type || parts[index] === '0' || whole.includes('"M ')) return [];
    const [, sign, literal] = /^(-?)(.*)$/.exec(parts[index]);
    const declare = (part) => `${name}: ${parts.with(index, part).join(' ')}`;
    // Only a `calc()` can negate a variable, and some properties keep it in their computed value.
    return [{ type, literal, expected: declare(sign ? `calc(-1 * ${literal})` : literal), source: declare(`${sign}$a`) }];
  }));
  assert(holes.length > 300);
  const outputs = await compiled(page, holes.map((it) => it.source));
  const cases = outputs.map((it, index) => ({ ...it, ...holes[index], inline: `--${it.name}-0: ${holes[index].literal}` }));
  assertNone(cases.filter((it) => !it.places.includes(it.type)).map(({ source, literal, places }) => [source, literal, places]));
  assertNone(await page.evaluate(declarationDifferences, cases));
});

test('selectors and at-rules that the browser accepts are accepted, and read the same', async (t) => {
  const page = await open(t, 'styles');
  const selectors = PSEUDOS.flatMap((name) => ['a', '2n + 1', '*', 'ltr', 'select'].map((inside) => `a${name.replace('()', `(${inside})`)}`));
  const supported = await page.evaluate((all) => all.filter((it) => CSS.supports(`selector(${it})`)), [...new Set(selectors)]);
  assert(supported.length > 100);
  const source = `\uFEFF@charset "utf-8"; @layer a, b.c;
    ${[...supported, '*|a', '[a|=b i]', '[*|a]', 'a:nth-child(-n+3 of .b)', '.a\\:b', '::-webkit-scrollbar:horizontal'].map((it) => `${it} { top: 0 }`).join('\n')}
    ${MEDIA_FEATURES.map((name) => `@media (${name}) { a { top: 0 } }`).join('\n')}
    @media (1px < width <= 2px), only screen and (-webkit-min-device-pixel-ratio: 2) { a { top: 0 } }
    @container a scroll-state(stuck: top) { a { top: 0 } }
    @-moz-document url-prefix() { a { top: 0 } }
    @-webkit-keyframes a { from { top: 0 } } @keyframes "b" { entry 10%, 50.5% { top: 0 } }
    @font-face { font-family: A; src: local(A) , url(data:,a) format("woff2"); unicode-range: U+0025-00FF, u+4??, U+1e3 }
    @page :first { margin: 1in; @top-left { content: "a" } }
    @position-try --a { top: anchor(bottom) }
    @property --a { syntax: "<length>"; inherits: false; initial-value: 3px }
    @counter-style mine { system: cyclic; symbols: "x" }
    @function --twice(--n) { result: calc(var(--n) * 2) }
    @view-transition { navigation: auto }
    @font-feature-values A { @styleset { a: 1 } }
    main > * { left: --twice(var(--a)) }`;
  await assertSameEffect(page, source, []);
});

async function assertSameEffect(page, source, classes) {
  const [{ css }] = await compiled(page, [source], true);
  const expected = await page.evaluate(effectOf, [source.replace('\uFEFF', ''), classes]);
  const got = await page.evaluate(effectOf, [`@media all{${css}}`, classes]);
  assert(expected.declarations.length > 100);
  assert.deepEqual(got, expected);
}

for (const file of ['@picocss/pico/css/pico.css', 'bootstrap/dist/css/bootstrap.css']) {
  test(`${file} styles a page through global_css! as it does by itself`, async (t) => {
    const source = readFileSync(createRequire(import.meta.url).resolve(file), 'utf8');
    const [names, random] = [[...new Set(source.match(/(?<=^\.)[a-z][\w-]*/gm))], seeded(SEED)];
    const classes = Array.from({ length: 100 }, () => Array.from({ length: 4 }, () => random.pick(names)).join(' '));
    await assertSameEffect(await open(t, 'styles'), source, classes);
  });
}

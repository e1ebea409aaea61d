// Locales on a server and on a page, against CLDR's data, the browser's `Intl` and ICU's skeletons.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { nativeProgram, open } from '#support';
import { encode } from './cases.js';

const cldr = (name) => createRequire(import.meta.url)(`cldr-core/${name}.json`);
const PARENTS = cldr('supplemental/parentLocales').supplemental.parentLocales.parentLocale;
const ALIASES = cldr('supplemental/aliases').supplemental.metadata.alias.languageAlias;
const LANGUAGES = Object.keys(cldr('supplemental/plurals').supplemental['plurals-type-cardinal']);
const SCRIPTS = Object.keys(cldr('scriptMetadata').scriptMetadata);
const LOCALES = [...new Set([...cldr('availableLocales').availableLocales.full, ...Object.keys(PARENTS)])].filter((it) => it !== 'und');

let program;

/** The texts of the items that the server renders. It fetches nothing, so it needs no origin. */
async function served(input) {
  program ??= await nativeProgram('translations-server');
  const html = execFileSync(program, [''], { input, maxBuffer: Infinity, encoding: 'utf8' });
  return [...html.matchAll(/<li>(.*?)<\/li>/g)].map((it) => it[1].replace(/<!--.*?-->/g, '').replaceAll('&nbsp;', '\u00a0'));
}

function mounted(page, input) {
  return page.evaluate((tree) => {
    globalThis.app.mount(tree);
    return [...document.querySelectorAll('li')].map((item) => item.textContent);
  }, input);
}

const survey = (cases) => `survey\n${cases.map(({ locale, source = 'qaa', catalogues = [], numbers = [] }) => [locale, source, catalogues.join(' '), numbers.join(' ')].join('\t')).join('\n')}`;

/** Each case has the text that is `wanted`, both on the server and on the page. */
async function expectOnBothSides(page, cases, input) {
  const [server, browser] = await Promise.all([served(input), mounted(page, input)]);
  const results = cases.map((it, index) => ({ ...it, server: server[index], browser: browser[index] }));
  assert.deepEqual(results.filter((it) => it.server !== it.wanted || it.browser !== it.wanted).map((it) => JSON.stringify(it)), []);
}

test('plural rules on a server are the browser’s, in every locale that it has', async (t) => {
  const page = await open(t, 'translations');
  const wholes = [...Array(25).keys(), 30, 31, 40, 41, 42, 50, 60, 63, 70, 71, 72, 79, 80, 81, 90, 91, 99, 100, 101, 102, 103, 105, 111, 112, 119, 200, 300, 800];
  const numbers = [...wholes, 1000, 1001, 21000, 40000, 1e5, 1e6, 1100000, 2 ** 53, -1, -2, 0.1, 0.5, 0.11, 0.21, 0.9999, 1.0004, 1.0005, 1.1, 1.5, 2.2, 3.5, 10.1, 11.5, 21.01];
  const cases = await page.evaluate(([codes, locales, all]) => {
    const languages = Intl.PluralRules.supportedLocalesOf(codes);
    // Scripts and regions need only show that they get the right language's rules.
    const narrower = Intl.PluralRules.supportedLocalesOf(locales).filter((it) => !languages.includes(it));
    const ask = (asked) => (locale) => {
      const rules = ['cardinal', 'ordinal'].map((type) => new Intl.PluralRules(locale, { type }));
      return { locale, source: locale, numbers: asked, wanted: asked.map((n) => rules.map((it) => it.select(n)).join('/')) };
    };
    return [...languages.map(ask(all)), ...narrower.map(ask([0, 1, 2, 1.5]))];
  }, [LANGUAGES, LOCALES, numbers]);
  t.diagnostic(`${cases.length} locales, ${cases.flatMap((it) => it.numbers).length} numbers`);
  assert(cases.length > 600);
  const answers = (await served(survey(cases))).map((it) => it.split(' ').slice(3));
  const differences = cases.flatMap(({ locale, numbers: asked, wanted }, row) =>
    asked.flatMap((n, at) => (answers[row][at] === wanted[at] ? [] : `${locale} ${n}: ${answers[row][at]}, not ${wanted[at]}`)));
  assert.deepEqual(differences, []);
});

test('a language with no plural rules has English ones, whatever the user’s language', async (t) => {
  const cases = [{ locale: 'tlh', source: 'tlh', numbers: [0, 1, 2], wanted: 'tlh ltr source other/other one/one other/two' }];
  await expectOnBothSides(await open(t, 'translations', { locale: 'ru' }), cases, survey(cases));
});

test('every locale of CLDR falls back on its parents, and has the browser’s name and direction', async (t) => {
  const page = await open(t, 'translations');
  // The browser's CLDR may be older, and lack the newest aliases.
  const aliases = await page.evaluate((all) => all.filter((it) => /^[a-z]{2,3}$/.test(it) && `${new Intl.Locale(it)}` !== it), Object.keys(ALIASES));
  const tags = [...LOCALES, ...aliases, ...SCRIPTS.map((it) => `en-${it}`), 'zh-TW', 'zh-HK', 'zh-MO', 'zh-SG', 'sr-ME', 'pa-PK', 'az-IR', 'uz-AF', 'sd-IN'];
  const cases = await page.evaluate(([all, parents]) => all.flatMap((locale) => {
    const given = new Intl.Locale(locale);
    const { language, script } = given.maximize();
    const stem = script === new Intl.Locale(language).maximize().script ? language : `${language}-${script}`;
    // The script must be spelled out if the region alone implies another, as in zh-Hans-HK.
    const isUnusual = new Intl.Locale(stem, { region: given.region }).maximize().script !== script;
    const chain = given.variants || isUnusual ? [locale] : [];
    for (let step = given.region && !isUnusual ? `${stem}-${given.region}` : stem; step && step !== 'und'; ) {
      chain.push(step);
      step = parents[step] ?? (step === stem ? '' : step.split('-').slice(0, -1).join('-'));
    }
    // Each case lacks one more of the chain. The bare language must not serve another script.
    const decoys = stem === language ? [] : [language];
    const shown = `${given} ${given.getTextInfo().direction}`;
    const steps = locale.includes('-') || chain.length > 1 ? [...chain, 'source'] : chain;
    return steps.map((name, index) => ({ locale, catalogues: [...decoys, ...chain.slice(index).toReversed()], wanted: `${shown} ${name}` }));
  }), [tags, PARENTS]);
  t.diagnostic(`${tags.length} tags, ${cases.length} cases`);
  await expectOnBothSides(page, cases, survey(cases));
});

test('a catalogue is found however it and the locale are spelled', async (t) => {
  // The locale, the default locale, the catalogues, and what is shown.
  const cases = [
    ['zh-TW', 'en', 'zh zh-Hant', 'zh-TW ltr zh-Hant'],
    ['zh-HK', 'en', 'zh-CN zh-TW', 'zh-HK ltr zh-TW'],
    ['zh-Hant', 'en', 'zh zh_tw', 'zh-Hant ltr zh_tw'],
    ['zh-MO', 'en', 'zh-TW zh-HK', 'zh-MO ltr zh-HK'],
    ['zh-Hans-HK', 'en', 'zh-HK zh-CN', 'zh-Hans-HK ltr zh-CN'],
    ['es-MX', 'en', 'es es-ES es-419', 'es-MX ltr es-419'],
    ['de-AT', 'en', 'de-CH de-DE', 'de-AT ltr de-DE'],
    ['pt', 'en', 'pt-PT pt-BR', 'pt ltr pt-BR'],
    ['nb-NO', 'en', 'nn no', 'nb-NO ltr no'],
    ['no', 'en', 'nn nb', 'no ltr nb'],
    ['nn', 'en', 'nb-NO', 'nn ltr nb-NO'],
    ['he_IL.UTF-8', 'en', 'iw', 'he-IL rtl iw'],
    ['fil', 'en', 'tl', 'fil ltr tl'],
    ['sr-Latn-RS', 'en', 'sr sh', 'sr-Latn-RS ltr sh'],
    ['ca-ES-valencia', 'en', 'ca ca-valencia', 'ca-ES-valencia ltr ca-valencia'],
    ['de-1996-u-nu-arab', 'en', 'de de-1996', 'de-1996-u-nu-arab ltr de-1996'],
    ['de-AT-x-formal', 'en', 'de de-x-formal', 'de-AT-x-formal ltr de-x-formal'],
    ['de', 'en', 'de-x-formal', 'de ltr source'],
    ['en-AU', 'en-GB', 'en-US', 'en-AU ltr source'],
    ['fr', 'en-IN', 'en-US en-001', 'fr ltr en-001'],
    ['ur-Aran', 'en', '', 'ur-Aran rtl source'],
    ['und', 'de', 'en', 'und ltr en'],
    ['qab-AT', 'en', 'qac qab', 'qab-AT ltr qab'],
    ['German', 'fr', 'fr', 'fr ltr fr'],
  ].map(([locale, source, catalogues, wanted]) => ({ locale, source, catalogues: [catalogues], wanted }));
  await expectOnBothSides(await open(t, 'translations'), cases, survey(cases));
});

test('number skeletons give what ICU gives', async (t) => {
  // Recorded from ICU4C 72's `unumf_openForSkeletonAndLocale`: a locale, a skeleton, a number and the text.
  const rows = readFileSync(new URL('skeletons.tsv', import.meta.url), 'utf8').trim().split(/\r?\n/).map((it) => it.split('\t'));
  const cases = rows.map(([locale, skeleton, n, wanted]) => ({ locale, message: `{n, number, ::${skeleton}}`, n, s: '', wanted }));
  await expectOnBothSides(await open(t, 'translations'), cases, encode(cases));
});

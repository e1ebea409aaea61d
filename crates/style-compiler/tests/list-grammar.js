// Prints `src/grammar.txt`: all that the specifications, MDN or Chromium know of CSS.
//
//   node crates/style-compiler/tests/list-grammar.js > crates/style-compiler/src/grammar.txt

import { createRequire } from 'node:module';
import { lexer } from 'css-tree';
import { chromium } from 'playwright-core';

const require = createRequire(import.meta.url);
const specifications = require('@webref/css/css.json');
const mdn = require('css-tree/definition-syntax-data');

/** Names that real sheets use, and that no source lists. */
const OLD_PROPERTIES = `color-adjust composes box-flex-group box-lines flex-align flex-item-align flex-line-pack
  flex-negative flex-order flex-pack flex-positive flex-preferred-size mask-box-image mask-box-image-outset
  mask-box-image-repeat mask-box-image-slice mask-box-image-source mask-box-image-width mask-position-x
  mask-position-y mask-source-type`;
const MORE_NAMES = `:closed :corner-present :decrement :double-button :end :horizontal :increment
  :no-button :single-button :start :target-within :vertical :window-inactive :granted :has-slotted() ::permission-icon
  @document @viewport`;
const MORE_SYNTAX = {
  'align-self': '<overflow-position> anchor-center',
  'justify-self': '<overflow-position> anchor-center',
  'animation-trigger': '[ <dashed-ident> <ident>{1,2} ]#',
};
const MORE_KEYWORDS = 'drag no-drag dynamic static optimizespeed optimizequality upright rotate-left rotate-right sideways-right';

/** The matcher knows these itself. */
const TOKENS = new Set(`angle any-value custom-ident custom-property-name dashed-ident declaration-value dimension flex
  frequency hex-color ident integer length number percentage resolution string time url zero`.split(/\s+/));
const SAMPLES = { length: '1px', percentage: '1%', color: '#123', number: '1', string: '"a"', time: '1s', angle: '1deg', url: 'url(a)', 'custom-ident': 'any-word', 'dashed-ident': '--a' };

/** A part of a syntax: a reference, a quoted mark, a count, a combinator, a word or a mark. */
const PART = /<(?:[^<>]|<[^<>]*>)+>|'[^']+'|#?\{\d[\d, ]*\}|\|\||&&|[\w-]+\(?|\S/g;
const COUNTS = { '?': '{0,1}', '*': '{0,}', '+': '{1,}', '#': '#{1,}' };

/** Writes every multiplier as a count, and leaves out ranges. */
function normal(part) {
  if (part.startsWith('<')) return part.replace(/ *\[.*\]/, '');
  return COUNTS[part] ?? part.replaceAll(' ', '').replace(/\{(\d+)\}/, '{$1,$1}').toLowerCase();
}

/** @type {Map<string, Set<string>>} The alternatives of each property and `<type>`. */
const rules = new Map();
const keywords = new Set(MORE_KEYWORDS.split(' '));

function add(name, syntax) {
  const alternatives = [[]];
  let depth = 0;
  for (const part of syntax.match(PART).filter((it) => it !== '!').map(normal)) {
    if (part === '[' || part.endsWith('(')) depth += 1;
    if (part === ']' || part === ')') depth -= 1;
    if (/^[a-z][\w-]*$/.test(part)) keywords.add(part);
    if (part === '|' && depth === 0) alternatives.push([]);
    else alternatives.at(-1).push(part);
  }
  const kept = alternatives.map((parts) => parts.join(' ')).filter((it) => !/^<?-[\w-]+>?$/.test(it) || it.includes('non-standard'));
  rules.set(name, new Set([...(rules.get(name) ?? []), ...kept]));
}

for (const { name, syntax } of specifications.properties) if (syntax) add(name, syntax);
for (const { name, syntax } of [...specifications.types, ...specifications.functions]) if (syntax) add(`<${name}>`, syntax);
for (const [name, syntax] of Object.entries(mdn.properties)) add(name, syntax);
for (const [name, syntax] of Object.entries(mdn.types)) add(`<${name}>`, syntax);
for (const [name, syntax] of Object.entries(MORE_SYNTAX)) add(name, syntax);
for (const name of OLD_PROPERTIES.split(/\s+/)) if (!rules.has(name)) add(name, '<any-value>');

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage();
await page.setContent('<!doctype html>');
const supported = await page.evaluate(([words, samples]) => {
  const names = new Set();
  for (const key in document.body.style) names.add(key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  return [...names].filter((name) => !/^-?webkit/.test(name) && CSS.supports(name, 'inherit')).map((name) => {
    const takes = (value) => CSS.supports(name, value);
    const isCovered = (word) => takes('any-word') || (takes('#123') && CSS.supports('color', word));
    return [name, [...samples.filter(takes), ...words.filter((word) => takes(word) && !isCovered(word))]];
  });
}, [[...keywords].filter((word) => !/^(-|inherit$|initial$|unset$|revert)/.test(word)), Object.values(SAMPLES)]);
await browser.close();
for (const [name, values] of supported) {
  if (!rules.has(name)) add(name, '<any-value>');
  for (const value of values.filter((it) => lexer.matchProperty(name, it).error)) {
    const type = Object.keys(SAMPLES).find((key) => SAMPLES[key] === value);
    add(name, type ? `<${type}>` : value);
  }
}

const wanted = new Set([...rules.keys()].filter((name) => !/^[-<]/.test(name)));

function resolve(reference) {
  const name = reference.replace(/^<'(.*)'>$/, '$1');
  if (TOKENS.has(name.slice(1, -1))) return reference;
  // A type that only prose defines.
  if (!rules.has(name)) return '<any-token>';
  wanted.add(name);
  return reference;
}

const lines = [];
for (const name of wanted) lines.push(`${name} ${[...rules.get(name)].join(' | ').replace(/<[^ <>]+>/g, resolve)}`);
const names = [...specifications.selectors, ...specifications.atrules].map(({ name }) => name).filter((name) => /^[:@]/.test(name));
const features = specifications.atrules.find(({ name }) => name === '@media').descriptors;
const ranges = features.filter(({ type }) => type === 'range').flatMap(({ name }) => [`(min-${name})`, `(max-${name})`]);
lines.push(...names, ...MORE_NAMES.split(/\s+/), ...features.map(({ name }) => `(${name})`), ...ranges);
console.log(`# Made by tests/list-grammar.js from @webref/css (MIT), css-tree (MIT), mdn-data (CC0) and Chromium ${browser.version()}.`);
console.log([...new Set(lines)].sort().join('\n'));

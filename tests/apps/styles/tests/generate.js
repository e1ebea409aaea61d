// Seeded CSS: values from the published grammars, and nested rules.

import { createRequire } from 'node:module';
import { definitionSyntax } from 'css-tree';

const require = createRequire(import.meta.url);
const specifications = require('@webref/css/css.json');
const mdn = require('css-tree/definition-syntax-data');

export function seeded(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  return { below, chance: (share) => next() < share, pick: (items) => items[below(items.length)] };
}

const NUMBERS = ['0', '1', '2', '0.5', '-1', '400', '1e1', '+.25', 'calc(1 + 2)', 'calc(4px / 2px)', 'sign(-2px)'];
const TOKENS = {
  length: ['0', '3px', '1.5em', '-2px', '2REM', '1dvh', '1cqi', '1Q', 'calc(1em + 2px)', 'max(1px, 2vw)', 'round(up, 7px, 2px)', 'calc((1px + 1lh) * pi)'],
  percentage: ['0%', '25%', '100%', 'calc(10% * 2)'],
  'length-percentage': ['0', '4px', '2em', '30%', 'calc(50% - 2px)', 'clamp(1px, 5%, 9px)'],
  number: NUMBERS,
  integer: ['1', '2', '3', '-1', '0', 'calc(1 + 1)'],
  zero: ['0'],
  angle: ['10deg', '0.25turn', '1rad', 'calc(1deg * 5)', 'atan2(1, 2)'],
  time: ['0s', '0.3s', '150ms', 'calc(1s / 2)'],
  frequency: ['1khz'],
  resolution: ['2x', '96dpi'],
  flex: ['1fr', '2.5fr'],
  string: ['"a"', "'liga'", '"a b"', '"\\201C"', '"</b>"', '"M 0 0 L 1 1"'],
  url: ['url(data:,a)', 'url("data:,b c")'],
  'hex-color': ['#f00', '#ff000080', '#0EF8', '#123456'],
  'custom-ident': ['mine', 'Other', 'monospace', 'opacity'],
  ident: ['mine'],
  'dashed-ident': ['--a', '--B'],
  'custom-property-name': ['--a'],
  'declaration-value': ['1px'],
};
export const LITERALS = Object.values(TOKENS).flat();

const named = (entries) => Object.fromEntries(entries.filter((it) => it.syntax).map((it) => [it.name, it.syntax]));
const GRAMMARS = [{ properties: named(specifications.properties), types: named([...specifications.types, ...specifications.functions]) }, mdn];

export const PROPERTIES = [...new Set(GRAMMARS.flatMap((grammar) => Object.keys(grammar.properties)))].filter((name) => !name.startsWith('--'));
export const LOGICAL_GROUPS = Object.fromEntries(specifications.properties.map((it) => [it.name, it.logicalPropertyGroup]));
export const PSEUDOS = specifications.selectors.map((it) => it.name).filter((name) => name.startsWith(':'));
export const MEDIA_FEATURES = specifications.atrules.find((it) => it.name === '@media').descriptors.map((it) => it.name);

const trees = new Map();

function parse(syntax) {
  // Without brackets, css-tree lets a `|` among a function's arguments part its name from its `)`.
  if (!trees.has(syntax)) trees.set(syntax, definitionSyntax.parse(syntax.replace(/(\w\() (.*?) \)/g, '$1 [ $2 ] )')));
  return trees.get(syntax);
}

/** A value that one of the grammars allows, or `undefined` if this try led nowhere. */
export function value(property, random) {
  const grammar = random.pick(GRAMMARS.filter((it) => property in it.properties));
  const shuffled = (terms) => terms.map((term) => [random.below(100), term]).sort((a, b) => a[0] - b[0]).map((it) => it[1]);
  const write = (node, depth) => {
    const all = (terms) => terms.map((term) => write(term, depth)).join(' ');
    const follow = (syntax) => (syntax && depth < 12 ? write(parse(syntax), depth + 1) : '\0');
    switch (node.type) {
      case 'Group':
        if (node.combinator === '|') return all([random.pick(node.terms)]);
        if (node.combinator === '||') return all(shuffled(node.terms).slice(0, 1 + random.below(Math.min(node.terms.length, 4))));
        return all(node.combinator === '&&' ? shuffled(node.terms) : node.terms);
      case 'Multiplier': {
        const count = node.min + random.below((node.max || node.min + 1) - node.min + 1);
        return Array.from({ length: count }, () => write(node.term, depth)).join(node.comma ? ' , ' : ' ');
      }
      case 'Type': return node.name in TOKENS ? random.pick(TOKENS[node.name]) : follow(grammar.types[node.name]);
      case 'Property': return follow(grammar.properties[node.name]);
      case 'Keyword': return node.name;
      case 'Function': return `${node.name}(`;
      case 'Comma': return ',';
      case 'Token': return node.value;
      case 'String': return node.value.slice(1, -1);
      default: return '\0';
    }
  };
  const text = write(parse(grammar.properties[property]), 0).replace(/ +/g, ' ').trim();
  // A comma is left out beside a part that is.
  return text.includes('\0') ? undefined : text.replace(/(?<=^|\( |, ), ?| ,(?= \)|$)/g, '');
}

const SELECTORS = `& | && | &.a | .a& | &:first-child | & > * | > .b | + p | ~ .a | .a | p | b.b | #x | * | .a .b | .a > & | .b & | & + & | p&
  | & & | > & | :not(&) | :is(&, .a) > b | :where(&) .b | :has(> &) | &:has(.b) | :nth-child(2 of &) | [data-k="a,b"] | .\\31 | .a/**/.b
  | &:-moz-focusring | i, ::-moz-selection | :scope > p | &:not(.a, #x) | &:nth-child(2n + 1) | &:dir(ltr)`.split('|').map((it) => it.trim());
const GROUPS = [
  '@media (width > 1px)', '@media print', '@media not all and (max-width: 1px)', '@supports (top: 0)', '@supports not (user-select: none)',
  '@supports selector(&)', '@layer one', '@layer two', '@layer', '@container (width > 1px)', '@container style(--k: 1)', '@starting-style',
  '@scope (.a)', '@scope (& > p, .b)', '@scope (&) to (.b)',
];

/** Declarations that compete for two properties, among rules that nest. */
export function nested(random, depth = 0, isPseudoElement = false) {
  return Array.from({ length: 1 + random.below(3) }, () => {
    if (depth === 3 || random.chance(depth ? 0.5 : 0.2)) {
      const fallback = random.chance(0.1) ? 'order: -moz-other;' : '';
      return `${random.pick(['order', 'z-index'])}: ${random.below(1000)}${random.chance(0.1) ? ' !important' : ''}; ${fallback}`;
    }
    const group = random.pick(GROUPS);
    if (isPseudoElement) return group.startsWith('@scope') ? '' : `${group} { ${nested(random, depth + 1, true)} }`;
    if (random.chance(0.3)) return `${group} { ${nested(random, depth + 1)} }`;
    if (random.chance(0.1)) return `${random.pick(['&::before', '&:before, b'])} { ${nested(random, depth + 1, true)} }`;
    const selectors = Array.from({ length: random.chance(0.3) ? 2 : 1 }, () => random.pick(SELECTORS));
    return `${selectors.join(' , ')} { ${nested(random, depth + 1)} }`;
  }).join('\n');
}

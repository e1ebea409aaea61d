// Prints `src/properties.txt`: what Chromium's `CSS.supports` says of each property.
//
//   node crates/style-macros/tests/list-properties.js <csstype's index.d.ts>
//
// A browser cannot list its keywords, so every quoted word of the given file is tried as one.

import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';

const words = [...new Set(readFileSync(process.argv[2], 'utf8').toLowerCase().match(/(?<=")[a-z][a-z0-9-]*(?=")/g))];
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage();
await page.setContent('<!doctype html>');
const lines = await page.evaluate((candidates) => {
  const samples = { L: '1px', P: '1%', C: '#123', N: '1', T: '"a"', D: '1s', A: '1deg', I: 'url(a)', W: 'any-word' };
  const names = [];
  for (const key in document.body.style) names.push(key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  const isStandard = (name) => !/^(-?webkit|size$)/.test(name) && CSS.supports(name, 'inherit');
  return [...new Set(names)].filter(isStandard).sort().map((name) => {
    const kinds = Object.keys(samples).filter((kind) => CSS.supports(name, samples[kind])).join('');
    const isCovered = (word) => kinds.includes('W') || (kinds.includes('C') && CSS.supports('color', word));
    const keywords = candidates.filter((word) => CSS.supports(name, word) && !isCovered(word) && !/^(inherit|initial|unset|revert.*)$/.test(word));
    return [name, kinds || '-', ...keywords.sort()].join(' ');
  });
}, words);
console.log(`# From tests/list-properties.js, in Chromium ${browser.version()}.\n${lines.join('\n')}`);
await browser.close();

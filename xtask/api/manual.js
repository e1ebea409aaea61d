// No listing shows what syntax a macro takes. The released manual's snippets do, and stay doctests.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The Rust snippets that the manual's test compiles, as one page.
 *
 * @param {string} root
 */
export function snippets(root) {
  /** @param {string} file */
  const read = (file) => readFileSync(join(root, file), 'utf8');
  const pages = [...read('crates/hence/src/manual.rs').matchAll(/"(README\.md|docs\/.*?\.md)"/g)].map(([, page]) => page);
  const sections = pages.map((page) => {
    const blocks = [...read(page).matchAll(/^```rust(.*)\n[^]*?^```/gm)].filter(([, info]) => !info.includes('compile_fail'));
    return [`## ${page}`, ...blocks.map(([block]) => block)].join('\n\n');
  });
  return `# The manual's snippets at the last release\n\nWritten by \`xtask/api/check.js --release\`.\n\n${sections.join('\n\n')}\n`;
}

// The check of compatibility must refuse each kind of break, and allow each kind of addition.
// xtask: stacks

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { JSON_FLAGS, RUSTDOC, featuresOf } from '../api/cargo.js';
import { compare, describe as report, mergeTargets } from '../api/listing.js';
import { listPackage } from '../api/npm.js';
import { listCrates } from '../api/rust.js';

const folder = mkdtempSync(join(tmpdir(), 'hence-api-'));
after(() => rmSync(folder, { recursive: true }));

function replaced(text, from, to) {
  assert(text.includes(from), `there is no \`${from}\` to change`);
  return text.replace(from, to);
}

/** With no pattern, the change must be allowed. Otherwise the pattern must match what is lost. */
function check(before, now, lost) {
  const changes = compare(before, now);
  if (lost) assert.match(changes.lost.join('\n'), lost);
  else assert.deepEqual(changes.lost, []);
}

describe('Rust', () => {
  // As with `hence`, what the facade exports is defined in another crate.
  const SOURCE = `
    pub mod parts {
      pub enum Closed { A, B(u8) }
      #[non_exhaustive] pub enum Open { C }
      pub struct Point { pub x: u8 }
      pub struct Handle { id: u8 }
      impl Handle { pub fn get(&self) -> u8 { 0 } pub const fn new() -> Self { loop {} } }
      impl Clone for Handle { fn clone(&self) -> Self { loop {} } }
      pub trait Shape { fn area(&self) -> u8; fn name(&self) {} }
      pub trait Sealed { #[doc(hidden)] fn seal(); }
      pub fn show<T: Clone>(value: T) {}
      pub fn build() -> crate::unnamed::Builder { loop {} }
      #[doc(hidden)] pub fn plumbing() {}
    }
    mod unnamed { pub struct Builder; impl Builder { pub fn finish(self) {} } }
    pub fn extra() {}
    pub mod events { mod kinds { pub struct Click; } pub use kinds::*; }
    #[macro_export] macro_rules! shout { () => {} }
    // The facade:
    pub use inner::{events, parts, shout};
    pub use inner::extra;
    pub mod prelude { pub use inner::parts::*; }`;

  function list(source, before) {
    const run = (program, ...args) => execFileSync(program, ['--edition=2024', '--crate-type=lib', '-Awarnings', ...args], { cwd: folder });
    const [inner, facade] = source.split('// The facade:');
    writeFileSync(join(folder, 'inner.rs'), inner);
    writeFileSync(join(folder, 'facade.rs'), facade);
    run('rustc', '--emit=metadata', 'inner.rs');
    run(RUSTDOC, ...JSON_FLAGS, 'inner.rs');
    run(RUSTDOC, ...JSON_FLAGS, '--cfg=feature="more"', '--extern=inner=libinner.rmeta', 'facade.rs');
    return listCrates(['inner', 'facade'].map((name) => JSON.parse(readFileSync(join(folder, `doc/${name}.json`)))), ['facade'], before);
  }

  const before = list(SOURCE);
  const CHANGES = [
    ['a new function', 'pub fn show', 'pub fn more() {} pub fn show'],
    ['a shorter path to a type', 'pub use inner::extra;', 'pub use inner::{extra, parts::Handle};'],
    ['a type that moves', 'pub struct Point { pub x: u8 }', 'pub use self::new::Point; mod new { pub struct Point { pub x: u8 } }'],
    ['a variant of a non-exhaustive enum', '{ C }', '{ C, D }'],
    ['a private field beside another', 'id: u8', 'id: u8, more: u8'],
    ['a provided method', 'fn name(', 'fn more(&self) {} fn name('],
    ['a required method of a sealed trait', 'fn seal();', 'fn seal(); fn more();'],
    ['an argument with a new name, and a bound in a new place', '<T: Clone>(value: T)', '<T>(it: T) where T: Clone'],
    ['a hidden function that goes', 'pub fn plumbing', 'fn plumbing'],
    ['a function that goes', 'pub fn show', 'fn show', /^facade::parts::show is fn/m],
    ['a function that is hidden', 'pub fn show', '#[doc(hidden)] pub fn show', /show is fn/],
    ['a path that goes', 'inner::parts::*', 'inner::parts::Point', /prelude::Handle is also/],
    ['a glob from a private module that goes', 'pub use kinds::*;', '', /events::Click is struct/],
    ['a macro that goes', 'parts, shout}', 'parts}', /shout is macro/],
    ['a function that needs a feature', 'pub use inner::extra', '#[cfg(feature = "more")] pub use inner::extra', /extra needs no feature/],
    ['a new bound', 'T: Clone', 'T: Clone + Send', /show is fn<T>\(T\) where T: Clone$/m],
    ['another return type', 'get(&self) -> u8', 'get(&self) -> u16', /Handle::get/],
    ['a function that is not const', 'pub const fn', 'pub fn', /new can be called in a const/],
    ['a variant of an exhaustive enum', 'A, B(u8)', 'A, B(u8), E', /Closed has exactly the variants A, B/],
    ['a hidden variant', 'A, B(u8)', 'A, B(u8), #[doc(hidden)] E', /Closed has exactly/],
    ["a variant's field", 'B(u8)', 'B(u8, u8)', /Closed::B has exactly/],
    ['an enum that becomes non-exhaustive', 'pub enum Closed', '#[non_exhaustive] pub enum Closed', /Closed has exactly/],
    ['a public field of a struct that programs build', 'pub x: u8', 'pub x: u8, pub y: u8', /Point has exactly/],
    ['a private one', 'pub x: u8', 'pub x: u8, y: u8', /Point has exactly/],
    ['a required method', 'fn name(', 'fn more(&self); fn name(', /Shape requires exactly \[area\]/],
    ['a hidden required method', 'fn name(', '#[doc(hidden)] fn more(&self); fn name(', /Shape requires exactly/],
    ['a method that loses its body', 'fn name(&self) {}', 'fn name(&self);', /Shape requires exactly/],
    ['a method that rules out `dyn`', 'fn name(', 'fn more<T>(&self) {} fn name(', /Shape can be dyn/],
    ['a supertrait', 'trait Shape', 'trait Shape: Send', /Shape is trait$/m],
    ['a private field that loses an auto trait', 'id: u8', 'id: std::rc::Rc<u8>', /impl Send for facade::parts::Handle/],
    ['an implementation that goes', 'impl Clone for Handle', 'impl Handle', /impl Clone for/],
    ['a method of a type with no path', 'pub fn finish', 'fn finish', /~Builder::finish/],
  ];
  for (const [name, from, to, lost] of CHANGES) {
    test(`${lost ? 'refuses' : 'allows'} ${name}`, () => check(before, list(replaced(SOURCE, from, to), before), lost));
  }

  test('refuses a feature that goes, or that stops turning another on', () => {
    const features = (features) => featuresOf({ name: 'a', features });
    const before = features({ default: ['b'], b: ['dep:x'] });
    check(before, features({ default: ['b', 'c'], b: ['dep:y'], c: [] }));
    check(before, features({ default: [], b: [] }), /default turns on b/);
    check(before, features({ default: [] }), /a\/b is a feature/);
  });

  test('refuses an item that leaves a target, and allows one that reaches another', () => {
    const before = mergeTargets({ native: ['both is fn', 'one is fn'], wasm: ['both is fn'] });
    check(before, mergeTargets({ native: ['both is fn', 'one is fn'], wasm: ['both is fn', 'one is fn'] }));
    check(before, mergeTargets({ native: ['both is fn', 'one is fn'], wasm: [] }), /^both is fn$/);
  });
});

describe('npm', () => {
  const original = fileURLToPath(new URL('../../packages/react', import.meta.url));
  const before = listPackage(original);
  const CHANGES = [
    ['an option', 'types/shared.d.ts', '  url?:', '  /** New. */\n  more?: boolean;\n  url?:'],
    ['an overload', 'types/index.d.ts', 'export function preload', 'export function preload(): void;\nexport function preload'],
    ['a newer peer', 'package.json', '^19.0.0', '^19.0.0 || ^20.0.0'],
    ['a required option', 'types/shared.d.ts', '  url?:', '  more: boolean;\n  url?:', /LoadOptions requires exactly/],
    ['a narrower option', 'types/shared.d.ts', 'string | URL', 'string', /LoadOptions has url/],
    ['a required argument', 'types/index.d.ts', 'options?: LoadOptions', 'options: LoadOptions', /preload is/],
    ['a type that is not exported', 'types/index.d.ts', 'export interface Store', 'interface Store', /exports Store \(types\)/],
    ['a function that only the types still have', 'src/index.js', 'export function bridge', 'function bridge', /exports bridge \(default\)/],
    ['an entry point that goes', 'package.json', '"./element"', '"./elements"', /react\/element is an entry point/],
    ['an older peer that is dropped', 'package.json', '^18.2.0 || ', '', /react may be \^18/],
    ['a peer that is required', 'package.json', '"optional": true', '"optional": false', /requires exactly the peers/],
  ];
  for (const [name, file, from, to, lost] of CHANGES) {
    test(`${lost ? 'refuses' : 'allows'} ${name}`, () => {
      const copy = join(folder, 'package');
      cpSync(original, copy, { recursive: true, dereference: true });
      writeFileSync(join(copy, file), replaced(readFileSync(join(copy, file), 'utf8'), from, to));
      check(before, listPackage(copy), lost);
    });
  }
});

test('the report shows what is lost beside what has taken its place', () => {
  const text = report('list', compare(['a is fn(u8)', 'b is fn()'], ['a is fn(u16)', 'b is fn()', 'c is fn()']));
  assert.deepEqual(text.split('\n').slice(1, -1), ['- a is fn(u8)', '+ a is fn(u16)']);
});

// Lists the public API of crates from rustdoc's JSON. Each line starts with the path that it is about.

import { Items, isHidden, isNonExhaustive, kindOf } from './items.js';
import { Syntax } from './syntax.js';

/** @typedef {import('./items.js').Found} Found */

/** The others are unstable, and come and go with Rust's versions. */
const AUTO_TRAITS = ['Send', 'Sync', 'Unpin', 'UnwindSafe', 'RefUnwindSafe'];

/** @param {any} member Of a trait. */
const isRequired = ({ inner }) => !(inner.function?.has_body || inner.assoc_type?.type || inner.assoc_const?.value);

/**
 * @param {any[]} crates rustdoc's JSON for the promised crates, and for those that they re-export from.
 * @param {string[]} promised
 * @param {string[]} before An earlier listing. An item with several paths keeps the one that it had there.
 */
export function listCrates(crates, promised, before = []) {
  return [...new Listing(new Items(crates), promised, before).lines].sort();
}

class Listing {
  /** @type {Set<string>} */
  lines = new Set();
  #items;
  /** @type {Map<string, string>} The path of each item that has one. */
  #paths = new Map();
  /** @type {Map<string, Found>} What is to be described. It grows as signatures name more. */
  #reached = new Map();

  /**
   * @param {Items} items
   * @param {string[]} promised
   * @param {string[]} before
   */
  constructor(items, promised, before) {
    this.#items = items;
    const earlier = new Set(before.filter((line) => /^\S+ is (?!also)/.test(line)).map((line) => line.split(' ')[0]));
    /** @param {string} path */
    const rank = (path) => (earlier.has(path) ? 0 : 100) + (path.includes('::prelude::') ? 10 : 0) + path.split('::').length;
    const exports = promised.flatMap((name) => items.exportsOf(name));
    exports.sort((a, b) => rank(a.path) - rank(b.path) || (a.path < b.path ? -1 : 1));
    for (const { path, found, features } of exports) {
      const first = this.#paths.get(found.key);
      if (first) this.lines.add(`${path} is also ${first}`);
      else this.#paths.set(found.key, path);
      this.lines.add(`${path} needs ${features.length > 0 ? `the features ${features.sort().join(', ')}` : 'no feature'}`);
      this.#reached.set(found.key, found);
    }
    for (const found of this.#reached.values()) this.#describe(found);
    for (const crate of items.crates) this.#implementations(crate);
  }

  /**
   * An item that has no public path goes by its own name, after a `~`. So that moving code changes
   * nothing, no name says which module defines it.
   *
   * @param {Found} found
   */
  #name({ key, item, summary }) {
    const path = this.#paths.get(key);
    if (path) return path;
    const [crate = '', name = item?.name ?? '?'] = [summary?.path[0], summary?.path.at(-1)];
    if (item || !summary) return `~${name}`;
    return ['core', 'alloc', 'std'].includes(crate) ? name : `${crate}::${name}`;
  }

  /**
   * @param {any} crate
   * @param {(found: Found) => void} onMention
   */
  #syntax(crate, onMention = (found) => this.#reach(found)) {
    return new Syntax((id) => {
      const found = this.#items.find(crate, id);
      onMention(found);
      return this.#name(found);
    });
  }

  /**
   * A program can use the methods of a value that it is given, even if it cannot name the type. A
   * trait that it cannot name is only a seal.
   *
   * @param {Found} found
   */
  #reach(found) {
    if (found.item && !found.item.inner.trait && !isHidden(found.item)) this.#reached.set(found.key, found);
  }

  /** @param {Found} found */
  #describe(found) {
    const { crate, item, summary } = found;
    const path = this.#name(found);
    if (!item) return void this.lines.add(`${path} is ${summary?.kind}`);
    const [kind, syntax] = [kindOf(item), this.#syntax(crate)];
    const inner = item.inner[kind];
    const props = kind === 'function' && this.#propsOf(crate, inner);
    if (props) return this.#component(path, crate, inner, props);
    this.#member(path, item, syntax);
    if (kind === 'struct') this.#fields(path, crate, item, inner.kind);
    if (kind === 'enum') this.#variants(path, crate, item);
    if (kind === 'trait') this.#trait(path, crate, inner);
    if (kind === 'struct' || kind === 'enum') this.#methods(path, crate, inner.impls);
  }

  /**
   * The line that declares an item, at the top level or in an `impl` or a trait.
   *
   * @param {string} path
   * @param {any} item
   * @param {Syntax} syntax
   */
  #member(path, item, syntax, suffix = '') {
    const kind = kindOf(item);
    const it = item.inner[kind];
    let text = kind;
    if (kind === 'function') {
      text = syntax.function(it);
      if (it.header.is_const) this.lines.add(`${path} can be called in a const`);
    } else if (kind !== 'module' && kind !== 'macro') {
      if (it.generics) text += syntax.parameters(it.generics);
      if (it.bounds?.length > 0) text += `: ${syntax.bounds(it.bounds)}`;
      if (it.type) text += `${kind.includes('type') ? ' =' : ':'} ${syntax.type(it.type)}`;
      if (it.generics) text += syntax.conditions(it.generics);
      if (it.is_unsafe) text = `unsafe ${text}`;
    }
    this.lines.add(`${path} is ${text}${suffix}`);
  }

  /**
   * @param {string} path
   * @param {any} crate
   * @param {any} owner A struct or a variant.
   * @param {any} shape
   */
  #fields(path, crate, owner, shape) {
    const named = shape.plain ?? shape.struct;
    /** @type {any[]} */
    const all = (named?.fields ?? shape.tuple ?? []).map((/** @type {number} */ id) => crate.index[id]);
    const visible = all.filter((field) => field && !isHidden(field));
    for (const field of visible) this.lines.add(`${path}.${field.name} is ${this.#syntax(crate).type(field.inner.struct_field)}`);
    if (isNonExhaustive(owner) || named?.has_stripped_fields || visible.length < all.length) return;
    const names = visible.map((field) => field.name).sort().join(', ');
    this.lines.add(`${path} has exactly ${named ? `the fields { ${names} }` : shape.tuple ? `the fields (${names})` : 'no fields'}`);
  }

  /** @type {(path: string, crate: any, item: any) => void} */
  #variants(path, crate, item) {
    /** @type {any[]} */
    const all = item.inner.enum.variants.map((/** @type {number} */ id) => crate.index[id]);
    const visible = all.filter((variant) => !isHidden(variant));
    // `as` gives their numbers, and a derived `Ord` follows them.
    const isNumbered = !isNonExhaustive(item) && all.every((variant) => variant.inner.variant.kind === 'plain');
    for (const variant of visible) {
      const { kind, discriminant } = variant.inner.variant;
      this.lines.add(`${path}::${variant.name} is variant${discriminant ? ` = ${discriminant.value}` : ''}`);
      this.#fields(`${path}::${variant.name}`, crate, variant, kind);
    }
    if (isNonExhaustive(item) || visible.length < all.length) return;
    const names = visible.map((variant) => variant.name);
    this.lines.add(`${path} has exactly the variants ${(isNumbered ? names : names.sort()).join(', ')}`);
  }

  /** @type {(path: string, crate: any, trait: any) => void} */
  #trait(path, crate, trait) {
    /** @type {any[]} */
    const members = trait.items.map((/** @type {number} */ id) => crate.index[id]);
    for (const member of members) if (!isHidden(member)) this.#member(`${path}::${member.name}`, member, this.#syntax(crate));
    if (trait.is_dyn_compatible) this.lines.add(`${path} can be dyn`);
    const required = members.filter(isRequired);
    if (!this.#isSealed(crate, trait)) this.lines.add(`${path} requires exactly [${required.map((it) => it.name).sort().join(', ')}]`);
  }

  /**
   * Whether programs are kept from implementing it, by a hidden method or a supertrait.
   *
   * @type {(crate: any, trait: any) => boolean}
   */
  #isSealed(crate, { items, bounds }) {
    /** @type {Found[]} */
    const parents = bounds.flatMap((/** @type {any} */ it) => (it.trait_bound ? [this.#items.find(crate, it.trait_bound.trait.id)] : []));
    return (
      items.some((/** @type {number} */ id) => isRequired(crate.index[id]) && isHidden(crate.index[id])) ||
      parents.some((it) => it.item && (!this.#paths.has(it.key) || this.#isSealed(it.crate, it.item.inner.trait)))
    );
  }

  /** @type {(path: string, crate: any, ids: number[]) => void} */
  #methods(path, crate, ids) {
    const syntax = this.#syntax(crate);
    for (const block of ids.map((id) => crate.index[id])) {
      const { trait, items, generics, for: type } = block.inner.impl;
      if (trait || isHidden(block)) continue;
      const owner = syntax.type(type) + syntax.conditions(generics);
      for (const member of items.map((/** @type {number} */ id) => crate.index[id])) {
        if (!isHidden(member)) this.#member(`${path}::${member.name}`, member, syntax, owner === path ? '' : `, for ${owner}`);
      }
    }
  }

  /**
   * `#[component]` makes a function that returns a hidden builder, with a method for each prop.
   *
   * @type {(crate: any, it: any) => any}
   */
  #propsOf(crate, { sig }) {
    const builder = crate.index[sig.output?.resolved_path?.id];
    return builder?.name.includes('PropsOf') && builder;
  }

  /** @type {(path: string, crate: any, it: any, builder: any) => void} */
  #component(path, crate, { generics }, builder) {
    // The types that say how a prop is passed are the macros' own.
    const syntax = this.#syntax(crate, () => {});
    this.lines.add(`${path} is component${syntax.parameters(generics)}${syntax.conditions(generics)}`);
    const required = [];
    for (const { trait, items } of builder.inner.struct.impls.map((/** @type {number} */ id) => crate.index[id].inner.impl)) {
      if (trait?.path.endsWith('TakesAttributes')) this.lines.add(`${path} takes attributes`);
      for (const { name, inner } of trait ? [] : items.map((/** @type {number} */ id) => crate.index[id])) {
        if (name.startsWith('__')) continue;
        // A setter returns a slot. Its arguments say what the prop takes, and what the builder becomes.
        /** @type {any[]} */
        const slot = inner.function.sig.output.resolved_path.args.angle_bracketed.args.map((/** @type {any} */ it) => it.type);
        const takes = slot.filter((type) => type.resolved_path).map(syntax.type);
        this.lines.add(`${path} has the prop ${name}: ${takes.join(' ')}`);
        if (/"path":"[^"]*Given"/.test(JSON.stringify(slot))) required.push(name);
      }
    }
    this.lines.add(`${path} requires exactly the props [${required.sort().join(', ')}]`);
  }

  /**
   * The trait implementations that concern the API alone, whichever crate holds them.
   *
   * @param {any} crate
   */
  #implementations(crate) {
    for (const block of Object.values(crate.index)) {
      const it = block.inner.impl;
      if (!it?.trait || it.blanket_impl || it.is_negative || block.crate_id !== 0 || isHidden(block)) continue;
      /** @type {Found[]} */
      const mentioned = [];
      const syntax = this.#syntax(crate, (found) => mentioned.push(found));
      const [type, trait] = [syntax.type(it.for), syntax.path(it.trait)];
      const ours = mentioned.filter((found) => found.item || !found.summary);
      if (ours.length === 0 || !ours.every((found) => this.#reached.has(found.key))) continue;
      if (it.is_synthetic && !AUTO_TRAITS.includes(trait)) continue;
      const members = it.items.map((/** @type {number} */ id) => crate.index[id]).filter((/** @type {any} */ it) => it.inner.assoc_type && !isHidden(it));
      const types = members.map((/** @type {any} */ it) => `, with ${it.name} = ${syntax.type(it.inner.assoc_type.type)}`);
      this.lines.add(`${this.#name(ours[0])} has impl ${trait} for ${type}${syntax.conditions(it.generics)}${types.sort().join('')}`);
    }
  }
}

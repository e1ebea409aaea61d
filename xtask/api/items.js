// Finds the items that a program can name, through re-exports from one crate's JSON into another's.

/**
 * An item with the crate that its ids belong to. One from a crate that is not documented, such as a
 * procedural macro, has only its `summary`.
 *
 * @typedef {{ key: string, crate: any, item?: any, summary?: { path: string[], kind: string } }} Found
 * @typedef {{ path: string, found: Found, features: string[] }} Export
 */

/** The version of rustdoc's JSON that this was written for. It came with Rust 1.95. */
const FORMAT = 57;

/** @type {(item: any) => string[]} */
const attributes = (item) => item.attrs.map((/** @type {any} */ it) => it.other ?? it);

/**
 * Whether it is out of a program's reach, or out of the reference. The visibility `default` is that
 * of the enum or the trait that the item is in.
 *
 * @param {any} item
 */
export const isHidden = (item) =>
  !['public', 'default'].includes(item.visibility) || item.name?.startsWith('__') || attributes(item).includes('#[doc(hidden)]');

/** @param {any} item */
export const isNonExhaustive = (item) => attributes(item).includes('non_exhaustive');

/** @param {any} item */
export const kindOf = (item) => Object.keys(item.inner)[0];

/**
 * The cargo features that the item's `cfg` mentions.
 *
 * @param {any} item
 */
function featuresOf(item) {
  const conditions = attributes(item).filter((it) => typeof it === 'string' && it.includes('CfgTrace'));
  return [...conditions.join().matchAll(/name: "feature", value: Some\("(.*?)"\)/g)].map(([, name]) => name);
}

export class Items {
  /** @type {Map<string, any>} */
  #crates;
  /** @type {Map<string, Found>} By kind and defining path. */
  #defined = new Map();

  /** @param {any[]} crates */
  constructor(crates) {
    this.#crates = new Map(crates.map((crate) => [crate.index[crate.root].name, crate]));
    for (const crate of crates) {
      if (crate.format_version !== FORMAT) console.warn(`rustdoc's JSON has format ${crate.format_version}, and xtask/api was written for ${FORMAT}`);
      for (const [id, summary] of Object.entries(crate.paths)) {
        const key = `${summary.kind} ${summary.path.join('::')}`;
        if (summary.crate_id === 0 && crate.index[id]) this.#defined.set(key, { key, crate, item: crate.index[id], summary });
      }
    }
  }

  get crates() {
    return [...this.#crates.values()];
  }

  /**
   * @param {any} crate
   * @param {number} id
   * @returns {Found}
   */
  find(crate, id) {
    const summary = crate.paths[id];
    if (!summary) return { key: `${crate.index[crate.root].name} ${id}`, crate, item: crate.index[id] };
    const key = `${summary.kind} ${summary.path.join('::')}`;
    return this.#defined.get(key) ?? { key, crate, summary };
  }

  /**
   * Every path that starts with the crate's name.
   *
   * @param {string} name
   */
  exportsOf(name) {
    const crate = this.#crates.get(name);
    return [...this.#walk(this.find(crate, crate.root), name, [], [])];
  }

  /**
   * @param {Found} module Or an enum, whose variants a glob imports.
   * @param {string} prefix
   * @param {string[]} outerFeatures
   * @param {string[]} parents
   * @returns {Generator<Export>}
   */
  *#walk({ key, crate, item: module }, prefix, outerFeatures, parents) {
    if (parents.includes(key)) return;
    for (const id of module.inner.module?.items ?? module.inner.enum.variants) {
      const item = crate.index[id];
      if (!item || isHidden(item) || item.inner.impl) continue;
      const { use } = item.inner;
      const found = this.find(crate, use?.id ?? id);
      // Only a promised crate's own features are a user's to choose.
      const isPromised = crate.index[crate.root].name === prefix.split('::')[0];
      const features = [...new Set([...outerFeatures, ...(isPromised ? featuresOf(item) : [])])];
      if (use?.is_glob && found.item) {
        yield* this.#walk(found, prefix, features, [...parents, key]);
        continue;
      }
      if (found.item && isHidden(found.item)) continue;
      const path = `${prefix}::${use?.is_glob ? '*' : (use?.name ?? item.name)}`;
      yield { path, found, features };
      if (found.item?.inner.module) yield* this.#walk(found, path, features, [...parents, key]);
    }
  }
}

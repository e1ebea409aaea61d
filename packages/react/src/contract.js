// A wasm module and this package are released apart, so each says which contract it keeps.
// `types.d.ts` describes the contract. A change that an older side would misread needs a new number,
// here and in `crates/react/src/contract.rs`, and this package must go on speaking the old ones.

/** @import { Exports } from './types.js' */

const NEWEST = 1;

export const COMPONENT = 'hence_component_';
export const STORE = 'hence_store_';

/** @param {number} version */
export function requireContract(version) {
  if (version <= NEWEST) return;
  throw new Error(
    `Hence: the wasm was built with a newer hence crate than this @hence/react knows (contract ${version}, not ${NEWEST}); update @hence/react`,
  );
}

/**
 * The function that starts a module. Its name has the version, so that is known before any download.
 * @param {Exports} exports
 * @returns {(sentinel: Element) => void}
 */
export function entryPoint(exports) {
  for (const name of Object.keys(exports ?? {})) {
    const version = /^hence_contract_(\d+)$/.exec(name)?.[1];
    if (!version) continue;
    requireContract(Number(version));
    return exports[name];
  }
  throw new TypeError('Hence: expected `import * as module` of what wasm-pack built from a crate that uses #[hence::react::export]');
}

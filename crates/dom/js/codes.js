// The numbers that this crate's Rust knows by the same names. The runtime's are in `operations.js`.

// Why Rust is called: `src/host.rs`.
export const FLUSH = 0;
export const PAINTED = 1;
export const CALL_HANDLER = 2;
export const FINISH_EVENT = 3;
export const RESUME = 4;

// Why a root cannot be opened: `src/root.rs` and `src/hydrate.rs`.
export const INVALID_SELECTOR = -1;
export const NOT_FOUND = -2;
export const NOT_AN_ELEMENT = -3;
export const ALREADY_MOUNTED = -4;
export const STILL_LOADING = -5;

//! An empty package that xtask selects beside any other.
//!
//! Cargo gives a dependency the features that the selected packages need, so each selection would
//! compile `syn` and the like again, and then all that uses a macro. This crate's
//! build dependencies ask for every feature that any selection does. It has no build script, so
//! they are not compiled for it, and they have no effect on what goes into the wasm.

fn main() {}

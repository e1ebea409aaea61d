//! [`Site`].

use std::path::PathBuf;

/// Where a macro is called.
#[derive(Clone, PartialEq)]
pub struct Site {
    /// The folder of the package's `Cargo.toml`.
    pub package: PathBuf,
    /// The name of the crate that is being compiled.
    pub crate_name: String,
    /// The calling file. A doctest has none, and an editor may not tell.
    pub file: Option<PathBuf>,
}

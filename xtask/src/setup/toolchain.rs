//! A Rust toolchain that builds for wasm.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};

use super::debian;
use crate::shell::{Run, Shell, status};

pub const WASM: &str = "wasm32-unknown-unknown";

/// Holds the compiler's version, in a standard library that was built rather than downloaded.
pub const BUILT_BY: &str = "built-by";

pub fn ensure(shell: &mut Shell, cache: &Path) -> Result<()> {
    // Named even if it is already active, so that `cargo xtask env` is complete.
    let is_fallback = env::var("RUSTUP_TOOLCHAIN").is_ok_and(|name| name == debian::TOOLCHAIN);
    if !is_fallback && builds_wasm(shell) {
        return Ok(());
    }
    let fallback = with_toolchain(shell, debian::TOOLCHAIN);
    if !builds_wasm(&fallback) {
        status("Installing", format!("Rust's {WASM} target"));
        let added = shell.command("rustup target add").arg(WASM).run_aside();
        if added.is_ok() && builds_wasm(shell) {
            return Ok(());
        }
        ensure!(
            debian::is_this_system(),
            "Rust cannot build for wasm yet. Run this, then try again:\n\n    rustup target add {WASM}"
        );
        status("Falling back", "to Debian's Rust, since rustup could not add the target");
        debian::install_toolchain(shell, cache)?;
        ensure!(builds_wasm(&fallback), "Debian's Rust still cannot build for {WASM}");
    }
    *shell = fallback;
    Ok(())
}

pub fn ensure_linters(shell: &Shell) -> Result<()> {
    for (command, component) in [("cargo fmt", "rustfmt"), ("cargo clippy", "clippy")] {
        if shell.command(command).arg("--version").read().is_err() {
            status("Installing", component);
            let mut rustup = shell.command("rustup component add");
            rustup.arg(component).run_aside()?;
        }
    }
    Ok(())
}

pub fn builds_wasm(shell: &Shell) -> bool {
    let mut rustc = shell.command("rustc --print target-libdir --target");
    let Ok(libraries) = rustc.arg(WASM).read().map(PathBuf::from) else {
        return false;
    };
    if libraries.join(BUILT_BY).exists() {
        return is_built_by(shell, &libraries);
    }
    fs::read_dir(libraries).is_ok_and(|mut files| files.next().is_some())
}

/// A standard library works only with the very compiler that built it.
pub fn is_built_by(shell: &Shell, libraries: &Path) -> bool {
    let stamp = fs::read_to_string(libraries.join(BUILT_BY));
    stamp.is_ok_and(|stamp| version(shell).is_ok_and(|version| version == stamp.trim()))
}

pub fn version(shell: &Shell) -> Result<String> {
    shell.command("rustc --version").read()
}

pub fn with_toolchain(shell: &Shell, name: &str) -> Shell {
    let mut shell = shell.clone();
    shell.variables.insert("RUSTUP_TOOLCHAIN", name.into());
    shell
}

/// A shell for each toolchain that rustup has.
pub fn installed(shell: &Shell) -> Result<Vec<Shell>> {
    let list = shell.command("rustup toolchain list").read();
    let list = list.context("this needs rustup; see https://rustup.rs")?;
    let names = list.lines().filter_map(|line| line.split(' ').next());
    Ok(names.map(|name| with_toolchain(shell, name)).collect())
}

/// An installed stable toolchain of the version `wanted`, such as `1.95`, whatever its name.
pub fn toolchain_with_version(shell: &Shell, wanted: &str) -> Option<Shell> {
    installed(shell).ok()?.into_iter().find(|shell| has_rust_version(shell, wanted))
}

pub fn has_rust_version(shell: &Shell, wanted: &str) -> bool {
    version(shell).is_ok_and(|found| is_release(&found, wanted))
}

fn is_release(rustc_version: &str, wanted: &str) -> bool {
    let found = rustc_version.split(' ').nth(1).unwrap_or_default();
    !found.contains('-') && format!("{found}.").starts_with(&format!("{wanted}."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_stable_release_of_that_version_counts() {
        assert!(is_release("rustc 1.95.0 (59807616e 2026-04-14)", "1.95"));
        assert!(is_release("rustc 1.95.1 (0 2026-05-01)", "1.95.1"));
        assert!(!is_release("rustc 1.95.0-nightly (0 2026-02-01)", "1.95"));
        assert!(!is_release("rustc 1.96.0 (0 2026-05-25)", "1.95"));
        assert!(!is_release("rustc 1.95.0 (59807616e 2026-04-14)", "1.9"));
    }
}

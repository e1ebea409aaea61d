//! Installs what is missing, and says so. With everything in place it takes a few version checks.

mod debian;
mod system;
mod toolchain;
mod tools;

use std::{env, path::PathBuf};

use anyhow::{Context, Result};

pub use toolchain::{WASM, builds_wasm, has_rust_version, toolchain_with_version};
pub use tools::ensure_node_modules;

use crate::{files, shell::Shell, workspace::Workspace};

/// What a command needs beyond a debug wasm build.
#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    /// `wasm-opt`, for release builds.
    Optimiser,
    /// The packages of the root `package.json`.
    NodeModules,
    /// rustfmt and clippy.
    Linters,
    /// OpenSSL's headers, which native builds of `hence-fetch` need on Linux.
    Tls,
    Chromium,
    ChromeDriver,
    Firefox,
    /// For the starter's tests, as is `CargoGenerate`.
    Trunk,
    CargoGenerate,
}

/// Returns a shell that can build for wasm and has everything in `needs`.
pub fn ensure(workspace: &Workspace, needs: &[Need]) -> Result<Shell> {
    let cache = cache_folder()?;
    let tools = cache.join("tools");
    let _lock = files::lock(&cache.join("setup.lock"))?;
    let mut shell = Shell::new(workspace.root.clone());
    shell.path = vec![tools.join("bin"), tools.join("node_modules/.bin")];

    // What may need the user's help comes before what takes minutes.
    system::ensure(&mut shell, needs)?;
    toolchain::ensure(&mut shell, &cache)?;
    if needs.contains(&Need::Linters) {
        toolchain::ensure_linters(&shell)?;
    }
    tools::ensure_wasm_bindgen(&shell, &tools)?;
    tools::ensure_wasm_pack(&shell, &tools)?;
    if needs.contains(&Need::Optimiser) {
        tools::ensure_wasm_opt(&shell, &tools)?;
    }
    if needs.contains(&Need::NodeModules) {
        tools::ensure_node_modules(&shell)?;
    }
    if needs.contains(&Need::Trunk) {
        tools::ensure_for_tests(&shell, &tools, tools::TRUNK)?;
    }
    if needs.contains(&Need::CargoGenerate) {
        tools::ensure_for_tests(&shell, &tools, tools::CARGO_GENERATE)?;
    }
    Ok(shell)
}

fn cache_folder() -> Result<PathBuf> {
    let chosen = env::var_os("XDG_CACHE_HOME").map(PathBuf::from);
    let cache = (chosen.filter(|path| path.is_absolute()))
        .or_else(|| Some(env::home_dir()?.join(".cache")));
    let cache = cache.context("there is no folder for the tools: set HOME or XDG_CACHE_HOME")?;
    Ok(cache.join("hence"))
}

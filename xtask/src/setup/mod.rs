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
    /// Chromium without its windows and menus, where the system has such a build.
    HeadlessChromium,
    ChromeDriver,
    Firefox,
    /// WebKitGTK's driver, and a display for it.
    WebKit,
    /// For the starter's tests, as is `CargoGenerate`.
    Trunk,
    CargoGenerate,
}

impl Need {
    pub fn is_browser(&self) -> bool {
        use Need::*;
        matches!(self, Chromium | HeadlessChromium | ChromeDriver | Firefox | WebKit)
    }

    pub fn is_stack(&self) -> bool {
        matches!(self, Self::Trunk | Self::CargoGenerate)
    }
}

/// Whether the system's packages can be installed without the user's help.
pub fn installs_unattended(shell: &Shell) -> bool {
    debian::is_this_system() && debian::is_root(shell)
}

/// Returns a shell that can build for wasm and has everything in `needs`.
pub fn ensure(workspace: &Workspace, needs: &[Need]) -> Result<Shell> {
    let cache = cache_folder()?;
    let tools = cache.join("tools");
    let mut shell = Shell::new(workspace.root.clone());
    shell.path = vec![tools.join("bin"), tools.join("node_modules/.bin")];

    // What may need the user's help comes before what takes minutes.
    // Each part has its own lock, so that a slow install holds up only those who need it.
    system::ensure(&mut shell, &cache, needs)?;
    let lock = files::lock(&cache.join("setup.lock"))?;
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
    drop(lock);
    for (need, tool) in [(Need::Trunk, tools::TRUNK), (Need::CargoGenerate, tools::CARGO_GENERATE)]
    {
        if needs.contains(&need) {
            let _lock = files::lock(&cache.join("stacks.lock"))?;
            tools::ensure_for_tests(&shell, &tools, tool)?;
        }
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

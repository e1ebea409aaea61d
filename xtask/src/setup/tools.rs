//! Tools from crates.io and npm. They go into the project's cache folder, not the user's `PATH`.

use std::{env, fs, path::Path, process::Command};

use anyhow::{Context, Result};

use crate::{
    files,
    shell::{Run, Shell, status},
};

const WASM_PACK: &str = "0.15.1";

// Later releases of these two need a newer Rust than Hence does. The guide names both versions.
pub const TRUNK: (&str, &str) = ("trunk", "0.21.14");
pub const CARGO_GENERATE: (&str, &str) = ("cargo-generate", "0.23.14");

/// Exact, because size budgets depend on it.
const BINARYEN: &str = "132.0.0";

/// The CLI refuses a module made with any other version of the library.
pub fn ensure_wasm_bindgen(shell: &Shell, tools: &Path) -> Result<()> {
    let lock = files::read(&shell.root.join("Cargo.lock"))?;
    let version =
        locked_version(&lock, "wasm-bindgen").context("Cargo.lock has no wasm-bindgen")?;
    let programs = ["wasm-bindgen", "wasm-bindgen-test-runner"];
    if programs.iter().all(|it| has_version(shell, it, version)) {
        return Ok(());
    }
    cargo_install(shell, tools, "wasm-bindgen-cli", version, &programs).run_aside()
}

/// Unoptimised, which compiles in a fraction of the time: all it does is start other programs.
pub fn ensure_wasm_pack(shell: &Shell, tools: &Path) -> Result<()> {
    if has_version(shell, "wasm-pack", WASM_PACK) {
        return Ok(());
    }
    unoptimised(&mut cargo_install(shell, tools, "wasm-pack", WASM_PACK, &["wasm-pack"]))
}

/// A tool that tests run for a moment, so that the time to compile it counts for more than its
/// speed.
pub fn ensure_for_tests(shell: &Shell, tools: &Path, (name, version): (&str, &str)) -> Result<()> {
    if has_version(shell, name, version) {
        return Ok(());
    }
    let mut install = cargo_install(shell, tools, name, version, &[name]);
    install.arg("--no-default-features");
    // The newest versions of their dependencies may need a newer Rust, or no longer fit together.
    unoptimised(install.arg("--locked"))
}

fn unoptimised(install: &mut Command) -> Result<()> {
    install.arg("--debug");
    install.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0").run_aside()
}

pub fn ensure_wasm_opt(shell: &Shell, tools: &Path) -> Result<()> {
    // Quicker than asking wasm-opt, which is megabytes of JavaScript.
    let manifest = fs::read(tools.join("node_modules/binaryen/package.json")).unwrap_or_default();
    let manifest: serde_json::Value = serde_json::from_slice(&manifest).unwrap_or_default();
    if manifest["version"] == BINARYEN && tools.join("node_modules/.bin/wasm-opt").exists() {
        return Ok(());
    }
    status("Installing", format!("wasm-opt (binaryen {BINARYEN}) into {}", tools.display()));
    files::create_folder(tools)?;
    let mut npm = shell.command("npm install --no-audit --no-fund --save-exact --prefix");
    npm.arg(tools).arg(format!("binaryen@{BINARYEN}")).run_aside()
}

pub fn ensure_node_modules(shell: &Shell) -> Result<()> {
    let wanted = || -> Result<String> {
        let read = |file| files::read(&shell.root.join(file));
        Ok(read("package.json")? + &read("package-lock.json")?)
    };
    let stamp = shell.root.join("node_modules/.installed-from");
    if files::read(&stamp).ok() == Some(wanted()?) {
        return Ok(());
    }
    status("Installing", "the packages in package.json");
    // `ci` refuses a stale lock file; `install` mends it.
    let verb = if env::var_os("CI").is_some() { "ci" } else { "install" };
    let mut npm = shell.command("npm");
    npm.args([verb, "--include=dev", "--no-audit", "--no-fund"]).run_aside()?;
    files::write(&stamp, &wanted()?)
}

fn has_version(shell: &Shell, program: &str, version: &str) -> bool {
    let output = shell.program(program).arg("--version").read();
    output.is_ok_and(|output| output.split(' ').any(|word| word == version))
}

/// Not `--locked` unless a tool needs it: a registry mirror may lack the very versions that a
/// lock file names.
fn cargo_install(
    shell: &Shell,
    tools: &Path,
    package: &str,
    version: &str,
    programs: &[&str],
) -> Command {
    let place = tools.display();
    status("Installing", format!("{package} {version} into {place} (a few minutes)"));
    let mut install = shell.command("cargo install --force");
    install.args([package, "--version", version]).arg("--root").arg(tools);
    install.args(programs.iter().flat_map(|program| ["--bin", program]));
    install
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    let version = lock.lines().skip_while(|line| *line != name).nth(1)?;
    version.strip_prefix("version = \"")?.strip_suffix('"')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_is_that_of_the_package_with_exactly_that_name() {
        let lock = "[[package]]\r\nname = \"wasm-bindgen-futures\"\r\nversion = \"0.4.1\"\r\n\
                    dependencies = [\r\n \"wasm-bindgen\",\r\n]\r\n\r\n\
                    [[package]]\r\nname = \"wasm-bindgen\"\r\nversion = \"0.2.130\"\r\n";
        assert_eq!(locked_version(lock, "wasm-bindgen"), Some("0.2.130"));
        assert_eq!(locked_version(lock, "wasm"), None);
    }
}

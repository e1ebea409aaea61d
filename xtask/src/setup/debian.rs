//! Debian's packages, and a wasm toolchain made from them for machines where rustup cannot download.
//!
//! Debian ships a current compiler with its library's source, but neither a wasm build of that
//! library nor a wasm linker. The first is built here, and the second borrowed from rustup.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};

use super::toolchain::{self, BUILT_BY, WASM};
use crate::{
    files,
    shell::{Run, Shell, quote, status},
};

/// The name that rustup knows Debian's compiler by.
pub const TOOLCHAIN: &str = "debian";

const RUST_PACKAGES: [&str; 5] =
    ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web"];

pub fn is_this_system() -> bool {
    let release = fs::read_to_string("/etc/os-release").unwrap_or_default();
    release.lines().any(|line| line == "ID=debian")
}

pub fn is_root(shell: &Shell) -> bool {
    shell.command("id -u").read().is_ok_and(|user| user == "0")
}

pub fn install(shell: &Shell, packages: &[&str]) -> Result<()> {
    let is_installed = |package: &str| {
        let mut query = shell.command("dpkg-query --show --showformat=${db:Status-Status}");
        query.arg(package).read().is_ok_and(|it| it == "installed")
    };
    let missing: Vec<_> =
        (packages.iter().copied()).filter(|package| !is_installed(package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let missing = missing.join(" ");
    let commands =
        ["apt-get update".into(), format!("apt-get install -y --no-install-recommends {missing}")];
    as_root(shell, &format!("Debian's {missing}"), &commands)
}

pub fn install_toolchain(shell: &Shell, cache: &Path) -> Result<()> {
    let (host, linker) = rustups_linker(shell)?;
    install(shell, &RUST_PACKAGES)?;
    let listing = shell.command("dpkg --listfiles rustc-web").read()?;
    let rustc = listing.lines().find(|file| file.ends_with("/bin/rustc"));
    let mut rustc = shell.program(rustc.context("Debian's rustc-web has no rustc")?);
    let sysroot = PathBuf::from(rustc.args(["--print", "sysroot"]).read()?);
    let mut link = shell.command("rustup toolchain link");
    link.arg(TOOLCHAIN).arg(&sysroot).run_aside()?;

    let debian = toolchain::with_toolchain(shell, TOOLCHAIN);
    let built = cache.join("wasm-std");
    if !toolchain::is_built_by(&debian, &built) {
        build_standard_library(&debian, &cache.join("wasm-std-build"), &built)?;
    }

    // wasm-pack looks for the library only where a downloaded one would be.
    let rustlib = sysroot.join("lib/rustlib");
    let programs = quote(rustlib.join(host).join("bin"));
    let target = quote(rustlib.join(WASM));
    let commands = [
        format!("mkdir -p {programs} {target}"),
        format!("ln -sf {} {programs}/", quote(linker)),
        format!("rm -rf {target}/lib {target}/new"),
        format!("cp -R {} {target}/new", quote(&built)),
        format!("mv {target}/new {target}/lib"),
    ];
    as_root(shell, "the wasm library and linker into Debian's Rust", &commands)?;
    files::remove_folder(&built)
}

/// The host's name and the path of `rust-lld`, from the active toolchain if it has one.
fn rustups_linker(shell: &Shell) -> Result<(String, PathBuf)> {
    let host = shell.command("rustc --print host-tuple").read()?;
    let mut shells = [shell.clone()].into_iter().chain(toolchain::installed(shell)?);
    let linker = shells.find_map(|shell| {
        let sysroot = shell.command("rustc --print sysroot").read().ok()?;
        let linker = format!("{sysroot}/lib/rustlib/{host}/bin/rust-lld");
        fs::canonicalize(linker).ok()
    });
    Ok((host, linker.context("none of rustup's toolchains has rust-lld")?))
}

/// The one step that uses unstable features. `test` is for wasm-bindgen-test, bitcode for LTO.
fn build_standard_library(debian: &Shell, scratch: &Path, output: &Path) -> Result<()> {
    status("Building", format!("Rust's standard library for {WASM} (a few minutes)"));
    files::remove_folder(scratch)?;
    let manifest = "[package]\nname = \"empty\"\nedition = \"2024\"\n[workspace]\n";
    files::write(&scratch.join("Cargo.toml"), manifest)?;
    files::write(&scratch.join("src/lib.rs"), "")?;
    debian
        .command("cargo build --release --target-dir target -Zbuild-std=std,panic_abort,test")
        .args(["--target", WASM])
        .current_dir(scratch)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .run_aside()?;

    files::remove_folder(output)?;
    let libraries = scratch.join("target").join(WASM).join("release/deps");
    files::copy(&libraries, output, |file| {
        files::has_extension(file, &["rlib", "rmeta"])
            && !file.to_string_lossy().starts_with("libempty-")
    })?;
    files::write(&output.join(BUILT_BY), &toolchain::version(debian)?)?;
    files::remove_folder(scratch)
}

/// Runs shell commands if this is root, and otherwise asks the user to.
fn as_root(shell: &Shell, what: &str, commands: &[String]) -> Result<()> {
    if !is_root(shell) {
        let commands = commands.join(" &&\n    sudo ");
        bail!("installing {what} needs root. Run this, then try again:\n\n    sudo {commands}");
    }
    status("Installing", what);
    let mut sh = shell.command("sh -c");
    sh.arg(commands.join(" && "));
    sh.env("DEBIAN_FRONTEND", "noninteractive").run_aside()
}

#[cfg(all(test, unix))]
mod tests {
    use std::{env, process};

    use super::*;

    /// Installs two packages, of which one is missing, on stand-ins for the system's programs.
    /// Also returns what `apt-get` was asked.
    fn install_as(user: u32) -> (Result<()>, String) {
        let folder = env::temp_dir().join(format!("hence-apt-{}-{user}", process::id()));
        files::create_folder(&folder).unwrap();
        let mut shell = Shell::new(folder.clone());
        shell.path.push(folder.clone());
        for (name, script) in [
            ("id", format!("echo {user}").as_str()),
            ("dpkg-query", "[ $3 = present ] && echo installed"),
            ("apt-get", "echo $* >> asked"),
        ] {
            // Written by a child: a file that another test's fork holds open cannot be run.
            let write = r#"printf '#!/bin/sh\n%s\n' "$1" > $0 && chmod +x $0"#;
            shell.command("sh -c").args([write, name, script]).run().unwrap();
        }
        let result = install(&shell, &["present", "absent"]);
        let asked = files::read(&folder.join("asked")).unwrap_or_default();
        files::remove_folder(&folder).unwrap();
        (result, asked)
    }

    #[test]
    fn root_installs_what_is_missing_and_others_are_given_the_command() {
        let (result, asked) = install_as(0);
        result.unwrap();
        assert_eq!(asked, "update\ninstall -y --no-install-recommends absent\n");

        let (result, asked) = install_as(1000);
        let command =
            "sudo apt-get update &&\n    sudo apt-get install -y --no-install-recommends absent";
        assert!(result.unwrap_err().to_string().ends_with(command));
        assert_eq!(asked, "");
    }
}

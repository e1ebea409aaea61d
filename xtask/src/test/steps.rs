//! The checks themselves.

use std::{
    env, iter, path,
    process::Command,
    sync::{
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    thread,
};

use anyhow::{Context, Result, ensure};

use super::plan::Plan;
use crate::{
    files, server,
    setup::{self, WASM},
    shell::{Run, Shell, status},
    site::{Profile, Site},
    size,
    workspace::{Kind, Package, Workspace, selection},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Fmt,
    Lint,
    Clippy,
    ClippyWasm,
    Doc,
    Features,
    Msrv,
    Native,
    Wasm,
    Build,
    Size,
    Types,
    Browser,
}

pub enum Verdict {
    Passed,
    Skipped(String),
}

impl Step {
    pub const ALL: [Self; 13] = [
        Self::Fmt,
        Self::Lint,
        Self::Clippy,
        Self::ClippyWasm,
        Self::Doc,
        Self::Features,
        Self::Msrv,
        Self::Native,
        Self::Wasm,
        Self::Build,
        Self::Size,
        Self::Types,
        Self::Browser,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Fmt => "fmt",
            Self::Lint => "lint",
            Self::Clippy => "clippy",
            Self::ClippyWasm => "clippy-wasm",
            Self::Doc => "doc",
            Self::Features => "features",
            Self::Msrv => "msrv",
            Self::Native => "native",
            Self::Wasm => "wasm",
            Self::Build => "build",
            Self::Size => "size",
            Self::Types => "types",
            Self::Browser => "browser",
        }
    }

    pub fn reads_builds(self) -> bool {
        matches!(self, Self::Size | Self::Types | Self::Browser)
    }

    pub fn run(self, shell: &Shell, workspace: &Workspace, plan: &Plan) -> Result<Verdict> {
        let libraries = workspace.of_kind(Kind::Library);
        let everything: Vec<_> = workspace.packages.iter().collect();
        match self {
            Self::Fmt => shell.command("cargo fmt --all --check").run(),
            Self::Lint => shell.command("npm run --silent lint").run(),
            Self::Clippy => clippy(shell, &everything, &[]),
            Self::ClippyWasm => clippy(shell, &for_wasm(&everything), &["--target", WASM]),
            // With the server and the dev-dependencies, the features are those that clippy checked.
            Self::Doc => cargo(shell, "doc --no-deps --lib --examples -p www", &libraries)
                .env("RUSTDOCFLAGS", "-D warnings -D missing_docs")
                .run(),
            Self::Features => features_alone(shell, workspace),
            Self::Msrv => return oldest_rust(shell, &libraries),
            Self::Native => cargo(shell, "test --no-fail-fast", &plan.native).run(),
            Self::Wasm => wasm_tests(shell, &plan.wasm),
            Self::Build => build(shell, &plan.apps),
            Self::Size => {
                let site = Site::new(shell, Profile::Release);
                size::check(shell, &site.folder, &plan.sized)
            }
            Self::Types => shell.command("npm run --silent types").run(),
            Self::Browser => browser_tests(shell, plan),
        }?;
        Ok(Verdict::Passed)
    }
}

/// One cargo run for all of `packages`, so that they share one build of their dependencies.
fn cargo(shell: &Shell, subcommand: &str, packages: &[&Package]) -> Command {
    let mut cargo = shell.command(&format!("cargo {subcommand} --all-features"));
    cargo.args(selection(shell, packages));
    cargo
}

fn for_wasm<'a>(packages: &[&'a Package]) -> Vec<&'a Package> {
    packages.iter().copied().filter(|it| !it.native_only).collect()
}

fn clippy(shell: &Shell, packages: &[&Package], target: &[&str]) -> Result<()> {
    let mut clippy = cargo(shell, "clippy --all-targets --keep-going", packages);
    clippy.args(target).args(["--", "-D", "warnings"]).run()
}

/// Compiles the facade with no feature, and with each one by itself.
fn features_alone(shell: &Shell, workspace: &Workspace) -> Result<()> {
    let facade = workspace.packages.iter().find(|it| it.cargo_name == "hence");
    let facade = facade.context("there is no crate `hence`")?;
    let features = facade.features.iter().map(|name| format!("hence/{name}"));
    for feature in iter::once(String::new()).chain(features) {
        status("Checking", if feature.is_empty() { "hence" } else { &feature });
        for target in [&["--target", WASM][..], &[]] {
            let mut clippy = shell.command("cargo clippy --quiet --lib --no-default-features");
            clippy.args(selection(shell, &[facade])).args(["--features", &feature]);
            clippy.args(target).args(["--", "-D", "warnings"]).run()?;
        }
    }
    Ok(())
}

/// Compiles the published crates with the Rust that their `rust-version` promises.
fn oldest_rust(shell: &Shell, libraries: &[&Package]) -> Result<Verdict> {
    let version = libraries.iter().find_map(|it| it.rust_version.as_deref());
    let version = version.context("no published crate has a rust-version")?;
    if setup::has_rust_version(shell, version) {
        return Ok(Verdict::Skipped(format!("the other steps use Rust {version} already")));
    }
    let Some(oldest) = setup::toolchain_with_version(shell, version) else {
        let advice = format!("needs `rustup toolchain install {version} --target {WASM}`");
        return Ok(Verdict::Skipped(advice));
    };
    status("Using", oldest.command("rustc --version").read()?);
    cargo(&oldest, "check", libraries).run()?;
    if setup::builds_wasm(&oldest) {
        let mut check = cargo(&oldest, "check", &for_wasm(libraries));
        check.args(["--target", WASM]).run()?;
    } else {
        status("Skipping", format!("{WASM}, which that toolchain lacks"));
    }
    Ok(Verdict::Passed)
}

/// What `wasm-pack test --headless --chrome` does, for several crates in one build.
fn wasm_tests(shell: &Shell, packages: &[&Package]) -> Result<()> {
    let chromium = shell.variables.get("CHROMIUM").context("no Chromium")?;
    let capabilities = serde_json::json!({ "goog:chromeOptions": {
        "binary": chromium.to_string_lossy(),
        "args": ["disable-quic", "disable-background-networking", "disable-component-update"],
    }});
    let settings = shell.root.join("target/webdriver.json");
    files::write(&settings, &capabilities.to_string())?;
    cargo(shell, "test --no-fail-fast --tests", packages)
        .args(["--target", WASM])
        .env("WASM_BINDGEN_USE_BROWSER", "1")
        .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", settings)
        .run()
}

/// Builds a few apps at once, since link-time optimisation and `wasm-opt` each use one core.
fn build(shell: &Shell, apps: &[&Package]) -> Result<()> {
    const WORKERS: usize = 3;
    let next = AtomicUsize::new(0);
    let (failures, failed) = mpsc::channel();
    thread::scope(|scope| {
        for _ in 0..WORKERS {
            scope.spawn(|| {
                while let Some(app) = apps.get(next.fetch_add(1, Ordering::Relaxed)) {
                    if let Err(error) = Site::new(shell, Profile::of(app)).build(app) {
                        failures.send(error.to_string()).expect("the receiver outlives the scope");
                    }
                }
            });
        }
    });
    let failed: Vec<_> = failed.try_iter().collect();
    ensure!(failed.is_empty(), failed.join("\n"));
    Ok(())
}

fn browser_tests(shell: &Shell, plan: &Plan) -> Result<()> {
    // Not `current_exe`, which names a deleted file once cargo has rebuilt xtask.
    let own_path = path::absolute(env::args_os().next().context("xtask has no path")?)?;
    let built: Vec<_> = plan.apps.iter().map(|app| app.name.as_str()).collect();
    shell
        .command("node --test --test-reporter=spec --test-concurrency=2 --test-timeout=900000")
        .args(plan.scripts.iter().map(|script| &script.path))
        .env("HENCE_BUILT", built.join(","))
        .env(server::PREBUILT, server::program_for_tests(shell)?)
        .env("HENCE_XTASK", own_path)
        .run()
}

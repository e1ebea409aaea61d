//! The checks themselves.

use std::{iter, process::Command};

use anyhow::{Context, Result};

use super::{Plan, Step, build, own_path};
use crate::{
    files, gallery, server,
    setup::{self, WASM},
    shell::{Run, Shell, status},
    site::{Profile, Site},
    size,
    workspace::{Kind, Package, Workspace, selection},
};

pub enum Verdict {
    Passed,
    Skipped(String),
}

pub fn run(step: Step, shell: &Shell, workspace: &Workspace, plan: &Plan) -> Result<Verdict> {
    let libraries = workspace.of_kind(Kind::Library);
    let everything: Vec<_> = workspace.packages.iter().collect();
    match step {
        // Setting up the shell has installed them.
        Step::GetBrowsers | Step::GetStacks => Ok(()),
        Step::Fmt => shell.command("cargo fmt --all --check").run(),
        Step::Lint => shell.command("npm run --silent lint").run(),
        Step::Clippy => clippy(shell, &everything, &[]),
        Step::ClippyWasm => clippy(shell, &for_wasm(&everything), &["--target", WASM]),
        // With the server and the dev-dependencies, the features are those that clippy checked.
        Step::Doc => cargo(shell, "doc --no-deps --lib --examples -p www", &libraries)
            .env("RUSTDOCFLAGS", "-D warnings -D missing_docs")
            .run(),
        Step::Api => shell.command("node xtask/api/check.js").run(),
        Step::Features => features_alone(shell, workspace),
        Step::Msrv => return oldest_rust(shell, &libraries),
        Step::Native => native_tests(shell, plan),
        Step::Wasm => wasm_tests(shell, &plan.wasm),
        Step::Build => build::run(shell, workspace, plan),
        Step::Size => size::check(shell, &Site::new(shell, Profile::Release).folder, &plan.sized),
        Step::Types => shell.command("npm run --silent types").run(),
        Step::WebKit if !cfg!(target_os = "linux") => {
            return Ok(Verdict::Skipped("WebKitGTK's driver runs on Linux only".into()));
        }
        Step::Browser | Step::Stacks | Step::Firefox | Step::WebKit => scripts(shell, plan, step),
    }?;
    Ok(Verdict::Passed)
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

fn native_tests(shell: &Shell, plan: &Plan) -> Result<()> {
    let mut cargo = cargo(shell, "test --no-fail-fast", &plan.native);
    if plan.all {
        cargo.env("RUSTDOCFLAGS", "--cfg released --check-cfg cfg(released)");
    }
    cargo.run()
}

/// What `wasm-pack test --headless --chrome` does, for several crates in one build.
fn wasm_tests(shell: &Shell, packages: &[&Package]) -> Result<()> {
    let chromium = shell.variables.get("CHROMIUM").context("no Chromium")?;
    let capabilities = serde_json::json!({
        "goog:chromeOptions": {
            "binary": chromium.to_string_lossy(),
            "args": ["disable-quic", "disable-background-networking", "disable-component-update"],
        },
        // Tests that never yield keep the page from answering the runner until they are all done.
        "timeouts": { "script": 120_000 },
    });
    let settings = shell.root.join("target/webdriver.json");
    files::write(&settings, &capabilities.to_string())?;
    cargo(shell, "test --no-fail-fast --tests", packages)
        .args(["--target", WASM])
        .env("WASM_BINDGEN_USE_BROWSER", "1")
        .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", settings)
        // In seconds. The defaults are too short while another step has the cores.
        .env("WASM_BINDGEN_TEST_TIMEOUT", "120")
        .env("WASM_BINDGEN_TEST_DRIVER_TIMEOUT", "60")
        .run()
}

fn scripts(shell: &Shell, plan: &Plan, step: Step) -> Result<()> {
    let apps = plan.apps.iter().map(|app| app.name.as_str());
    let built: Vec<_> = apps.chain(plan.has_gallery().then_some(gallery::NAME)).collect();
    let programs = build::programs_folder(shell);
    let mut node = shell.command("node --test --test-reporter=spec --test-concurrency=2");
    let is_chromium = matches!(step, Step::Browser | Step::Stacks);
    node.arg("--test-timeout=900000")
        .args(plan.scripts_of(step).map(|script| &script.path))
        .env("HENCE_STEP", step.name())
        .env("HENCE_BROWSER", if is_chromium { "chromium" } else { step.name() })
        .env("HENCE_BUILT", built.join(","))
        .env("HENCE_PROFILE", plan.profile().name())
        .env(server::PREBUILT, programs.join("www"))
        .env("HENCE_PROGRAMS", programs)
        .env("HENCE_XTASK", own_path()?)
        .run()
}

//! `cargo xtask test`: runs each selected step, whatever became of the others, and sums up.

mod plan;
mod steps;

use std::time::Instant;

use anyhow::{Result, ensure};

use self::{
    plan::{Plan, Script},
    steps::{Step, Verdict},
};
use crate::{
    setup::{self, Need},
    workspace::Workspace,
};

pub fn run(workspace: &Workspace, filter: &[String]) -> Result<()> {
    let scripts = Script::find_all(&workspace.root)?;
    let plan = Plan::new(workspace, &scripts, filter)?;
    let steps = plan.steps();
    ensure!(!steps.is_empty(), "`{}` has nothing to run", filter.join(" "));
    let mut shell = setup::ensure(workspace, &needs(&plan, filter.is_empty()))?;
    if filter.is_empty() {
        // These two help with an edit to one crate, and only slow down a build of them all.
        shell.variables.insert("CARGO_INCREMENTAL", "0".into());
        shell.variables.insert("CARGO_PROFILE_DEV_DEBUG", "false".into());
    }

    let started = Instant::now();
    let mut failed = Vec::new();
    let mut summary = String::new();
    for step in steps {
        let (name, start) = (step.name(), Instant::now());
        println!("\n=== {name} ===");
        let verdict = if step.reads_builds() && failed.contains(&Step::Build.name()) {
            Ok(Verdict::Skipped("the build failed".into()))
        } else {
            step.run(&shell, workspace, &plan)
        };
        let outcome = match verdict {
            Ok(Verdict::Passed) => "ok".into(),
            Ok(Verdict::Skipped(reason)) => format!("skipped: {reason}"),
            Err(error) => {
                eprintln!("error: {error:#}");
                failed.push(name);
                "FAILED".into()
            }
        };
        let line = format!("{}  {outcome}\n", timed(name, start));
        print!("{line}");
        summary += &line;
    }
    println!("\n=== summary ===\n{summary}{}", timed("total", started));
    ensure!(failed.is_empty(), "these steps failed: {}", failed.join(" "));
    Ok(())
}

fn timed(name: &str, start: Instant) -> String {
    format!("{name:<12}{:>7.1} s", start.elapsed().as_secs_f32())
}

fn needs(plan: &Plan, is_whole_run: bool) -> Vec<Need> {
    let for_step = |step| -> &[Need] {
        match step {
            Step::Fmt | Step::ClippyWasm => &[Need::Linters],
            Step::Clippy | Step::Features => &[Need::Linters, Need::Tls],
            Step::Lint | Step::Types => &[Need::NodeModules],
            Step::Doc | Step::Msrv | Step::Native => &[Need::Tls],
            Step::Wasm => &[Need::Chromium, Need::ChromeDriver],
            Step::Build | Step::Size => &[Need::Optimiser],
            Step::Browser => &[Need::NodeModules, Need::Chromium, Need::Tls],
        }
    };
    let mut needs: Vec<_> = plan.steps().into_iter().flat_map(for_step).copied().collect();
    if is_whole_run || plan.scripts.iter().any(|it| it.source.contains("FIREFOX")) {
        needs.push(Need::Firefox);
    }
    if plan.scripts.iter().any(|it| it.path.ends_with("starter.test.js")) {
        needs.extend([Need::Linters, Need::Optimiser, Need::Trunk, Need::CargoGenerate]);
    }
    needs
}

//! `cargo xtask test`: runs each selected step, whatever became of the others, and sums up.

mod build;
mod checks;
mod plan;
mod schedule;
mod script;
mod step;

use std::{
    env,
    io::{self, BufRead, BufReader},
    path::{self, PathBuf},
    process::{Command, ExitCode, Stdio},
    sync::mpsc::{self, RecvTimeoutError, Sender},
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};

use self::{checks::Verdict, plan::Plan, schedule::Outcome, script::Script, step::Step};
use crate::{
    cli::Selection,
    setup::{self, Need},
    shell::Shell,
    workspace::Workspace,
};

/// The exit code of a step that had nothing to check. Its last line is the reason.
const SKIPPED: u8 = 77;

pub fn run(workspace: &Workspace, selection: &Selection) -> Result<()> {
    let scripts = Script::find_all(&workspace.root)?;
    let plan = Plan::new(workspace, &scripts, selection)?;
    let steps = plan.steps();
    ensure!(!steps.is_empty(), "`{}` has nothing to run", selection.filter.join(" "));

    // The slow installs are steps, beside the build. One that needs the user's help cannot wait.
    let shell = Shell::new(workspace.root.clone());
    let is_unattended = setup::installs_unattended(&shell);
    let mut needs = plan.needs();
    needs.retain(|need| !(need.is_stack() || need.is_browser() && is_unattended));
    setup::ensure(workspace, &needs)?;

    let (started, xtask) = (Instant::now(), own_path()?);
    let run_step = |step: Step, output: &Sender<String>| {
        let mut command = shell.program(&xtask);
        command.args(["test", "--step", step.name()]).args(selection.arguments());
        outcome(command, output).unwrap_or_else(|error| {
            output.send(format!("error: {error:#}")).ok();
            Outcome::Failed
        })
    };
    let results = schedule::run(&steps, run_step, &mut io::stdout())?;
    println!("\n=== summary ===");
    for result in &results {
        println!("{result}");
    }
    println!("{}  (steps overlap)", timed("total", started.elapsed()));
    let failed = results.iter().filter(|it| it.outcome == Outcome::Failed);
    let failed: Vec<_> = failed.map(|it| it.step.name()).collect();
    ensure!(failed.is_empty(), "these steps failed: {}", failed.join(" "));
    Ok(())
}

/// One step of [`run`], in a process of its own so that its output stays together.
pub fn run_step(workspace: &Workspace, name: &str, selection: &Selection) -> Result<ExitCode> {
    let step = Step::named(name).with_context(|| format!("there is no step `{name}`"))?;
    let scripts = Script::find_all(&workspace.root)?;
    let plan = Plan::new(workspace, &scripts, selection)?;
    let (needs, is_slow): (_, fn(&Need) -> bool) = match step {
        Step::GetBrowsers => (plan.needs(), Need::is_browser),
        Step::GetStacks => (plan.needs(), Need::is_stack),
        // They are there by now, and this finds them.
        _ => (plan.needs_of(step), Need::is_browser),
    };
    let needs: Vec<_> = needs.into_iter().filter(is_slow).collect();
    let mut shell = setup::ensure(workspace, &needs)?;
    if selection.filter.is_empty() {
        // These two help with an edit to one crate, and only slow down a build of them all.
        shell.variables.insert("CARGO_INCREMENTAL", "0".into());
        shell.variables.insert("CARGO_PROFILE_DEV_DEBUG", "false".into());
    }
    Ok(match checks::run(step, &shell, workspace, &plan)? {
        Verdict::Passed => ExitCode::SUCCESS,
        Verdict::Skipped(reason) => {
            println!("{reason}");
            SKIPPED.into()
        }
    })
}

/// Runs a step's process, and sends each line that it prints to `output`.
fn outcome(mut command: Command, output: &Sender<String>) -> Result<Outcome> {
    let (reader, writer) = io::pipe()?;
    command.stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer);
    let mut child = command.spawn().context("cannot start the step")?;
    // It holds the pipe's other end, which would never close.
    drop(command);
    let (sender, lines) = mpsc::channel();
    let mut read = BufReader::new(reader).split(b'\n').map_while(Result::ok);
    thread::spawn(move || read.try_for_each(|line| sender.send(line)));
    let (mut last, mut has_ended) = (String::new(), false);
    loop {
        match lines.recv_timeout(Duration::from_secs(1)) {
            Ok(line) => {
                last = String::from_utf8_lossy(&line).into_owned();
                output.send(last.clone())?;
            }
            // A program that a test has left running would keep the pipe open.
            Err(RecvTimeoutError::Timeout) if !has_ended => has_ended = child.try_wait()?.is_some(),
            Err(_) => break,
        }
    }
    Ok(match child.wait()?.code() {
        Some(0) => Outcome::Passed,
        Some(code) if code == i32::from(SKIPPED) => Outcome::Skipped(last),
        _ => Outcome::Failed,
    })
}

/// Not `current_exe`, which names a deleted file once cargo has rebuilt xtask.
fn own_path() -> Result<PathBuf> {
    Ok(path::absolute(env::args_os().next().context("xtask has no path")?)?)
}

fn timed(name: &str, time: Duration) -> String {
    format!("{name:<13}{:>7.1} s", time.as_secs_f32())
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_step_is_judged_by_its_exit_and_both_its_streams_are_kept() {
        for (end, expected) in [
            ("exit 0", Outcome::Passed),
            ("exit 77", Outcome::Skipped("two".into())),
            ("(sleep 30; echo left behind) & exit 0", Outcome::Passed),
            ("exit 1", Outcome::Failed),
            ("kill $$", Outcome::Failed),
        ] {
            let mut command = Command::new("sh");
            command.arg("-c").arg(format!("echo one >&2; echo two; {end}"));
            let (output, lines) = mpsc::channel();
            assert_eq!(outcome(command, &output).unwrap(), expected);
            assert_eq!(lines.try_iter().collect::<Vec<_>>(), ["one", "two"]);
        }
    }
}

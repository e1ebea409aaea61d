//! `cargo xtask`: the project's commands. See `docs/contributing.md`.

mod cli;
mod files;
mod gallery;
mod serve;
mod server;
mod setup;
mod shell;
mod site;
mod size;
mod test;
mod watch;
mod workspace;

use std::{env, process::ExitCode};

use anyhow::{Result, ensure};

use crate::{
    cli::Task,
    setup::Need,
    shell::{Run, Shell, status},
    site::{Profile, Site},
    workspace::Workspace,
};

fn main() -> ExitCode {
    let args: Vec<String> = env::args().skip(1).collect();
    cli::parse(&args).and_then(run).unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::FAILURE
    })
}

fn run(task: Task) -> Result<ExitCode> {
    let load = || Workspace::load(&Shell::new(env::current_dir()?));
    match task {
        Task::Help => println!("{}", cli::USAGE),
        Task::Serve { port, watch } => serve::run(load()?, port, watch)?,
        Task::Test(selection) => test::run(&load()?, &selection)?,
        Task::TestStep(name, selection) => return test::run_step(&load()?, &name, &selection),
        Task::Build { names, debug } => build(&load()?, &names, debug)?,
        Task::Size(names) => size(&load()?, &names)?,
        Task::Bench(args) => bench(&load()?, &args)?,
        Task::Env => println!("{}", setup::ensure(&load()?, &[Need::Optimiser])?.exports()),
    }
    Ok(ExitCode::SUCCESS)
}

fn build(workspace: &Workspace, names: &[String], debug: bool) -> Result<()> {
    let (galleries, apps): (Vec<_>, Vec<_>) =
        names.iter().cloned().partition(|name| name == gallery::NAME);
    let is_gallery_alone = apps.is_empty() && !galleries.is_empty();
    let apps = if is_gallery_alone { Vec::new() } else { workspace.apps_named(&apps)? };
    let (profile, needs) =
        if debug { (Profile::Debug, &[][..]) } else { (Profile::Release, &[Need::Optimiser][..]) };
    let shell = setup::ensure(workspace, needs)?;
    for app in &apps {
        let site = Site::of(&shell, app, profile);
        site.build(app)?;
        status("Wrote", site.folder.join(&app.name).display());
    }
    if names.is_empty() || !galleries.is_empty() {
        let site = Site::new(&shell, profile);
        gallery::build(&site, &workspace.examples())?;
        status("Wrote", gallery::export(&site, &workspace.examples())?.display());
    }
    Ok(())
}

fn size(workspace: &Workspace, names: &[String]) -> Result<()> {
    let examples = workspace.apps_named(names)?;
    for app in &examples {
        let name = &app.name;
        ensure!(app.is_example(), "{name} is a fixture, and has no budget");
    }
    let shell = setup::ensure(workspace, &[Need::Optimiser])?;
    let site = Site::new(&shell, Profile::Release);
    site.build_all(&examples)?;
    size::check(&shell, &site.folder, &examples)
}

fn bench(workspace: &Workspace, args: &[String]) -> Result<()> {
    let needs = [Need::Optimiser, Need::NodeModules, Need::Chromium];
    let shell = setup::ensure(workspace, &needs)?;
    shell.command("node bench/run.js").args(args).run()
}

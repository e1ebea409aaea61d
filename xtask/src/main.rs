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
    match cli::parse(&args).and_then(run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(task: Task) -> Result<()> {
    let load = || Workspace::load(&Shell::new(env::current_dir()?));
    match task {
        Task::Help => println!("{}", cli::USAGE),
        Task::Serve { port, watch } => serve::run(load()?, port, watch)?,
        Task::Test(filter) => test::run(&load()?, &filter)?,
        Task::Build(names) => build(&load()?, &names)?,
        Task::Size(names) => size(&load()?, &names)?,
        Task::Bench(args) => bench(&load()?, &args)?,
        Task::Env => println!("{}", setup::ensure(&load()?, &[Need::Optimiser])?.exports()),
    }
    Ok(())
}

fn build(workspace: &Workspace, names: &[String]) -> Result<()> {
    let (galleries, apps): (Vec<_>, Vec<_>) =
        names.iter().cloned().partition(|name| name == gallery::NAME);
    let is_gallery_alone = apps.is_empty() && !galleries.is_empty();
    let apps = if is_gallery_alone { Vec::new() } else { workspace.apps_named(&apps)? };
    let shell = setup::ensure(workspace, &[Need::Optimiser])?;
    for app in &apps {
        let site = Site::new(&shell, Profile::of(app));
        site.build(app)?;
        status("Wrote", site.folder.join(&app.name).display());
    }
    if names.is_empty() || !galleries.is_empty() {
        let (site, dist) = (Site::new(&shell, Profile::Release), workspace.root.join("dist"));
        gallery::build(&site, &workspace.examples())?;
        gallery::export(&site, &workspace.examples(), &dist)?;
        status("Wrote", dist.display());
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

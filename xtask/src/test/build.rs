//! The `build` step. It makes all that the scripts open or run, so that they need not wait for cargo
//! while another step has it.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
    sync::Mutex,
    thread,
};

use anyhow::{Context, Result, ensure};

use super::Plan;
use crate::{
    files, gallery, server,
    setup::WASM,
    shell::{Run, Shell},
    site::{Profile, Site},
    workspace::{Package, Workspace, selection},
};

type Job<'a> = Box<dyn FnOnce() -> Result<()> + Send + 'a>;

pub fn run(shell: &Shell, workspace: &Workspace, plan: &Plan) -> Result<()> {
    let (site, examples) = (Site::new(shell, plan.profile()), workspace.examples());
    let mut jobs: Vec<Job> = Vec::new();
    if plan.profile() == Profile::Debug {
        jobs.push(Box::new(|| together(&site, workspace, plan)));
    } else {
        // Each by itself, with its own features, as a user builds it.
        for app in &plan.apps {
            jobs.push(Box::new(|| Site::of(shell, app, Profile::Release).build(app)));
        }
        if plan.has_gallery() {
            jobs.push(Box::new(|| gallery::compile(&site)));
        }
    }
    if plan.scripts().next().is_some() {
        jobs.push(Box::new(|| programs(shell, plan)));
    }
    side_by_side(jobs)?;
    if plan.has_gallery() {
        server::use_program(programs_folder(shell).join("www"));
        gallery::assemble(&site, &examples)?;
        gallery::export(&site, &examples)?;
    }
    Ok(())
}

/// Makes debug builds with as few cargo runs as can be. Their apps then share one build of Hence,
/// with every feature that any of them asks for.
fn together(site: &Site, workspace: &Workspace, plan: &Plan) -> Result<()> {
    let shell = site.shell;
    let islands = workspace.packages.iter().filter(|it| it.cargo_name == gallery::ISLANDS);
    let islands = islands.filter(|_| plan.has_gallery());
    for group in groups(plan.apps.iter().copied().chain(islands)) {
        let mut cargo = shell.command("cargo build --lib --keep-going --target");
        cargo.arg(WASM).args(selection(shell, &group)).run()?;
        let job = |app: &'_ Package| {
            let name = app.module.as_ref().with_context(|| format!("{} is no cdylib", app.name))?;
            let module = workspace.target.join(WASM).join(format!("debug/{name}.wasm"));
            if app.cargo_name == gallery::ISLANDS {
                return site.bind(&module, &gallery::pkg(site));
            }
            Site::of(shell, app, Profile::Debug).build_from(app, &module)
        };
        side_by_side(group.iter().map(|app| Box::new(|| job(app)) as Job).collect())?;
    }
    Ok(())
}

/// An app that turns a package's default features off must not get them from another app.
fn groups<'a>(apps: impl Iterator<Item = &'a Package>) -> Vec<Vec<&'a Package>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for app in apps {
        groups.entry(&app.without_defaults).or_default().push(app);
    }
    groups.into_values().collect()
}

/// Where the scripts find the workspace's binaries. Cargo replaces those in its own folder.
pub fn programs_folder(shell: &Shell) -> PathBuf {
    shell.root.join("target/site/programs")
}

fn programs(shell: &Shell, plan: &Plan) -> Result<()> {
    let names: BTreeSet<_> = plan.scripts().flat_map(|it| it.programs()).chain(["www"]).collect();
    let built = server::programs_for_tests(shell, &Vec::from_iter(names))?;
    let folder = programs_folder(shell);
    files::remove_folder(&folder)?;
    files::create_folder(&folder)?;
    built.iter().try_for_each(|program| link_into(&folder, program))
}

/// A link where possible: a copy cannot be run while another thread's fork still holds it open.
fn link_into(folder: &Path, program: &Path) -> Result<()> {
    let link = folder.join(program.file_name().context("a program has no name")?);
    let linked = fs::hard_link(program, &link).or_else(|_| fs::copy(program, &link).map(drop));
    linked.with_context(|| format!("cannot copy {}", program.display()))
}

/// Runs every job, a few at once, since link-time optimisation and `wasm-opt` each use one core.
fn side_by_side(jobs: Vec<Job>) -> Result<()> {
    const WORKERS: usize = 3;
    let (jobs, failed) = (Mutex::new(jobs.into_iter()), Mutex::new(Vec::new()));
    let next = || jobs.lock().expect("no job runs under the lock").next();
    thread::scope(|scope| {
        for _ in 0..WORKERS {
            scope.spawn(|| {
                while let Some(job) = next() {
                    if let Err(error) = job() {
                        failed.lock().expect("a push does not panic").push(format!("{error:#}"));
                    }
                }
            });
        }
    });
    let failed = failed.into_inner()?;
    ensure!(failed.is_empty(), failed.join("\n"));
    Ok(())
}

#[cfg(test)]
mod tests {
    use anyhow::bail;

    use super::*;
    use crate::workspace::tests::{names, sample};

    #[test]
    fn an_app_that_turns_default_features_off_is_built_apart() {
        let workspace = sample();
        let groups = groups(workspace.apps().into_iter());
        let groups: Vec<_> = groups.iter().map(|group| names(group)).collect();
        assert_eq!(groups, [vec!["bare", "counter"], vec!["forms"]]);
    }

    #[test]
    fn a_job_that_fails_stops_no_other() {
        let jobs = (0..7).map(|number| Box::new(move || bail!("job {number}")) as Job);
        assert_eq!(side_by_side(jobs.collect()).unwrap_err().to_string().lines().count(), 7);
    }
}

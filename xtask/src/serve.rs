//! `cargo xtask serve`.

use std::{
    collections::BTreeMap,
    io::ErrorKind,
    net::{Ipv4Addr, TcpListener},
    thread::sleep,
    time::{Duration, Instant, SystemTime},
};

use anyhow::{Context, Result, bail};

use crate::{
    gallery,
    server::Server,
    setup::{self, Need},
    shell::{Shell, status},
    site::{Profile, Site},
    watch::{self, Watcher, Work},
    workspace::{Package, Workspace},
};

const POLL_INTERVAL: Duration = Duration::from_millis(100);

pub fn run(workspace: Workspace, port: u16, watch: bool) -> Result<()> {
    check_port(port)?;
    if watch {
        let shell = setup::ensure(&workspace, &[])?;
        return serve_and_watch(&shell, workspace, port);
    }
    let shell = setup::ensure(&workspace, &[Need::Optimiser])?;
    let site = Site::new(&shell, Profile::Release);
    site.build_all(&workspace.examples())?;
    gallery::build(&site, &workspace.examples())?;
    let mut server = Server::start(&shell, &site.folder, port, false)?;
    println!("Serving {}/ (Ctrl-C stops)", server.url);
    loop {
        server.check_running()?;
        sleep(POLL_INTERVAL);
    }
}

/// Fails now, not after minutes of building.
fn check_port(port: u16) -> Result<()> {
    match TcpListener::bind((Ipv4Addr::LOCALHOST, port)) {
        Err(error) if error.kind() == ErrorKind::AddrInUse => {
            bail!("port {port} is already in use; choose another with --port")
        }
        result => (result.map(drop)).with_context(|| format!("cannot listen on port {port}")),
    }
}

/// What an example's pages are told.
struct Outcome {
    version: u64,
    error: Option<String>,
}

fn serve_and_watch(shell: &Shell, mut workspace: Workspace, port: u16) -> Result<()> {
    let site = Site::new(shell, Profile::Watch);
    let mut watcher = Watcher::new(&workspace.root);
    gallery::build(&site, &workspace.examples())?;
    let first_builds: Vec<_> = (workspace.examples().into_iter())
        .map(|app| (app.name.clone(), update(&site, app, Work::Compile)))
        .collect();

    let mut server = Server::start(shell, &site.folder, port, true)?;
    let mut broken = BTreeMap::new();
    for (name, outcome) in first_builds {
        server.publish(&name, outcome.version, outcome.error.as_deref())?;
        broken.insert(name, outcome.error.is_some());
    }
    println!("Serving {}/ and watching for edits (Ctrl-C stops)", server.url);

    let mut pending = BTreeMap::<String, Work>::new();
    let mut in_view = None;
    loop {
        server.check_running()?;
        let changes = watcher.changes();
        if changes.iter().any(|file| file.ends_with("Cargo.toml")) {
            // A manifest that does not parse also fails the rebuild below, which reports it.
            if let Ok(current) = Workspace::load(shell) {
                workspace = current;
                report(gallery::write(&site, &workspace.examples()));
            }
        }
        for (app, work) in watch::affected(&workspace, &changes) {
            // Only a compile may take an error off the page.
            let is_sound = broken.get(&app.name) == Some(&false);
            let queued = pending.entry(app.name.clone()).or_insert(work);
            *queued = if is_sound { work.max(*queued) } else { Work::Compile };
        }

        // One example at a time, so that the one being looked at never waits for all the others.
        in_view = server.last_viewed().or(in_view);
        let urgent = in_view.as_ref().and_then(|name| pending.remove_entry(name));
        let Some((name, work)) = urgent.or_else(|| pending.pop_first()) else {
            sleep(POLL_INTERVAL);
            continue;
        };
        if let Some(app) = workspace.examples().iter().find(|app| app.name == name) {
            let outcome = update(&site, app, work);
            report(gallery::update(&site, &workspace.examples(), app));
            server.publish(&name, outcome.version, outcome.error.as_deref())?;
            broken.insert(name, outcome.error.is_some());
        }
    }
}

/// A page of the gallery that cannot be written, say in the middle of a save, is no reason to stop.
fn report(result: Result<()>) {
    if result.is_err() {
        status("Failed", "to update the gallery's pages");
    }
}

fn update(site: &Site, app: &Package, work: Work) -> Outcome {
    let start = Instant::now();
    let mut log = String::new();
    let result = site.lock(app).and_then(|_lock| {
        let compiled = match work {
            Work::Compile => site.compile(app, &mut log),
            Work::Copy => Ok(()),
        };
        // Also after a failure, so that there is a page to show it on.
        compiled.and(site.stage(app))
    });
    match &result {
        Ok(()) => status("Ready", format!("/{}/ in {:.1?}", app.name, start.elapsed())),
        Err(error) => status("Failed", error),
    }
    // The time, so that pages also reload after a restart.
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    Outcome {
        version: now.as_millis() as u64,
        error: (result.err()).map(|error| format!("{error}\n\n{}", from_first_error(&log))),
    }
}

/// Leaves out the progress and the warnings that come before what the user has to mend.
fn from_first_error(log: &str) -> &str {
    match log.find("\nerror") {
        Some(newline) if !log.starts_with("error") => &log[newline + 1..],
        _ => log,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_shows_the_log_from_its_first_error() {
        let errors = "error[E0308]: mismatched types\nerror: could not compile\n";
        assert_eq!(from_first_error(errors), errors);
        let log = format!("   Compiling error-chain\nwarning: unused\n{errors}");
        assert_eq!(from_first_error(&log), errors);
        assert_eq!(from_first_error("Error: no cdylib"), "Error: no cdylib");
    }
}

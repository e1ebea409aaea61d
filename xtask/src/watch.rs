//! Notices edits, and works out which examples they affect.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    thread::sleep,
    time::{Duration, SystemTime},
};

use crate::{
    files, site,
    workspace::{Package, Workspace},
};

/// Long enough for an editor to finish a save that takes several steps.
const SETTLE: Duration = Duration::from_millis(20);

type Snapshot = BTreeMap<PathBuf, (SystemTime, u64)>;

/// Polls, which needs no dependency and also works on network and container mounts.
pub struct Watcher {
    root: PathBuf,
    seen: Snapshot,
}

impl Watcher {
    pub fn new(root: &Path) -> Self {
        let (root, seen) = (root.to_owned(), snapshot(root));
        Self { root, seen }
    }

    /// The files written, added or removed since the last call, relative to the workspace.
    pub fn changes(&mut self) -> Vec<PathBuf> {
        if snapshot(&self.root) == self.seen {
            return Vec::new();
        }
        sleep(SETTLE);
        let before = std::mem::replace(&mut self.seen, snapshot(&self.root));
        let added = self.seen.keys().filter(|file| !before.contains_key(*file));
        let altered = before.iter().filter(|(file, was)| self.seen.get(*file) != Some(was));
        added.chain(altered.map(|(file, _)| file)).cloned().collect()
    }
}

fn snapshot(root: &Path) -> Snapshot {
    let sources = ["crates", "examples", "packages"].map(|folder| files::walk(&root.join(folder)));
    let entry = |file: PathBuf| {
        let metadata = file.metadata().ok()?;
        let state = (metadata.modified().ok()?, metadata.len());
        Some((file.strip_prefix(root).ok()?.to_owned(), state))
    };
    let all = sources.into_iter().flatten().chain([root.join("Cargo.toml")]);
    all.filter_map(entry).collect()
}

/// What an example needs after an edit. The greater includes the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Work {
    Copy,
    Compile,
}

pub fn affected<'a>(workspace: &'a Workspace, changes: &[PathBuf]) -> Vec<(&'a Package, Work)> {
    let work = |app| changes.iter().filter_map(|file| work_for(workspace, app, file)).max();
    let examples = workspace.examples().into_iter();
    examples.filter_map(|app| Some((app, work(app)?))).collect()
}

fn work_for(workspace: &Workspace, app: &Package, file: &Path) -> Option<Work> {
    let within = |folder| file.strip_prefix(folder).ok().filter(|it| !it.starts_with("tests"));
    if let Some(own) = within(app.folder.as_path()) {
        return Some(if site::is_asset(own) { Work::Copy } else { Work::Compile });
    }
    if file.starts_with("packages") {
        let is_bundled = workspace.root.join(&app.folder).join("vite.config.js").is_file();
        return is_bundled.then_some(Work::Copy);
    }
    let in_dependency = workspace.dependencies_of(app).into_iter().any(|it| within(it).is_some());
    (in_dependency || file == Path::new("Cargo.toml")).then_some(Work::Compile)
}

#[cfg(test)]
mod tests {
    use super::{Work::*, *};
    use crate::workspace::tests::sample;

    #[track_caller]
    fn check(changes: &[&str], expected: &[(&str, Work)]) {
        let workspace = sample();
        let changes: Vec<_> = changes.iter().map(PathBuf::from).collect();
        let found = affected(&workspace, &changes).into_iter();
        let found: Vec<_> = found.map(|(app, work)| (&*app.name, work)).collect();
        assert_eq!(found, expected);
    }

    #[test]
    fn an_examples_own_files_affect_only_it() {
        check(&["examples/bare/style.css"], &[("bare", Copy)]);
        let both = ["examples/bare/src/lib.rs", "examples/bare/style.css"];
        check(&both, &[("bare", Compile)]);
    }

    #[test]
    fn a_crate_affects_the_examples_built_from_it() {
        check(&["crates/runtime/src/lib.rs"], &[("counter", Compile)]);
        check(&["crates/dom/js/host.js"], &[("counter", Compile)]);
        check(&["Cargo.toml"], &[("bare", Compile), ("counter", Compile)]);
    }

    #[test]
    fn tests_affect_nothing() {
        check(&["examples/bare/tests/page.test.js"], &[]);
        check(&["crates/dom/tests/web.rs", "crates/testing/src/lib.rs"], &[]);
    }
}

//! What a filter selects.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::Step;
use crate::{
    files,
    workspace::{Kind, Package, Workspace},
};

/// A file for `node --test`.
#[derive(Debug, PartialEq)]
pub struct Script {
    /// Relative to the workspace.
    pub path: PathBuf,
    pub source: String,
}

impl Script {
    pub fn find_all(root: &Path) -> Result<Vec<Self>> {
        let folders = ["bench", "crates", "examples", "tests", "www", "xtask"];
        let all = folders.iter().flat_map(|it| files::walk(&root.join(it)));
        all.filter(|file| file.to_string_lossy().ends_with(".test.js"))
            .map(|file| {
                let (path, source) = (file.strip_prefix(root)?.into(), files::read(&file)?);
                Ok(Self { path, source })
            })
            .collect()
    }

    /// Whether the script lies in the app's folder, or has a string that starts with its name.
    /// The harness builds whatever this misses, when a test opens it.
    fn uses(&self, app: &Package) -> bool {
        const QUOTES: [char; 3] = ['\'', '"', '`'];
        let is_named = self.source.match_indices(&app.name).any(|(at, name)| {
            let (before, after) = (&self.source[..at], &self.source[at + name.len()..]);
            before.strip_suffix('/').unwrap_or(before).ends_with(QUOTES)
                && (after.starts_with(QUOTES) || after.starts_with(['/', '?', '#']))
        });
        is_named || self.path.starts_with(&app.folder)
    }
}

#[derive(Default)]
pub struct Plan<'a> {
    /// Steps that cover the whole workspace and have nothing to narrow.
    whole: Vec<Step>,
    pub native: Vec<&'a Package>,
    pub wasm: Vec<&'a Package>,
    pub apps: Vec<&'a Package>,
    pub sized: Vec<&'a Package>,
    pub scripts: Vec<&'a Script>,
}

impl<'a> Plan<'a> {
    pub fn new(workspace: &'a Workspace, scripts: &'a [Script], filter: &[String]) -> Result<Self> {
        let mut plan = Self::default();
        if filter.is_empty() {
            for step in Step::ALL {
                plan.add_step(step, workspace, scripts);
            }
        }
        for word in filter {
            let packages = workspace.packages.iter().filter(|it| it.answers_to(word));
            let packages: Vec<_> = packages.collect();
            if let Some(step) = Step::ALL.into_iter().find(|step| step.name() == word) {
                plan.add_step(step, workspace, scripts);
            } else if !packages.is_empty() {
                for package in packages {
                    plan.add_package(package, scripts);
                }
            } else {
                let part = word.trim_start_matches("./");
                let matches = |it: &&Script| it.path.to_string_lossy().contains(part);
                ensure!(
                    scripts.iter().any(|it| matches(&it)),
                    "`{word}` is not a step, an example, a fixture, a crate or part of a test \
                     file's path; see `cargo xtask help`"
                );
                add(&mut plan.scripts, scripts.iter().filter(matches));
            }
        }
        let is_used = |app: &&Package| plan.scripts.iter().any(|script| script.uses(app));
        add(&mut plan.apps, workspace.apps().into_iter().filter(is_used));
        add(&mut plan.apps, plan.sized.iter().copied());
        Ok(plan)
    }

    fn add_step(&mut self, step: Step, workspace: &'a Workspace, scripts: &'a [Script]) {
        let packages = workspace.packages.iter();
        match step {
            Step::Native => add(&mut self.native, packages),
            Step::Wasm => add(&mut self.wasm, packages.filter(|it| it.wasm_tests)),
            Step::Build => add(&mut self.apps, workspace.apps()),
            Step::Size => add(&mut self.sized, workspace.examples()),
            Step::Browser => add(&mut self.scripts, scripts),
            Step::Types => {
                // An example's `main.js` is checked against the declarations in its `pkg/`.
                add(&mut self.apps, workspace.examples());
                add(&mut self.whole, [step]);
            }
            _ => add(&mut self.whole, [step]),
        }
    }

    fn add_package(&mut self, package: &'a Package, scripts: &'a [Script]) {
        add(&mut self.wasm, package.wasm_tests.then_some(package));
        add(&mut self.sized, package.is_example().then_some(package));
        if package.kind == Kind::Fixture {
            add(&mut self.apps, [package]);
            add(&mut self.scripts, scripts.iter().filter(|it| it.uses(package)));
        } else {
            add(&mut self.native, [package]);
            let own = scripts.iter().filter(|it| it.path.starts_with(&package.folder));
            add(&mut self.scripts, own);
        }
    }

    /// The steps that have something to do, in order.
    pub fn steps(&self) -> Vec<Step> {
        let has_work = |step: &Step| match step {
            Step::Native => !self.native.is_empty(),
            Step::Wasm => !self.wasm.is_empty(),
            Step::Build => !self.apps.is_empty(),
            Step::Size => !self.sized.is_empty(),
            Step::Browser => !self.scripts.is_empty(),
            _ => self.whole.contains(step),
        };
        Step::ALL.into_iter().filter(has_work).collect()
    }
}

fn add<T: PartialEq>(set: &mut Vec<T>, items: impl IntoIterator<Item = T>) {
    for item in items {
        if !set.contains(&item) {
            set.push(item);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Step::*, *};
    use crate::workspace::tests::{names, sample};

    fn scripts() -> [Script; 3] {
        [
            ("examples/counter/tests/page.test.js", "open(t, NAME)"),
            ("tests/browser/inputs.test.js", "open(t, 'forms?case=1')"),
            ("tests/browser/other.test.js", "test('forms of a counter')"),
        ]
        .map(|(path, source)| Script { path: path.into(), source: source.into() })
    }

    #[track_caller]
    fn check(filter: &[&str], steps: &[Step], apps: &[&str], script_indices: &[usize]) {
        let (workspace, scripts) = (sample(), scripts());
        let filter: Vec<_> = filter.iter().map(|word| word.to_string()).collect();
        let plan = Plan::new(&workspace, &scripts, &filter).unwrap();
        assert_eq!(plan.steps(), steps);
        assert_eq!(names(&plan.apps), apps);
        let expected: Vec<_> = script_indices.iter().map(|&at| &scripts[at]).collect();
        assert_eq!(plan.scripts, expected);
    }

    #[test]
    fn no_filter_selects_everything() {
        check(&[], &Step::ALL, &["bare", "counter", "forms"], &[0, 1, 2]);
    }

    #[test]
    fn a_package_selects_its_own_tests() {
        check(&["counter"], &[Native, Build, Size, Browser], &["counter"], &[0]);
        check(&["forms"], &[Build, Browser], &["forms"], &[1]);
        check(&["hence-dom", "dom"], &[Native, Wasm], &[], &[]);
    }

    #[test]
    fn a_step_or_a_file_brings_the_builds_it_needs() {
        check(&["lint", "fmt"], &[Fmt, Lint], &[], &[]);
        check(&["size"], &[Build, Size], &["bare", "counter"], &[]);
        check(&["inputs"], &[Build, Browser], &["forms"], &[1]);
        check(&["./tests/browser/other.test.js"], &[Browser], &[], &[2]);
    }

    #[test]
    fn a_word_that_selects_nothing_is_an_error() {
        let filter = ["counter".into(), "conter".into()];
        let error = Plan::new(&sample(), &scripts(), &filter).err().unwrap();
        assert!(error.to_string().starts_with("`conter` is not"));
    }
}

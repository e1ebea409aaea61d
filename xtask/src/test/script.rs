//! The files for `node --test`, and what their text says that they need.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::Step;
use crate::{files, workspace::Package};

/// Starts the line that names a script's steps.
const MARK: &str = "// xtask:";

#[derive(Debug, PartialEq)]
pub struct Script {
    /// Relative to the workspace.
    pub path: PathBuf,
    /// The steps that run it.
    pub steps: Vec<Step>,
    source: String,
}

impl Script {
    pub fn find_all(root: &Path) -> Result<Vec<Self>> {
        let folders = ["bench", "crates", "examples", "tests", "www", "xtask"];
        let all = folders.iter().flat_map(|it| files::walk(&root.join(it)));
        all.filter(|file| file.to_string_lossy().ends_with(".test.js"))
            .map(|file| Self::new(file.strip_prefix(root)?, &files::read(&file)?))
            .collect()
    }

    pub fn new(path: &Path, source: &str) -> Result<Self> {
        let names = source.lines().find_map(|line| line.strip_prefix(MARK)).unwrap_or("browser");
        let step = |name| {
            Step::named(name).filter(|step| step.runs_scripts()).with_context(|| {
                let path = path.display();
                format!("{path}: `{MARK}` takes browser, stacks, firefox or webkit, not `{name}`")
            })
        };
        let steps = names.trim().split(' ').map(step).collect::<Result<_>>()?;
        Ok(Self { path: path.into(), steps, source: source.into() })
    }

    /// Whether the script lies in the app's folder, or has a string that starts with its name.
    /// The harness builds whatever this misses, when a test opens it.
    pub fn uses(&self, app: &Package) -> bool {
        const QUOTES: [char; 3] = ['\'', '"', '`'];
        let is_named = self.source.match_indices(&app.name).any(|(at, name)| {
            let (before, after) = (&self.source[..at], &self.source[at + name.len()..]);
            before.strip_suffix('/').unwrap_or(before).ends_with(QUOTES)
                && (after.starts_with(QUOTES) || after.starts_with(['/', '?', '#']))
        });
        let uses_all = self.source.contains("examples()") || self.uses_gallery();
        is_named || self.path.starts_with(&app.folder) || uses_all && app.is_example()
    }

    pub fn uses_gallery(&self) -> bool {
        self.source.contains("build('')") || self.source.contains("open(t, '')")
    }

    /// The workspace's binaries that it runs.
    pub fn programs(&self) -> impl Iterator<Item = &str> {
        self.source.split("nativeProgram('").skip(1).filter_map(|rest| rest.split('\'').next())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn script(source: &str) -> Result<Script> {
        Script::new(Path::new("a.test.js"), source)
    }

    #[test]
    fn a_script_names_its_steps_or_runs_in_chromium() {
        assert_eq!(script("// Fields.").unwrap().steps, [Step::Browser]);
        let steps = script("// Fields.\r\n// xtask: browser webkit\r\n").unwrap().steps;
        assert_eq!(steps, [Step::Browser, Step::WebKit]);
    }

    #[test]
    fn a_script_that_no_step_would_run_is_an_error() {
        for name in ["safari", "clippy", ""] {
            let error = script(&format!("// xtask: {name}")).unwrap_err().to_string();
            assert!(error.starts_with("a.test.js: ") && error.ends_with(&format!("not `{name}`")));
        }
    }

    #[test]
    fn programs_are_found_by_name() {
        let script = script("import { nativeProgram }; nativeProgram('a-b'); nativeProgram('c')");
        assert_eq!(script.unwrap().programs().collect::<Vec<_>>(), ["a-b", "c"]);
    }
}

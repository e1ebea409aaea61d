//! Builds apps with wasm-pack and lays them out under `target/site/` as they are served.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::{
    files, server, setup,
    shell::{Run, Shell, status},
    workspace::{self, Package},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    /// Examples as they ship.
    Release,
    /// Examples while they are being edited.
    Watch,
    /// Fixtures, which keep their debug diagnostics.
    Fixture,
}

impl Profile {
    /// How `app` is built for tests.
    pub fn of(app: &Package) -> Self {
        if app.is_example() { Self::Release } else { Self::Fixture }
    }
}

pub struct Site<'a> {
    shell: &'a Shell,
    profile: Profile,
    pub folder: PathBuf,
}

impl<'a> Site<'a> {
    pub fn new(shell: &'a Shell, profile: Profile) -> Self {
        let folder = shell.root.join("target/site").join(match profile {
            Profile::Release => "release",
            Profile::Watch => "watch",
            Profile::Fixture => "fixtures",
        });
        Self { shell, profile, folder }
    }

    pub fn build_all(&self, apps: &[&Package]) -> Result<()> {
        apps.iter().try_for_each(|app| self.build(app))
    }

    pub fn build(&self, app: &Package) -> Result<()> {
        let _lock = self.lock(app)?;
        self.compile(app, &mut String::new())?;
        self.stage(app)
    }

    /// Keeps other runs of xtask from building `app` for this site.
    pub fn lock(&self, app: &Package) -> Result<File> {
        files::lock(&self.scratch(app).join("lock"))
    }

    /// Runs wasm-pack, and appends what it says to `log`.
    pub fn compile(&self, app: &Package, log: &mut String) -> Result<()> {
        status("Building", app.folder.display());
        // Snippets that are no longer used would otherwise stay, and count towards the size.
        files::remove_folder(&self.pkg(app))?;
        let mut wasm_pack = self.shell.command("wasm-pack --log-level error build --target web");
        wasm_pack.args(["--mode", "no-install", "--out-dir"]).arg(self.pkg(app));
        if self.profile != Profile::Release {
            wasm_pack.args(["--dev", "--no-pack"]);
        }
        wasm_pack.arg(&app.folder).arg("--").args(workspace::selection(self.shell, &[app]));
        let built = wasm_pack.run_logged(log);
        built.with_context(|| format!("{} did not build", app.folder.display()))
    }

    /// Replaces the app's folder in the site with its page and its last build.
    pub fn stage(&self, app: &Package) -> Result<()> {
        let source = self.shell.root.join(&app.folder);
        let has_page = source.join("index.html").is_file();
        ensure!(has_page, "{} has no index.html", app.folder.display());
        let (new, old) = (self.scratch(app).join("new"), self.scratch(app).join("old"));
        files::remove_folder(&new)?;
        if source.join("vite.config.js").is_file() {
            self.bundle(app, &new)?;
        } else {
            files::copy(&source, &new, is_asset)?;
            files::copy(&self.pkg(app), &new.join("pkg"), is_module)?;
        }

        // Two renames, so that a page that is loading hardly ever finds a file missing.
        let served = self.folder.join(&app.name);
        files::create_folder(&self.folder)?;
        files::remove_folder(&old)?;
        if served.exists() {
            fs::rename(&served, &old)?;
        }
        fs::rename(&new, &served).with_context(|| format!("cannot replace {}", served.display()))
    }

    /// Has Vite write the app's page, with its last build, to `out`.
    fn bundle(&self, app: &Package, out: &Path) -> Result<()> {
        setup::ensure_node_modules(self.shell)?;
        let mut vite = self.shell.command("node");
        vite.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/vite-build.js"));
        vite.arg(self.shell.root.join(&app.folder)).arg(self.pkg(app)).arg(out).read().map(drop)
    }

    /// Writes the front page, and drops examples that no longer exist.
    pub fn write_gallery(&self, examples: &[&Package]) -> Result<()> {
        files::create_folder(&self.folder)?;
        for entry in fs::read_dir(&self.folder)? {
            let path = entry?.path();
            if path.is_dir() && !examples.iter().any(|app| path.ends_with(&app.name)) {
                files::remove_folder(&path)?;
            }
        }
        let entries: Value = (examples.iter())
            .map(|app| json!({ "name": app.name, "title": app.title, "description": app.description }))
            .collect();
        let mut www = self.shell.program(server::program(self.shell)?);
        www.arg("gallery").arg(&self.folder).arg(entries.to_string()).run()
    }

    /// Replaces `dist` with this site.
    pub fn export(&self, examples: &[&Package], dist: &Path) -> Result<()> {
        self.write_gallery(examples)?;
        files::remove_folder(dist)?;
        files::copy(&self.folder, dist, |_| true)?;
        examples.iter().try_for_each(|app| {
            let pkg = Path::new(&app.name).join("pkg");
            files::copy(&self.folder.join(&pkg), &dist.join(&pkg), |_| true)
        })
    }

    /// wasm-pack's output. It stays beside the source, where `tsc` and editors look for it, except
    /// that a watch build must not replace a release one.
    fn pkg(&self, app: &Package) -> PathBuf {
        match self.profile {
            Profile::Watch => self.scratch(app).join("pkg"),
            _ => self.shell.root.join(&app.folder).join("pkg"),
        }
    }

    fn scratch(&self, app: &Package) -> PathBuf {
        self.folder.with_extension("work").join(&app.name)
    }
}

/// Whether a file, named relative to its app's folder, is served as it is.
pub fn is_asset(file: &Path) -> bool {
    !file.starts_with("src")
        && !file.starts_with("tests")
        && !files::has_extension(file, &["rs", "toml", "lock", "md"])
}

/// Whether a file in `pkg/` is for the browser, rather than for npm or TypeScript.
fn is_module(file: &Path) -> bool {
    files::has_extension(file, &["wasm", "js", "mjs"])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pages_are_served_and_sources_are_not() {
        let is_served = |file| is_asset(Path::new(file));
        let pages = ["index.html", "main.js", "images/src.svg", "tests.css"];
        assert!(pages.into_iter().all(is_served));
        let sources = ["Cargo.toml", "build.rs", "src/glue.js", "tests/a.test.js"];
        assert!(!sources.into_iter().any(is_served));
    }
}

//! Builds apps with wasm-pack and lays them out under `target/site/` as they are served.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};

use crate::{
    files, setup,
    shell::{Run, Shell, status},
    workspace::{self, Package},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    /// Examples as they ship.
    Release,
    /// Examples for the quick tier of tests.
    Debug,
    /// Examples while they are being edited.
    Watch,
    /// Fixtures, which keep their debug diagnostics.
    Fixture,
}

impl Profile {
    pub fn name(self) -> &'static str {
        match self {
            Self::Release => "release",
            Self::Debug => "debug",
            Self::Watch => "watch",
            Self::Fixture => "fixtures",
        }
    }
}

pub struct Site<'a> {
    pub shell: &'a Shell,
    pub profile: Profile,
    pub folder: PathBuf,
}

impl<'a> Site<'a> {
    pub fn new(shell: &'a Shell, profile: Profile) -> Self {
        Self { shell, profile, folder: shell.root.join("target/site").join(profile.name()) }
    }

    /// The site that `app` belongs in when examples are built with `profile`.
    pub fn of(shell: &'a Shell, app: &Package, profile: Profile) -> Self {
        Self::new(shell, if app.is_example() { profile } else { Profile::Fixture })
    }

    pub fn build_all(&self, apps: &[&Package]) -> Result<()> {
        apps.iter().try_for_each(|app| self.build(app))
    }

    pub fn build(&self, app: &Package) -> Result<()> {
        let _lock = self.lock(app)?;
        self.compile(app, &mut String::new())?;
        self.stage(app)
    }

    /// Like [`Self::build`], from a debug `module` that cargo has compiled.
    pub fn build_from(&self, app: &Package, module: &Path) -> Result<()> {
        let _lock = self.lock(app)?;
        self.bind(module, &self.pkg(app))?;
        self.stage(app)
    }

    /// What `wasm-pack build --dev` does once cargo has run.
    pub fn bind(&self, module: &Path, pkg: &Path) -> Result<()> {
        files::remove_folder(pkg)?;
        let mut bind = self.shell.command("wasm-bindgen --target web --typescript --debug");
        bind.arg(module).arg("--out-dir").arg(pkg).run()
    }

    /// Keeps other runs of xtask from building `app` for this site.
    pub fn lock(&self, app: &Package) -> Result<File> {
        files::lock(&self.scratch(&app.name).join("lock"))
    }

    /// Runs wasm-pack, and appends what it says to `log`.
    pub fn compile(&self, app: &Package, log: &mut String) -> Result<()> {
        let selection = workspace::selection(self.shell, &[app]);
        self.wasm_pack(&app.folder, &selection, &self.pkg(app), log)
    }

    /// Builds the crate in `folder` into `pkg`, with these arguments for cargo.
    pub fn wasm_pack(
        &self,
        folder: &Path,
        args: &[&str],
        pkg: &Path,
        log: &mut String,
    ) -> Result<()> {
        let name = folder.strip_prefix(&self.shell.root).unwrap_or(folder).display();
        status("Building", &name);
        // Snippets that are no longer used would otherwise stay, and count towards the size.
        files::remove_folder(pkg)?;
        let mut wasm_pack = self.shell.command("wasm-pack --log-level error build --target web");
        wasm_pack.args(["--mode", "no-install", "--out-dir"]).arg(pkg);
        if self.profile != Profile::Release {
            wasm_pack.args(["--dev", "--no-pack"]);
        }
        wasm_pack.arg(folder).arg("--").args(args);
        wasm_pack.run_logged(log).with_context(|| format!("{name} did not build"))
    }

    /// Replaces the app's folder in the site with its page and its last build.
    pub fn stage(&self, app: &Package) -> Result<()> {
        let source = self.shell.root.join(&app.folder);
        let has_page = source.join("index.html").is_file();
        ensure!(has_page, "{} has no index.html", app.folder.display());
        let (new, old) = (self.scratch(&app.name).join("new"), self.scratch(&app.name).join("old"));
        files::remove_folder(&new)?;
        if source.join("vite.config.js").is_file() {
            self.bundle(app, &new)?;
        } else {
            files::copy(&source, &new, is_asset)?;
            copy_modules(&self.pkg(app), &new)?;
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

    /// wasm-pack's output. It stays beside the source, where `tsc` and editors look for it, except
    /// that a watch build must not replace a release one.
    fn pkg(&self, app: &Package) -> PathBuf {
        match self.profile {
            Profile::Watch => self.scratch(&app.name).join("pkg"),
            _ => self.shell.root.join(&app.folder).join("pkg"),
        }
    }

    /// A folder beside the site, for the work in progress on `name`.
    pub fn scratch(&self, name: &str) -> PathBuf {
        self.folder.with_extension("work").join(name)
    }
}

/// Whether a file, named relative to its app's folder, is served as it is.
pub fn is_asset(file: &Path) -> bool {
    !file.starts_with("src")
        && !file.starts_with("tests")
        && !files::has_extension(file, &["rs", "toml", "lock", "md"])
}

/// Gives `folder` the files of `pkg` that are for the browser, rather than for npm or TypeScript.
pub fn copy_modules(pkg: &Path, folder: &Path) -> Result<()> {
    files::copy(pkg, &folder.join("pkg"), |file| files::has_extension(file, &["wasm", "js", "mjs"]))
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

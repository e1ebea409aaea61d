//! The workspace's packages, as cargo reports them. Nothing is listed by hand.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use serde_json::Value;

use crate::shell::{Run, Shell};

pub struct Workspace {
    pub root: PathBuf,
    /// Cargo's target folder.
    pub target: PathBuf,
    /// Sorted by folder.
    pub packages: Vec<Package>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// In `examples/`.
    Example,
    /// In `tests/apps/`.
    Fixture,
    /// In `crates/`, and published.
    Library,
    Other,
}

#[derive(Debug, PartialEq)]
pub struct Package {
    /// The folder's name, which for an app is also its URL.
    pub name: String,
    pub cargo_name: String,
    /// Relative to the workspace.
    pub folder: PathBuf,
    pub kind: Kind,
    pub title: String,
    pub description: String,
    /// Why the example does not work on a static host.
    pub needs_server: Option<String>,
    pub budget: Option<u64>,
    pub rust_version: Option<String>,
    pub native_only: bool,
    pub wasm_tests: bool,
    /// Whether its native tests run without `--all`.
    pub is_quick: bool,
    /// Its cargo features, without `default`.
    pub features: Vec<String>,
    /// The name of its wasm module, if it is built as one.
    pub module: Option<String>,
    /// The path dependencies whose default features it turns off.
    pub without_defaults: Vec<String>,
    /// The folders of its path dependencies, without those that only tests use.
    dependencies: Vec<PathBuf>,
}

impl Workspace {
    pub fn load(shell: &Shell) -> Result<Self> {
        let mut cargo = shell.command("cargo metadata --no-deps --format-version 1");
        Self::from_metadata(&serde_json::from_str(&cargo.read()?)?)
    }

    fn from_metadata(metadata: &Value) -> Result<Self> {
        let root = metadata["workspace_root"].as_str();
        let root = PathBuf::from(root.context("cargo named no workspace")?);
        let mut packages: Vec<_> = list(&metadata["packages"])
            .filter_map(|package| Package::from_metadata(package, &root))
            .collect();
        packages.sort_by(|a, b| a.folder.cmp(&b.folder));
        let target = root.join(metadata["target_directory"].as_str().unwrap_or("target"));
        let workspace = Self { root, target, packages };
        for fixture in workspace.of_kind(Kind::Fixture) {
            let name = &fixture.name;
            if workspace.examples().iter().any(|app| app.name == *name) {
                bail!("examples/{name} and tests/apps/{name} would share a URL; rename one");
            }
        }
        Ok(workspace)
    }

    pub fn of_kind(&self, kind: Kind) -> Vec<&Package> {
        let packages = self.packages.iter();
        packages.filter(|package| package.kind == kind).collect()
    }

    pub fn examples(&self) -> Vec<&Package> {
        self.of_kind(Kind::Example)
    }

    /// Examples and fixtures.
    pub fn apps(&self) -> Vec<&Package> {
        [self.examples(), self.of_kind(Kind::Fixture)].concat()
    }

    /// The named apps, or every example if none is named.
    pub fn apps_named(&self, names: &[String]) -> Result<Vec<&Package>> {
        if names.is_empty() {
            return Ok(self.examples());
        }
        let apps = self.apps();
        let find = |name: &String| {
            let app = apps.iter().find(|app| app.answers_to(name));
            app.copied().with_context(|| {
                let known: Vec<_> = apps.iter().map(|app| app.name.as_str()).collect();
                let known = known.join(", ");
                format!("there is no example or fixture `{name}`; there are: {known}")
            })
        };
        names.iter().map(find).collect()
    }

    /// The folders of the packages that `package` is built from, directly or not.
    pub fn dependencies_of<'a>(&'a self, package: &'a Package) -> Vec<&'a Path> {
        let mut found = Vec::new();
        let mut pending: Vec<_> = package.dependencies.iter().collect();
        while let Some(folder) = pending.pop() {
            if !found.contains(&folder.as_path()) {
                found.push(folder.as_path());
                let next = self.packages.iter().filter(|next| next.folder == *folder);
                pending.extend(next.flat_map(|next| &next.dependencies));
            }
        }
        found
    }
}

impl Package {
    fn from_metadata(package: &Value, root: &Path) -> Option<Self> {
        let relative =
            |path: &Value| Some(Path::new(path.as_str()?).strip_prefix(root).ok()?.into());
        let manifest: PathBuf = relative(&package["manifest_path"])?;
        let folder = manifest.parent()?.to_owned();
        let name = folder.file_name()?.to_str()?.to_owned();
        let is_private = package["publish"].as_array().is_some_and(Vec::is_empty);
        let kind = match folder.parent()?.to_str()? {
            "examples" => Kind::Example,
            "tests/apps" => Kind::Fixture,
            _ if folder.starts_with("crates") && !is_private => Kind::Library,
            _ => Kind::Other,
        };
        let is_macro = list(&package["targets"]).any(|target| target["kind"][0] == "proc-macro");
        let (example, xtask) = (&package["metadata"]["example"], &package["metadata"]["xtask"]);
        let dependencies = || list(&package["dependencies"]).filter(|it| it["kind"] != "dev");
        Some(Self {
            cargo_name: package["name"].as_str()?.into(),
            title: example["title"].as_str().unwrap_or(&name).into(),
            description: package["description"].as_str().unwrap_or_default().into(),
            needs_server: example["needs-server"].as_str().map(String::from),
            budget: example["budget"].as_u64(),
            rust_version: package["rust_version"].as_str().map(String::from),
            native_only: is_macro || xtask["native-only"] == true,
            wasm_tests: xtask["wasm-test"] == true,
            is_quick: xtask["quick"] != false,
            features: (package["features"].as_object().into_iter().flatten())
                .filter(|(name, _)| *name != "default")
                .map(|(name, _)| name.clone())
                .collect(),
            module: list(&package["targets"])
                .find(|target| list(&target["crate_types"]).any(|kind| kind == "cdylib"))
                .and_then(|target| Some(target["name"].as_str()?.replace('-', "_"))),
            without_defaults: dependencies()
                .filter(|it| it["path"].is_string() && it["uses_default_features"] == false)
                .filter_map(|it| it["name"].as_str().map(String::from))
                .collect(),
            dependencies: dependencies()
                .filter_map(|dependency| relative(&dependency["path"]))
                .collect(),
            name,
            folder,
            kind,
        })
    }

    pub fn is_example(&self) -> bool {
        self.kind == Kind::Example
    }

    /// Whether `word` is this package's name, its folder's name or its folder.
    pub fn answers_to(&self, word: &str) -> bool {
        word == self.name || word == self.cargo_name || Path::new(word) == self.folder
    }
}

/// Cargo's arguments for `packages`, with the one that lets them share earlier builds.
pub fn selection<'a>(shell: &Shell, packages: &[&'a Package]) -> Vec<&'a str> {
    let shared = shell.root.join("xtask/shared-features").exists().then_some("shared-features");
    let names = packages.iter().map(|it| it.cargo_name.as_str());
    names.chain(shared).flat_map(|name| ["-p", name]).collect()
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

#[cfg(test)]
pub mod tests {
    use serde_json::json;

    use super::*;

    fn package(folder: &str, name: &str, dependencies: &[&str]) -> Value {
        let dependencies: Vec<_> = (dependencies.iter())
            .map(|folder| json!({ "kind": null, "path": format!("/repo/{folder}") }))
            .chain([json!({ "kind": "dev", "path": "/repo/crates/testing" })])
            .collect();
        let manifest = format!("/repo/{folder}/Cargo.toml");
        json!({ "name": name, "manifest_path": manifest, "dependencies": dependencies })
    }

    fn load(packages: &[Value]) -> Result<Workspace> {
        Workspace::from_metadata(&json!({ "workspace_root": "/repo", "packages": packages }))
    }

    pub fn sample() -> Workspace {
        let mut counter = package("examples/counter", "counter-example", &["crates/dom"]);
        counter["metadata"] = json!({ "example": { "title": "Counter", "budget": 100 } });
        let mut dom = package("crates/dom", "hence-dom", &["crates/runtime"]);
        dom["metadata"] = json!({ "xtask": { "wasm-test": true } });
        let mut macros = package("crates/macros", "hence-macros", &[]);
        macros["targets"] = json!([{ "kind": ["proc-macro"] }]);
        let mut private = package("crates/testing", "hence-testing", &[]);
        private["publish"] = json!([]);
        let mut forms = package("tests/apps/forms", "forms-fixture", &["crates/dom"]);
        forms["dependencies"][0]["name"] = json!("hence-dom");
        forms["dependencies"][0]["uses_default_features"] = json!(false);
        let packages = [
            counter,
            dom,
            macros,
            private,
            package("crates/runtime", "hence-runtime", &[]),
            package("examples/bare", "bare-example", &[]),
            forms,
        ];
        load(&packages).unwrap()
    }

    pub fn names<'a>(packages: &[&'a Package]) -> Vec<&'a str> {
        packages.iter().map(|package| &*package.name).collect()
    }

    #[test]
    fn packages_are_classed_by_folder_and_metadata() {
        let workspace = sample();
        assert_eq!(names(&workspace.apps()), ["bare", "counter", "forms"]);
        let libraries = workspace.of_kind(Kind::Library);
        assert_eq!(names(&libraries), ["dom", "macros", "runtime"]);
        assert!(libraries[0].wasm_tests && !libraries[0].native_only);
        assert!(libraries[1].native_only && !libraries[1].wasm_tests);
        let counter = workspace.examples()[1];
        assert_eq!((&*counter.title, counter.budget), ("Counter", Some(100)));
    }

    #[test]
    fn an_unknown_app_is_refused_with_the_known_ones() {
        let workspace = sample();
        let found = workspace.apps_named(&["examples/counter/".into(), "forms".into()]);
        assert_eq!(names(&found.unwrap()), ["counter", "forms"]);
        let error = workspace.apps_named(&["dom".into()]).unwrap_err();
        assert!(error.to_string().ends_with("there are: bare, counter, forms"));
    }

    #[test]
    fn a_fixture_cannot_take_an_examples_name() {
        let clash = [package("examples/a", "x", &[]), package("tests/apps/a", "y", &[])];
        let error = load(&clash).err().unwrap();
        assert!(error.to_string().contains("would share a URL"));
    }
}

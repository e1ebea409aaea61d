//! The pages around the examples. `www` writes them, and their wasm is built from `www/islands`.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Result, bail, ensure};
use serde_json::{Value, json};

use crate::{
    files, server,
    shell::Run,
    site::{Profile, Site, copy_modules},
    workspace::Package,
};

/// The folder in the site, and the name that `cargo xtask build` knows it by.
pub const NAME: &str = "gallery";

/// The package with the pages' wasm.
pub const ISLANDS: &str = "www-islands";

/// The site's own folders, which an example of the same name would hide or be hidden by.
const RESERVED: [&str; 3] = [NAME, "api", "css"];

/// Builds the wasm, and writes every page.
pub fn build(site: &Site, examples: &[&Package]) -> Result<()> {
    let _lock = files::lock(&site.scratch(NAME).join("lock"))?;
    compile(site)?;
    assemble(site, examples)
}

/// Builds the wasm into [`pkg`].
pub fn compile(site: &Site) -> Result<()> {
    let islands = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("www").join("islands");
    let selection = ["-p", ISLANDS, "-p", "shared-features"];
    site.wasm_pack(&islands, &selection, &pkg(site), &mut String::new())
}

pub fn pkg(site: &Site) -> PathBuf {
    site.scratch(NAME).join("pkg")
}

/// Puts the last build of the wasm in the site, and writes every page.
pub fn assemble(site: &Site, examples: &[&Package]) -> Result<()> {
    files::remove_folder(&site.folder.join(NAME))?;
    copy_modules(&pkg(site), &site.folder.join(NAME))?;
    write(site, examples)
}

/// Writes every page, and drops examples that no longer exist.
pub fn write(site: &Site, examples: &[&Package]) -> Result<()> {
    for entry in fs::read_dir(&site.folder)? {
        let path = entry?.path();
        let is_known = path.ends_with(NAME) || examples.iter().any(|app| path.ends_with(&app.name));
        if path.is_dir() && !is_known {
            files::remove_folder(&path)?;
        }
    }
    www(site, "gallery", &site.folder, examples)?.run()
}

/// Writes the pages that show `app`'s source.
pub fn update(site: &Site, examples: &[&Package], app: &Package) -> Result<()> {
    www(site, "gallery", &site.folder, examples)?.arg(&app.name).run()
}

/// Writes the site as a static host can serve it, and returns where. Only release builds go to
/// `dist/`, which someone may deploy.
pub fn export(site: &Site, examples: &[&Package]) -> Result<PathBuf> {
    let dist = match site.profile {
        Profile::Release => site.shell.root.join("dist"),
        _ => site.folder.with_extension("dist"),
    };
    let standalone = examples.iter().filter(|app| app.needs_server.is_none());
    let names: Vec<_> = standalone.map(|app| app.name.as_str()).chain([NAME]).collect();
    if let Some(name) = names.iter().find(|name| !site.folder.join(name).is_dir()) {
        bail!("{name} has not been built; run `cargo xtask build`");
    }
    files::remove_folder(&dist)?;
    for name in names {
        let (from, to) = (site.folder.join(name), dist.join(name));
        files::copy(&from, &to, |_| true)?;
        copy_modules(&from.join("pkg"), &to)?;
    }
    www(site, "export", &dist, examples)?.run()?;
    Ok(dist)
}

fn www(site: &Site, command: &str, folder: &Path, examples: &[&Package]) -> Result<Command> {
    let listings = examples.iter().map(|app| listing(&site.shell.root, app));
    let listings: Value = listings.collect::<Result<_>>()?;
    let mut www = site.shell.program(server::program(site.shell)?);
    www.arg(command).arg(folder).arg(listings.to_string());
    Ok(www)
}

fn listing(root: &Path, app: &Package) -> Result<Value> {
    let name = app.name.as_str();
    ensure!(!RESERVED.contains(&name), "the site has its own /{name}/; rename examples/{name}");
    let folder = root.join(&app.folder);
    let all = files::walk(&folder);
    let files: Vec<_> =
        all.iter().filter_map(|it| it.strip_prefix(&folder).ok()?.to_str()).collect();
    Ok(json!({
        "name": name,
        "title": app.title,
        "description": app.description,
        "needs_server": app.needs_server,
        "folder": app.folder.to_string_lossy(),
        "files": files,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::tests::sample;

    #[test]
    fn an_example_cannot_take_one_of_the_sites_own_names() {
        let mut app = sample().packages.remove(0);
        app.name = "api".into();
        let error = listing(Path::new("/repo"), &app).unwrap_err();
        assert_eq!(error.to_string(), "the site has its own /api/; rename examples/api");
    }
}

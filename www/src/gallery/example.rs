//! An example, and its source files.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use serde::Deserialize;

use super::{Host, highlight::Language};

/// What `cargo xtask` knows of an example.
#[derive(Deserialize)]
pub struct Listing {
    name: String,
    title: String,
    description: String,
    needs_server: Option<String>,
    folder: PathBuf,
    /// Everything in `folder` but build output, relative to it.
    files: Vec<String>,
}

pub struct Example {
    /// Its folder, in `examples/` and in the site.
    pub name: String,
    pub title: String,
    pub description: String,
    /// A sentence on why it does not work without the demo server.
    pub needs_server: Option<String>,
    /// In the order to read them in.
    pub sources: Vec<Source>,
}

pub struct Source {
    pub path: String,
    pub text: String,
}

impl Example {
    pub fn read(listing: Listing) -> Result<Self> {
        let Listing { name, title, description, needs_server, folder, mut files } = listing;
        files.retain(|path| Language::of(path).is_some());
        files.sort_by_key(|path| (is_test(path), !path.ends_with(".rs"), path != "src/lib.rs"));
        let sources = files.into_iter().map(|path| Source::read(&folder, path));
        Ok(Self {
            name,
            title,
            description,
            needs_server,
            sources: sources.collect::<Result<_>>()?,
        })
    }

    /// The name of its page in `gallery/`.
    pub fn page(&self) -> String {
        format!("{}.html", self.name)
    }

    /// The reason, if it cannot.
    pub fn cannot_run_on(&self, host: Host) -> Option<&str> {
        self.needs_server.as_deref().filter(|_| host == Host::Static)
    }

    /// Without its test files.
    pub fn rust_lines(&self) -> usize {
        let rust = self.sources.iter().filter(|it| it.path.ends_with(".rs") && !is_test(&it.path));
        rust.map(|source| source.text.lines().count()).sum()
    }
}

impl Source {
    fn read(folder: &Path, path: String) -> Result<Self> {
        let file = folder.join(&path);
        let bytes = fs::read(&file).with_context(|| format!("cannot read {}", file.display()))?;
        let text = String::from_utf8_lossy(&bytes);
        Ok(Self { path, text: text.trim_start_matches('\u{feff}').replace("\r\n", "\n") })
    }
}

fn is_test(path: &str) -> bool {
    path.split('/').any(|part| part == "tests" || part == "tests.rs")
}

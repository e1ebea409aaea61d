//! File operations whose errors name the file.

use std::{
    fs::{self, File},
    io::ErrorKind,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};

/// The files under `folder`, sorted, without build output, hidden files and editors' backups.
pub fn walk(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if is_ignored(&entry.file_name().to_string_lossy()) {
            continue;
        }
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(walk(&entry.path()));
        } else {
            files.push(entry.path());
        }
    }
    files.sort();
    files
}

fn is_ignored(name: &str) -> bool {
    matches!(name, "target" | "node_modules" | "pkg" | "dist")
        || name.starts_with(['.', '#'])
        || name.ends_with('~')
}

pub fn has_extension(file: &Path, extensions: &[&str]) -> bool {
    let found = file.extension().unwrap_or_default();
    extensions.iter().any(|extension| found == *extension)
}

/// Copies the files that [`walk`] finds under `from` and whose relative paths pass `keep`.
pub fn copy(from: &Path, to: &Path, keep: impl Fn(&Path) -> bool) -> Result<()> {
    for file in walk(from) {
        let relative = file.strip_prefix(from)?;
        if keep(relative) {
            let copy = to.join(relative);
            create_folder(copy.parent().unwrap_or(to))?;
            fs::copy(&file, &copy).with_context(|| format!("cannot copy {}", file.display()))?;
        }
    }
    Ok(())
}

pub fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))
}

pub fn remove_folder(folder: &Path) -> Result<()> {
    match fs::remove_dir_all(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        result => result.with_context(|| format!("cannot remove {}", folder.display())),
    }
}

pub fn read(file: &Path) -> Result<String> {
    fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))
}

pub fn write(file: &Path, text: &str) -> Result<()> {
    create_folder(file.parent().unwrap_or(file))?;
    fs::write(file, text).with_context(|| format!("cannot write {}", file.display()))
}

/// Keeps other runs of xtask from taking the same lock until the result is dropped.
pub fn lock(file: &Path) -> Result<File> {
    create_folder(file.parent().unwrap_or(file))?;
    let failure = || format!("cannot lock {}", file.display());
    let lock = File::create(file).with_context(failure)?;
    if lock.try_lock().is_err() {
        let holder = format!("for another xtask to release {}", file.display());
        crate::shell::status("Waiting", holder);
        lock.lock().with_context(failure)?;
    }
    Ok(lock)
}

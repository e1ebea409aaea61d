//! A catalogue on disk.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use hence_intl_syntax::catalogue::{self, Entry, SIZE_LIMIT};

use crate::Result;

#[derive(Default)]
pub struct Catalogue {
    pub text: String,
    pub entries: Vec<Entry>,
}

impl Catalogue {
    pub fn parse(bytes: &[u8]) -> std::result::Result<Self, catalogue::Error> {
        let (text, mut entries) = (catalogue::decode(bytes)?, Vec::new());
        catalogue::read(&text, &mut |entry| entries.push(entry))?;
        Ok(Self { text, entries })
    }

    /// The ids that have a translation. Of two entries with one id, the later counts.
    pub fn translated(&self) -> impl Iterator<Item = &str> {
        let texts: BTreeMap<_, _> = self.entries.iter().map(|it| (&*it.id, &it.text)).collect();
        texts.into_iter().filter(|it| !it.1.is_empty()).map(|it| it.0)
    }

    /// Each entry, and the line that it starts on.
    pub fn lines(&self) -> impl Iterator<Item = (&Entry, usize)> {
        self.entries.iter().scan((0, 1), |(offset, line), entry| {
            *line += catalogue::line_breaks(&self.text.as_bytes()[*offset..entry.span.start]);
            *offset = entry.span.start;
            Some((entry, *line))
        })
    }
}

/// A file's bytes, or just enough of them to tell that it is over the limit.
pub fn load(path: &Path) -> Result<Vec<u8>> {
    if path.is_dir() {
        let advice = "name the catalogues in it, or for sources, use --source";
        return Err(format!("{} is a folder; {advice}", path.display()));
    }
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(bytes)
}

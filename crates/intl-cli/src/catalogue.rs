//! A catalogue on disk.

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
    pub fn read(path: &Path) -> Result<Self> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| format!("{}: {error}", path.display()))?;
        let locate =
            |error: catalogue::Error| format!("{}:{}: {}", path.display(), error.line, error.cause);
        let (text, mut entries) = (catalogue::decode(&bytes).map_err(locate)?, Vec::new());
        catalogue::read(&text, &mut |entry| entries.push(entry)).map_err(locate)?;
        Ok(Self { text, entries })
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

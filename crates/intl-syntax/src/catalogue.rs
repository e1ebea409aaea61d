//! Catalogue files, in react-intl's three shapes.

use std::collections::BTreeMap;
use std::ops::Range;

pub use crate::encoding::decode;
use crate::json::{self, Reader};

/// The most bytes in one catalogue.
pub const SIZE_LIMIT: usize = 16 * 1024 * 1024;

/// Why and where a file cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    /// It counts from 1.
    pub line: usize,
    /// What is wrong, and if possible the fix.
    pub cause: &'static str,
}

impl Error {
    pub(crate) fn at(bytes: &[u8], offset: usize, cause: &'static str) -> Self {
        Self { line: 1 + line_breaks(bytes.get(..offset).unwrap_or(bytes)), cause }
    }
}

/// Counts LF, CRLF and CR alike.
pub fn line_breaks(bytes: &[u8]) -> usize {
    let before = std::iter::once(&0).chain(bytes);
    before
        .zip(bytes)
        .filter(|&(&before, &it)| it == b'\r' || (it == b'\n' && before != b'\r'))
        .count()
}

/// How a file holds its entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `{"id": "text"}`.
    Flat,
    /// `{"id": {"defaultMessage": "text"}}`.
    Map,
    /// `[{"id": "id", "defaultMessage": "text"}]`.
    Array,
}

/// One message of a file.
#[derive(Debug, PartialEq, Eq)]
pub struct Entry {
    /// The message's id.
    pub id: String,
    /// The translation. It is empty if there is none yet.
    pub text: String,
    /// What was translated, if the entry says.
    pub original: Option<String>,
    /// The shape that it is written in.
    pub shape: Shape,
    /// Its bytes in the text, key included.
    pub span: Range<usize>,
}

/// By id, the translations in a file. Of two entries with one id the later counts, also if it is
/// empty, because a browser's `JSON.parse` never sees the first.
///
/// # Errors
///
/// As for [`decode`] and [`read`].
pub fn translations(file: &[u8]) -> Result<BTreeMap<String, String>, Error> {
    let mut texts = BTreeMap::new();
    read(&decode(file)?, &mut |entry| drop(texts.insert(entry.id, entry.text)))?;
    texts.retain(|_, text| !text.is_empty());
    Ok(texts)
}

/// Passes each entry of a [decoded](decode) file to `visit`, in order.
///
/// # Errors
///
/// If the text is not JSON in one of the shapes.
pub fn read(text: &str, visit: &mut dyn FnMut(Entry)) -> Result<(), Error> {
    let mut reader = Reader { text, at: 0 };
    entries(&mut reader, visit).map_err(|cause| Error::at(text.as_bytes(), reader.at, cause))
}

fn entries(reader: &mut Reader<'_>, visit: &mut dyn FnMut(Entry)) -> json::Result {
    let is_array = match reader.peek() {
        Some(b'[') => true,
        Some(b'{') => false,
        Some(_) => return reader.refuse("expected a JSON object or array"),
        None => return Err("the file is empty"),
    };
    reader.items(&mut |reader, mut id, start| {
        let (mut text, mut original, mut shape) = (None, None, Shape::Flat);
        if reader.peek() == Some(b'{') {
            shape = if is_array { Shape::Array } else { Shape::Map };
            reader.items(&mut |reader, key, _| {
                match key.as_str() {
                    "id" if is_array => id = reader.text()?,
                    "message" => text = Some(reader.text()?),
                    "defaultMessage" => original = Some(reader.text()?),
                    _ => reader.skip(2)?,
                }
                Ok(())
            })?;
        } else if !is_array {
            text = Some(reader.text()?);
        }
        let cause = match text.or_else(|| original.take()) {
            _ if id.is_empty() => "this entry has no id",
            None => "this entry has no `message` or `defaultMessage`; groups cannot nest",
            Some(text) => {
                visit(Entry { id, text, original, shape, span: start..reader.at });
                return Ok(());
            }
        };
        reader.at = start;
        Err(cause)
    })?;
    reader.peek().map_or(Ok(()), |_| reader.refuse("there is more after the catalogue's end"))
}

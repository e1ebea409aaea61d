//! [`Catalogue`].

use std::borrow::Cow;
use std::collections::BinaryHeap;
use std::fmt;
use std::pin::Pin;
use std::sync::Arc;

use hence_intl_syntax::catalogue::{self, Entry};
use hence_runtime::__private::append_integer;

use crate::{locale, platform};

/// The translations for one locale, or where to get them.
///
/// [`catalogue!`](crate::catalogue!) compiles a file in. A clone shares the translations.
#[derive(Clone)]
pub struct Catalogue {
    locale: Cow<'static, str>,
    source: Source,
}

#[derive(Clone)]
enum Source {
    /// Sorted by id.
    Compiled(&'static [(&'static str, &'static str)]),
    Parsed(Arc<Table>),
    /// The function is here so that an app which fetches nothing ships no reader.
    Remote(&'static str, fn(Catalogue) -> Download),
}

type Download = Pin<Box<dyn Future<Output = Result<Catalogue, CatalogueError>>>>;

/// The id, the position in the file and the text of each translation, sorted.
pub(crate) struct Table(Vec<(String, usize, String)>);

impl Table {
    pub fn read(text: &str) -> Result<Self, catalogue::Error> {
        // A heap sorts in a fraction of the code that a slice does.
        let mut heap = BinaryHeap::new();
        catalogue::read(text, &mut |Entry { id, text, span, .. }| {
            if !text.is_empty() {
                heap.push((id, span.start, text));
            }
        })?;
        Ok(Self(heap.into_sorted_vec()))
    }

    /// Of two with one id, the later counts, as in `JSON.parse`.
    pub fn get(&self, id: &str) -> Option<&str> {
        let end = self.0.partition_point(|it| *it.0 <= *id);
        self.0.get(end.checked_sub(1)?).filter(|it| it.0 == id).map(|it| &*it.2)
    }
}

impl Catalogue {
    /// A file that the provider fetches when its locale is first needed.
    ///
    /// Native code sends the request through the `hence::fetch::Client` around the provider.
    pub const fn fetched(locale: &'static str, url: &'static str) -> Self {
        Self { locale: Cow::Borrowed(locale), source: Source::Remote(url, download) }
    }

    /// Reads a file's bytes, from wherever you got them.
    ///
    /// # Errors
    ///
    /// If they are not a catalogue, or are over a limit.
    pub fn parse(locale: &str, file: &[u8]) -> Result<Self, CatalogueError> {
        match catalogue::decode(file).and_then(|text| Table::read(&text)) {
            Ok(table) => Ok(Self {
                locale: String::from(locale).into(),
                source: Source::Parsed(table.into()),
            }),
            Err(error) => {
                let mut line = String::from("line ");
                append_integer(&mut line, false, error.line as u64);
                Err(CatalogueError::new(locale, &line, error.cause))
            }
        }
    }

    /// The locale that it was made for.
    pub fn locale(&self) -> &str {
        &self.locale
    }

    pub(crate) fn is_for(&self, tag: &str) -> bool {
        locale::normalize(&self.locale).is_some_and(|own| own == tag)
    }

    pub(crate) fn get(&self, id: &str) -> Option<&str> {
        match &self.source {
            Source::Compiled(entries) => {
                Some(entries.get(entries.binary_search_by(|it| it.0.cmp(id)).ok()?)?.1)
            }
            Source::Parsed(table) => table.get(id),
            Source::Remote(..) => None,
        }
    }

    /// `None` if the translations are here already.
    pub(crate) fn download(&self) -> Option<Download> {
        let Source::Remote(_, download) = self.source else { return None };
        Some(download(self.clone()))
    }
}

fn download(remote: Catalogue) -> Download {
    Box::pin(async move {
        let Source::Remote(url, _) = remote.source else { return Ok(remote) };
        let file = platform::download(url).await;
        let file = file.map_err(|cause| CatalogueError::new(&remote.locale, url, &cause))?;
        Catalogue::parse(&remote.locale, &file)
    })
}

/// `catalogue!`.
pub const fn compiled(locale: &'static str, entries: &'static [(&str, &str)]) -> Catalogue {
    Catalogue { locale: Cow::Borrowed(locale), source: Source::Compiled(entries) }
}

/// Equal if one is a clone of the other, or both have the same locale and the same file or URL.
impl PartialEq for Catalogue {
    fn eq(&self, other: &Self) -> bool {
        self.locale == other.locale
            && match (&self.source, &other.source) {
                (Source::Compiled(a), Source::Compiled(b)) => std::ptr::eq(*a, *b) || a == b,
                (Source::Parsed(a), Source::Parsed(b)) => Arc::ptr_eq(a, b),
                (Source::Remote(a, _), Source::Remote(b, _)) => a == b,
                _ => false,
            }
    }
}

impl fmt::Debug for Catalogue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Catalogue").field(&self.locale).finish()
    }
}

/// Why a catalogue could not be fetched or read. It displays the locale, the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CatalogueError(pub(crate) String);

impl CatalogueError {
    fn new(locale: &str, place: &str, cause: &str) -> Self {
        Self(["the catalogue for ", locale, ", at ", place, ": ", cause].concat())
    }
}

impl fmt::Display for CatalogueError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for CatalogueError {}

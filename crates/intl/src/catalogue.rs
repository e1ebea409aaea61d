//! [`Catalogue`].

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use hence_intl_syntax::catalogue;

use crate::platform;

/// The translations for one locale, or where to get them.
///
/// [`catalogue!`](crate::catalogue!) compiles a file in. A clone shares the translations.
#[derive(Clone)]
#[must_use = "give it to an `IntlProvider`"]
pub struct Catalogue(Source);

/// Each starts with the locale.
#[derive(Clone)]
enum Source {
    /// Sorted by id.
    Compiled(&'static str, &'static [(&'static str, &'static str)]),
    Remote(&'static str, &'static str),
    Parsed(Arc<dyn Table>),
}

/// A trait, so that only an app which calls [`Catalogue::parse`] ships a map.
trait Table: Send + Sync {
    fn locale(&self) -> &str;
    fn get(&self, id: &str) -> Option<&str>;
}

impl Table for (String, BTreeMap<String, String>) {
    fn locale(&self) -> &str {
        &self.0
    }

    fn get(&self, id: &str) -> Option<&str> {
        self.1.get(id).map(String::as_str)
    }
}

impl Catalogue {
    /// A file that the provider fetches when its locale is first needed.
    ///
    /// Native code sends the request through the `hence::fetch::Client` around the provider.
    pub const fn fetched(locale: &'static str, url: &'static str) -> Self {
        Self(Source::Remote(locale, url))
    }

    /// Reads a file's bytes, from wherever you got them.
    ///
    /// # Errors
    ///
    /// If they are not a catalogue, or are over a limit.
    pub fn parse(locale: &str, file: &[u8]) -> Result<Self, CatalogueError> {
        let texts = catalogue::translations(file)
            .map_err(|error| CatalogueError(format!("line {}: {}", error.line, error.cause)))?;
        Ok(Self(Source::Parsed(Arc::new((String::from(locale), texts)))))
    }

    /// The locale that it was made for.
    pub fn locale(&self) -> &str {
        match &self.0 {
            Source::Compiled(locale, _) | Source::Remote(locale, _) => locale,
            Source::Parsed(table) => table.locale(),
        }
    }

    pub(crate) fn url(&self) -> Option<&'static str> {
        if let Source::Remote(_, url) = self.0 { Some(url) } else { None }
    }

    pub(crate) fn get(&self, id: &str) -> Option<String> {
        let text = match &self.0 {
            Source::Compiled(_, entries) => {
                entries.get(entries.binary_search_by(|it| it.0.cmp(id)).ok()?)?.1
            }
            Source::Remote(_, url) => return platform::translation(url, id),
            Source::Parsed(table) => table.get(id)?,
        };
        Some(text.into())
    }
}

/// `catalogue!`.
pub const fn compiled(locale: &'static str, entries: &'static [(&str, &str)]) -> Catalogue {
    Catalogue(Source::Compiled(locale, entries))
}

/// Equal if one is a clone of the other, or both have the same locale and URL.
impl PartialEq for Catalogue {
    fn eq(&self, other: &Self) -> bool {
        self.locale() == other.locale()
            && match (&self.0, &other.0) {
                (Source::Compiled(_, a), Source::Compiled(_, b)) => std::ptr::eq(*a, *b),
                (Source::Remote(_, a), Source::Remote(_, b)) => a == b,
                (Source::Parsed(a), Source::Parsed(b)) => Arc::ptr_eq(a, b),
                _ => false,
            }
    }
}

impl fmt::Debug for Catalogue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Catalogue").field(&self.locale()).finish()
    }
}

/// Why a catalogue could not be fetched or read. It displays the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CatalogueError(pub(crate) String);

impl fmt::Display for CatalogueError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for CatalogueError {}

//! What a catalogue's path says about its locale: `pt-BR.json`, `app.pt_br.json` or `pt-BR/app.json`.

use std::path::Path;

use hence_intl_syntax::locale::{canonical, fallbacks, is_common};

/// Whether a provider would ask `parent` for what `child` lacks, as it asks `es-419` for `es-MX`.
pub fn falls_back_on(child: &Path, parent: &Path) -> bool {
    let parents = readings(parent);
    readings(child).iter().any(|child| {
        parents.iter().any(|parent| {
            // `pt` stands for `pt-BR` too, but must be whole, since `pt-PT` relies on it.
            let is_own_child = parent.key() != child.key() && parent.parents.contains(child.key());
            parent.around == child.around && child.asked.contains(parent.key()) && !is_own_child
        })
    })
}

/// Whether messages written for `default_locale` will do for the catalogue's readers.
pub fn is_in_language_of(path: &Path, default_locale: &str) -> bool {
    let Some(default) = Reading::new(default_locale, Default::default()) else { return false };
    // One reading only, as the folder `en/` may hold `de.json`.
    let likeliest = readings(path).into_iter().min_by_key(|it| !it.is_common);
    likeliest.is_some_and(|it| it.parents.last() == default.parents.last())
}

/// A part of a path, taken for a locale.
struct Reading {
    /// The path before and after it.
    around: (String, String),
    is_common: bool,
    /// The keys of the locale and its parents.
    parents: Vec<String>,
    /// Those, and the keys of what they stand for.
    asked: Vec<String>,
}

impl Reading {
    fn new(tag: &str, around: (String, String)) -> Option<Self> {
        let locale = canonical(tag)?;
        let is_common = is_common(&locale);
        // `app_de` is also a tag, that of a rare language as it is spoken in Germany.
        if !is_common && locale.to_string() != tag.replace('_', "-") {
            return None;
        }
        let own =
            |default| fallbacks(&locale, default).into_iter().take_while(|it| it != "|").collect();
        Some(Self { around, is_common, parents: own(Some(&locale)), asked: own(None) })
    }

    fn key(&self) -> &String {
        &self.parents[0]
    }
}

/// The end of the file's stem and that of its folder's name, if they may be locales.
fn readings(path: &Path) -> Vec<Reading> {
    let text = |part: &Path| part.to_string_lossy().into_owned();
    let folder = path.parent().unwrap_or(Path::new(""));
    let file = text(Path::new(path.file_name().unwrap_or_default()));
    let places = [(text(&path.with_extension("")), String::new()), (text(folder), file)];
    let mut found = Vec::new();
    for (front, back) in places {
        let name = front.rfind(['/', '\\', '.']).map_or(0, |at| at + 1);
        let words = front.match_indices(['-', '_']).map(|it| it.0 + 1).filter(|at| *at > name);
        // The longest counts, or `pt-BR` would also be Breton.
        found.extend(
            [name]
                .into_iter()
                .chain(words)
                .find_map(|at| Reading::new(&front[at..], (front[..at].into(), back.clone()))),
        );
    }
    found
}

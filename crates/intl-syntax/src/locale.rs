//! Which catalogues a locale falls back on, by ICU4X's data. In a browser, `js/locale.js` of
//! `hence-intl` does the same with `Intl.Locale`.
//!
//! Tags are compared by their *key*, which is the canonical tag with its likely script: `zh-TW` has
//! the key `zh-Hant-TW`, and `zh` has `zh-Hans`.

use icu_locale::fallback::provider::Baked;
use icu_locale::subtags::{Language, language, script};
use icu_locale::{LanguageIdentifier, Locale, LocaleCanonicalizer, LocaleExpander};

/// `pt-BR` for `pt_br` or `pt_BR.UTF-8`, `he` for `iw`, and `None` for what is not a tag.
pub fn canonical(written: &str) -> Option<Locale> {
    let tag = written.trim().split('.').next()?.replace('_', "-");
    let mut locale = Locale::try_from_str(&tag).ok()?;
    LocaleCanonicalizer::new_extended().canonicalize(&mut locale);
    Some(locale)
}

/// Whether CLDR has translations for the locale's language.
pub fn is_common(locale: &Locale) -> bool {
    let language = LanguageIdentifier::from(locale.id.language);
    // `nb` has them only through its parent.
    let mut id = parent(&language).unwrap_or(language);
    id.script = None;
    LocaleExpander::new_common().maximize(&mut id);
    id.script.is_some()
}

/// The keys of the catalogues to ask, in order, with `|` before those of the default locale. The
/// first is the locale's own.
///
/// They are the locale's CLDR parents: `es-Latn-MX`, `es-Latn-419`, `es-Latn`. A language also
/// stands for its likely region, so `es-Latn-ES` comes next, and `no` stands for `nb`. That does not
/// go for the default locale's language, where a British source must not yield to `en-US`.
pub fn fallbacks(locale: &Locale, default: Option<&Locale>) -> Vec<String> {
    let defaults = default.map(ancestry).unwrap_or_default();
    let mut own = Vec::new();
    for step in ancestry(locale) {
        own.push(step.clone());
        if step.region.is_none() && !defaults.contains(&step) {
            own.push(maximized(step.clone()));
            if (step.language, step.script) == (language!("no"), Some(script!("Latn"))) {
                let bokmal = LanguageIdentifier { language: language!("nb"), ..step };
                own.extend([bokmal.clone(), maximized(bokmal)]);
            }
        }
    }
    let defaults = default.into_iter().flat_map(|default| with_variants(&defaults, default));
    let mut keys = Vec::new();
    for key in with_variants(&own, locale).chain(["|".into()]).chain(defaults) {
        if !keys.contains(&key) {
            keys.push(key);
        }
    }
    keys
}

/// The locale's language, likely script and region, and then each parent's.
fn ancestry(locale: &Locale) -> Vec<LanguageIdentifier> {
    let likely = maximized(locale.id.clone());
    let script = likely.script.unwrap_or(script!("Zzzz"));
    let first = LanguageIdentifier::from((likely.language, Some(script), locale.id.region));
    std::iter::successors(Some(first), parent).collect()
}

/// This reads ICU4X's table itself, as its `LocaleFallbacker` misses the parents of `nb-Latn` and
/// `zh-Hant-MO`.
fn parent(child: &LanguageIdentifier) -> Option<LanguageIdentifier> {
    // The table leaves out a language's usual script.
    let usual_script = |language: Language| maximized(language.into()).script;
    let mut name = child.clone();
    name.script.take_if(|script| Some(*script) == usual_script(child.language));
    let table = &Baked::SINGLETON_LOCALE_PARENTS_V1.parents;
    match table.get_copied_by(|key| name.strict_cmp(key).reverse()) {
        Some((language, script, region)) => {
            Some((language, script.or_else(|| usual_script(language)), region).into())
        }
        None => child.region.map(|_| (child.language, child.script, None).into()),
    }
}

fn maximized(mut id: LanguageIdentifier) -> LanguageIdentifier {
    // ICU4X leaves `und` as it is, where CLDR and browsers do not.
    if id.language.is_unknown() && id.script.is_none() && id.region.is_none() {
        id.language = language!("en");
    }
    LocaleExpander::new_extended().maximize(&mut id);
    id
}

/// Each step with the locale's variants and extensions, with its variants, and bare.
fn with_variants(steps: &[LanguageIdentifier], locale: &Locale) -> impl Iterator<Item = String> {
    steps.iter().flat_map(|step| {
        let id = LanguageIdentifier { variants: locale.id.variants.clone(), ..step.clone() };
        let whole = Locale { id, extensions: locale.extensions.clone() };
        [whole.to_string(), whole.id.to_string(), step.to_string()]
    })
}

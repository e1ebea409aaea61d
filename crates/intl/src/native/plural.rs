//! `Intl.PluralRules`. ICU4X has the rules of about half of the languages that browsers have, so the
//! others borrow those of a language with the same rules, or have theirs written here.

use fixed_decimal::Decimal;
use hence_intl_syntax::style::has_word;
use icu_locale::subtags::Language;
use icu_locale::{DataLocale, Locale, locale};
use icu_plurals::PluralCategory::{self, Few, Many, One, Other, Two, Zero};
use icu_plurals::PluralRules;

use super::{Options, number};

/// A language whose cardinal rules ICU4X has, and those that share them in CLDR 48, which browsers
/// follow. ICU4X has CLDR 49, which changes `gl` and `vi`.
const SAME_CARDINALS: &[(&str, &str)] = &[
    ("ak", "guw ln mg wa"),
    ("ar", "ars"),
    (
        "el",
        "an asa bal bem bez ce cgg dv fur gsw haw jgo jmc kaj kcg kkj kl ksb lg mas mgo nah nb nd \
        nnh nr ny nyn os pap rof rwk saq sdh seh sn ss ssy teo tig ts ve vo vun wae xog",
    ),
    ("en", "gl io yi"),
    ("hy", "ff kab"),
    (
        "ja",
        "bm bo dz hnj id ig ii ja jbo jv kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi \
        vi wo yo yue zh",
    ),
    ("sat", "iu naq se sma smi smj smn sms"),
];

/// Likewise. CLDR 49 changes `af`, `bg` and `es`.
const SAME_ORDINALS: &[(&str, &str)] = &[("fr", "bal"), ("ja", "af bg es")];

pub(super) fn select(locale: &Locale, options: Options<'_>, number: f64) -> Option<&'static str> {
    let Some(rounded) = number::rounded(number) else { return Some("other") };
    let language = locale.id.language;
    let is_ordinal = options.get("type") == Some("ordinal");
    let cardinals = cardinal_locale(&locale.into());
    let category = match own_rules(language.as_str(), is_ordinal, &rounded) {
        Some(category) => category,
        None if !has_cardinals(language) => {
            rules(&locale!("en"), is_ordinal)?.category_for(&rounded)
        }
        None if is_ordinal => {
            rules(&stand_in(SAME_ORDINALS, language).into(), true)?.category_for(&rounded)
        }
        None => rules(&cardinals.into_locale(), false)?.category_for(&rounded),
    };
    Some(match category {
        Zero => "zero",
        One => "one",
        Two => "two",
        Few => "few",
        Many => "many",
        Other => "other",
    })
}

/// Where ICU4X keeps the locale's cardinal rules. They go by language alone, though the parent of
/// `sr-Latn` is not `sr`, and that of `pt-AO` is `pt-PT`.
pub(super) fn cardinal_locale(locale: &DataLocale) -> DataLocale {
    let portugal = DataLocale::from(locale!("pt-PT"));
    let same_as = Locale::from(stand_in(SAME_CARDINALS, locale.language));
    let is_portugal = (locale.language, locale.script, locale.region)
        == (portugal.language, None, portugal.region);
    if is_portugal { portugal } else { same_as.into() }
}

fn stand_in(table: &[(&str, &str)], language: Language) -> Language {
    let row = table.iter().find(|(_, languages)| has_word(languages, language.as_str()));
    row.and_then(|(model, _)| model.parse().ok()).unwrap_or(language)
}

/// ICU4X cannot tell a language that it lacks from one that has only `other`.
fn has_cardinals(language: Language) -> bool {
    SAME_CARDINALS.iter().any(|(_, languages)| has_word(languages, language.as_str()))
        || own_rules(language.as_str(), false, &0.into()).is_some()
        || rules(&language.into(), false).is_some_and(|it| it.categories().count() > 1)
}

fn rules(locale: &Locale, is_ordinal: bool) -> Option<PluralRules> {
    match is_ordinal {
        true => PluralRules::try_new_ordinal(locale.into()).ok(),
        false => PluralRules::try_new_cardinal(locale.into()).ok(),
    }
}

/// The rules that no language in ICU4X shares.
fn own_rules(language: &str, is_ordinal: bool, number: &Decimal) -> Option<PluralCategory> {
    // No rule looks above the millions, so one more digit stands for all that is there.
    let is_large = number.nonzero_magnitude_start() > 5;
    let whole = (0..6)
        .rev()
        .fold(u32::from(is_large), |sum, place| sum * 10 + u32::from(number.digit_at(place)));
    let has_fraction = number.nonzero_magnitude_end() < 0;
    Some(match (language, is_ordinal, has_fraction) {
        ("gv" | "sgs", false, true) => Many,
        ("lag", false, true) if whole <= 1 => One,
        ("shi", false, true) if whole == 0 => One,
        ("kw", _, true) | ("lag" | "shi" | "tzm", false, true) => Other,
        ("gv", false, _) => match (whole % 10, whole % 20) {
            (1, _) => One,
            (2, _) => Two,
            (_, 0) => Few,
            _ => Other,
        },
        ("kw", false, _) => match (whole, whole % 20, whole % 100_000) {
            (0, ..) => Zero,
            (1, ..) => One,
            (_, 2, _) | (_, _, 40_000 | 60_000 | 80_000) => Two,
            (_, _, 1_000..=20_000) if whole % 1_000 == 0 => Two,
            _ if whole % 1_000_000 == 100_000 => Two,
            (_, 3, _) => Few,
            (_, 1, _) => Many,
            _ => Other,
        },
        ("kw", true, _) => match (whole % 20, whole % 100) {
            (1..=4, _) => One,
            (_, 5) => Many,
            _ => Other,
        },
        ("lag", false, _) => match whole {
            0 => Zero,
            1 => One,
            _ => Other,
        },
        ("sgs", false, _) => match (whole, whole % 10, whole % 100) {
            (2, ..) => Two,
            (_, 0, _) | (_, _, 11..=19) => Other,
            (_, 1, _) => One,
            _ => Few,
        },
        ("shi", false, _) => match whole {
            0 | 1 => One,
            2..=10 => Few,
            _ => Other,
        },
        ("tzm", false, _) => match whole {
            0 | 1 | 11..=99 => One,
            _ => Other,
        },
        _ => return None,
    })
}

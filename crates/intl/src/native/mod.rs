//! ECMA-402's formatters on ICU4X, for servers and native tests.

mod date;
mod loader;
mod number;
mod unit;

use icu_experimental::relativetime::options::Numeric;
use icu_experimental::relativetime::{RelativeTimeFormatter, RelativeTimeFormatterOptions};
use icu_list::ListFormatter;
use icu_locale::{Locale, LocaleCanonicalizer};
use icu_plurals::{PluralCategory, PluralRules};

pub use self::loader::Loader;
use crate::Timestamp;
use crate::service::Service;

/// Pairs of `name=value`, of which the last counts.
#[derive(Clone, Copy)]
struct Options<'a>(&'a str);

impl<'a> Options<'a> {
    fn get(self, name: &str) -> Option<&'a str> {
        self.0.rsplit(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    }

    fn count(self, name: &str) -> Option<i16> {
        self.get(name)?.parse().ok()
    }
}

pub fn format(
    service: Service,
    locale: &str,
    options: &str,
    number: f64,
    text: &str,
) -> Option<String> {
    let (locale, options) = (Locale::try_from_str(locale).ok(), Options(options));
    match service {
        Service::Number => number::format(&locale?, options, number, text),
        Service::Date => date::format(&locale?, options, number as i64),
        Service::Plural => plural(&locale?, options, number).map(String::from),
        Service::RelativeTime => relative_time(&locale?, number, text),
        Service::List => list(&locale?, options, text),
        Service::Digits => Some(digits(number)),
        Service::Locale => canonical(text),
    }
}

fn canonical(written: &str) -> Option<String> {
    let mut locale =
        Locale::try_from_str(&written.trim().split('.').next()?.replace('_', "-")).ok()?;
    LocaleCanonicalizer::new_extended().canonicalize(&mut locale);
    Some(locale.to_string())
}

fn plural(locale: &Locale, options: Options<'_>, number: f64) -> Option<&'static str> {
    let Some(number) = number::rounded(number) else { return Some("other") };
    let rules = match options.get("type") {
        Some("ordinal") => PluralRules::try_new_ordinal(locale.into()),
        _ => PluralRules::try_new_cardinal(locale.into()),
    };
    Some(match rules.ok()?.category_for(&number) {
        PluralCategory::Zero => "zero",
        PluralCategory::One => "one",
        PluralCategory::Two => "two",
        PluralCategory::Few => "few",
        PluralCategory::Many => "many",
        PluralCategory::Other => "other",
    })
}

fn relative_time(locale: &Locale, amount: f64, unit: &str) -> Option<String> {
    let create = match unit {
        "second" => RelativeTimeFormatter::try_new_long_second,
        "minute" => RelativeTimeFormatter::try_new_long_minute,
        "hour" => RelativeTimeFormatter::try_new_long_hour,
        "day" => RelativeTimeFormatter::try_new_long_day,
        "week" => RelativeTimeFormatter::try_new_long_week,
        "month" => RelativeTimeFormatter::try_new_long_month,
        _ => RelativeTimeFormatter::try_new_long_year,
    };
    let options = RelativeTimeFormatterOptions::default().with_numeric(Numeric::Auto);
    Some(create(locale.into(), options).ok()?.format(number::rounded(amount)?).to_string())
}

fn list(locale: &Locale, options: Options<'_>, items: &str) -> Option<String> {
    let formatter = match options.get("type") {
        Some("disjunction") => ListFormatter::try_new_or(locale.into(), Default::default()),
        _ => ListFormatter::try_new_and(locale.into(), Default::default()),
    };
    Some(formatter.ok()?.format(items.split('\0')).to_string())
}

/// JavaScript's `String(number)`.
fn digits(number: f64) -> String {
    match number.abs() {
        0.0 => "0".into(),
        f64::INFINITY => if number < 0.0 { "-Infinity" } else { "Infinity" }.into(),
        1e21.. => format!("{number:e}").replace('e', "e+"),
        ..1e-6 => format!("{number:e}"),
        _ => number.to_string(),
    }
}

pub fn now() -> Timestamp {
    std::time::SystemTime::now().into()
}

/// A native test has no document.
pub fn set_language(_provider: usize, _lang: &str, _dir: &str) {}

/// Only a browser holds files for the whole page; here the [`Loader`] has them.
pub fn translation(_url: &str, _id: &str) -> Option<String> {
    None
}

/// Only a browser hydrates.
pub fn keep(_url: &str, _json: &str) {}

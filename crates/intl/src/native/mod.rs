//! ECMA-402's formatters on ICU4X, for servers and native tests.

mod data;
mod date;
mod loader;
mod number;
mod plural;
mod unit;

use hence_intl_syntax::locale::{canonical, fallbacks};
use icu_experimental::relativetime::options::Numeric;
use icu_experimental::relativetime::{RelativeTimeFormatter, RelativeTimeFormatterOptions};
use icu_list::ListFormatter;
use icu_locale::subtags::script;
use icu_locale::{Locale, LocaleDirectionality};

use self::data::Data;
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
        Service::Plural => plural::select(&locale?, options, number).map(String::from),
        Service::RelativeTime => relative_time(&locale?, number, text),
        Service::List => list(&locale?, options, text),
        Service::Digits => Some(digits(number)),
        Service::Locale => Some(canonical(text)?.to_string()),
        Service::Fallbacks => Some(fallbacks(&canonical(text)?, locale.as_ref()).join(" ")),
        Service::Direction => Some(direction(&canonical(text)?).into()),
    }
}

fn direction(locale: &Locale) -> &'static str {
    // ICU4X does not know that Nastaliq is a style of the Arabic script.
    let is_right_to_left = locale.id.script == Some(script!("Aran"))
        || LocaleDirectionality::new_extended().is_right_to_left(&locale.id);
    if is_right_to_left { "rtl" } else { "ltr" }
}

fn relative_time(locale: &Locale, amount: f64, unit: &str) -> Option<String> {
    let create = match unit {
        "second" => RelativeTimeFormatter::try_new_long_second_unstable,
        "minute" => RelativeTimeFormatter::try_new_long_minute_unstable,
        "hour" => RelativeTimeFormatter::try_new_long_hour_unstable,
        "day" => RelativeTimeFormatter::try_new_long_day_unstable,
        "week" => RelativeTimeFormatter::try_new_long_week_unstable,
        "month" => RelativeTimeFormatter::try_new_long_month_unstable,
        _ => RelativeTimeFormatter::try_new_long_year_unstable,
    };
    let options = RelativeTimeFormatterOptions::default().with_numeric(Numeric::Auto);
    Some(
        create(&Data::default(), locale.into(), options)
            .ok()?
            .format(number::rounded(amount)?)
            .to_string(),
    )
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

pub fn now() -> f64 {
    Timestamp::from(std::time::SystemTime::now()).as_millis() as f64
}

/// A native test has no document.
pub fn set_language(_provider: usize, _lang: &str) {}

/// Only a browser holds files for the whole page; here the [`Loader`] has them.
pub fn translation(_url: &str, _id: &str) -> Option<String> {
    None
}

/// Only a browser hydrates.
pub fn keep(_url: &str, _json: &str) {}

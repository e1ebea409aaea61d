//! Language tags.

use hence_intl_syntax::style::cut;

use crate::platform;
use crate::service::Service;

/// The `dir` attribute for a locale: `"rtl"` or `"ltr"`.
pub fn direction(locale: &str) -> &'static str {
    let found = platform::format(Service::Direction, "", "", 0.0, locale);
    if found.as_deref() == Some("rtl") { "rtl" } else { "ltr" }
}

/// `pt-BR` for `pt_br` or `pt_BR.UTF-8`, `he` for `iw`, and `None` for what is not a tag.
pub(crate) fn normalize(locale: &str) -> Option<String> {
    platform::format(Service::Locale, "", "", 0.0, locale)
}

/// The keys of the catalogues to ask, with spaces between, and `|` before those of the default
/// locale. The first is the locale's own key. It is empty for what is not a tag.
#[inline(never)]
pub(crate) fn fallbacks(locale: &str, default_locale: &str) -> String {
    platform::format(Service::Fallbacks, default_locale, "", 0.0, locale).unwrap_or_default()
}

/// Whether they have a parent in common, as `nb` and `no` do, and `zh` and `zh-TW` do not.
pub(crate) fn are_related(a: &str, b: &str) -> bool {
    let root = |tag| fallbacks(tag, tag).rsplit(' ').nth(1).map(String::from);
    a == b || root(a) == root(b)
}

pub(crate) fn is_same_language(a: &str, b: &str) -> bool {
    cut(a, b'-').0 == cut(b, b'-').0
}

//! Language tags.

use hence_intl_syntax::style::{cut, has_word};

use crate::platform;
use crate::service::Service;

/// The `dir` attribute for a locale: `"rtl"` or `"ltr"`.
pub fn direction(locale: &str) -> &'static str {
    let locale = normalize(locale).unwrap_or_default();
    let (language, rest) = cut(&locale, b'-');
    let second = cut(rest, b'-').0;
    let is_script = matches!(second.as_bytes(), [b'A'..=b'Z', _, _, _]);
    let right_to_left = "Adlm Arab Aran Hebr Mand Nkoo Rohg Syrc Thaa \
        ar ars ary arz bal ckb dv fa he ks lrc mzn nqo ps sd syr ug ur yi";
    if has_word(right_to_left, if is_script { second } else { language }) { "rtl" } else { "ltr" }
}

/// `pt-BR` for `pt_br` or `pt_BR.UTF-8`, `he` for `iw`, and `None` for what is not a tag.
pub(crate) fn normalize(locale: &str) -> Option<String> {
    platform::format(Service::Locale, "", "", 0.0, locale)
}

/// `pt` for `pt-BR`.
pub(crate) fn parent(tag: &str) -> Option<&str> {
    tag.get(..tag.bytes().rposition(|byte| byte == b'-')?)
}

pub(crate) fn is_same_language(a: &str, b: &str) -> bool {
    cut(a, b'-').0 == cut(b, b'-').0
}

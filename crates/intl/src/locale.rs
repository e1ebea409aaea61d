//! Language tags.

use hence_intl_syntax::style::cut;

/// The `dir` attribute for a locale: `"rtl"` or `"ltr"`.
pub fn direction(locale: &str) -> &'static str {
    let locale = normalize(locale).unwrap_or_default();
    let (language, rest) = cut(&locale, b'-');
    let (subtag, right_to_left) = match cut(rest, b'-').0 {
        script if is_script(script) => (script, "Adlm Arab Aran Hebr Mand Nkoo Rohg Syrc Thaa"),
        _ => (language, "ar ars ary arz bal ckb dv fa he iw ks lrc mzn nqo prs ps sd syr ug ur yi"),
    };
    if right_to_left.split_ascii_whitespace().any(|it| it == subtag) { "rtl" } else { "ltr" }
}

fn is_script(subtag: &str) -> bool {
    matches!(subtag.as_bytes(), [first, _, _, _] if first.is_ascii_alphabetic())
}

/// `pt-BR` for `pt_br` or `pt_BR.UTF-8`, and `None` for what is not a tag.
pub(crate) fn normalize(locale: &str) -> Option<String> {
    let written = cut(locale.trim_ascii(), b'.').0.as_bytes();
    let mut tag = String::new();
    let mut is_in_extension = false;
    for subtag in written.split(|byte| b"-_".contains(byte)) {
        let is_language = tag.is_empty();
        let lengths = if is_language { 2..=3 } else { 1..=8 };
        if !lengths.contains(&subtag.len()) || written.len() > 100 {
            return None;
        }
        is_in_extension |= subtag.len() == 1;
        let capitals = match subtag.len() {
            _ if is_language || is_in_extension => 0,
            2 => 2,
            4 => 1,
            _ => 0,
        };
        if !is_language {
            tag.push('-');
        }
        for (index, byte) in subtag.iter().enumerate() {
            if !(byte.is_ascii_alphabetic() || (byte.is_ascii_digit() && !is_language)) {
                return None;
            }
            let byte = if index < capitals {
                byte.to_ascii_uppercase()
            } else {
                byte.to_ascii_lowercase()
            };
            tag.push(byte.into());
        }
    }
    Some(tag)
}

/// `pt-BR`, then `pt`.
pub(crate) fn with_parents(locale: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(locale), |tag| {
        tag.get(..tag.bytes().rposition(|byte| byte == b'-')?)
    })
}

pub(crate) fn is_same_language(a: &str, b: &str) -> bool {
    cut(a, b'-').0 == cut(b, b'-').0
}

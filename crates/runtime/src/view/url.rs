//! Makes `javascript:` URLs inert.

use crate::view::value::Value;

const BLOCKED: &str = "javascript:throw new Error('Hence blocked a javascript: URL.')";

/// Attributes that a browser may navigate to or load, in lower case.
pub(crate) const URL_ATTRIBUTES: [&str; 7] =
    ["href", "src", "action", "formaction", "xlink:href", "data", "poster"];

pub(crate) fn make_inert(url: Value) -> Value {
    if url.as_str().is_some_and(runs_script) { Value::Static(BLOCKED) } else { url }
}

/// Attributes whose values an SVG animation may assign to an `href`.
pub(crate) const ANIMATION_ATTRIBUTES: [&str; 3] = ["from", "to", "values"];

/// For an animation's values, which semicolons separate.
pub(crate) fn make_list_inert(urls: Value) -> Value {
    let has_script = urls.as_str().is_some_and(|urls| urls.split(';').any(runs_script));
    if has_script { Value::Static(BLOCKED) } else { urls }
}

/// Reads the scheme as the URL standard does: leading controls and spaces are dropped, as are tabs
/// and newlines anywhere.
fn runs_script(url: &str) -> bool {
    let mut bytes = url
        .bytes()
        .skip_while(|&byte| byte <= b' ')
        .filter(|byte| !matches!(byte, b'\t' | b'\n' | b'\r'));
    b"javascript:".iter().all(|wanted| bytes.next().is_some_and(|b| b.eq_ignore_ascii_case(wanted)))
}

#[cfg(test)]
mod tests {
    use super::runs_script;

    #[test]
    fn finds_the_scheme_however_it_is_spelled() {
        for url in ["javascript:a", "JaVaScRiPt:a", " \u{1}\tjavascript:a", "java\nscript\t:a"] {
            assert!(runs_script(url), "{url:?}");
        }
        for url in ["", "javascript", "/javascript:a", "java script:a", "https://a/javascript:"] {
            assert!(!runs_script(url), "{url:?}");
        }
    }
}

//! The prefixed twins that Chrome 111, Firefox 115 and Safari 16.4 need.
//!
//! A twin goes just before its declaration, which overrides it in every browser that knows both.

use cssparser::Token;

use crate::print::{self, Edits};
use crate::tree::{Node, descendants, list};
use crate::vocabulary::is_among;

const WEBKIT: &str = "backdrop-filter box-decoration-break hyphens mask mask-clip mask-image \
    mask-origin mask-position mask-repeat mask-size print-color-adjust text-size-adjust user-select";

const SIZES: &str = "width height block-size inline-size";

const COMPOSITES: [(&str, &str); 4] = [
    ("add", "source-over"),
    ("subtract", "source-out"),
    ("intersect", "source-in"),
    ("exclude", "xor"),
];

fn prefixed_name(name: &str) -> Option<String> {
    match name.strip_prefix("mask-border") {
        Some("-mode") => None,
        Some(part) => Some(format!("-webkit-mask-box-image{part}")),
        None => is_among(name, WEBKIT).then(|| format!("-webkit-{name}")),
    }
}

/// The declarations that go before `name: value`.
pub fn twins(name: &str, value: &[Node], edits: &Edits) -> Vec<(String, String)> {
    let whole = || print::edited(value, edits);
    let without = |is_left_out: &dyn Fn(&Node) -> bool| {
        let kept = value.chunk_by(|a, b| is_left_out(a) == is_left_out(b));
        let parts: Vec<_> = kept
            .filter(|part| !is_left_out(&part[0]))
            .map(|part| print::edited(part, edits))
            .collect();
        if parts.is_empty() { "none".into() } else { parts.join(" ") }
    };
    let has = |word: &str| value.iter().any(|node| node.is_word(word));
    let size = name.trim_start_matches("min-").trim_start_matches("max-");
    let mut twins: Vec<(String, String)> = Vec::new();
    let mut add = |name: &str, value: String| twins.push((name.into(), value));
    if let Some(older) = with_prefixed_image_set(value, edits).filter(|_| !name.starts_with('-')) {
        add(&prefixed_name(name).unwrap_or(name.into()), older);
    }
    match name {
        "mask" => {
            let is_mode = |word: String| is_among(&word, "alpha luminance match-source");
            add(
                "-webkit-mask",
                without(&|it| composite(it).is_some() || it.word().is_some_and(is_mode)),
            );
            if let Some(composites) = composites(value) {
                add("-webkit-mask-composite", composites);
            }
        }
        "mask-composite" => {
            if let Some(composites) = composites(value) {
                add("-webkit-mask-composite", composites);
            }
        }
        "background-clip" if has("text") => add("-webkit-background-clip", whole()),
        "background" if has("text") && list(value).count() == 1 => {
            add(name, without(&|node| node.is_word("text")));
            add("-webkit-background-clip", "text".into());
        }
        "text-decoration" if !is_one_line(value) => {
            let is_thickness = |node: &Node| {
                matches!(node.token, Token::Dimension { .. } | Token::Percentage { .. })
            };
            add("-webkit-text-decoration", without(&is_thickness));
            if let Some(thickness) = value.iter().find(|node| is_thickness(node)) {
                add("text-decoration-thickness", print::plain(std::slice::from_ref(thickness)));
            }
        }
        "text-size-adjust" => {
            add("-webkit-text-size-adjust", whole());
            add("-moz-text-size-adjust", whole());
        }
        _ if is_among(size, SIZES) && value.len() == 1 && has("stretch") => {
            add(name, "-webkit-fill-available".into());
            add(name, "-moz-available".into());
        }
        _ => twins.extend(prefixed_name(name).map(|name| (name, whole()))),
    }
    twins
}

/// Safari's own `text-decoration` takes no more than this.
fn is_one_line(value: &[Node]) -> bool {
    let lines = "none underline overline line-through inherit initial unset revert revert-layer";
    value.iter().all(|node| node.word().is_some_and(|word| is_among(&word, lines)))
}

fn composite(node: &Node) -> Option<&'static str> {
    COMPOSITES.iter().find(|(standard, _)| node.is_word(standard)).map(|(_, older)| *older)
}

/// The older operator of each layer, if any layer has one.
fn composites(value: &[Node]) -> Option<String> {
    value.iter().find_map(composite)?;
    let layers = list(value).map(|layer| layer.iter().find_map(composite).unwrap_or("source-over"));
    Some(layers.collect::<Vec<_>>().join(","))
}

fn with_prefixed_image_set(value: &[Node], edits: &Edits) -> Option<String> {
    let is_set = |node: &&Node| node.function().is_some_and(|name| name == "image-set");
    value.iter().find(is_set)?;
    let mut edits = edits.clone();
    for set in value.iter().filter(is_set) {
        for address in set.children.iter().filter(|it| matches!(it.token, Token::QuotedString(_))) {
            let url = format!("url({})", print::plain(std::slice::from_ref(address)));
            edits.insert(address.range.start, url);
        }
        let older = format!("-webkit-image-set({})", print::edited(&set.children, &edits));
        edits.insert(set.range.start, older);
    }
    Some(print::edited(value, &edits))
}

/// For a transition of properties that need a prefix: the `@supports` condition of the browsers
/// that lack one of them, and the value that names the prefixed ones in their place.
pub fn transition(name: &str, value: &[Node], edits: &Edits) -> Option<(String, String)> {
    if name != "transition" && name != "transition-property" {
        return None;
    }
    let (mut edits, mut standard) = (edits.clone(), Vec::new());
    for node in value {
        let Some(word) = node.word() else { continue };
        let Some(older) = prefixed_name(&word) else { continue };
        if !value.iter().any(|other| other.is_word(&older)) {
            edits.insert(node.range.start, older);
            standard.push(format!("({word}:initial)"));
        }
    }
    (!standard.is_empty())
        .then(|| (format!("not ({})", standard.join(" and ")), print::edited(value, &edits)))
}

/// Makes each test of an `@supports` true also where only its twin is supported.
pub fn condition(prelude: &[Node]) -> String {
    let mut edits = Edits::new();
    for test in descendants(prelude).into_iter().filter(|it| it.token == Token::ParenthesisBlock) {
        if let [name, colon, value @ ..] = &test.children[..]
            && colon.token == Token::Colon
            && let Some(older) = name.word().and_then(|name| prefixed_name(&name))
        {
            let (own, value) = (print::plain(&test.children), print::plain(value));
            edits.insert(test.range.start, format!("(({older}:{value}) or ({own}))"));
        }
    }
    print::edited(prelude, &edits)
}

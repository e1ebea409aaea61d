//! Highlighted source.

use hence::prelude::*;

use super::highlight::{Language, tokens};

/// `text`, with its lines numbered, in the language of the file `path`.
pub fn listing(path: &str, text: &str) -> Element {
    let text = text.trim_end();
    let numbers: String = (1..=text.lines().count()).map(|line| format!("{line}\n")).collect();
    let tokens = Language::of(path).map_or(vec![(None, text)], |language| tokens(language, text));
    let spans = tokens.into_iter().map(|(kind, text)| match kind {
        Some(kind) => view! { <span class=kind.class()>{text}</span> },
        None => view! { {text} },
    });
    view! {
        <pre class="listing"><span class="lines" aria-hidden="true">{numbers}</span><code>{spans}</code></pre>
    }
}

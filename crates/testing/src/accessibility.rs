//! Roles and accessible names, after "ARIA in HTML" and "Accessible Name and Description
//! Computation". Style sheets play no part.

use crate::index::Index;
use crate::platform::Dom;
use crate::semantics::collapse;

const NAMED_BY_CONTENT: &str = "button cell checkbox columnheader gridcell heading link menuitem \
    menuitemcheckbox menuitemradio option radio row rowheader switch tab tooltip treeitem";

/// Elements whose text runs on with that beside them.
const INLINE: &str = "a abbr b bdi bdo cite code data del dfn em i ins kbd label mark output q s \
    samp small span strong sub sup time u var";

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|found| found == word)
}

pub(crate) fn is_exposed(element: &Dom) -> bool {
    !element.ancestry().any(|node| is_silent(&node) || node.has("inert"))
}

fn is_silent(element: &Dom) -> bool {
    element.hides_itself() || element.has_value("aria-hidden", "true")
}

pub(crate) fn role(element: &Dom) -> Option<String> {
    let explicit = element.tokens("role").into_iter().next();
    explicit.or_else(|| implicit_role(element).map(Into::into))
}

fn implicit_role(element: &Dom) -> Option<&'static str> {
    let is_named = || ["aria-label", "aria-labelledby", "title"].iter().any(|it| element.has(it));
    let is_top_level =
        || element.closest(&["article", "aside", "main", "nav", "section"]).is_none();
    Some(match &*element.tag() {
        "a" | "area" if element.has("href") => "link",
        "article" => "article",
        "aside" => "complementary",
        "blockquote" => "blockquote",
        "button" => "button",
        "caption" => "caption",
        "code" => "code",
        "dd" => "definition",
        "del" | "s" => "deletion",
        "address" | "details" | "fieldset" | "hgroup" | "optgroup" => "group",
        "dfn" | "dt" => "term",
        "dialog" => "dialog",
        "em" => "emphasis",
        "figure" => "figure",
        "footer" if is_top_level() => "contentinfo",
        "form" if is_named() => "form",
        "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => "heading",
        "header" if is_top_level() => "banner",
        "hr" => "separator",
        "img" if element.has_value("alt", "") => "presentation",
        "img" => "img",
        "input" => return input_role(element),
        "ins" => "insertion",
        "li" => "listitem",
        "main" => "main",
        "math" => "math",
        "menu" | "ol" | "ul" => "list",
        "meter" => "meter",
        "nav" => "navigation",
        "option" => "option",
        "output" => "status",
        "p" => "paragraph",
        "progress" => "progressbar",
        "search" => "search",
        "section" if is_named() => "region",
        "select" if element.has("multiple") || element.number("size") > Some(1.0) => "listbox",
        "select" => "combobox",
        "strong" => "strong",
        "table" => "table",
        "tbody" | "tfoot" | "thead" => "rowgroup",
        "td" => "cell",
        "textarea" => "textbox",
        "th" if element.has_value("scope", "row") => "rowheader",
        "th" => "columnheader",
        "time" => "time",
        "tr" => "row",
        _ => return None,
    })
}

fn input_role(input: &Dom) -> Option<&'static str> {
    Some(match &*input.kind() {
        _ if input.is_button() => "button",
        "checkbox" => "checkbox",
        "radio" => "radio",
        "number" => "spinbutton",
        "range" => "slider",
        "email" | "search" | "tel" | "text" | "url" if input.has("list") => "combobox",
        "search" => "searchbox",
        "email" | "tel" | "text" | "url" => "textbox",
        _ => return None,
    })
}

pub(crate) fn heading_level(element: &Dom) -> Option<u32> {
    let explicit = element.attribute("aria-level");
    explicit.or_else(|| Some(element.tag().strip_prefix('h')?.to_owned()))?.parse().ok()
}

/// Each text that labels `element`.
pub(crate) fn labels(element: &Dom, index: &Index) -> Vec<String> {
    let mut texts = referenced_texts(element, index);
    if texts.len() > 1 {
        texts.push(texts.join(" "));
    }
    texts.extend(element.attribute("aria-label"));
    texts.extend(label_texts(element, index));
    texts
}

fn referenced_texts(element: &Dom, index: &Index) -> Vec<String> {
    let ids = element.tokens("aria-labelledby");
    let sources = ids.iter().filter_map(|id| index.element(id));
    sources.map(|source| own_name(&source).unwrap_or_else(|| content(&source, element))).collect()
}

fn label_texts(control: &Dom, index: &Index) -> Vec<String> {
    index.labels(control).iter().map(|label| content(label, control)).collect()
}

pub(crate) fn name(element: &Dom, index: &Index) -> String {
    let is_named_by_content = || role(element).is_some_and(|it| is_among(&it, NAMED_BY_CONTENT));
    let name = filled(referenced_texts(element, index).join(" "))
        .or_else(|| element.attribute("aria-label").and_then(filled))
        .or_else(|| filled(label_texts(element, index).join(" ")))
        .or_else(|| own_name(element))
        .or_else(|| is_named_by_content().then(|| content(element, element)).and_then(filled))
        .or_else(|| element.attribute("title").and_then(filled))
        .or_else(|| element.attribute("placeholder"));
    collapse(&name.unwrap_or_default())
}

fn filled(text: String) -> Option<String> {
    (!text.trim().is_empty()).then_some(text)
}

/// The name that an element's own markup gives it.
fn own_name(element: &Dom) -> Option<String> {
    let child = |tag| {
        let child = element.children().into_iter().find(|child| child.is(&[tag]))?;
        Some(content(&child, element))
    };
    let native = || match (&*element.tag(), &*element.kind()) {
        ("area" | "img", _) | (_, "image") => element.attribute("alt"),
        ("input", "button") => element.attribute("value"),
        ("input", "reset") => element.attribute("value").or(Some("Reset".into())),
        ("input", "submit") => element.attribute("value").or(Some("Submit".into())),
        ("optgroup" | "option", _) => element.attribute("label"),
        ("fieldset", _) => child("legend"),
        ("figure", _) => child("figcaption"),
        ("svg", _) => child("title"),
        ("table", _) => child("caption"),
        _ => None,
    };
    element.attribute("aria-label").and_then(filled).or_else(|| native().and_then(filled))
}

/// The text that `element`'s children add to the name of `named`.
fn content(element: &Dom, named: &Dom) -> String {
    let part = |child: &Dom| {
        if !child.is_element() {
            return child.data();
        }
        if child == named || is_silent(child) {
            return " ".into();
        }
        let text = if child.is_text_field() {
            child.value()
        } else if child.is(&["select"]) {
            child.chosen_options().iter().map(Dom::text_content).collect()
        } else {
            own_name(child).unwrap_or_else(|| content(child, named))
        };
        if is_among(&child.tag(), INLINE) { text } else { format!(" {text} ") }
    };
    element.children().iter().map(part).collect()
}

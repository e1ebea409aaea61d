//! Prints a tree as indented HTML that is the same on both hosts.

use crate::platform::{Dom, Page};

const VOID: [&str; 13] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track",
    "wbr",
];

/// The root's content, then whatever else is in the body.
pub(crate) fn page(page: &Page) -> String {
    let container = page.container();
    let mut nodes = container.children();
    nodes.extend(page.body().children().into_iter().filter(|node| *node != container));
    print(&nodes)
}

pub(crate) fn element(element: &Dom) -> String {
    print(std::slice::from_ref(element))
}

fn print(nodes: &[Dom]) -> String {
    let mut lines = Vec::new();
    print_siblings(nodes, 0, None, &mut lines);
    lines.join("\n")
}

/// `chosen` is what the `<select>` around `nodes` shows, if it allows only one choice. To ask each
/// option would be to look at all the others each time.
fn print_siblings(nodes: &[Dom], depth: usize, chosen: Option<&[Dom]>, lines: &mut Vec<String>) {
    let indent = "  ".repeat(depth);
    for run in nodes.chunk_by(|a, b| !a.is_element() && !b.is_element()) {
        let node = &run[0];
        if !node.is_element() {
            let text = text(run);
            if !text.trim().is_empty() {
                lines.push(format!("{indent}{}", text.trim()));
            }
            continue;
        }
        let is_selected = || chosen.map_or_else(|| node.is_selected(), |it| it.contains(node));
        let (tag, open, children) = (node.tag(), tag_with(node, is_selected), node.children());
        if VOID.contains(&&*tag) {
            lines.push(format!("{indent}{open}"));
        } else if children.iter().any(Dom::is_element) {
            lines.push(format!("{indent}{open}"));
            let own = (tag == "select" && !node.has("multiple")).then(|| node.chosen_options());
            print_siblings(&children, depth + 1, own.as_deref().or(chosen), lines);
            lines.push(format!("{indent}</{tag}>"));
        } else {
            lines.push(format!("{indent}{open}{}</{tag}>", text(&children)));
        }
    }
}

fn text(nodes: &[Dom]) -> String {
    let text: String = nodes.iter().map(Dom::data).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// A field's `value`, `checked` and `selected` are printed as they are now, not as they started.
pub(crate) fn opening_tag(element: &Dom) -> String {
    tag_with(element, || element.is_selected())
}

fn tag_with(element: &Dom, is_selected: impl FnOnce() -> bool) -> String {
    let mut attributes = element.attributes();
    let mut show = |name: &str, value: Option<String>| {
        attributes.retain(|(found, _)| found != name);
        attributes.extend(value.map(|value| (name.to_owned(), value)));
    };
    if element.is_toggle() {
        show("checked", element.is_checked().then(String::new));
    } else if element.is(&["option"]) {
        show("selected", is_selected().then(String::new));
    } else if element.is(&["input", "textarea"]) {
        show("value", Some(element.value()).filter(|value| !value.is_empty()));
    }
    attributes.retain(|(name, value)| name != "style" || !value.is_empty());
    attributes.sort();
    let attributes = attributes.iter().map(|(name, value)| match &**value {
        "" => format!(" {name}"),
        _ => format!(" {name}=\"{}\"", value.replace('&', "&amp;").replace('"', "&quot;")),
    });
    format!("<{}{}>", element.tag(), attributes.collect::<String>())
}

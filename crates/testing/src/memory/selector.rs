//! Enough of CSS selectors for a portal's target.

use super::Dom;

/// The first element that matches tags, ids and classes, with spaces for "inside". As in a
/// browser, it may be hidden.
pub(super) fn find(body: &Dom, selector: &str) -> Result<Dom, String> {
    if !selector.chars().all(|it| it.is_alphanumeric() || " #.-_".contains(it)) {
        return Err(format!(
            "outside a browser, a portal's selector can have only tags, ids and classes: \"{selector}\"."
        ));
    }
    let is_match = |element: &Dom| {
        let (mut compounds, mut around) =
            (selector.split_whitespace().rev(), element.real_ancestry().skip(1));
        compounds.next().is_some_and(|last| matches(element, last))
            && compounds.all(|compound| around.any(|ancestor| matches(&ancestor, compound)))
    };
    let mut stack = vec![body.clone()];
    while let Some(element) = stack.pop() {
        if is_match(&element) {
            return Ok(element);
        }
        stack.extend(element.real_children().into_iter().rev().filter(Dom::is_element));
    }
    Err(format!("no element matches the portal's selector \"{selector}\"."))
}

fn matches(element: &Dom, mut compound: &str) -> bool {
    while let Some(start) = compound.rfind(['#', '.']) {
        let attribute = if compound[start..].starts_with('#') { "id" } else { "class" };
        if !element.tokens(attribute).iter().any(|token| *token == compound[start + 1..]) {
            return false;
        }
        compound = &compound[..start];
    }
    compound.is_empty() || element.is(&[compound])
}

//! Enough of CSS selectors for a portal's target.

use super::Dom;

/// The first element that matches tags, ids and classes, with spaces for "inside".
pub(super) fn find(body: &Dom, selector: &str) -> Result<Dom, String> {
    if !selector.chars().all(|it| it.is_alphanumeric() || " #.-_".contains(it)) {
        return Err(format!(
            "outside a browser, a portal's selector can have only tags, ids and classes: \"{selector}\"."
        ));
    }
    let is_match = |element: &Dom| {
        let (mut compounds, mut around) =
            (selector.split_whitespace().rev(), element.ancestry().skip(1));
        compounds.next().is_some_and(|last| matches(element, last))
            && compounds.all(|compound| around.any(|ancestor| matches(&ancestor, compound)))
    };
    let found = std::iter::once(body.clone()).chain(body.descendants()).find(is_match);
    found.ok_or_else(|| format!("no element matches the portal's selector \"{selector}\"."))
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

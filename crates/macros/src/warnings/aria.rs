//! `aria-*` and `role`.

use super::{look_up, names};
use crate::errors::nearest;

/// Each attribute and its values: keywords, `<list>` and keywords, `<integer>`, `<number>`, or
/// nothing for any text.
const ATTRIBUTES: &str = include_str!("aria.txt");

/// Those of ARIA and its modules for publishing and graphics, without the abstract ones.
const ROLES: &str = include_str!("roles.txt");

pub fn check_name(name: &str) -> Option<String> {
    if look_up(ATTRIBUTES, name).is_some() {
        return None;
    }
    // Without the prefix, which would make any short name seem near.
    let suffix = name.strip_prefix("aria-")?;
    let suffixes = || names(ATTRIBUTES).filter_map(|it| it.strip_prefix("aria-"));
    let fix = match nearest(suffix, suffixes()) {
        _ if suffix == "role" => "did you mean `role`?".into(),
        Some(known) => format!("did you mean `aria-{known}`?"),
        None => format!(
            "for your own data write `data-{suffix}`, or set it unchecked with `attr:{name}`"
        ),
    };
    Some(format!("unknown ARIA attribute `{name}`; {fix}"))
}

pub fn check_value(name: &str, value: &str) -> Option<String> {
    let allowed = look_up(ATTRIBUTES, name)?;
    let text = value.trim().to_ascii_lowercase();
    let keywords = || allowed.split(' ').filter(|it| *it != "<list>");
    let is_keyword = |word: &str| keywords().any(|it| it == word);
    let wanted = match allowed {
        // Both mean that the attribute is not set.
        _ if text.is_empty() || text == "undefined" => return None,
        "" => return None,
        "<integer>" if text.parse::<i64>().is_ok() => return None,
        "<integer>" => "a whole number".into(),
        "<number>" if text.parse::<f64>().is_ok() => return None,
        "<number>" => "a number".into(),
        _ if is_keyword(&text) => return None,
        _ if allowed.starts_with("<list>") && text.split_ascii_whitespace().all(is_keyword) => {
            return None;
        }
        _ => keywords().map(|it| format!("`{it}`")).collect::<Vec<_>>().join(" or "),
    };
    Some(format!("`{name}` cannot be `{value}`; it takes {wanted}"))
}

/// A browser takes the first role that it knows, so a list may start with one that is too new for
/// the table.
pub fn check_roles(roles: &str) -> Option<String> {
    let is_known = |role: &&str| look_up(ROLES, role).is_some();
    let has_fallback = roles.split_ascii_whitespace().any(|it| is_known(&it));
    roles.split_ascii_whitespace().filter(|it| !is_known(it)).find_map(|role| {
        let fix = match nearest(role, names(ROLES)) {
            Some(known) => format!("did you mean `{known}`?"),
            None if has_fallback || role.starts_with("doc-") || role.starts_with("graphics-") => {
                return None;
            }
            None => "use one that ARIA defines, or set it unchecked with `attr:role`".into(),
        };
        Some(format!("unknown role `{role}`; {fix}"))
    })
}

//! [`GlobalStyle`].

use hence_macros::{component, view};
use hence_runtime::Element;

use crate::rule::{Id, Rule};

/// Rules for the whole page, from `global_css!`. Render it anywhere, as `{RESET}`: it shows nothing.
///
/// The rules come before every class, and stay when it unmounts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "render it in a view"]
pub struct GlobalStyle(&'static Rule);

/// What `global_css!` expands to.
pub const fn global(rule: &'static Rule) -> GlobalStyle {
    GlobalStyle(rule)
}

#[component]
fn GlobalRules(style: GlobalStyle) -> Element {
    style.0.register(Id::global(style.0));
    Element::none()
}

impl From<GlobalStyle> for Element {
    fn from(style: GlobalStyle) -> Self {
        view! { <GlobalRules style=style/> }
    }
}

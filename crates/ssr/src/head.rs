//! [`Title`] and [`Meta`].

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use hence_hooks::use_layout_effect;
use hence_macros::{component, hook};
use hence_runtime::Element;
use hence_runtime::scope::Scope;

/// Sets the document's title while it is mounted. Of several, the one that mounted last wins, so a
/// page overrides the layout around it.
#[component]
pub fn Title(
    /// The title.
    #[prop(into)]
    text: String,
) -> Element {
    use_tag(Tag { attribute: "", name: String::new(), content: text });
    Element::none()
}

/// Puts a `<meta>` in the document's head while it is mounted. Of several with one name, the one
/// that mounted last wins.
#[component]
pub fn Meta(
    /// Such as `description`. Open Graph's names, such as `og:title`, are written as `property`.
    #[prop(into)]
    name: String,
    /// Its value.
    #[prop(into)]
    content: String,
) -> Element {
    let graphs = ["og", "article", "book", "fb", "music", "product", "profile", "video"];
    let is_property = name.split_once(':').is_some_and(|(prefix, _)| graphs.contains(&prefix));
    use_tag(Tag { attribute: if is_property { "property" } else { "name" }, name, content });
    Element::none()
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Tag {
    /// The attribute that holds `name`. It is empty for the title.
    pub attribute: &'static str,
    pub name: String,
    pub content: String,
}

/// The tags of one request, in the order that they mounted.
#[derive(Default)]
pub(crate) struct Head(RefCell<Vec<Weak<RefCell<Tag>>>>);

#[cfg(not(target_family = "wasm"))]
impl Head {
    /// The winner for each name.
    pub fn tags(&self) -> Vec<Tag> {
        let mut tags = std::collections::BTreeMap::new();
        for tag in self.0.borrow().iter().filter_map(Weak::upgrade) {
            let tag = tag.borrow().clone();
            tags.insert((tag.attribute, tag.name.clone()), tag);
        }
        tags.into_values().collect()
    }
}

#[hook]
fn use_tag(tag: Tag) {
    let scope = Scope::current();
    let (entry, _) = scope.use_hook(|| {
        let entry = Rc::new(RefCell::new(Tag::default()));
        if let Some(head) = scope.find::<Head>() {
            head.0.borrow_mut().push(Rc::downgrade(&entry));
        }
        (entry, browser::next_rank())
    });
    let rank = entry.1;
    entry.0.replace(tag.clone());
    use_layout_effect(tag, move |tag| {
        browser::show(rank, tag.attribute, &tag.name, &tag.content);
        move || browser::hide(rank)
    });
}

#[cfg(target_family = "wasm")]
mod browser {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(module = "/bundle/head.js")]
    extern "C" {
        #[wasm_bindgen(js_name = nextRank)]
        pub fn next_rank() -> i32;
        pub fn show(rank: i32, attribute: &str, name: &str, content: &str);
        pub fn hide(rank: i32);
    }
}

/// A native test runs effects, and has no document.
#[cfg(not(target_family = "wasm"))]
mod browser {
    pub fn next_rank() -> i32 {
        0
    }

    pub fn show(_rank: i32, _attribute: &str, _name: &str, _content: &str) {}

    pub fn hide(_rank: i32) {}
}

use hence::prelude::*;

#[hook]
pub fn counter() {}

#[hook]
pub async fn use_later() {}

#[component]
pub fn user_card() -> Element {
    Element::none()
}

#[component(memo)]
pub fn Silent() {
    Element::none()
}

#[component]
pub async fn Later() -> Element {
    Element::none()
}

#[component]
pub struct Struct;

#[component]
pub fn Lifetime<'a>() -> Element {
    Element::none()
}

#[component]
pub fn Props(
    _name: &str,
    _on_click: impl Fn(),
    (_x, _y): (u8, u8),
    _key: u8,
    #[prop(optional)] _size: u8,
    #[cfg(test)] _probe: u8,
) -> Element {
    Element::none()
}

fn main() {}

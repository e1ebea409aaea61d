use hence::prelude::*;

pub struct Report;

#[derive(Clone)]
pub struct Size;

#[component]
pub fn Summary(_report: Report, #[prop(default)] _size: Size) -> Element {
    Element::none()
}

fn main() {}

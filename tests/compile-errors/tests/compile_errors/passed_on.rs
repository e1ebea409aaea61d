use hence::prelude::*;

#[component]
fn Button(#[prop(attributes = "button")] rest: Attributes) -> Element {
    view! { <button {..rest}/> }
}

#[component]
fn Plain() -> Element {
    Element::none()
}

#[component]
fn Twice(#[prop(attributes = "buton")] _a: Attributes, #[prop(attributes)] _b: Attributes) -> Element {
    Element::none()
}

struct Style;

pub fn mistakes() -> Element {
    view! {
        <Button disabeld/>
        <Button href="/"/>
        <Button disabled="false"/>
        <Button on:clik=|_| ()/>
        <Plain aria-label="Save"/>
        <p class=Style/>
    }
}

fn main() {}

use hence::prelude::*;

#[component]
fn Stepper(
    _step: i32,
    _limit: Option<u8>,
    _on_step: Option<Callback<i32>>,
    #[prop(default)] _on_reset: Callback,
) -> Element {
    Element::none()
}

pub fn wrong_types() -> Element {
    view! {
        <Stepper step="1"/>
        <Stepper step=1 limit=true/>
        <Stepper step=1 on_step=true/>
        <Stepper step=1 on_reset=true/>
    }
}

pub fn not_props() -> Element {
    view! {
        <Stepper step=1 step=2/>
        <Stepper step=1 on:click=|_| {} class:wide/>
        <Stepper step=1 {..Attributes::new()}/>
    }
}

fn main() {}

use hence::prelude::*;

#[component]
fn Greeting(name: String, times: Option<u8>) -> Element {
    name.repeat(times.unwrap_or(1).into()).into()
}

pub fn misspelt() -> Element {
    view! { <Greeting name="Ada" tims=2/> }
}

pub fn children() -> Element {
    view! { <Greeting name="Ada">"!"</Greeting> }
}

fn main() {}

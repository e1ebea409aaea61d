use hence::prelude::*;

#[component]
fn Greeting(name: char, times: Option<u8>) -> Element {
    name.to_string().repeat(times.unwrap_or(1).into()).into()
}

pub fn misspelt() -> Element {
    view! { <Greeting name={'A'} tims=2/> }
}

pub fn children() -> Element {
    view! { <Greeting name={'A'}>"!"</Greeting> }
}

fn main() {}

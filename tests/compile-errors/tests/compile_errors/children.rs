use hence::prelude::*;

pub fn void() -> Element {
    view! {
        <p><input>"Name"</input></p>
        <img src="a.png"><b/></img>
    }
}

pub fn code(source: String) -> Element {
    view! {
        <script>{&source}</script>
        <style>"p { color: " {&source} "}"</style>
    }
}

pub fn raw_html() -> Element {
    view! {
        <p dangerous_inner_html="<b>">"text"</p>
        <br dangerous_inner_html="<b>"/>
    }
}

fn main() {}

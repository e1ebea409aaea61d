//! An example, running beside its source.

use hence::prelude::*;

use super::{
    Example, Host, code,
    layout::{Layout, ServeCommand, tabbed},
};

pub fn page(
    example: &Example,
    previous: Option<&Example>,
    next: Option<&Example>,
    host: Host,
) -> Element {
    let Example { name, title, sources, .. } = example;
    let address = format!("../{name}/");
    let running = match example.cannot_run_on(host) {
        Some(reason) => server_notice(example, reason),
        None => view! {
            <div class="pane-bar">
                <h2>"Running"</h2>
                <a href=&address>"Open by itself"</a>
            </div>
            <iframe title=format!("{title}, running") src=&address></iframe>
        },
    };
    let files = sources.iter().map(|it| (it.path.clone(), code::listing(&it.path, &it.text)));
    let neighbour = |rel: &str, other: Option<&Example>| {
        other.map(
            |it| view! { <a class="button" {rel} href=format!("./{}", it.page())>{&it.title}</a> },
        )
    };
    let content = view! {
        <div class="heading">
            {heading(example)}
            <nav aria-label="More examples">{neighbour("prev", previous)} {neighbour("next", next)}</nav>
        </div>
        <div class="panes">
            <div class="card running">{running}</div>
            <div class="card source">
                <div class="pane-bar">
                    <h2>"Source"</h2>
                    <code>"examples/" {name}</code>
                </div>
                {tabbed("Files", files.collect())}
            </div>
        </div>
    };
    document(example, "example", content)
}

/// What a static host has at the example's own address, in place of an app that would fail.
pub fn stand_in(example: &Example, reason: &str) -> Element {
    let content = view! {
        <div class="heading">{heading(example)}</div>
        <div class="card">{server_notice(example, reason)}</div>
        <p><a href=format!("../gallery/{}", example.page())>"Read its source"</a></p>
    };
    document(example, "stand-in", content)
}

fn document(example: &Example, class: &'static str, content: Element) -> Element {
    let (title, description) = (format!("{} · Hence", example.title), example.description.clone());
    view! { <Layout root="../" {class} {title} {description}>{content}</Layout> }
}

fn heading(example: &Example) -> Element {
    view! {
        <div>
            <h1 id="title">{&example.title}</h1>
            <p>{&example.description}</p>
        </div>
    }
}

fn server_notice(example: &Example, reason: &str) -> Element {
    view! {
        <div class="notice">
            <h2>"This example needs the demo server"</h2>
            <p>{reason} " This site is only files. To try it, run this in a checkout of Hence:"</p>
            <ServeCommand/>
            <p>"Then open " <code>"http://127.0.0.1:8080/" {&example.name} "/"</code></p>
        </div>
    }
}

//! What the pages share.

use hence::prelude::*;
use islands::{Tabs, ThemeSwitch, panel_id};

/// A whole document. `root` leads from it to the site's root, and it needs an `<h1 id="title">`.
#[component]
pub fn Layout(
    root: &'static str,
    title: String,
    description: String,
    /// Picks the page's rules in the stylesheet.
    class: &'static str,
    children: Element,
) -> Element {
    let asset = |name| format!("{root}gallery/{name}");
    view! {
        <html lang="en">
            <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta name="description" content=description/>
                <title>{title}</title>
                <link rel="icon" href=asset("icon.svg")/>
                <script src=asset("early.js")></script>
                <link rel="stylesheet" href=asset("style.css")/>
                <script type="module" src=asset("main.js")></script>
            </head>
            <body {class}>
                // The landmarks are named, to tell them from those of an example in a frame.
                <header class="bar" aria-label="Site">
                    <a class="brand" href=root>
                        <img src=asset("icon.svg") alt="" width="28" height="28"/>
                        <span>"Hence"</span>
                    </a>
                    <nav aria-label="Sections">
                        <a href=format!("{root}#examples")>"Examples"</a>
                        <a href=format!("{root}#benchmark")>"Benchmark"</a>
                    </nav>
                    <div id="theme"><ThemeSwitch/></div>
                </header>
                <main aria-labelledby="title">{children}</main>
            </body>
        </html>
    }
}

/// Named panels under their tabs; one such set a page. Without JavaScript they all show.
pub fn tabbed(label: &str, panels: Vec<(String, Element)>) -> Element {
    let names: Vec<_> = panels.iter().map(|(name, _)| name.clone()).collect();
    let panels = panels.into_iter().enumerate().map(|(index, (name, content))| {
        view! {
            <div id=panel_id(&name) role="tabpanel" aria-label=&name tabindex="0" hidden={index > 0}>
                <p class="panel-name">{&name}</p>
                {content}
            </div>
        }
    });
    view! {
        // The browser hydrates the tabs with these props.
        <div id="tabs" data-label=label data-names=names.join("\n")>
            <Tabs label=label.to_owned() names=names.clone()/>
        </div>
        {panels}
    }
}

/// How to run the examples.
#[component]
pub fn ServeCommand() -> Element {
    view! { <p class="command"><code>"cargo xtask serve"</code></p> }
}

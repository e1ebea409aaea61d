//! What Hence is, its examples and its benchmark.

use anyhow::Result;
use hence::prelude::*;

use super::{
    Example, Host, benchmark, code,
    layout::{Layout, ServeCommand},
};

const SUMMARY: &str = "Function components, hooks, and reducers over typed state and actions, \
    compiled to WebAssembly. Hence can run a whole page, or join a React app one component at a time.";

const REASONS: [(&str, &str); 3] = [
    (
        "Little work for each update",
        "Components re-run as in React, but only the holes of a compiled template are compared, \
         and a whole update crosses to JavaScript once.",
    ),
    (
        "Mistakes are compile errors",
        "A misplaced hook, a missing prop, or a misspelt attribute, CSS property or GraphQL field \
         stops the build, at the line that has it.",
    ),
    (
        "Pay for what you call",
        "Fetching, routing, styles, translations, GraphQL, server rendering and the React bridge \
         are cargo features.",
    ),
];

pub fn page(examples: &[Example], host: Host) -> Result<Element> {
    let counter = examples.iter().find(|example| example.name == "counter").and_then(showcase);
    let reasons = REASONS.map(|(title, text)| view! { <li><h2>{title}</h2><p>{text}</p></li> });
    let cards: Vec<_> = examples.iter().map(|example| card(example, host)).collect();
    let benchmark = benchmark::section()?;
    Ok(view! {
        <Layout root="./" class="front" title="Hence: ReasonReact's model in Rust" description=SUMMARY.to_owned()>
            <div class="hero">
                <div>
                    <h1 id="title">"ReasonReact’s model, " <em>"in\u{a0}Rust"</em></h1>
                    <p class="lead">{SUMMARY}</p>
                    <p class="actions">
                        <a class="button primary" href="#examples">"See the examples"</a>
                        <a class="button" href="#start">"Get started"</a>
                    </p>
                </div>
                {counter}
            </div>
            <ul class="reasons">{reasons}</ul>
            <section id="examples" aria-labelledby="examples-title">
                <h2 id="examples-title">"Examples"</h2>
                <p class="lead">"Each opens beside its source. The shortest come first."</p>
                <ul class="cards">{cards}</ul>
            </section>
            {benchmark}
            <section id="start" aria-labelledby="start-title">
                <h2 id="start-title">"Get started"</h2>
                <p class="lead">
                    "In a checkout of Hence, this builds every example, serves this gallery, and \
                     reloads the page as you edit."
                </p>
                <ServeCommand/>
                <p class="note">
                    <code>"README.md"</code> " says how to start an app of your own, and what Hence \
                     lacks. The manual is in " <code>"docs/"</code> ". These pages are Hence \
                     components too, in " <code>"www/"</code> "."
                </p>
            </section>
        </Layout>
    })
}

/// The counter's code, above the counter.
fn showcase(counter: &Example) -> Option<Element> {
    let source = counter.sources.first()?;
    let without_tests = source.text.split("#[cfg(test)]").next()?;
    let without_heading = &without_tests[without_tests.find("use ").unwrap_or(0)..];
    Some(view! {
        <div class="card showcase">
            <div role="group" aria-label="The counter's source" tabindex="0">
                {code::listing(&source.path, without_heading)}
            </div>
            <iframe title="The counter, running" src=format!("./{}/", counter.name) data-snug=""></iframe>
        </div>
    })
}

fn card(example: &Example, host: Host) -> Element {
    view! {
        <li class="card">
            <h3><a href=format!("./gallery/{}", example.page())>{&example.title}</a></h3>
            <p>{&example.description}</p>
            <p class="facts">
                <span>{example.rust_lines()} " lines of Rust"</span>
                {example.cannot_run_on(host).map(|_| view! { <span class="badge">"Needs the demo server"</span> })}
            </p>
        </li>
    }
}

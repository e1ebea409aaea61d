//! The gallery's pages, as Hence components that are rendered to files.
//!
//! ```text
//! index.html            the front page
//! gallery/<name>.html   an example beside its source
//! gallery/…             the pages' style, scripts and icon; `cargo xtask` puts the islands in pkg/
//! <name>/               the example itself, which `cargo xtask` builds
//! ```
//!
//! Every link is relative, so the site works from any sub-path.

mod benchmark;
mod code;
mod example;
mod example_page;
mod front_page;
mod highlight;
mod layout;

use std::{fs, path::Path};

use anyhow::{Context, Result};
use hence::{Element, ssr::render_to_string};

use example::Example;

pub(crate) const ICON: &str = include_str!("../../assets/icon.svg");

/// js-framework-benchmark fixes where `examples/bench` looks for its stylesheet: at the host's root.
pub(crate) const BENCH_STYLE_PATH: &str = "/css/currentStyle.css";
pub(crate) const BENCH_STYLE: &str = include_str!("../../assets/bench.css");

const STYLE: &str = concat!(
    include_str!("../../assets/style/layout.css"),
    include_str!("../../assets/style/code.css"),
    include_str!("../../assets/style/front-page.css"),
    include_str!("../../assets/style/benchmark.css"),
    include_str!("../../assets/style/example-page.css"),
);

const ASSETS: [(&str, &str); 4] = [
    ("gallery/style.css", STYLE),
    ("gallery/icon.svg", ICON),
    ("gallery/early.js", include_str!("../../assets/early.js")),
    ("gallery/main.js", "import init from './pkg/islands.js';\n\nawait init();\n"),
];

/// What will serve the pages.
#[derive(Clone, Copy, PartialEq)]
enum Host {
    DemoServer,
    Static,
}

/// The examples to show.
pub struct Gallery {
    /// From the shortest to the longest, which is a good order to read them in.
    examples: Vec<Example>,
}

impl Gallery {
    /// Reads the sources of the examples that `cargo xtask` lists in `json`.
    pub fn load(json: &str) -> Result<Self> {
        let listings: Vec<_> = serde_json::from_str(json).context("bad example list")?;
        let mut examples = listings.into_iter().map(Example::read).collect::<Result<Vec<_>>>()?;
        examples.sort_by_cached_key(Example::rust_lines);
        Ok(Self { examples })
    }

    /// Writes the pages into `site`, for the demo server. `only` leaves out the other examples' pages.
    pub fn write(&self, site: &Path, only: Option<&str>) -> Result<()> {
        self.write_pages(site, Host::DemoServer, only)
    }

    /// Writes the pages into `site`, and adapts the examples there to a static host.
    pub fn export(&self, site: &Path) -> Result<()> {
        self.write_pages(site, Host::Static, None)?;
        write_file(&site.join(BENCH_STYLE_PATH.trim_start_matches('/')), BENCH_STYLE)?;
        self.examples.iter().try_for_each(|example| {
            let path = site.join(&example.name).join("index.html");
            let page = match example.cannot_run_on(Host::Static) {
                Some(reason) => html(example_page::stand_in(example, reason))?,
                None => for_sub_path(
                    &fs::read_to_string(&path)
                        .with_context(|| format!("cannot read {}", path.display()))?,
                ),
            };
            write_file(&path, &page)
        })
    }

    fn write_pages(&self, site: &Path, host: Host, only: Option<&str>) -> Result<()> {
        for (file, text) in ASSETS {
            write_file(&site.join(file), text)?;
        }
        write_file(&site.join("index.html"), &html(front_page::page(&self.examples, host)?)?)?;
        for (index, example) in self.examples.iter().enumerate() {
            if only.is_none_or(|name| name == example.name) {
                let previous = self.examples[..index].last();
                let page =
                    example_page::page(example, previous, self.examples.get(index + 1), host);
                write_file(&site.join("gallery").join(example.page()), &html(page)?)?;
            }
        }
        Ok(())
    }
}

/// The example that the page at this path of the site runs, by itself or beside its source.
pub(crate) fn example_at(path: &str) -> &str {
    let beside_source = path.strip_prefix("/gallery/").and_then(|page| page.strip_suffix(".html"));
    beside_source.or(path.split('/').nth(1)).unwrap_or_default()
}

/// Keeps an example's page from asking the host's root for the benchmark's stylesheet or an icon.
fn for_sub_path(page: &str) -> String {
    let page = page.replace(&format!("\"{BENCH_STYLE_PATH}"), &format!("\"..{BENCH_STYLE_PATH}"));
    if page.contains("rel=\"icon\"") {
        return page;
    }
    page.replacen("</head>", "<link rel=\"icon\" href=\"../gallery/icon.svg\"></head>", 1)
}

fn html(page: Element) -> Result<String> {
    Ok(format!("<!doctype html>\n{}\n", render_to_string(move || page)?))
}

fn write_file(path: &Path, text: &str) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, text))
        .with_context(|| format!("cannot write {}", path.display()))
}

#[cfg(test)]
mod tests {
    use super::{example::Source, *};

    #[test]
    fn an_examples_text_stays_text() {
        let attack = "</code><img src=x>&amp;";
        let examples = [Example {
            name: "counter".into(),
            title: attack.into(),
            description: attack.into(),
            needs_server: Some(attack.into()),
            sources: vec![Source { path: "src/lib.rs".into(), text: format!("// {attack}") }],
        }];
        for page in [
            front_page::page(&examples, Host::Static).unwrap(),
            example_page::page(&examples[0], examples.first(), None, Host::Static),
            example_page::stand_in(&examples[0], attack),
        ] {
            let page = html(page).unwrap();
            let body = page.split_once("<body").unwrap().1;
            assert!(body.contains("&lt;/code&gt;&lt;img src=x&gt;&amp;amp;"), "{body}");
            assert!(!body.contains("<img src=x"), "{body}");
        }
    }

    #[test]
    fn both_pages_of_an_example_belong_to_it() {
        for path in ["/notes/", "/notes/a/route", "/gallery/notes.html"] {
            assert_eq!(example_at(path), "notes");
        }
        assert_eq!(example_at("/"), "");
    }
}

//! The front page.

use std::{fs, path::Path};

use anyhow::{Context, Result};
use serde::Deserialize;

pub(crate) const ICON: &str = include_str!("../assets/icon.svg");

/// js-framework-benchmark fixes where `examples/bench` looks for its stylesheet: at the site's root.
pub(crate) const BENCH_STYLE_PATH: &str = "css/currentStyle.css";
pub(crate) const BENCH_STYLE: &str = include_str!("../assets/bench.css");

/// One entry of the gallery.
#[derive(Debug, Deserialize)]
pub struct Example {
    /// The example's folder in the site.
    pub name: String,
    /// Its heading.
    pub title: String,
    /// One sentence on what it shows.
    pub description: String,
}

/// Writes the front page into `site`. Its links are relative, so the site works from any sub-path.
pub fn write_gallery(site: &Path, examples: &[Example]) -> Result<()> {
    for (file, text) in [
        ("index.html", page(examples).as_str()),
        ("gallery.css", include_str!("../assets/gallery.css")),
        ("icon.svg", ICON),
        (BENCH_STYLE_PATH, BENCH_STYLE),
    ] {
        let path = site.join(file);
        fs::create_dir_all(path.parent().unwrap_or(site))
            .and_then(|()| fs::write(&path, text))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

fn page(examples: &[Example]) -> String {
    let cards: String = examples.iter().map(card).collect();
    include_str!("../assets/gallery.html").replace("<!-- examples -->", &cards)
}

fn card(example: &Example) -> String {
    let [name, title, description] =
        [&example.name, &example.title, &example.description].map(|text| escape(text));
    format!(
        r#"
        <li>
          <h3><a href="./{name}/">{title}</a></h3>
          <p>{description}</p>
          <code>examples/{name}</code>
        </li>"#
    )
}

/// Makes `text` safe as element content and as a double-quoted attribute value.
pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_example_is_linked_and_its_text_stays_text() {
        let page = page(&[Example {
            name: "notes".into(),
            title: "Notes & \"more\"".into(),
            description: "Keeps a Vec<Note>".into(),
        }]);
        assert!(page.contains(r#"<a href="./notes/">Notes &amp; &quot;more&quot;</a>"#));
        assert!(page.contains("<p>Keeps a Vec&lt;Note&gt;</p>"));
    }
}

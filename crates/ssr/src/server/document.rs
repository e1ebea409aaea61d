//! The HTML around the app.

use super::RenderError;
use crate::head::Tag;
use crate::html::escape;

const APP_MARK: &str = "<!--app-->";

/// A document, cut where something is added.
#[derive(Default)]
pub struct Document<'a> {
    /// Up to `</head>`. It is `None` without a document.
    head: Option<&'a str>,
    before_app: &'a str,
    /// Up to `</body>`.
    pub after_app: &'a str,
    pub end: &'a str,
}

impl<'a> Document<'a> {
    pub fn parse(text: Option<&'a str>) -> Result<Self, RenderError> {
        let Some(text) = text else { return Ok(Self::default()) };
        let (before, after) = text.split_once(APP_MARK).ok_or(RenderError::InvalidOption(
            "the document needs <!--app--> inside the element that the app goes in",
        ))?;
        let head_end = find(before, "</head>")
            .ok_or(RenderError::InvalidOption("the document needs </head> before <!--app-->"))?;
        let body_end = after.to_ascii_lowercase().rfind("</body>").unwrap_or(after.len());
        let ((head, before_app), (after_app, end)) =
            (before.split_at(head_end), after.split_at(body_end));
        Ok(Self { head: Some(head), before_app, after_app, end })
    }

    /// All that comes before the app, which without a document is nothing.
    pub fn start(&self, tags: &[Tag], styles: &str) -> String {
        let Some(head) = self.head else { return String::new() };
        let mut out = head.to_owned();
        for tag in tags {
            let default = take_default(&mut out, tag);
            write_tag(&mut out, tag, &default);
        }
        out + styles + self.before_app
    }
}

/// The tags alone, for a server that has a document of its own.
pub fn head(tags: &[Tag], styles: &str) -> String {
    let mut out = String::new();
    tags.iter().for_each(|tag| write_tag(&mut out, tag, ""));
    out + styles
}

/// `default` is the HTML of what the browser goes back to when the component unmounts.
fn write_tag(out: &mut String, tag: &Tag, default: &str) {
    let name = if tag.attribute.is_empty() { "title" } else { "meta" };
    out.extend(["<", name, " data-hence=\"", &default.replace('"', "&quot;"), "\""]);
    if tag.attribute.is_empty() {
        out.push('>');
        escape::text(out, &tag.content);
        return out.push_str("</title>");
    }
    out.extend([" ", tag.attribute, "=\""]);
    escape::text(out, &tag.name);
    out.push_str("\" content=\"");
    escape::text(out, &tag.content);
    out.push_str("\">");
}

/// Removes the document's own element that `tag` overrides, and returns what it said.
fn take_default(head: &mut String, tag: &Tag) -> String {
    let between = |text: &str, start: &str, end: &str| {
        let from = find(text, start)? + start.len();
        Some(from..from + find(&text[from..], end)?)
    };
    let found = if tag.attribute.is_empty() {
        between(head, "<title>", "</title>").map(|text| {
            (text.start - "<title>".len()..text.end + "</title>".len(), head[text].to_owned())
        })
    } else {
        let named = format!("{}=\"{}\"", tag.attribute, tag.name);
        head.match_indices("<meta").find_map(|(start, _)| {
            let mut is_quoted = false;
            let length = head[start..].find(|letter| {
                is_quoted ^= letter == '"';
                letter == '>' && !is_quoted
            })?;
            let element = Some(&head[start..=start + length]).filter(|it| it.contains(&named))?;
            let content = between(element, "content=\"", "\"").map_or("", |it| &element[it]);
            Some((start..start + element.len(), content.to_owned()))
        })
    };
    let Some((element, default)) = found else { return String::new() };
    head.replace_range(element, "");
    default
}

fn find(text: &str, lower_case: &str) -> Option<usize> {
    text.to_ascii_lowercase().find(lower_case)
}

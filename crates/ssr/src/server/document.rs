//! The HTML around the app.

use super::RenderError;
use super::head_elements::{HeadElement, head_elements};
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
        let invalid = |reason: &str| RenderError::InvalidOption(reason.into());
        let (before, after) = text.split_once(APP_MARK).ok_or_else(|| {
            invalid("the document needs <!--app--> inside the element that the app goes in")
        })?;
        let head_end = head_elements(before).find(|element| element.is("/head"));
        let head_end =
            head_end.ok_or_else(|| invalid("the document needs </head> before <!--app-->"))?;
        let body_end = after.to_ascii_lowercase().rfind("</body>").unwrap_or(after.len());
        let ((head, before_app), (after_app, end)) =
            (before.split_at(head_end.range.start), after.split_at(body_end));
        Ok(Self { head: Some(head), before_app, after_app, end })
    }

    /// All that comes before the app, which without a document is nothing.
    pub fn start(&self, tags: &[Tag], styles: &str) -> String {
        let Some(head) = self.head else { return String::new() };
        let (mut out, mut done) = (String::new(), 0);
        let mut left: Vec<_> = tags.iter().collect();
        // Each takes the place of the first element that it overrides, as in the browser.
        for element in head_elements(head) {
            if let Some(index) = left.iter().position(|tag| overrides(tag, &element)) {
                out.push_str(&head[done..element.range.start]);
                let default = element.attribute("content").unwrap_or(element.text);
                write_tag(&mut out, left.remove(index), default);
                done = element.range.end;
            }
        }
        out.push_str(&head[done..]);
        left.into_iter().for_each(|tag| write_tag(&mut out, tag, ""));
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

fn overrides(tag: &Tag, element: &HeadElement<'_>) -> bool {
    if tag.attribute.is_empty() {
        return element.is("title");
    }
    element.is("meta") && element.attribute(tag.attribute) == Some(tag.name.as_str())
}

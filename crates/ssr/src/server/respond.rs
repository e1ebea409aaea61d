//! Turns a session into a page or a stream, on the thread that has its tree.

use std::time::Instant;

use hence_runtime::page::Progress;
use tokio::sync::mpsc::UnboundedSender;

use super::document::{self, Document};
use super::session::Session;
use super::{Options, Page, RenderError, STREAM_SCRIPT};
use crate::html::{Gaps, Mode, escape};

/// Waits until nothing is suspended, or with `for_all` off nothing outside a `Suspense`. A redirect
/// or the deadline ends the wait too.
async fn wait(session: &Session, for_all: bool, deadline: Instant) -> Result<(), RenderError> {
    while session.inspect(|tree| tree.suspended(for_all))?.is_some()
        && session.history.redirect().is_none()
        && session.advance(deadline).await
    {}
    Ok(())
}

/// A page that has all but its HTML.
fn describe(session: &Session, options: &Options) -> Result<Page, RenderError> {
    let styles = session.styles.take_element(options.nonce.as_deref());
    Ok(Page {
        status: session.history.status(),
        redirect: session.history.redirect(),
        html: String::new(),
        head: document::head(&session.head.tags(), &styles),
        css: session.styles.css(),
        is_complete: session.inspect(|tree| tree.suspended(true))?.is_none(),
    })
}

fn start(session: &Session, options: &Options, document: &Document<'_>) -> String {
    document.start(&session.head.tags(), &session.styles.element(options.nonce.as_deref()))
}

pub async fn whole(
    session: &Session,
    options: &Options,
    deadline: Instant,
) -> Result<Page, RenderError> {
    let document = Document::parse(options.document.as_deref())?;
    wait(session, true, deadline).await?;
    let mut page = describe(session, options)?;
    if page.redirect.is_none() {
        let (start, app) = (start(session, options, &document), session.html(None)?);
        let data = data(session, options);
        page.html = [&start, &app, &data, document.after_app, document.end].concat();
    }
    Ok(page)
}

/// Gives `begin` the page without its HTML, and sends that to `chunks`, the shell first.
pub async fn stream(
    session: &Session,
    options: &Options,
    deadline: Instant,
    begin: impl FnOnce(Page),
    chunks: UnboundedSender<String>,
) -> Result<(), RenderError> {
    let document = Document::parse(options.document.as_deref())?;
    wait(session, false, deadline).await?;
    let page = describe(session, options)?;
    if page.redirect.is_some() {
        begin(page);
        return Ok(());
    }
    let mut gaps = Gaps::new(&options.id_prefix);
    let mut shell = start(session, options, &document) + &session.html(Some(&mut gaps))?;
    if gaps.open.is_empty() {
        _ = chunks.send(shell + &data(session, options) + document.after_app + document.end);
        begin(page);
        return Ok(());
    }
    let data_gap = gaps.next_name();
    shell.extend(["<!--hence:", &data_gap, "--><!--/hence:", &data_gap, "-->", document.after_app]);
    _ = chunks.send(shell + &script(options));
    let ending = Ending(&chunks, document.end);
    begin(page);

    let mut has_time = true;
    while has_time && !gaps.open.is_empty() {
        has_time = session.advance(deadline).await;
        let parts = ready_parts(session, &mut gaps)?;
        if !parts.is_empty() {
            _ = chunks.send(session.styles.take_element(options.nonce.as_deref()) + &parts);
        }
    }
    let mut last = String::new();
    swap(&mut last, &data_gap, Mode::Html, |out| out.push_str(&data(session, options)));
    _ = chunks.send(last);
    drop(ending);
    Ok(())
}

/// Ends the document however the stream ends. The browser then takes over what is missing.
struct Ending<'a>(&'a UnboundedSender<String>, &'a str);

impl Drop for Ending<'_> {
    fn drop(&mut self) {
        if !self.1.is_empty() {
            _ = self.0.send(self.1.into());
        }
    }
}

/// The content of each boundary that has stopped waiting.
fn ready_parts(session: &Session, gaps: &mut Gaps) -> Result<String, RenderError> {
    session.inspect(|tree| {
        let mut out = String::new();
        for gap in std::mem::take(&mut gaps.open) {
            match gap.boundary.progress() {
                Progress::Waiting => gaps.open.push(gap),
                Progress::Ready(part) => swap(&mut out, &gap.name, gap.surroundings.mode, |out| {
                    session.write(out, tree, part, &gap.surroundings, Some(gaps));
                }),
                Progress::Gone => {}
            }
        }
        out
    })
}

/// Writes what `js/stream.js` puts in the place of the gap called `name`.
fn swap(out: &mut String, name: &str, mode: Mode, content: impl FnOnce(&mut String)) {
    // The parser needs a wrapper to read these in their own namespace.
    let (open, close, flag) = match mode {
        Mode::Svg => ("<svg>", "</svg>", " data-wrapped"),
        Mode::MathMl => ("<math>", "</math>", " data-wrapped"),
        Mode::Html | Mode::Text => ("", "", ""),
    };
    out.extend(["<template>", open]);
    content(out);
    out.extend([close, "</template><hence-swap data-part=\"", name, "\"", flag, "></hence-swap>"]);
}

fn script(options: &Options) -> String {
    let mut out = String::from("<script");
    for (name, value) in [("nonce", &options.nonce), ("src", &options.stream_script)] {
        if let Some(value) = value {
            out.extend([" ", name, "=\""]);
            escape::text(&mut out, value);
            out.push('"');
        }
    }
    out.push('>');
    if options.stream_script.is_none() {
        let lines = STREAM_SCRIPT.lines().map(str::trim);
        out.extend(lines.filter(|line| !line.starts_with("//")));
    }
    out + "</script>"
}

/// The id prefix and what hooks carry, as `crates/dom/js/hydrate.js` reads them. The element is not
/// a script that runs, so no content security policy minds it.
fn data(session: &Session, options: &Options) -> String {
    let texts = session.enter(|| session.take_carried());
    if texts.is_empty() && options.id_prefix.is_empty() {
        return String::new();
    }
    let json = serde_json::json!([options.id_prefix, texts]).to_string().replace('<', "\\u003c");
    ["<script type=\"application/json\" data-hence>", &json, "</script>"].concat()
}

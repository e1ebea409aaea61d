use hence::prelude::*;
use hence::router::{NotFound, Redirect, Router, use_url};
use hence::style::{css, styled};
use hence_ssr::{Meta, RenderError, Renderer, Title};

use crate::{Late, block_on, collect, page};

const DOCUMENT: &str = "<head><title>Old</title><meta name=\"description\" content=\"a > b\"></head>\
                        <body><main><!--app--></main></body>";

#[component]
fn Pages() -> Element {
    let url = use_url();
    match url.segments()[..] {
        [] => url.query("q").unwrap_or_default().into(),
        ["old"] => view! { <Late text="" delay=1><Redirect to="/?q=new" permanent/></Late> },
        _ => view! { <NotFound>"none"</NotFound> },
    }
}

#[test]
fn the_router_reads_the_url_and_sets_the_status() {
    for (url, status, redirect, html) in [
        ("/?q=a%20b", 200, None, "a b"),
        ("/old", 301, Some("/?q=new"), ""),
        ("/lost", 404, None, "none"),
    ] {
        let renderer = || Renderer::new(|| view! { <Router><Pages/></Router> }).url(url);
        let whole = page(renderer());
        assert_eq!(
            (whole.status, whole.redirect.as_deref(), &*whole.html),
            (status, redirect, html)
        );
        let streamed = block_on(renderer().stream()).unwrap();
        assert_eq!((streamed.status, streamed.redirect.as_deref()), (status, redirect));
        assert_eq!(block_on(collect(streamed.chunks)).concat(), html);
    }
}

#[test]
fn the_innermost_title_and_meta_replace_the_documents() {
    let app = || {
        view! {
            <Title text="Layout"/>
            <Meta name="og:title" content="\"x\""/>
            <Late text="" delay=1><Title text="</title>"/><Meta name="description" content="new"/></Late>
        }
    };
    let html = page(Renderer::new(app).document(DOCUMENT)).html;
    assert_eq!(
        html.split_once("</head>").unwrap().0,
        "<head><title data-hence=\"Old\">&lt;/title&gt;</title>\
         <meta data-hence=\"a > b\" name=\"description\" content=\"new\">\
         <meta data-hence=\"\" property=\"og:title\" content=\"&quot;x&quot;\">"
    );
}

#[test]
fn the_documents_own_tags_are_found_however_they_are_written() {
    let ours =
        r#"<title data-hence="Old">New</title><meta data-hence="a/b" name="about" content="c">"#;
    let decoys = r#"<!-- <title>No</title> --><script>"<title></title></head>"</script>
        <meta data-name="about"><meta content='name="about">'>"#;
    for own in [
        "<title lang=en>Old</title><meta name=about content=a/b>",
        "<TITLE>Old</TITLE ><META CONTENT = 'a/b'\r\n NAME='about'/>",
    ] {
        let renderer =
            Renderer::new(|| view! { <Title text="New"/><Meta name="about" content="c"/> });
        let html = page(renderer.document(format!("\u{feff}{decoys}{own}</HEAD ><!--app-->"))).html;
        assert_eq!(html, format!("\u{feff}{decoys}{ours}</HEAD >"));
    }
}

#[test]
fn a_head_that_is_cut_short_anywhere_is_refused() {
    let head = "<é a = 'é' b=é c=><!-- é --><title>é</title></head>";
    for (end, _) in head.char_indices() {
        let renderer = Renderer::new(Element::none).document([&head[..end], "<!--app-->"].concat());
        assert!(matches!(block_on(renderer.render()), Err(RenderError::InvalidOption(_))), "{end}");
    }
}

#[test]
fn a_styled_component_has_its_class_values_and_attributes() {
    styled! { Bar(order: i32) = <p id="a"> { order: $order } }
    let whole = page(Renderer::new(|| view! { <Bar order=2 title="b">"c"</Bar> }));
    let class = whole.head.split('"').nth(1).unwrap();
    let attributes = format!(r#"id="a" title="b" class="{class}" style="--{class}-0:2;""#);
    assert_eq!(whole.html, format!("<p {attributes}>c</p>"));
}

#[component]
fn Deep() -> Element {
    view! { <i class=css! { color: tan }/> }
}

fn styled() -> Renderer {
    let app = || {
        view! { <p class=css! { color: red }><Suspense><Late text="" delay=20><Deep/></Late></Suspense></p> }
    };
    Renderer::new(app).document(DOCUMENT).nonce("n")
}

#[test]
fn styles_from_deep_in_the_render_are_in_the_head_or_before_their_part() {
    let whole = page(styled());
    let head = whole.html.split_once("</head>").unwrap().0;
    assert!(whole.css.contains("color:red") && whole.css.contains("color:tan"));
    assert!(
        head.ends_with(&format!("nonce=\"n\">{}</style>", whole.css))
            && head.ends_with(&whole.head)
    );

    let chunks = block_on(async { collect(styled().stream().await.unwrap().chunks).await });
    assert!(chunks[0].contains("color:red") && chunks[0].contains("<script nonce=\"n\">"));
    assert!(chunks[1].starts_with("<style") && chunks[1].contains("color:tan"));
    assert_eq!(chunks.concat().matches("color:").count(), 2);
    assert_eq!(chunks.last().unwrap(), "</body>");
}

#[test]
fn bad_options_are_named() {
    let renderer = || Renderer::new(Element::none);
    for (renderer, cause) in [
        (renderer().document("<head></head>"), "<!--app-->"),
        (renderer().document("<!--app-->"), "</head>"),
        (renderer().id_prefix("-->"), "id prefix"),
    ] {
        let error = block_on(renderer.stream()).unwrap_err();
        assert!(matches!(&error, RenderError::InvalidOption(it) if it.contains(cause)), "{error}");
    }
}

use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use hence::fetch::{Client, ClientProvider, FetchError, use_suspending_resource};
use hence::prelude::*;
use hence::scope::Scope;
use hence_ssr::{RenderError, Renderer, render_to_string};

use crate::{Late, block_on, collect, page};

#[component]
fn Named() -> Element {
    let (first, second) = (use_id(), use_id());
    view! { <i id=first/><i id=second/> }
}

fn pair(left: u64, right: u64) -> Element {
    view! {
        <Suspense fallback="1…"><Late text="left" delay=left><Named/></Late></Suspense>
        <Suspense fallback="2…"><Late text="</script><!--" delay=right><Named/></Late></Suspense>
    }
}

#[test]
fn ids_and_data_do_not_depend_on_the_order_of_arrival_or_on_top_providers() {
    let html = page(Renderer::new(|| pair(1, 30))).html;
    let provided = || view! { <Provider value=1>{pair(30, 1)}</Provider> };
    assert_eq!(html, page(Renderer::new(provided)).html);
    let client = || view! { <ClientProvider client=Client::new()>{pair(1, 1)}</ClientProvider> };
    assert_eq!(html, page(Renderer::new(client)).html);
    let ids: std::collections::BTreeSet<_> =
        html.split('"').filter(|it| it.starts_with("hence")).collect();
    assert_eq!(ids.len(), 4);
    assert_eq!((html.matches("</script>").count(), html.matches("<!--").count()), (1, 0));
    let other = page(Renderer::new(|| pair(1, 1)).id_prefix("b")).html;
    assert!(ids.iter().all(|id| !other.contains(id)));
}

#[test]
fn any_hook_can_carry_its_last_state() {
    #[component]
    fn Carrier(text: &'static str) -> Element {
        Scope::current().carry("store", move || text.into());
        Element::none()
    }
    let app = || view! { <Carrier text="old"/><Carrier text="new"/> };
    assert!(page(Renderer::new(app)).html.ends_with(r#">["",[["store","new"]]]</script>"#));
}

#[test]
fn a_string_has_fallbacks() {
    assert_eq!(render_to_string(|| pair(1, 1)).unwrap(), "1…2…");
    let bare = render_to_string(|| view! { <Late text="" delay=1/> });
    assert_eq!(bare, Err(RenderError::Suspended("Late".into())));
}

#[component]
fn Gated(gate: std::sync::Arc<tokio::sync::Notify>, children: Element) -> hence::Result<Element> {
    use_suspending_resource((), move |()| async move {
        gate.notified().await;
        Ok::<_, FetchError>(())
    })?;
    Ok(children)
}

#[test]
fn a_stream_sends_each_boundary_as_it_resolves() {
    let gates: [std::sync::Arc<tokio::sync::Notify>; 3] = Default::default();
    let [outer, inner, last] = gates.clone();
    let app = || {
        view! {
            <Suspense fallback="a…">
                <Gated gate=outer>"A" <Suspense fallback="b…"><Gated gate=inner>"B"</Gated></Suspense></Gated>
            </Suspense>
            <svg><Suspense><Gated gate=last><circle/></Gated></Suspense></svg>
        }
    };
    block_on(async {
        let mut chunks = Renderer::new(app).stream_script("/s.js").stream().await.unwrap().chunks;
        let shell = chunks.next().await.unwrap();
        assert!(shell.starts_with("<!--hence::1-->a…<!--/hence::1-->"), "{shell}");
        assert!(shell.ends_with("<script src=\"/s.js\"></script>"));
        for (gate, content) in [
            (2, "<svg><circle></circle></svg>"),
            (0, "A<!--hence::4-->b…<!--/hence::4-->"),
            (1, "B"),
        ] {
            gates[gate].notify_one();
            let chunk = chunks.next().await.unwrap();
            assert!(chunk.starts_with(&format!("<template>{content}</template>")), "{chunk}");
        }
        assert!(collect(chunks).await.concat().contains("application/json"));
    });
}

/// Waits for ever, and tells `alive` when it starts. The channel closes when all of it is freed.
#[component]
fn Stuck(alive: Sender<()>) -> hence::Result<Element> {
    use_suspending_resource((), move |()| async move {
        _ = alive.send(());
        std::future::pending::<Result<(), FetchError>>().await
    })?;
    Ok(Element::none())
}

fn stuck() -> (Renderer, Receiver<()>) {
    let (alive, watch) = channel();
    let app = || view! { <Suspense fallback="…"><Stuck alive=alive/></Suspense> };
    (Renderer::new(app).timeout(Duration::MAX), watch)
}

fn assert_freed(watch: &Receiver<()>) {
    let end = std::iter::repeat_with(|| watch.recv_timeout(Duration::from_secs(30)))
        .find_map(Result::err);
    assert_eq!(end, Some(std::sync::mpsc::RecvTimeoutError::Disconnected));
}

#[test]
fn a_future_that_never_ends_is_dropped_at_the_timeout() {
    let soon = Duration::from_millis(20);
    let (renderer, watch) = stuck();
    let whole = page(renderer.timeout(soon));
    assert_eq!((&*whole.html, whole.is_complete), ("…", false));
    assert_freed(&watch);

    let (renderer, watch) = stuck();
    block_on(async { collect(renderer.timeout(soon).stream().await.unwrap().chunks).await });
    assert_freed(&watch);

    let bare = Renderer::new(|| view! { <Stuck alive=channel().0/> }).timeout(soon);
    assert_eq!(block_on(bare.stream()).unwrap_err(), RenderError::Suspended("Stuck".into()));
}

#[test]
fn a_client_that_leaves_frees_its_render() {
    block_on(async {
        let (renderer, watch) = stuck();
        let streamed = renderer.stream().await.unwrap();
        watch.recv().unwrap();
        drop(streamed);
        assert_freed(&watch);

        let (renderer, watch) = stuck();
        let handler = tokio::spawn(renderer.render());
        watch.recv().unwrap();
        handler.abort();
        assert_freed(&watch);
    });
}

#[test]
fn a_failure_after_the_shell_still_ends_the_document() {
    #[component]
    fn Panics() -> Element {
        std::panic::resume_unwind(Box::new("late"))
    }
    let app = || view! { <Suspense fallback="…"><Late text="" delay=1><Panics/></Late></Suspense> };
    let renderer = Renderer::new(app).document("</head><!--app--></body>");
    let chunks = block_on(async { collect(renderer.stream().await.unwrap().chunks).await });
    assert!(chunks[0].contains('…'));
    assert_eq!(chunks[1..], ["</body>"]);
}

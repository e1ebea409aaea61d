use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use hence::prelude::*;
use hence::router::{Router, use_url};
use hence::store::{Global, Store, use_store};
use hence::style::css;
use hence_ssr::{RenderError, Renderer, Title, render_to_string};

use crate::{Late, block_on, collect, page};

static USER: Global<Store<u64>> = Global::new(Store::default);

#[component]
fn Visit(user: u64) -> Element {
    let (visits, set_visits) = use_state(|| 0);
    use_memo((), |()| {
        USER.set(USER.get() + user);
        set_visits.update(|visits| *visits += 1);
    });
    view! {
        <Title text=user.to_string()/>
        {visits}
        <Suspense><Late text=user.to_string() delay=user % 7><Account/></Late></Suspense>
    }
}

#[component]
fn Account() -> Element {
    let (user, url, id) = (use_store(&USER), use_url(), use_id());
    if *user % 10 == 9 {
        // This unwinds like any panic, without printing.
        std::panic::resume_unwind(Box::new(user.to_string()));
    }
    let class = if *user % 2 == 0 {
        css! { color: red }
    } else {
        css! { color: tan }
    };
    view! { <p id=id class=class>{*user} {url.to_string()}</p> }
}

fn request(user: u64) -> Renderer {
    Renderer::new(move || view! { <Router><Visit user=user/></Router> })
        .url(format!("/{user}"))
        .document("</head><!--app-->")
}

#[test]
fn two_hundred_interleaved_requests_share_nothing_and_a_panic_fails_one() {
    let alone = page(request(2)).html;
    let id = alone.split("id=\"").nth(1).unwrap().split('"').next().unwrap();
    block_on(async {
        let serve = |user: u64| async move {
            if user % 4 < 2 || user % 10 == 9 {
                return request(user).render().await.map(|page| page.html);
            }
            Ok(collect(request(user).stream().await?.chunks).await.concat())
        };
        let handlers: Vec<_> = (0..200).map(|user| (user, tokio::spawn(serve(user)))).collect();
        for (user, handler) in handlers {
            let answer = handler.await.unwrap();
            if user % 10 == 9 {
                assert_eq!(answer, Err(RenderError::Panicked(user.to_string())));
                continue;
            }
            let html = answer.unwrap();
            let own = [
                format!(">{user}</title>"),
                "</head>1<".into(),
                format!("<b>{user}</b><p id=\"{id}\""),
                format!(">{user}/{user}</p>"),
                format!(r#","\"{user}\""]]]"#),
            ];
            assert!(own.iter().all(|part| html.contains(part)), "{user}: {html}");
            let colors = (html.contains("color:red"), html.contains("color:tan"));
            assert_eq!(colors, (user % 2 == 0, user % 2 == 1));
            assert_eq!(html.matches(r#"\"""#).count(), 1, "one carried text: {html}");
        }
    });
}

thread_local! {
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: both methods pass their arguments on to the system's allocator.
#[allow(unsafe_code, reason = "counting bytes takes an allocator")]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LIVE_BYTES.set(LIVE_BYTES.get() + layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[test]
fn memory_is_flat_over_a_hundred_thousand_renders() {
    #[component]
    fn Carries() -> Element {
        let scope = hence::scope::Scope::current();
        scope.clone().carry("cycle", move || format!("{scope:?}"));
        Element::none()
    }
    // One in ten has state, a store, styles and a suspended load; of those, one in ten panics.
    let render = |round: u64| {
        let result = render_to_string(move || match round % 10 {
            0 => view! { <Router><Visit user=round / 10 % 10/><Account/></Router> },
            _ => view! { <p>{round} <Carries/></p> },
        });
        assert_eq!(result.is_err(), round % 100 == 90);
    };
    (0..2_000).for_each(render);
    let before = LIVE_BYTES.get();
    (0..100_000).for_each(render);
    assert_eq!(LIVE_BYTES.get() - before, 0);
}

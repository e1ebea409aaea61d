//! A newsfeed on GraphQL. Each component declares the fields that it shows, in a fragment beside
//! it, and the compiler joins them into the one query below.

mod audience;
mod comments;
mod date;
mod feed;
mod like;
mod poster;
mod problem;
mod story;
#[cfg(test)]
mod tests;

mod schema {
    hence::relay::schema! { server = "schema.graphql", scalars = { Date: crate::date::Date } }
}

use hence::prelude::*;
use hence::relay::prelude::*;

use audience::Audience;
use feed::Feed;
use like::FailLikes;

graphql! {
    query FrontPageQuery {
        audience { ...AudienceCount }
        ...FeedStories
    }
}

#[component]
fn FrontPage() -> hence::Result {
    let (fail_likes, set_fail_likes) = use_state(|| false);
    let data = use_query(FrontPageQuery)?;
    Ok(view! {
        <div class="feed">
            <div class="status">
                <Audience audience=data.audience.audience_count.clone()/>
                <label>
                    <input
                        type="checkbox"
                        checked=fail_likes
                        on:change=move |event: InputEvent| set_fail_likes.set(event.checked())
                    />
                    "Make likes fail"
                </label>
            </div>
            <Provider value=FailLikes(fail_likes)>
                <Feed feed=data.feed_stories.clone()/>
            </Provider>
        </div>
    })
}

#[component]
fn Newsfeed(environment: Environment) -> Element {
    let failed = Render::new(|caught: Caught| {
        view! {
            <div class="card notice" role="alert">
                <p>"The stories did not load."</p>
                <button on:click=caught.reset>"Try again"</button>
            </div>
        }
    });
    view! {
        <RelayProvider environment=environment>
            <ErrorBoundary fallback=failed>
                <Suspense fallback=view! { <p class="card notice" role="status">"Loading..."</p> }>
                    <FrontPage/>
                </Suspense>
            </ErrorBoundary>
        </RelayProvider>
    }
}

// A test build must not mount the app on the test runner's page.
#[cfg(not(test))]
#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    use hence::relay::WebSocket;

    const API: &str = "/api/graphql";
    let environment = Environment::new(Http::new(API).subscriptions(WebSocket::new(API)));
    hence::mount("#root", view! { <Newsfeed environment=environment/> })?;
    Ok(())
}

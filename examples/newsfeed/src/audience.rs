//! A count that a subscription keeps live.

use hence::prelude::*;
use hence::relay::prelude::*;

graphql! { fragment AudienceCount on Audience { readers } }

// Each event names the same record as the query did, so the store needs no instructions.
graphql! { subscription AudienceChanges { audience { ...AudienceCount } } }

#[component]
pub fn Audience(audience: FragmentRef<AudienceCount>) -> hence::Result {
    let (is_live, set_live) = use_state(|| false);
    use_subscription(
        Listener::new(AudienceChanges)
            .on_next(move |_| set_live.set(true))
            .on_error(move |_| set_live.set(false)),
    );
    let readers = use_fragment(&audience)?.readers;
    Ok(match is_live {
        true => view! { <p class="audience live">{readers} " reading now"</p> },
        false => view! { <p class="audience">"Not live"</p> },
    })
}

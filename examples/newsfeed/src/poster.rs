//! Who posted a story: a person or an organisation, with a card that loads when it is first shown.

use hence::prelude::*;
use hence::relay::prelude::*;

graphql! { fragment BylinePoster on Poster { __typename id name } }

#[component]
pub fn Byline(poster: FragmentRef<BylinePoster>, children: Element) -> hence::Result {
    let (is_open, set_open) = use_state(|| false);
    let card = use_id();
    // The pointer can open the card while the focus is anywhere.
    use_window_event("keydown", move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            set_open.set(false);
        }
    });
    let poster = use_fragment(&poster)?;
    let (open, close) = (move || set_open.set(true), move || set_open.set(false));
    let shape = if poster.typename == "Organisation" { "avatar organisation" } else { "avatar" };
    let initials: String =
        poster.name.split(' ').filter_map(|word| word.chars().next()).take(2).collect();
    Ok(view! {
        <div class="byline">
            <span class=shape aria-hidden="true">{initials}</span>
            <div>
                <div class="poster" on:mouseenter=open on:mouseleave=close>
                    <button aria-describedby=is_open.then_some(&card) on:click=open on:focus=open on:blur=close>
                        {&poster.name}
                    </button>
                    {is_open.then(|| view! {
                        <div class="card hovercard" role="tooltip" id=&card>
                            <ErrorBoundary fallback=|_| view! { <p class="quiet">"This did not load."</p> }>
                                <Suspense fallback=view! { <p class="quiet">"Loading..."</p> }>
                                    <Hovercard id=poster.id.clone()/>
                                </Suspense>
                            </ErrorBoundary>
                        </div>
                    })}
                </div>
                <p class="quiet">{children}</p>
            </div>
        </div>
    })
}

graphql! {
    query HovercardQuery($id: ID!) {
        node(id: $id) {
            ... on Person { occupation town joined }
            ... on Organisation { purpose members joined }
        }
    }
}

#[component]
fn Hovercard(id: String) -> hence::Result {
    use hovercard_query::Node;

    let data = use_query(HovercardQuery { id })?;
    Ok(match &data.node {
        Some(Node::Person(person)) => view! {
            <p>{&person.occupation} " in " {&person.town}</p>
            <p class="quiet">"Joined " {person.joined.in_words()}</p>
        },
        Some(Node::Organisation(group)) => view! {
            <p>{&group.purpose} " with " {group.members} " members"</p>
            <p class="quiet">"Joined " {group.joined.in_words()}</p>
        },
        _ => view! { <p class="quiet">"Nothing more is known."</p> },
    })
}

//! A small page of ordinary components, for tests that look at the DOM.

use hence::prelude::*;
use hence::relay::prelude::*;

use crate::operations::Like;
use crate::remote::notice;
use crate::schema::user::LIKES;

graphql! { query ProfileQuery { me { ...LikeCount ...Followed ...FriendEdges } } }

#[component]
pub fn Profile() -> hence::Result {
    notice("Profile");
    let me = use_query(ProfileQuery)?.me.clone().ok_or("nobody is logged in")?;
    Ok(view! {
        <LikeButtons user=me.like_count/>
        <FollowList user=me.followed/>
        <FriendList user=me.friend_edges/>
    })
}

graphql! { fragment LikeCount on User { likes } }

#[component]
fn LikeButtons(user: FragmentRef<LikeCount>) -> hence::Result {
    notice("LikeButtons");
    let mutation = use_mutation::<Like>();
    let likes = use_fragment(&user)?.likes;
    let guess = move |change: fn(i32) -> i32| {
        mutation.commit(Commit::new(Like { id: "1".into() }).optimistic_updater(move |store| {
            let user = store.get("1").unwrap();
            user.set(LIKES, change(user.get(LIKES).unwrap()));
        }));
    };
    Ok(view! {
        <p data-testid="likes">{likes}</p>
        <button on:click=move || guess(|likes| likes + 1)>"Add one"</button>
        <button on:click=move || guess(|likes| likes * 10)>"Times ten"</button>
    })
}

graphql! { fragment Followed on User { follows { name } } }

#[component]
fn FollowList(user: FragmentRef<Followed>) -> hence::Result {
    notice("FollowList");
    let user = use_fragment(&user)?;
    let items =
        user.follows.iter().flatten().flatten().map(|it| view! { <li>{it.name.clone()}</li> });
    Ok(view! { <ul data-testid="follows">{items}</ul> })
}

graphql! {
    fragment FriendEdges on User {
        friends(first: 3) @connection(key: "FriendEdges_friends") { edges { node { name } } }
    }
}

#[component]
fn FriendList(user: FragmentRef<FriendEdges>) -> hence::Result {
    notice("FriendList");
    let user = use_fragment(&user)?;
    // An item for each edge, so that one left behind without its node shows.
    let edges = user.friends.iter().flat_map(|friends| friends.edges.iter().flatten());
    let names = edges.map(|edge| edge.as_ref()?.node.as_ref()?.name.clone());
    Ok(view! { <ul data-testid="friends">{names.map(|name| view! { <li>{name}</li> })}</ul> })
}

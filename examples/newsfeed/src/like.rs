//! A button that changes at once, and changes back if the server refuses.

use hence::prelude::*;
use hence::relay::prelude::*;

use crate::problem::problem;
use crate::schema::LikeStoryInput;

/// Whether to ask the server to refuse, to show what happens then.
#[derive(Clone, Copy, PartialEq)]
pub struct FailLikes(pub bool);

graphql! { fragment LikeState on Story { id likeCount viewerHasLiked } }
graphql! { mutation Like($input: LikeStoryInput!) { likeStory(input: $input) { ...LikeState } } }
graphql! { subscription LikeChanges { storyLiked { ...LikeState } } }

#[component]
pub fn LikeButton(story: FragmentRef<LikeState>) -> hence::Result {
    let should_fail = use_context::<FailLikes>().is_some_and(|fail| fail.0);
    let mutation = use_mutation::<Like>();
    let story = use_fragment(&story)?;
    let (is_liked, count) = (story.viewer_has_liked, story.like_count);

    let toggle = move || {
        let liked = !is_liked;
        let input =
            LikeStoryInput { story: story.id.clone(), liked, simulate_failure: should_fail.into() };
        let like_story = like::OptimisticLikeStory {
            id: story.id.clone(),
            like_count: count + if liked { 1 } else { -1 },
            viewer_has_liked: liked,
        };
        mutation.commit(
            Commit::new(Like { input }).optimistic_response(like::Optimistic { like_story }),
        );
    };
    Ok(view! {
        <button class="like" aria-pressed=is_liked on:click=toggle>
            "Like " <span class="count">{count}</span>
        </button>
        {problem("That was not saved.", mutation.error())}
    })
}

//! A story's comments: a second connection, which a mutation adds to.

use hence::prelude::*;
use hence::relay::prelude::*;

use crate::problem::problem;

const PAGE_SIZE: u32 = 2;

graphql! {
    fragment CommentList on Story
    @refetchable(queryName: "CommentListQuery")
    @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
        id
        comments(first: $count, after: $cursor) @connection(key: "CommentList_comments") {
            __id
            edges { node { id author text } }
        }
    }
}

#[component]
pub fn Comments(story: FragmentRef<CommentList>) -> hence::Result {
    let (story, pages) = use_pagination_fragment(&story)?;
    let comments = story.comments.nodes().map(|comment| {
        view! { <li key=comment.id><b>{&comment.author}</b> " " {&comment.text}</li> }
    });
    Ok(view! {
        <div class="comments">
            <CommentForm story=story.id.clone() connection=story.comments.record_id.clone()/>
            <ul aria-label="Comments">{comments}</ul>
            {problem("The comments did not load.", pages.error())}
            {pages.has_next.then(|| view! {
                <button aria-disabled=pages.is_loading_next on:click=move || pages.load_next(PAGE_SIZE)>
                    "Older comments"
                </button>
            })}
        </div>
    })
}

graphql! {
    mutation AddComment($story: ID!, $text: String!, $connections: [ID!]!) {
        addComment(story: $story, text: $text) {
            story { commentCount }
            edge @prependEdge(connections: $connections) { node { author text } }
        }
    }
}

#[component]
fn CommentForm(story: String, connection: String) -> Element {
    let (draft, set_draft) = use_state(String::new);
    let mutation = use_mutation::<AddComment>();
    let text = draft.clone();
    let post = move |event: SubmitEvent| {
        event.prevent_default();
        if mutation.is_pending || text.trim().is_empty() {
            return;
        }
        let connections = vec![connection.clone()];
        let comment = AddComment { story: story.clone(), text: text.clone(), connections };
        // The draft stays until the server has it.
        mutation.commit(Commit::new(comment).on_done(move |result| {
            if result.is_ok() {
                set_draft.set(String::new());
            }
        }));
    };
    view! {
        <form on:submit=post>
            <input
                aria-label="Your comment"
                placeholder="Add a comment"
                autocomplete="off"
                readonly=mutation.is_pending
                value=draft
                on:input=move |event: InputEvent| set_draft.set(event.value())
            />
            <button aria-disabled=mutation.is_pending>"Post"</button>
        </form>
        {problem("That was not posted.", mutation.error())}
    }
}

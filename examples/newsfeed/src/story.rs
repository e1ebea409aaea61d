//! One story, and a field of it that the client works out.

use hence::prelude::*;
use hence::relay::prelude::*;

use crate::comments::Comments;
use crate::like::LikeButton;
use crate::poster::Byline;
use crate::schema::Category;

graphql! {
    fragment ReadingTime on Story
    @resolver(field: "readingMinutes", type: "Int!") {
        wordCount
    }
}

fn reading_minutes(story: &ReadingTime) -> i32 {
    const WORDS_A_MINUTE: i32 = 230;
    (story.word_count / WORDS_A_MINUTE).max(1)
}

graphql! {
    fragment StoryCard on Story {
        title
        summary
        category
        published
        readingMinutes
        commentCount
        poster { ...BylinePoster }
        ...LikeState
        ...CommentList
    }
}

#[component]
pub fn Story(story: FragmentRef<StoryCard>) -> hence::Result {
    let (is_open, set_open) = use_state(|| false);
    let heading = use_id();
    let story = use_fragment(&story)?;
    let category = match &story.category {
        Category::Culture => "Culture",
        Category::Food => "Food",
        Category::Science => "Science",
        Category::Travel => "Travel",
        // The server may gain a category before this app does.
        Category::FutureAddedValue(name) => name,
    };
    Ok(view! {
        <article class="card" aria-labelledby=&heading>
            <Byline poster=story.poster.byline_poster.clone()>
                <time datetime=story.published.iso()>{story.published.in_words()}</time>
                " · " {story.reading_minutes} " min read"
            </Byline>
            <p class="category">{category}</p>
            <h2 id=&heading>{&story.title}</h2>
            <p class="summary">{&story.summary}</p>
            <div class="actions">
                <LikeButton story=story.like_state.clone()/>
                <button aria-expanded=is_open on:click=move || set_open.set(!is_open)>
                    "Comments " <span class="count">{story.comment_count}</span>
                </button>
            </div>
            {is_open.then(|| view! { <Comments story=story.comment_list.clone()/> })}
        </article>
    })
}

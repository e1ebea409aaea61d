//! The list of stories: a connection that pages, and is fetched again for another category.

use hence::prelude::*;
use hence::relay::prelude::*;

use crate::like::LikeChanges;
use crate::problem::problem;
use crate::schema::exact::Category;
use crate::story::Story;

const PAGE_SIZE: u32 = 3;

const FILTERS: [(&str, Option<Category>); 5] = [
    ("All", None),
    ("Culture", Some(Category::Culture)),
    ("Food", Some(Category::Food)),
    ("Science", Some(Category::Science)),
    ("Travel", Some(Category::Travel)),
];

graphql! {
    fragment FeedStories on Query
    @refetchable(queryName: "FeedStoriesQuery")
    @argumentDefinitions(
        category: { type: "Category" }
        count: { type: "Int", defaultValue: 3 }
        cursor: { type: "String" }
    ) {
        stories(category: $category, first: $count, after: $cursor)
        @connection(key: "FeedStories_stories") {
            edges { node { id ...StoryCard } }
        }
    }
}

#[component]
pub fn Feed(feed: FragmentRef<FeedStories>) -> hence::Result {
    use_subscription(LikeChanges);
    let (feed, pages) = use_pagination_fragment(&feed)?;
    let filter = move |category| {
        let category = Maybe::or_null(category);
        pages.refetch(feed_stories::Variables { category, ..Default::default() });
    };
    let stories = feed.stories.nodes().map(|story| {
        view! { <Story key=story.id story=story.story_card.clone()/> }
    });
    Ok(view! {
        <Filters on_choose=filter/>
        <div class="stories">{stories}</div>
        {problem("The stories did not load.", pages.error())}
        {pages.has_next.then(|| view! {
            <button class="more" aria-disabled=pages.is_loading_next on:click=move || pages.load_next(PAGE_SIZE)>
                "Load more"
            </button>
        })}
    })
}

#[component]
fn Filters(on_choose: Callback<Option<Category>>) -> Element {
    let (chosen, set_chosen) = use_state(|| None);
    let (is_loading, transition) = use_transition();
    let buttons = FILTERS.into_iter().map(|(name, category)| {
        let choose = move || {
            set_chosen.set(category);
            // In a transition, the old stories stay until the new ones have come.
            transition.start(|| on_choose.call(category));
        };
        view! { <button aria-pressed={chosen == category} on:click=choose>{name}</button> }
    });
    view! {
        <div class="categories" role="group" aria-label="Category" aria-busy=is_loading>{buttons}</div>
    }
}

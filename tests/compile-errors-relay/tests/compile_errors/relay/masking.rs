use hence::relay::prelude::*;

mod schema {
    hence::relay::schema! {
        server = {
            type Query { story: Story }
            type Story { title: String!, summary: String!, best_hit: Hit! }
            type Person { name: String! }
            union Hit = Story | Person
        }
    }
}

graphql! { fragment StoryTitle on Story { title } }
graphql! { fragment StorySummary on Story { summary } }
graphql! { fragment Page on Story { ...StoryTitle best_hit { ... on Person { name } } } }

fn summary(_: FragmentRef<StorySummary>) {}

fn page(page: Page) {
    let _ = page.story_title.title;
    summary(page.story_title);
}

fn unselected(best_hit: page::BestHit) {
    match best_hit {
        page::BestHit::Person(_) => {}
    }
}

fn main() {}

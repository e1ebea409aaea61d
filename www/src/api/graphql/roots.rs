//! Queries, mutations and subscriptions. Their doc comments are the schema's descriptions.

use std::time::Duration;

use async_graphql::{Context, ID, InputObject, Object, Result, SimpleObject, Subscription};
use futures_util::Stream;

use super::{
    feed::Feed,
    limits::{COMPLEXITY, DEPTH, PAGE_SIZE},
    model::{Audience, Category, Comment, Connection, Edge, Node, Poster, Story},
};

pub type Schema = async_graphql::Schema<Query, Mutation, Subscription>;

/// Long enough to see an optimistic update before it is undone.
const FAILURE_DELAY: Duration = Duration::from_millis(700);

pub fn schema() -> Schema {
    Schema::build(Query, Mutation, Subscription)
        .data(Feed::new())
        .limit_depth(DEPTH)
        .limit_complexity(COMPLEXITY)
        .finish()
}

fn feed<'a>(context: &Context<'a>) -> &'a Feed {
    context.data_unchecked()
}

pub struct Query;

#[Object]
impl Query {
    /// Newest first.
    #[graphql(complexity = "first.min(PAGE_SIZE).saturating_mul(child_complexity)")]
    async fn stories(
        &self,
        context: &Context<'_>,
        category: Option<Category>,
        first: usize,
        after: Option<String>,
    ) -> Result<Connection<Story>> {
        let stories = feed(context).stories.lock().await;
        let chosen = stories.iter().filter(|story| category.is_none_or(|it| it == story.category));
        Connection::page(chosen, |story| &story.id, first, after)
    }

    async fn audience(&self, context: &Context<'_>) -> Audience {
        feed(context).audience()
    }

    async fn node(&self, context: &Context<'_>, id: ID) -> Option<Node> {
        feed(context).stories.lock().await.iter().find_map(|story| match &story.poster {
            _ if story.id == id => Some(story.clone().into()),
            Poster::Person(person) if person.id == id => Some(person.clone().into()),
            Poster::Organisation(group) if group.id == id => Some(group.clone().into()),
            _ => story.comments.iter().find(|comment| comment.id == id).cloned().map(Node::from),
        })
    }
}

#[derive(InputObject)]
struct LikeStoryInput {
    story: ID,
    liked: bool,
    /// Makes the server wait, then refuse.
    simulate_failure: Option<bool>,
}

#[derive(SimpleObject)]
struct AddCommentPayload {
    story: Story,
    edge: Edge<Comment>,
}

pub struct Mutation;

#[Object]
impl Mutation {
    async fn like_story(&self, context: &Context<'_>, input: LikeStoryInput) -> Result<Story> {
        if input.simulate_failure == Some(true) {
            tokio::time::sleep(FAILURE_DELAY).await;
            return Err("The server refused, as you asked it to.".into());
        }
        feed(context).set_liked(&input.story, input.liked).await
    }

    async fn add_comment(
        &self,
        context: &Context<'_>,
        story: ID,
        text: String,
    ) -> Result<AddCommentPayload> {
        let (story, node) = feed(context).add_comment(&story, &text).await?;
        Ok(AddCommentPayload { story, edge: Edge { cursor: node.id.0.clone(), node } })
    }
}

pub struct Subscription;

#[Subscription]
impl Subscription {
    /// The subscriber counts as a reader until it unsubscribes.
    async fn audience(
        &self,
        context: &Context<'_>,
    ) -> Result<impl Stream<Item = Audience> + use<>> {
        feed(context).join_audience()
    }

    async fn story_liked(
        &self,
        context: &Context<'_>,
    ) -> Result<impl Stream<Item = Story> + use<>> {
        feed(context).watch_likes()
    }
}

//! The schema's types. Their doc comments are its descriptions.

use async_graphql::{
    ComplexObject, Enum, ID, InputValueError, InputValueResult, Interface, OutputType, Result,
    Scalar, ScalarType, SimpleObject, Value,
};

use super::limits::PAGE_SIZE;

#[derive(Clone)]
pub struct Date(pub &'static str);

/// A day, as YYYY-MM-DD.
#[Scalar]
impl ScalarType for Date {
    fn parse(_: Value) -> InputValueResult<Self> {
        Err(InputValueError::custom("no argument takes a date"))
    }

    fn to_value(&self) -> Value {
        self.0.into()
    }
}

#[derive(Clone, Copy, Enum, Eq, PartialEq)]
pub enum Category {
    Culture,
    Food,
    Science,
    Travel,
}

/// Whatever can be fetched by its id.
#[derive(Interface)]
#[graphql(field(name = "id", ty = "&ID"))]
pub enum Node {
    Comment(Comment),
    Organisation(Organisation),
    Person(Person),
    Story(Story),
}

/// Whoever posts stories.
#[derive(Clone, Interface)]
#[allow(clippy::duplicated_attributes, reason = "clippy takes two fields of one type for a repeat")]
#[graphql(
    field(name = "id", ty = "&ID"),
    field(name = "name", ty = "&String"),
    field(name = "joined", ty = "&Date")
)]
pub enum Poster {
    Organisation(Organisation),
    Person(Person),
}

#[derive(Clone, SimpleObject)]
pub struct Person {
    pub id: ID,
    pub name: String,
    pub joined: Date,
    pub occupation: String,
    pub town: String,
}

#[derive(Clone, SimpleObject)]
pub struct Organisation {
    pub id: ID,
    pub name: String,
    pub joined: Date,
    pub purpose: String,
    pub members: i32,
}

#[derive(Clone, SimpleObject)]
#[graphql(complex)]
pub struct Story {
    pub id: ID,
    pub title: String,
    pub summary: String,
    /// The length of the whole text.
    pub word_count: i32,
    pub category: Category,
    pub published: Date,
    pub poster: Poster,
    pub like_count: i32,
    pub viewer_has_liked: bool,
    #[graphql(skip)]
    pub comments: Vec<Comment>,
}

#[ComplexObject]
impl Story {
    async fn comment_count(&self) -> usize {
        self.comments.len()
    }

    /// Newest first.
    #[graphql(complexity = "first.min(PAGE_SIZE).saturating_mul(child_complexity)")]
    async fn comments(&self, first: usize, after: Option<String>) -> Result<Connection<Comment>> {
        Connection::page(self.comments.iter().rev(), |comment| &comment.id, first, after)
    }
}

#[derive(Clone, SimpleObject)]
pub struct Comment {
    pub id: ID,
    pub author: String,
    pub text: String,
}

/// Who has the feed open.
#[derive(SimpleObject)]
pub struct Audience {
    pub id: ID,
    pub readers: usize,
}

impl Audience {
    pub fn of(readers: usize) -> Self {
        Self { id: "audience".into(), readers }
    }
}

#[derive(SimpleObject)]
#[graphql(concrete(name = "CommentConnection", params(Comment)))]
#[graphql(concrete(name = "StoryConnection", params(Story)))]
pub struct Connection<T: OutputType>
where
    Edge<T>: OutputType,
{
    edges: Vec<Edge<T>>,
    page_info: PageInfo,
}

#[derive(SimpleObject)]
#[graphql(concrete(name = "CommentEdge", params(Comment)))]
#[graphql(concrete(name = "StoryEdge", params(Story)))]
pub struct Edge<T: OutputType> {
    pub cursor: String,
    pub node: T,
}

#[derive(SimpleObject)]
pub struct PageInfo {
    has_previous_page: bool,
    has_next_page: bool,
    start_cursor: Option<String>,
    end_cursor: Option<String>,
}

impl<T: OutputType + Clone> Connection<T>
where
    Edge<T>: OutputType,
{
    /// An item's cursor is its id, so a page starts in the right place after items were added.
    pub fn page<'a>(
        mut items: impl Iterator<Item = &'a T>,
        id: fn(&T) -> &ID,
        first: usize,
        after: Option<String>,
    ) -> Result<Self>
    where
        T: 'a,
    {
        if first > PAGE_SIZE {
            return Err(format!("A page can have at most {PAGE_SIZE} items.").into());
        }
        if let Some(cursor) = &after
            && !items.any(|item| id(item).0 == *cursor)
        {
            return Err(format!("This list has no cursor {cursor:?}.").into());
        }
        let edge = |item: &T| Edge { cursor: id(item).0.clone(), node: item.clone() };
        let edges: Vec<_> = items.by_ref().take(first).map(edge).collect();
        let page_info = PageInfo {
            has_previous_page: after.is_some(),
            has_next_page: items.next().is_some(),
            start_cursor: edges.first().map(|edge| edge.cursor.clone()),
            end_cursor: edges.last().map(|edge| edge.cursor.clone()),
        };
        Ok(Self { edges, page_info })
    }
}

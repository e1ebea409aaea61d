use hence::relay::graphql;

mod schema {
    hence::relay::schema! {
        server = {
            type Query { story(id: ID!): Story }
            type Story { title: String!, hit: Hit! }
            type Person { name: String! }
            union Hit = Story | Person
        }
    }
}

graphql! {
    query StoryQuery($id: Int) {
        story(id: $id) { titel ...Missing }
    }
}

graphql! {
    fragment Hits on Story {
        hit @exhaustive { ... on Person { name } }
    }
}

fn main() {}

//! What the scenarios run. `tests/compile.js` gives this same text to `relay-compiler`.

use hence::relay::graphql;

graphql! { query Name { me { id name } } }
graphql! { query Age { me { age } } }
graphql! { query Likes { me { name likes } } }
graphql! { query Scalars { me { name age height isAdmin mood tags settings } } }
graphql! { query ById($id: ID!) { user(id: $id) { id name } } }
graphql! { query Avatars { me { small: avatar(size: 16) large: avatar(size: 64, shape: "round") } } }
graphql! { query Avatar($size: Int = 16, $shape: String) { me { avatar(shape: $shape, size: $size) } } }
graphql! { query Search($filter: Filter) { search(filter: $filter) { name } } }
graphql! { query SearchAge($age: Int!) { search(filter: { name: "A", ages: [1, $age] }) { name } } }
graphql! { query City { me { address { city } pastAddresses { city } } } }
graphql! { query Street { me { address { street } pastAddresses { street } } } }
graphql! { query Best { me { name best { name best { name } } } } }
graphql! { query Follows { me { follows { id name } } } }
graphql! { query Draft { me { name draft } } }
graphql! { query Actors { actors { name ... on User { age } ... on Page { url } } } }
graphql! { query Pets { me { pets { ... on Cat { lives } ... on Dog { breed } } } } }
graphql! {
    query Conditions($wide: Boolean!, $shy: Boolean!) {
        me { id age @include(if: $wide) name @skip(if: $shy) best @include(if: $wide) @skip(if: $shy) { name } }
    }
}

graphql! { query RequiredField { me { id best { name @required(action: NONE) age } } } }
graphql! { query RequiredChain { me { id best @required(action: NONE) { name @required(action: NONE) } } } }
graphql! { query RequiredItems { me { follows { name @required(action: LOG) } } } }
graphql! { query RequiredThrow { me { name @required(action: THROW) } } }
graphql! { query CatchField { me { name @catch age } } }
graphql! { query CatchBelow { me { id best @catch { name age } } } }
graphql! { query CatchToNull { me { id best @catch(to: NULL) { name age } } } }
graphql! { query CatchRequired { me { id best @catch { name @required(action: THROW) } } } }

graphql! { query Masked($size: Int) { me { age ...Card @arguments(shape: "round") } } }
graphql! {
    fragment Card on User
    @argumentDefinitions(shape: { type: "String" }, small: { type: "Int", defaultValue: 16 }) {
        name
        avatar(size: $size, shape: $shape)
        icon: avatar(size: $small)
    }
}
graphql! { query Unmasked { me { age ...Plain @relay(mask: false) } } }
graphql! { fragment Plain on User { name address { city } } }
graphql! { query Listed { me { follows { ...Rows } } } }
graphql! { fragment Rows on User @relay(plural: true) { name } }

graphql! { query Greeted { me { greeting(word: "Hi") } } }
graphql! {
    fragment Greeting on User
    @resolver(field: "greeting", type: "String")
    @argumentDefinitions(word: { type: "String!" }) { name }
}

fn greeting(user: &Greeting, arguments: greeting::Arguments) -> Option<String> {
    Some(format!("{} {}", arguments.word, user.name.as_ref()?))
}

graphql! { query Portrait { me { ...Picture } } }
graphql! {
    fragment Picture on User
    @refetchable(queryName: "PictureRefetch")
    @argumentDefinitions(size: { type: "Int", defaultValue: 16 }, shape: { type: "String", defaultValue: "round" }) {
        id
        avatar(size: $size, shape: $shape)
    }
}

graphql! { query Paged($orderBy: String) { me { ...Friends @arguments(first: 2, orderBy: $orderBy) } } }
graphql! {
    fragment Friends on User
    @refetchable(queryName: "FriendsPage")
    @argumentDefinitions(
        first: { type: "Int" }
        after: { type: "String" }
        last: { type: "Int" }
        before: { type: "String" }
        orderBy: { type: "String" }
    ) {
        id
        friends(first: $first, after: $after, last: $last, before: $before, orderBy: $orderBy)
        @connection(key: "Friends_friends") {
            total
            edges { cursor node { id name } }
            pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
        }
    }
}
graphql! {
    query Unfiltered($orderBy: String) {
        me {
            friends(first: 2, orderBy: $orderBy) @connection(key: "Unfiltered_friends", filters: []) {
                edges { cursor node { id name } }
                pageInfo { hasNextPage endCursor }
            }
        }
    }
}

graphql! { mutation Rename($id: ID!, $name: String!) { rename(id: $id, name: $name) { id name } } }
graphql! { mutation Like($id: ID!) { like(id: $id) { id likes } } }
graphql! {
    mutation AppendEdge($connections: [ID!]!) {
        befriend { edge @appendEdge(connections: $connections) { cursor node { id name } } }
    }
}
graphql! {
    mutation PrependEdges($connections: [ID!]!) {
        befriend { edges @prependEdge(connections: $connections) { cursor node { id name } } }
    }
}
graphql! {
    mutation AppendNode($connections: [ID!]!) {
        befriend { user @appendNode(connections: $connections, edgeTypeName: "UserEdge") { id name } }
    }
}
graphql! {
    mutation PrependNode($connections: [ID!]!) {
        befriend { user @prependNode(connections: $connections, edgeTypeName: "UserEdge") { id name } }
    }
}
graphql! {
    mutation DeleteEdges($connections: [ID!]!) { remove { userIds @deleteEdge(connections: $connections) } }
}
graphql! { mutation DeleteRecord { remove { userId @deleteRecord } } }

graphql! { subscription Changed($id: ID!) { userChanged(id: $id) { id name } } }
graphql! {
    subscription NewFriend($connections: [ID!]!) {
        befriended { edge @prependEdge(connections: $connections) { cursor node { id name } } }
    }
}

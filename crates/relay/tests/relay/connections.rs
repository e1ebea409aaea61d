//! Pagination, refetching and the edge directives.

use hence::prelude::*;
use hence::relay::prelude::*;
use hence::relay::{FetchError, connection_id};
use hence_testing::{RenderedHook, by, settle};

use crate::schema::exact::Category;
use crate::support::*;

graphql! { query FeedQuery { ...Feed } }
graphql! {
    fragment Feed on Query
    @refetchable(queryName: "FeedPage")
    @argumentDefinitions(
        first: { type: "Int", defaultValue: 2 }, after: { type: "String" },
        last: { type: "Int" }, before: { type: "String" }, category: { type: "Category" }
    ) {
        stories(first: $first, after: $after, last: $last, before: $before, category: $category)
        @connection(key: "Feed_stories") { edges { node { title } } }
    }
}

/// A page whose ids, titles and cursors are the letters of `names`.
fn page(names: &str, has_previous: bool, has_next: bool) -> String {
    let edge = |name| {
        let node = format!(r#"{{"id": "{name}", "title": "{name}", "text": "{name}"}}"#);
        format!(r#"{{"cursor": "{name}", "node": {node}}}"#)
    };
    let cursor = |name: Option<char>| name.map_or("null".into(), |name| format!("\"{name}\""));
    format!(
        r#"{{"edges": [{}], "pageInfo": {{"hasPreviousPage": {has_previous},
            "hasNextPage": {has_next}, "startCursor": {}, "endCursor": {}}}}}"#,
        names.chars().map(edge).collect::<Vec<_>>().join(","),
        cursor(names.chars().next()),
        cursor(names.chars().last()),
    )
}

fn stories(names: &str, has_previous: bool, has_next: bool) -> String {
    format!(r#"{{"stories": {}}}"#, page(names, has_previous, has_next))
}

fn feed(app: &App) -> FragmentRef<Feed> {
    app.environment.write(&FeedQuery, &json(&stories("cd", true, true))).unwrap();
    app.environment.read(&FeedQuery).unwrap().feed.clone()
}

fn titles(feed: &Feed) -> String {
    feed.stories.nodes().map(|story| &*story.title).collect()
}

fn paginate(app: &App) -> RenderedHook<(String, Pages<Feed>)> {
    let feed = feed(app);
    app.setup().render_hook(move || {
        use_pagination_fragment(&feed).map(|(data, pages)| (titles(&data), pages)).unwrap()
    })
}

#[test]
fn pages_load_at_both_ends_at_once_without_duplicates() {
    let app = App::new();
    let hook = paginate(&app);
    let pages = hook.current().1;
    pages.load_next(3);
    pages.load_next(3);
    pages.load_previous(2);
    let pages = hook.current().1;
    assert!(pages.is_loading_next && pages.is_loading_previous);
    let sent: Vec<_> = app.network.requests().iter().map(|it| it.variables.clone()).collect();
    let value = |at: usize, name| sent[at].get(name).cloned().unwrap_or_default().to_json();
    assert_eq!(sent.len(), 2);
    assert_eq!(["first", "after", "last"].map(|name| value(0, name)), ["3", "\"d\"", "null"]);
    assert_eq!(["last", "before", "first"].map(|name| value(1, name)), ["2", "\"c\"", "null"]);

    let next = app.network.take("FeedPage").unwrap();
    app.answer("FeedPage", &stories("ab", false, true));
    let (shown, pages) = hook.current();
    assert_eq!((&*shown, pages.has_previous, pages.is_loading_next), ("abcd", false, true));
    next.respond(&format!(r#"{{"data": {}}}"#, stories("deef", true, false)));
    let (shown, pages) = hook.current();
    assert_eq!((&*shown, pages.has_previous, pages.has_next), ("abcdef", false, false));

    pages.load_next(3);
    app.environment.collect();
    assert_eq!(app.network.requests().len(), 2);
    hook.rerender();
    assert_eq!(
        titles(
            &app.environment
                .read_fragment(&app.environment.read(&FeedQuery).unwrap().feed)
                .unwrap()
        ),
        "abcdef"
    );
}

#[test]
fn a_failed_page_keeps_the_items_and_can_be_tried_again() {
    let app = App::new();
    let hook = paginate(&app);
    hook.current().1.load_next(1);
    app.network.take("FeedPage").unwrap().fail(FetchError::Timeout);
    let (shown, pages) = hook.current();
    assert_eq!((&*shown, pages.error()), ("cd", Some(RelayError::Fetch(FetchError::Timeout))));
    pages.load_next(1);
    app.answer("FeedPage", &stories("e", true, true));
    let (shown, pages) = hook.current();
    assert_eq!((&*shown, pages.error(), pages.is_loading_next), ("cde", None, false));
}

#[test]
fn a_page_for_a_list_that_has_started_afresh_is_ignored() {
    let app = App::new();
    let hook = paginate(&app);
    hook.current().1.load_next(1);
    app.environment.write(&FeedQuery, &json(&stories("xy", false, true))).unwrap();
    app.answer("FeedPage", &stories("e", true, false));
    let (shown, pages) = hook.current();
    assert_eq!((&*shown, pages.has_next), ("xy", true));
}

#[component]
fn Filtered(feed: FragmentRef<Feed>) -> hence::Result {
    let (_, transition) = use_transition();
    let (data, pages) = use_pagination_fragment(&feed)?;
    let only = move |category| pages.refetch(feed::Variables { category, ..Default::default() });
    Ok(view! {
        <button aria-label="Sport" on:click=move |_| only(Category::Sport.into())/>
        <button aria-label="News" on:click=move |_| transition.start(|| only(Category::News.into()))/>
        <button aria-label="All" on:click=move |_| only(Maybe::Null)/>
        <button aria-label="More" on:click=move |_| pages.load_next(1)/>
        {titles(&data)}
    })
}

#[test]
fn a_refetch_keeps_one_list_for_each_filter() {
    let app = App::new();
    let screen = app.render(view! { <Filtered feed=feed(&app)/> });
    let click = |name: &str| screen.get(by::label(name)).click();
    click("More");
    let stale = app.network.take("FeedPage").unwrap();
    click("Sport");
    assert_eq!((screen.text(), stale.is_open()), ("Loading".into(), false));
    app.answer("FeedPage", &stories("st", false, true));
    click("More");
    assert_eq!(app.network.requests()[2].variables.get("category"), Some(&"SPORT".into()));
    app.answer("FeedPage", &stories("u", true, false));
    assert_eq!(screen.text(), "stu");

    click("News");
    assert_eq!(screen.text(), "stu");
    app.answer("FeedPage", &stories("n", false, false));
    assert_eq!(screen.text(), "n");
    click("All");
    assert_eq!((screen.text(), app.network.requests().len()), ("cd".into(), 4));
}

graphql! { query ThreadQuery($id: ID!) { story(id: $id) { ...Thread ...Blurb } } }
graphql! {
    fragment Thread on Story
    @refetchable(queryName: "ThreadPage")
    @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
        comments(first: $first, after: $after) @connection(key: "Thread_comments") {
            edges { node { text } }
        }
    }
}
graphql! {
    fragment Blurb on Story
    @refetchable(queryName: "BlurbQuery")
    @argumentDefinitions(length: { type: "Int" }) { summary(length: $length) }
}

fn thread(app: &App, id: &str, names: &str) -> thread_query::Story {
    let (query, comments) = (ThreadQuery { id: id.into() }, page(names, false, true));
    let data =
        format!(r#"{{"story": {{"id": "{id}", "summary": "{id}", "comments": {comments}}}}}"#);
    app.environment.write(&query, &json(&data)).unwrap();
    app.environment.read(&query).unwrap().story.clone().unwrap()
}

fn texts(thread: &Thread) -> String {
    thread.comments.nodes().map(|comment| &*comment.text).collect()
}

#[test]
fn two_connections_in_one_component_page_apart() {
    let app = App::new();
    let (one, two) = (thread(&app, "1", "a").thread, thread(&app, "2", "x").thread);
    let hook = app.setup().render_hook(move || {
        let both = [use_pagination_fragment(&one), use_pagination_fragment(&two)];
        both.map(|it| it.map(|(data, pages)| (texts(&data), pages)).unwrap())
    });
    hook.current()[1].1.load_next(1);
    assert_eq!(hook.current().map(|it| it.1.is_loading_next), [false, true]);
    assert_eq!(app.network.requests()[0].variables.get("id"), Some(&"2".into()));
    let comments = page("y", true, false);
    app.answer(
        "ThreadPage",
        &format!(r#"{{"node": {{"__typename": "Story", "id": "2", "comments": {comments}}}}}"#),
    );
    assert_eq!(hook.current().map(|it| it.0), ["a", "xy"]);
}

#[test]
fn a_new_reference_ends_a_refetch() {
    #[component]
    fn Summary(story: FragmentRef<Blurb>) -> hence::Result {
        let (data, refetcher) = use_refetchable_fragment(&story)?;
        let shorten = move |_: MouseEvent| refetcher.refetch(blurb::Variables { length: 3.into() });
        Ok(view! { <button on:click=shorten>{data.summary.clone()}</button> })
    }

    let app = App::new();
    let (one, two) = (thread(&app, "1", "").blurb, thread(&app, "2", "").blurb);
    let screen = app.render(view! { <Summary story=one.clone()/> });
    screen.get(by::role("button")).click();
    app.answer("BlurbQuery", r#"{"node": {"__typename": "Story", "id": "1", "summary": "short"}}"#);
    assert_eq!(screen.text(), "short");
    screen.rerender(view! { <Summary story=two/> });
    assert_eq!(screen.text(), "2");
    screen.rerender(view! { <Summary story=one/> });
    assert_eq!(screen.text(), "1");
}

graphql! {
    mutation AppendEdge($connections: [ID!]!) {
        addComment(text: "") @appendEdge(connections: $connections) { cursor node { text } }
    }
    mutation PrependEdge($connections: [ID!]!) {
        addComment(text: "") @prependEdge(connections: $connections) { cursor node { text } }
    }
    mutation AppendNode($connections: [ID!]!) {
        writeComment(text: "") @appendNode(connections: $connections, edgeTypeName: "CommentEdge") { text }
    }
    mutation PrependNode($connections: [ID!]!) {
        writeComment(text: "") @prependNode(connections: $connections, edgeTypeName: "CommentEdge") { text }
    }
    mutation DeleteEdge($connections: [ID!]!) { remove(id: "") @deleteEdge(connections: $connections) }
    mutation DeleteRecord { remove(id: "") @deleteRecord }
}

#[test]
fn directives_add_and_remove_edges() {
    let app = App::new();
    let (one, two) = (thread(&app, "1", "cd").thread, thread(&app, "2", "cd").thread);
    let hook = app.setup().render_hook(move || {
        [use_fragment(&one), use_fragment(&two)].map(|it| texts(&it.unwrap()))
    });
    let connections = || vec![connection_id("1", "Thread_comments", &[]), "unknown".into()];
    let node = |name| format!(r#"{{"id": "{name}", "text": "{name}"}}"#);
    let edge =
        |name| format!(r#"{{"addComment": {{"cursor": "{name}", "node": {}}}}}"#, node(name));
    let environment = &app.environment;

    environment.mutate(AppendEdge { connections: connections() });
    app.answer("AppendEdge", &edge("e"));
    environment.mutate(PrependEdge { connections: connections() });
    app.answer("PrependEdge", &edge("b"));
    environment.mutate(AppendNode { connections: connections() });
    app.answer("AppendNode", &format!(r#"{{"writeComment": {}}}"#, node("f")));
    environment.mutate(PrependNode { connections: connections() });
    app.answer("PrependNode", &format!(r#"{{"writeComment": {}}}"#, node("a")));
    environment.mutate(AppendEdge { connections: connections() });
    app.answer("AppendEdge", &edge("a"));
    assert_eq!(hook.current(), ["abcdef", "cd"]);
    assert_eq!(app.network.requests()[0].variables, json("{}"));
    assert!(environment.has(&ThreadQuery { id: "1".into() }));

    environment.mutate(DeleteEdge { connections: connections() });
    app.answer("DeleteEdge", r#"{"remove": "c"}"#);
    assert_eq!(hook.current(), ["abdef", "cd"]);
    environment.mutate(DeleteRecord);
    app.answer("DeleteRecord", r#"{"remove": "d"}"#);
    assert_eq!(hook.current(), ["abef", "c"]);

    environment.update(|store| {
        let comments = store.get("2").unwrap().connection("Thread_comments", &[]).unwrap();
        comments.append_node(&store.get("f").unwrap(), "CommentEdge");
        comments.prepend_node(&store.get("a").unwrap(), "CommentEdge");
        comments.remove_node("c");
    });
    assert_eq!(hook.current(), ["abef", "af"]);
}

#[test]
fn an_optimistic_edge_stays_last_as_pages_arrive_and_gives_way_to_the_real_one() {
    let app = App::new();
    let one = thread(&app, "1", "a").thread;
    let hook = app.setup().render_hook(move || {
        use_pagination_fragment(&one).map(|(data, pages)| (texts(&data), pages)).unwrap()
    });
    let connections = vec![connection_id("1", "Thread_comments", &[])];
    let draft = json(r#"{"writeComment": {"id": "client:draft", "text": "?"}}"#);
    app.environment.mutate(Commit::new(AppendNode { connections }).optimistic_json(draft));
    assert_eq!(hook.current().0, "a?");
    hook.current().1.load_next(1);
    let comments = page("b", true, false);
    app.answer(
        "ThreadPage",
        &format!(r#"{{"node": {{"__typename": "Story", "id": "1", "comments": {comments}}}}}"#),
    );
    assert_eq!(hook.current().0, "ab?");
    app.answer("AppendNode", r#"{"writeComment": {"id": "z", "text": "z"}}"#);
    assert_eq!(hook.current().0, "abz");
}

graphql! { query ListsQuery { top { id } drafts { id } } }

#[test]
fn a_deleted_record_leaves_lists_and_connections_and_a_rollback_restores_it() {
    let app = App::new();
    let lists = r#"{"top": [{"id": "c"}, {"id": "d"}], "drafts": [{"id": "c"}]}"#;
    app.environment.write(&ListsQuery, &json(lists)).unwrap();
    let feed = feed(&app);
    let hook = app.setup().render_hook(move || {
        let (lists, feed) = (use_query(ListsQuery).unwrap(), use_fragment(&feed).unwrap());
        let edges = feed.stories.as_ref().unwrap().edges.as_ref().unwrap().len();
        (lists.top.len(), lists.drafts.as_ref().unwrap()[0].is_some(), edges)
    });
    app.environment.mutate(Commit::new(DeleteRecord).optimistic_json(json(r#"{"remove": "c"}"#)));
    assert_eq!(hook.current(), (1, false, 1));
    app.network.take("DeleteRecord").unwrap().fail(FetchError::Timeout);
    settle();
    assert_eq!(hook.current(), (2, true, 2));
}

use hence::prelude::*;
use hence_testing::{Node, by, render, test};

fn texts(nodes: Vec<Node>) -> Vec<String> {
    nodes.iter().map(Node::text).collect()
}

#[test]
fn names_come_from_references_labels_content_and_titles_in_that_order() {
    let screen = render(view! {
        <span id="verb">"Delete"</span>
        <span id="noun" hidden>"file"</span>
        <button aria-labelledby="verb noun" aria-label="unused">"unused"</button>
        <button aria-label="Close">"×"</button>
        <label for="go">"Start"</label>
        <button id="go">"unused"</button>
        <button title="unused">"Sa" <b>"ve"</b> <i aria-hidden="true">"💾"</i> <div>"all"</div></button>
        <button><img alt="Print"/></button>
        <button><svg><title>"Share"</title></svg></button>
        <div role="button" title="Help"></div>
        <input type="submit"/>
    });
    let names: Vec<_> = screen.get_all(by::role("button")).iter().map(Node::name).collect();
    assert_eq!(
        names,
        ["Delete file", "Close", "Start", "Save all", "Print", "Share", "Help", "Submit"]
    );
}

#[test]
fn roles_skip_what_is_hidden_from_screen_readers() {
    let screen = render(view! {
        <h1>"Shown"</h1>
        <h2>"Second"</h2>
        <h2 hidden>"a"</h2>
        <div aria-hidden="true"><h2>"b"</h2></div>
        <div style:display=Some("none")><h2>"c"</h2></div>
        <dialog><h2>"d"</h2></dialog>
        <details><summary>"More"</summary><h2>"e"</h2></details>
        <a>"No link"</a>
    });
    assert_eq!(texts(screen.get_all(by::role("heading"))), ["Shown", "Second"]);
    assert_eq!(screen.get(by::role("heading").level(2)).text(), "Second");
    assert_eq!(screen.query(by::role("link")), None);
    assert!(!screen.get(by::text("e")).is_visible());
    screen.get(by::text("More")).click();
    assert!(screen.get(by::role("heading").named("e")).is_visible());
}

#[test]
fn fields_are_found_by_label_placeholder_and_display_value() {
    let screen = render(view! {
        <label>"Size" <select><option value="s">"Small"</option><option value="l" selected>"Large"</option></select></label>
        <label for="name">"Name"</label>
        <input id="name" value="Ada" placeholder="Who?"/>
        <textarea aria-label="Story" default_value="Once"/>
    });
    assert_eq!(screen.get(by::label("Size")), screen.get(by::display_value("Large")));
    assert_eq!(screen.get(by::role("combobox").named("Size")).value(), "l");
    assert_eq!(screen.get(by::label("Name")), screen.get(by::placeholder("Who?")));
    assert_eq!(screen.get(by::display_value("Ada")).name(), "Name");
    assert_eq!(screen.get(by::label("Story")), screen.get(by::display_value("Once")));
}

#[test]
fn text_is_an_elements_own_and_may_be_matched_loosely_or_within_a_node() {
    let screen = render(view! {
        <p data-testid="first">"  Hello,\n" {"world"} <b>"!"</b></p>
        <p aria-current="true">"Hello again" <b>"!"</b></p>
    });
    assert_eq!(screen.get(by::text("Hello, world")).tag(), "p");
    assert_eq!(screen.query(by::text("Hello")), None);
    assert_eq!(screen.get_all(by::text(by::containing("Hello"))).len(), 2);
    let again = screen.get(by::text(by::matching(|text| text.ends_with("again"))));
    assert_eq!(again, screen.get(by::role("paragraph").attribute("aria-current", "true")));
    let first = screen.get(by::test_id("first"));
    assert_eq!(first.get(by::text("!")).parent(), Some(first));
}

#[test]
#[should_panic(
    expected = "No element has the role \"button\" and the name \"Sav\". These are the \
    roles and names:\n  button \"Save\"\n\n<div>\n  <button>Save</button>\n</div>"
)]
fn a_failed_query_prints_the_roles_and_the_tree() {
    render(view! { <div><button>"Save"</button></div> }).get(by::role("button").named("Sav"));
}

#[test]
#[should_panic(
    expected = "one element with the text \"x\", but there are 2:\n  <b>\n  <i id=\"a\">"
)]
fn an_ambiguous_query_lists_the_matches() {
    render(view! { <b>"x"</b> <i id="a">"x"</i> }).query(by::text("x"));
}

#[test]
fn labels_join_in_document_order_and_an_id_names_only_its_first_element() {
    let screen = render(view! {
        <label for="a">"One"</label>
        <label>"two" <input id="a"/> <input/></label>
        <label for="a">"three"</label>
        <label>"Twin" <input id="a"/></label>
        <label for="a">"four" <input/></label>
        <p id="b"/>
        <label for="b">"Taken" <input id="b"/></label>
    });
    let names: Vec<_> = screen.get_all(by::role("textbox")).iter().map(Node::name).collect();
    assert_eq!(names, ["One two three four", "", "Twin", "", ""]);
}

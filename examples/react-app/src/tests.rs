use hence::prelude::*;
use hence_testing::render;

use crate::Card;

#[test]
fn an_exported_component_with_react_icons_renders_without_a_browser() {
    let screen = render(view! { <Card title="Notes"/> });
    assert_eq!(screen.text(), "NotesReact passed no children.");
}

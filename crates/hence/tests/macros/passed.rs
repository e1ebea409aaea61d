//! `#[prop(attributes)]`.

use hence::prelude::*;

use crate::page::{Page, blocks, note, notes};

#[component]
fn Input(#[prop(attributes = "input")] rest: Attributes) -> Element {
    view! { <input {..rest}/> }
}

#[component]
fn Anchor(#[prop(attributes)] rest: Attributes) -> Element {
    view! { <a {..rest}/> }
}

#[component]
fn Button<T: Clone + PartialEq + ToString>(
    title: T,
    data_kind: Option<u8>,
    #[prop(attributes = "button")] rest: Attributes,
    children: Element,
) -> Element {
    note(format!("{} {data_kind:?}", title.to_string()));
    view! { <button type="button" {..rest}>{children}</button> }
}

#[test]
fn attributes_mean_what_they_do_on_an_element() {
    macro_rules! same {
        ($component:ident $tag:ident: $($attributes:tt)*) => {
            assert_eq!(
                blocks(view! { <$component $($attributes)*/> }),
                blocks(view! { <$tag $($attributes)* {..Attributes::new()}/> }),
            );
        };
    }
    let (on, off, text, url) = (true, false, String::from("a"), " JavaScript:alert(1)");
    same!(Input input: type="text" value=&text disabled=off required=on readonly maxlength=text.len());
    same!(Input input: checked alt spellcheck hidden=off indeterminate title={None::<&str>});
    same!(Input input: checked=off formaction=url default_value="b" capture="user");
    same!(Input input: aria-busy aria-expanded=off data-open data-row-id="7" attr:x="y");
    same!(Input input: class:b=on class:c=off style:order=2 prop:scrollTop=3);
    same!(Anchor a: href=url download class="a" class:b=on stroke-width="2" xlink:href=url);
    assert!(!blocks(view! { <Anchor href=url/> }).concat().contains("alert"));
}

#[test]
fn props_come_first_and_the_later_attribute_wins() {
    let more = attributes! { id="spread" name="spread" };
    let changes = blocks(view! {
        <Button id="own" {..more} type="submit" title=1 data-kind=2 name="own" rest=attributes! { value="v" }/>
    });
    assert_eq!(notes(), ["1 Some(2)"]);
    assert_eq!(changes[1..], ["@type('submit')", "@id('spread')", "@name('own')", "@value('v')"]);
}

#[test]
fn one_open_name_can_be_used_in_nested_views() {
    let changes = blocks(view! {
        <Button title="a" children=view! { <Input data-id="inner"/> } data-id="outer"/>
    });
    assert_eq!(changes.iter().filter(|line| line.starts_with("@data-id")).count(), 2);
}

#[test]
fn equal_attributes_skip_the_render_and_a_new_listener_takes_over() {
    let page = Page::new();
    for id in ["a", "a", "b"] {
        page.render(view! { <Button title=id.len() id=id/> });
    }
    assert_eq!(notes().len(), 2);
    for turn in ["old", "new"] {
        page.render(view! { <Button title=1_usize on:click=move |_| note(turn)/> });
    }
    notes();
    page.fire("click");
    assert_eq!(notes(), ["new"]);
}

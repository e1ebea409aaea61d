use hence::prelude::*;
use hence_testing::{by, render, test};

use crate::{Spy, logged};

#[test]
fn enter_submits_as_a_browser_does() {
    for (rest, expected) in [
        (Element::none(), "submit"),
        (view! { <input type="password"/> }, ""),
        (view! { <input type="password"/> <button/> }, "click submit"),
        (view! { <button type="button"/> }, "submit"),
        (view! { <button disabled/> }, ""),
    ] {
        let screen = render(view! { <Spy><form><input/>{rest}</form></Spy> });
        screen.get(by::role("textbox")).press("Enter");
        assert_eq!(logged(), format!("focusin {expected}").trim(), "{}", screen.html());
        drop(screen);
        logged();
    }
}

#[test]
fn an_invalid_field_stops_the_form_and_takes_the_focus() {
    for (field, invalid, valid) in [
        (attributes! { required }, "", "x"),
        (attributes! { type="email" }, "ada@", "ada@example.org"),
        (attributes! { type="url" }, "example.org", "https://example.org"),
        (attributes! { type="number" min=1 }, "0", "1"),
        (attributes! { type="number" }, "1.5", "2"),
        (attributes! { type="date" max="2030-01-01" }, "2030-01-02", "2029-12-31"),
    ] {
        let screen = render(view! {
            <form id="form" action="/sent"><input aria-label="Field" {..field}/></form>
            <button form="form"/>
        });
        let (field, send) = (screen.get(by::label("Field")), screen.get(by::role("button")));
        field.fill(invalid);
        send.click();
        assert!(screen.navigations().is_empty() && field.is_focused(), "{field:?}");
        field.fill(valid);
        field.submit();
        assert_eq!(screen.navigations(), ["/sent"], "{field:?}");
    }
}

#[test]
async fn reset_brings_back_defaults_but_not_over_a_controlled_value() {
    let screen = render(view! {
        <form>
            <input aria-label="Free" default_value="start"/>
            <input aria-label="Held" value=String::from("held")/>
            <input type="checkbox" checked/>
            <button type="reset"/>
        </form>
    });
    let before = screen.html();
    screen.get(by::label("Free")).type_text("ed");
    screen.get(by::role("checkbox")).click();
    assert_ne!(screen.html(), before);
    screen.get(by::role("button")).click();
    screen.wait_for(|| screen.html() == before).await;
}

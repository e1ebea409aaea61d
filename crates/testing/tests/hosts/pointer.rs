use hence::prelude::*;
use hence_testing::{TestEvent, by, render, test};

use crate::{Spy, log, logged};

#[test]
fn a_click_is_the_whole_sequence_of_events() {
    let note = |event: &Event| log(event.name());
    let screen = render(view! {
        <button
            on:pointerdown=move |event| note(&event)
            on:mousedown=move |event| note(&event)
            on:focus=move |event| note(&event)
            on:pointerup=move |event| note(&event)
            on:mouseup=move |event| note(&event)
            on:click=|event| log(format!("click{}", event.click_count()))
        />
    });
    screen.get(by::role("button")).click();
    assert_eq!(logged(), "pointerdown mousedown focus pointerup mouseup click1");
    screen.press("Enter");
    assert_eq!(logged(), "click0");
}

#[test]
fn events_are_captured_then_bubble_through_portals_until_stopped() {
    let screen = render(view! {
        <div on:click:capture=|| log("down") on:click=|| log("up") on:mouseenter=|| log("entered")>
            <p on:click=|| log("sibling")/>
            <Portal to="body">
                <button {..attributes! { on:click=|| log("spread") }}>"Go"</button>
                <button on:click=|event| event.stop_propagation()>"Stop"</button>
            </Portal>
        </div>
    });
    screen.get(by::text("Go")).click();
    assert_eq!(logged(), "down spread up");
    screen.get(by::text("Stop")).hover();
    screen.get(by::text("Stop")).click();
    assert_eq!(logged(), "down");
}

#[test]
fn a_label_focuses_and_toggles_its_checkbox() {
    let screen = render(view! { <Spy><label><input type="checkbox"/><b>"Agree"</b></label></Spy> });
    let checkbox = screen.get(by::role("checkbox"));
    screen.get(by::text("Agree")).click();
    assert_eq!(logged(), "click focusin click input change");
    assert!(checkbox.is_checked() && checkbox.is_focused());
    checkbox.click();
    assert_eq!(logged(), "click input change");
    assert!(!checkbox.is_checked());
}

#[test]
fn a_prevented_click_sees_the_new_state_and_leaves_the_old() {
    let refuse = |event: MouseEvent| {
        log(event.checked());
        event.prevent_default();
    };
    let screen = render(view! {
        <Spy>
            <input type="radio" name="size" aria-label="Small" checked/>
            <input type="radio" name="size" aria-label="Large" on:click=refuse/>
        </Spy>
    });
    screen.get(by::label("Large")).click();
    assert_eq!(logged(), "focusin true click");
    assert!(screen.get(by::label("Small")).is_checked());
    assert!(!screen.get(by::label("Large")).is_checked());
}

#[test]
fn disabled_controls_do_nothing() {
    let screen = render(view! {
        <Spy>
            <button disabled><b>"Inside"</b></button>
            <fieldset disabled>
                <legend><button>"Unlock"</button></legend>
                <input aria-label="Name"/>
                <label>"Agree" <input type="checkbox"/></label>
            </fieldset>
        </Spy>
    });
    screen.get(by::text("Inside")).click();
    screen.get(by::label("Name")).type_text("Ada");
    assert_eq!(logged(), "");
    screen.get(by::text("Agree")).click();
    assert_eq!(logged(), "click");
    assert!(screen.get(by::role("checkbox")).is_disabled());
    screen.get(by::text("Unlock")).click();
    assert_eq!(logged(), "focusin click");
}

#[test]
fn a_link_is_recorded_and_not_followed() {
    let screen = render(view! {
        <a href="/away"><b>"Away"</b></a>
        <a href="/stay" on:click=|event| event.prevent_default()>"Stay"</a>
    });
    screen.get(by::text("Away")).click();
    screen.get(by::text("Stay")).click();
    screen.get(by::role("link").named("Away")).press("Enter");
    assert_eq!(screen.navigations(), ["/away", "/away"]);
}

#[test]
fn any_event_can_be_fired_with_its_fields() {
    let screen = render(view! {
        <p on:wheel=|event| {
            log(format!("{} {} {}", event.delta_y(), event.page_x(), event.shift_key()));
            event.prevent_default();
        }/>
    });
    let wheel =
        TestEvent::new("wheel").number("deltaY", 1.5).number("pageX", 7).flag("shiftKey", true);
    assert!(!screen.get(by::role("paragraph")).fire(wheel));
    assert_eq!(logged(), "1.5 7 true");
}

#[test]
#[should_panic(expected = "Cannot click an element that is no longer on the page.")]
fn a_removed_element_cannot_be_clicked() {
    let screen = render(view! { <button/> });
    let button = screen.get(by::role("button"));
    screen.unmount();
    button.click();
}

#[test]
fn an_event_that_does_not_bubble_is_heard_whatever_its_name() {
    let note = |event: Event| log(event.name());
    let screen = render(view! {
        <my-menu on:click-outside=note on:keyChange=note on:mouseoffset=note>"Menu"</my-menu>
    });
    for name in ["click-outside", "keyChange", "mouseoffset"] {
        screen.get(by::text("Menu")).fire(TestEvent::new(name).flag("bubbles", false));
        assert_eq!(logged(), name);
    }
}

#[test]
fn passive_is_a_modifier_only_for_wheel_and_touch_events() {
    let note = |event: Event| log(event.name());
    let names = ["wheel:passive", "touchstart:passive", "save:passive", "save"];
    let handlers = names.iter().fold(Attributes::new(), |all, name| all.on(name, note));
    let screen = render(view! { <button {..handlers}/> });
    for name in ["wheel", "touchstart", "save", "save:passive"] {
        screen.get(by::role("button")).fire(TestEvent::new(name));
    }
    assert_eq!(logged(), "wheel touchstart save save:passive");
}

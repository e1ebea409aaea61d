use hence::prelude::*;

use crate::page;

/// The `id` that the panel of the tab `name` must have. It needs no escaping in an address.
pub fn panel_id(name: &str) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '/' | '_');
    name.chars().map(|c| if is_safe(c) { c } else { '-' }).collect()
}

fn tab_id(name: &str) -> String {
    ["tab:", &panel_id(name)].concat()
}

/// Shows one of the page's panels at a time, and keeps the choice in the address.
///
/// Until it is hydrated it is a row of links to the panels.
#[component]
pub fn Tabs(label: String, names: Vec<String>) -> Element {
    let (selected, set_selected) = use_state(|| None::<usize>);

    let all = names.clone();
    let follow_address = use_callback(move |()| {
        let fragment = page::fragment();
        let linked = all.iter().position(|name| panel_id(name) == fragment);
        set_selected.set(linked.or(selected).or(Some(0)));
    });
    use_layout_effect((), move |()| follow_address.call(()));
    use_window_event("hashchange", move |_: Event| follow_address.call(()));

    use_layout_effect((names.clone(), selected), |(names, selected)| {
        for (index, name) in names.iter().enumerate() {
            page::set_shown(&panel_id(name), index == selected.unwrap_or(0));
        }
    });

    let all = names.clone();
    let choose = use_callback(move |index: usize| {
        let Some(name) = all.get(index) else { return };
        set_selected.set(Some(index));
        page::set_fragment(&panel_id(name));
        page::focus(&tab_id(name));
    });

    let count = names.len();
    let tabs = names.iter().enumerate().map(|(index, name)| {
        let is_selected = selected.map(|selected| selected == index);
        let click = move |event: MouseEvent| {
            event.prevent_default();
            choose.call(index);
        };
        let press = move |event: KeyboardEvent| {
            // With these held, an arrow is the browser's "back" or "forward".
            let is_shortcut = event.alt_key() || event.meta_key();
            if let Some(next) = moved(index, count, &event.key()).filter(|_| !is_shortcut) {
                event.prevent_default();
                choose.call(next);
            }
        };
        view! {
            <a
                id=tab_id(name)
                href=["#", &panel_id(name)].concat()
                role=selected.map(|_| "tab")
                aria-controls=selected.map(|_| panel_id(name))
                aria-selected=is_selected
                tabindex={(is_selected == Some(false)).then_some("-1")}
                on:click=click
                on:keydown=press
            >
                {name}
            </a>
        }
    });
    let role = if selected.is_some() { "tablist" } else { "group" };
    view! { <div class="tabs" {role} aria-label=label>{tabs}</div> }
}

/// The tab that `key` leads to from the one at `index`.
fn moved(index: usize, count: usize, key: &str) -> Option<usize> {
    match key {
        "ArrowRight" => Some((index + 1) % count),
        "ArrowLeft" => Some((index + count - 1) % count),
        "Home" => Some(0),
        "End" => Some(count - 1),
        _ => None,
    }
}

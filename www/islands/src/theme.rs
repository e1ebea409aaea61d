use hence::prelude::*;

use crate::page;

/// Each theme's `color-scheme`, name and icon.
const THEMES: [(&str, &str, &str); 3] = [
    ("", "System", "M2.5 3.5h15v10h-15zM7 17h6M10 13.5V17"),
    (
        "light",
        "Light",
        "M6.75 10a3.25 3.25 0 1 0 6.5 0a3.25 3.25 0 1 0-6.5 0M10 2v1.5M10 16.5V18M2 10h1.5\
         M16.5 10H18M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1",
    ),
    ("dark", "Dark", "M16.5 12A7 7 0 1 1 8 3.5A6.2 6.2 0 0 0 16.5 12z"),
];

/// Chooses between light, dark and the system's colours.
#[component]
pub fn ThemeSwitch() -> Element {
    let (chosen, set_chosen) = use_state(String::new);
    use_layout_effect((), move |()| set_chosen.set(page::theme()));
    let choices = THEMES.map(|(scheme, name, icon)| {
        let choose = move || {
            page::set_theme(scheme);
            set_chosen.set(scheme.into());
        };
        view! {
            <label title=name>
                <input type="radio" name="theme" aria-label=name checked={chosen == scheme} on:change=choose/>
                <svg viewBox="0 0 20 20" aria-hidden="true"><path d=icon/></svg>
            </label>
        }
    });
    view! { <div class="themes" role="radiogroup" aria-label="Theme">{choices}</div> }
}

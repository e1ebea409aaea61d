#[test]
fn a_locale_that_a_transition_changes_waits_with_it() {
    #[component]
    fn Gate(is_open: bool) -> hence::Result {
        if is_open {
            Ok(Element::none())
        } else {
            Err(hence::scope::Scope::current().suspend().into())
        }
    }

    #[component]
    fn App(is_open: bool) -> Element {
        let (locale, set_locale) = use_state(|| "pt");
        let content = view! {
            <button on:click=move || start_transition(|| set_locale.set("de"))>{intl!("A", id: "a")}</button>
            <Gate is_open={is_open || locale == "pt"}/>
        };
        page(locale, content)
    }

    let screen = render(view! { <App is_open=false/> });
    screen.get(by::role("button")).click();
    assert_eq!(screen.text(), "pt");
    screen.rerender(view! { <App is_open=true/> });
    assert_eq!(screen.text(), "de");
}

use std::cell::Cell;
use std::rc::Rc;

use hence::intl::{Catalogue, IntlProvider, intl, intl_string};
use hence::prelude::*;
use hence_testing::{Screen, by, render, test};

use crate::catalogue;

fn page(locale: &str, children: Element) -> Element {
    let catalogues = [
        catalogue("pt", r#"{"a": "pt", "b": "pt", "c": "pt", "n": "{n, number}"}"#),
        catalogue("pt_BR", r#"{"a": "old", "a": "br", "b": "old", "b": "", "c": "{oops"}"#),
        catalogue("de", r#"{"a": "de"}"#),
        catalogue("en", r#"{"e": "edited"}"#),
    ];
    view! { <IntlProvider locale=locale catalogues=catalogues>{children}</IntlProvider> }
}

fn warnings(screen: &Screen) -> Vec<String> {
    screen.take_problems().into_iter().map(|it| it.message).collect()
}

#[test]
fn a_message_falls_back_along_the_chain_and_warns_once() {
    let messages = [
        intl!("A", id: "a"),
        intl!("B", id: "b"),
        intl!("C", id: "c"),
        intl!("D", id: "d"),
        intl!("D", id: "d"),
        intl!("E", id: "e"),
        intl!(draft "F"),
    ];
    let screen = render(page("PT-br", view! { {messages.iter().map(|it| view! { {it} " " })} }));
    assert_eq!(screen.text(), "br pt pt D D edited F");
    let expected = [
        "the pt-BR translation of c is broken, at the end: expected `}`",
        "there is no pt-BR translation of d, \"D\"",
        "there is no pt-BR translation of e, \"E\"",
    ];
    assert_eq!(warnings(&screen), if cfg!(debug_assertions) { &expected[..] } else { &[] });
}

#[test]
fn a_default_message_keeps_the_plural_rules_of_its_own_language() {
    let message = intl!(draft "{n, plural, one {# day} other {# days}}", n = 21);
    assert_eq!(render(page("ru", message.into())).text(), "21 days");
    let message = intl!("{n, number}", id: "n", n = 1234567);
    assert_eq!(render(page("en-IN", (&message).into())).text(), "12,34,567");
    assert_eq!(render(page("pt-BR", message.into())).text(), "1.234.567");
}

#[test]
fn a_parent_in_another_language_keeps_its_plural_rules() {
    let catalogues = [catalogue("en-001", r#"{"n": "{n, plural, one {# day} other {# days}}"}"#)];
    let message = intl!("{n, number}", id: "n", n = 0);
    let screen = render(view! {
        <IntlProvider locale="hi-Latn" default_locale="de" catalogues=catalogues>{message}</IntlProvider>
    });
    assert_eq!(screen.text(), "0 days");
}

#[test]
fn a_translation_is_missed_unless_the_source_is_in_a_related_locale() {
    for (locale, default, is_missed) in
        [("nb", "no", false), ("en-IN", "en", false), ("zh-TW", "zh", true)]
    {
        let screen = render(view! {
            <IntlProvider locale=locale default_locale=default>{intl!("A", id: "a")}</IntlProvider>
        });
        assert_eq!(
            warnings(&screen).len(),
            usize::from(is_missed && cfg!(debug_assertions)),
            "{locale}"
        );
    }
}

#[test]
fn a_locale_that_is_no_tag_counts_as_the_default() {
    let screen = render(page("\"><script>", intl!("A", id: "a").into()));
    assert_eq!(screen.text(), "A");
    assert_eq!(warnings(&screen).len(), usize::from(cfg!(debug_assertions)));
}

#[test]
fn a_catalogue_whose_locale_is_no_tag_is_pointed_out() {
    let swapped = [Catalogue::fetched("/de.json", "de")];
    let screen = render(view! { <IntlProvider locale="de" catalogues=swapped/> });
    let expected = ["a catalogue is never used, since its locale is \"/de.json\""];
    assert_eq!(warnings(&screen), if cfg!(debug_assertions) { &expected[..] } else { &[] });
}

#[component]
fn Counted(renders: Rc<Cell<u32>>, translates: bool, children: Element) -> Element {
    renders.set(renders.get() + 1);
    let text = if translates { intl_string!("A", id: "a") } else { String::new() };
    view! { {text} {children} }
}

#[test]
fn a_new_locale_renders_just_the_components_that_used_a_string() {
    let counts = [(); 3].map(|()| Rc::new(Cell::new(0)));
    let content = view! {
        <Counted renders=counts[0].clone() translates=true>
            <Counted renders=counts[1].clone() translates=false>
                <Counted renders=counts[2].clone() translates=true/>
                {intl!("A", id: "a")}
            </Counted>
        </Counted>
    };
    let screen = render(page("en", content.clone()));
    for (locale, text) in [("de", "dedede"), ("pt", "ptptpt")] {
        screen.rerender(page(locale, content.clone()));
        assert_eq!(screen.text(), text);
    }
    assert_eq!(counts.each_ref().map(|it| it.get()), [3, 1, 3]);
    drop((screen, content));
    assert_eq!(counts.each_ref().map(Rc::strong_count), [1; 3]);
}

#[component]
fn Speaker() -> Element {
    let (said, set_said) = use_state(String::new);
    view! { <button on:click=move |_| set_said.set(intl_string!("A", id: "a"))>{said}</button> }
}

#[test]
fn a_handler_uses_the_provider_of_its_own_root() {
    let screens = ["de", "pt"].map(|locale| render(page(locale, view! { <Speaker/> })));
    for screen in &screens {
        screen.get(by::role("button")).click();
    }
    assert_eq!(screens.each_ref().map(|it| it.text()), ["de", "pt"]);
}

#[test]
fn a_handler_among_several_providers_is_told_to_choose() {
    let screen = render(page("de", page("pt", view! { <Speaker/> })));
    screen.get(by::role("button")).click();
    assert_eq!(screen.text(), "de");
    assert_eq!(warnings(&screen).len(), usize::from(cfg!(debug_assertions)));
}

#[test]
fn the_nearest_provider_counts() {
    let text = Element::from(intl!("A", id: "a"));
    assert_eq!(render(page("de", view! { {&text} {page("pt", text.clone())} })).text(), "dept");
}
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

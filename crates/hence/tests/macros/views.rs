//! The templates and holes that `view!` and `attributes!` compile to.

use hence::prelude::*;

use crate::page::{Page, blocks, note, notes};

#[test]
fn static_markup_is_one_template_without_holes() {
    let view = view! {
        <p class="a" tabindex=-1 data-x>
            "one" "" {" two"} <!-- "unseen" --> {/* unseen */} <><br>" three"</> <hr></hr>
        </p>
    };
    assert_eq!(
        blocks(view),
        ["<p class='a' tabindex='-1' data-x='' 'one two' <br > ' three' <hr > >"]
    );
}

#[test]
fn each_root_has_its_own_template() {
    assert_eq!(blocks(view! { <b/> "text" <i/> }), ["<b >", "text('text')", "<i >"]);
    assert!(view! {}.is_none());
    assert!(view! { <></> }.is_none());
}

#[test]
fn neighbouring_expressions_share_a_hole() {
    let (a, b) = (1, 2);
    assert_eq!(blocks(view! { <p>{a} "+" {b}</p> }), ["<p #(1) '+' #(2) >"]);
    assert_eq!(blocks(view! { <p>{a} "" {b}</p> }), ["<p #() >", "text(1)", "text(2)"]);
}

#[test]
fn text_with_the_separator_stays_whole() {
    let view = view! { <p title="a\u{1f}b">"c\u{1f}<d"</p> };
    assert_eq!(blocks(view), ["<p @title('a\u{1f}b') #('c\u{1f}<d') >"]);
}

#[test]
fn a_bool_means_what_its_attribute_makes_of_it() {
    let (yes, no) = (true, false);
    assert_eq!(
        blocks(view! { <button disabled=no inert=yes aria-expanded=no hidden=yes/> }),
        ["<button @disabled() @inert('') @aria-expanded('false') @hidden('') >"],
    );
    assert_eq!(
        blocks(
            view! { <button disabled=false inert aria-expanded=false aria-hidden draggable popover/> }
        ),
        ["<button inert='' aria-expanded='false' aria-hidden='true' draggable='true' popover='' >"],
    );
    assert_eq!(
        blocks(view! { <my-tab active=yes open=no aria-selected=no size=3 /> }),
        ["<my-tab @active('') @open() @aria-selected('false') size='3' >"],
    );
}

#[test]
fn every_url_is_made_inert() {
    let url = " JavaScript:steal()";
    let views = [
        view! { <a href=url/> },
        view! { <a attr:HREF=url/> },
        view! { <a prop:href=url/> },
        view! { <form action=url/> },
        view! { <button formaction=url/> },
        view! { <button prop:formAction=url/> },
        view! { <iframe src=url/> },
        view! { <object data=url/> },
        view! { <use xlink:href=url/> },
        view! { <set attributeName="href" to=url/> },
        view! { <my-link href=url/> },
        view! { <a {..attributes! { href=url }}/> },
    ];
    for view in views {
        let blocks = blocks(view).concat();
        assert!(blocks.contains("blocked") && !blocks.contains("steal"), "{blocks}");
    }
    assert_eq!(blocks(view! { <a title=url/> }), ["<a @title(' JavaScript:steal()') >"]);
}

#[test]
fn fields_are_controlled_by_a_value_and_started_by_a_default() {
    let (text, on) = ("a", true);
    let cases = [
        (view! { <input value=text checked=on/> }, "<input $value('a') $checked(true) >"),
        (view! { <input value="a" checked={false}/> }, "<input $value('a') $checked(false) >"),
        (view! { <input value={0.5}/> }, "<input $value('0.5') >"),
        (
            view! { <input type="radio" value="a" checked/> },
            "<input type='radio' value='a' checked='' >",
        ),
        (
            view! { <input default_value=text default_checked=on/> },
            "<input @value('a') @checked('') >",
        ),
        (view! { <textarea value="a"/> }, "<textarea $value('a') >"),
        (view! { <textarea default_value="a"/> }, "<textarea .defaultValue('a') >"),
        (
            view! { <select multiple value=vec!["a", "b"]/> },
            "<select multiple='' $value('a\0b\0') >",
        ),
        (view! { <option value=text selected/> }, "<option @value('a') .selected(true) >"),
        (view! { <video muted/> }, "<video .muted(true) >"),
    ];
    for (view, expected) in cases {
        assert_eq!(blocks(view), [expected]);
    }
}

#[test]
fn a_slider_gets_its_value_after_its_bounds() {
    let max = 200;
    assert_eq!(
        blocks(view! { <input default_value="150" type="range" max="200"/> }),
        ["<input max='200' type='range' value='150' >"],
    );
    assert_eq!(
        blocks(view! { <input default_value="150" type="range" {max}/> }),
        ["<input @max(200) @type('range') @value('150') >"],
    );
}

#[test]
fn classes_styles_and_properties() {
    let (yes, no, base) = (true, false, String::from("x y"));
    assert_eq!(
        blocks(view! { <p class="a b" class:is-on=yes class:off=no class:always/> }),
        ["<p @class('a b is-on always') >"],
    );
    assert_eq!(blocks(view! { <p class=&base class:off=no/> }), ["<p @class('x y') >"]);
    assert_eq!(
        blocks(
            view! { <p style="top: 0" style:z-index=2 style:--accent="red" prop:scrollTop=5 attr:hx-get="/"/> }
        ),
        ["<p style='top: 0' :z-index(2) :--accent('red') .scrollTop(5) hx-get='/' >"],
    );
    assert_eq!(blocks(view! { <p dangerous_inner_html="<b>"/> }), ["<p .innerHTML('<b>') >"]);
    assert_eq!(blocks(view! { <iframe dangerous_srcdoc=base/> }), ["<iframe @srcdoc('x y') >"]);
}

#[test]
fn svg_and_mathml_keep_their_case() {
    assert_eq!(
        blocks(view! { <svg viewBox="0 0 1 1"><foreignObject/><a href="#" fill="red"/></svg> }),
        ["<svg viewBox='0 0 1 1' <foreignObject > <a href='#' fill='red' > >"],
    );
    assert_eq!(
        blocks(view! { <math display="block"><annotation-xml encoding="x"/></math> }),
        ["<math display='block' <annotation-xml encoding='x' > >"],
    );
}

#[test]
fn handlers_get_their_own_type_of_event() {
    fn named(event: KeyboardEvent) {
        note(event.code());
    }
    let label = String::from("block");
    let page = Page::new();
    let created = page.render(view! {
        <div
            on:click:capture=|event| note(event.client_x())
            on:keyup=named
            on:keydown=Some(named)
            on:focus=|| note("no argument")
            on:input={ let label = label.clone(); move |event| note(label.clone() + &event.data()) }
            on:custom:app:saved=|event| note(event.name())
        >
            <my-picker on:colorChange=|_| note("camel") on:color-reset=|_| note("kebab")/>
        </div>
    });
    assert_eq!(
        created,
        [
            "<div ^click +keyup +keydown +focus +input +app:saved <my-picker +colorChange +color-reset > >"
        ]
    );
    for event in
        ["click", "keyup", "keydown", "focus", "input", "app:saved", "colorChange", "color-reset"]
    {
        page.fire(event);
    }
    assert_eq!(
        notes(),
        ["7", "code", "code", "no argument", "blockdata", "type", "camel", "kebab"]
    );
}

#[test]
fn a_ref_closure_hears_of_its_element() {
    let page = Page::new();
    page.render(view! { <p node_ref=|element| note(element.is_some())/> });
    drop(page);
    assert_eq!(notes(), ["true", "false"]);
}

#[test]
fn a_spread_folds_all_attributes_and_the_later_wins() {
    let id = "own";
    let rest = attributes! { id="spread" title="spread" disabled=false value="v" on:click=|_| note("spread") };
    let page = Page::new();
    assert_eq!(
        page.render(
            view! { <button disabled on:click=|_| note("own") id=id {..rest} title="own"/> }
        ),
        ["<button * >", "+click", "@id('spread')", "@title('own')", "@value('v')"],
    );
    page.fire("click");
    assert_eq!(notes(), ["spread"]);
}

#[test]
fn a_nested_key_restarts_only_its_element() {
    let view = |key: u32| view! { <div><input {key}/></div> };
    let page = Page::new();
    assert_eq!(page.render(view(1)), ["<div #() >", "<input >"]);
    assert_eq!(page.render(view(1)), [""; 0]);
    let mut changes = page.render(view(2));
    changes.sort();
    assert_eq!(changes, ["<input >", "remove"]);
}

#[test]
fn expressions_may_borrow_temporaries_and_use_any_name() {
    const TEMPLATE: &str = "mine";
    let key = 3;
    let view = view! { <p key=key title={format!("{key}!").as_str()} id=(key > 2) lang={TEMPLATE}>{key.to_string().trim()}</p> };
    assert_eq!(blocks(view), ["<p @title('3!') @id('true') @lang('mine') #('3') >"]);
}

#[test]
fn macro_rules_can_write_views() {
    macro_rules! labelled {
        ($tag:ident, $name:ident = $value:expr, $handler:expr, $text:literal, $child:expr) => {
            view! { <$tag $name=$value on:click=$handler>$text $child</$tag> }
        };
    }
    let page = Page::new();
    let view = labelled!(b, title = 2 > 1, |event| note(event.button()), "length ", "abc".len());
    assert_eq!(page.render(view), ["<b @title('true') +click 'length ' #(3) >"]);
    page.fire("click");
    assert_eq!(notes(), ["7"]);
}

#[test]
fn a_borrow_is_read_before_an_earlier_closure_takes_the_variable() {
    struct Draft {
        text: String,
    }

    let (title, draft) = (String::from("a"), std::rc::Rc::new(Draft { text: "b".into() }));
    let page = Page::new();
    let made = page.render(view! {
        <form on:submit=move || note(format!("{title}{}", draft.text))>
            <input value=&title/>
            <Fragment>{&draft.text}</Fragment>
        </form>
    });
    assert!(made[0].contains("$value('a')") && made[1] == "text('b')", "{made:?}");
    page.fire("submit");
    assert_eq!(notes(), ["ab"]);

    let title = String::from("c");
    let spread = attributes! { on:click=move || note(title.clone()) title=&title };
    assert!(spread.get("title") == Some("c"));
}

//! What only the expansion shows. Behaviour and messages are tested in the `hence` crate.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::errors::Errors;
use crate::{component, function, markup, view};

fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let nodes = markup::parse_nodes(input, &mut errors);
    let element = view::element(&nodes, &mut errors);
    errors.before_expression(element)
}

fn every_form() -> TokenStream {
    quote! {
        <form class="a" class:is-on=on style:--accent=colour {..rest} node_ref=form>
            <!-- "comment" -->
            <input type="range" {value} disabled prop:scrollTop=1 attr:hx-get="/"/>
            <>"text" {count}</>
            <my-tab on:custom:app:saved=save on:click:capture=move |event| pick(event)/>
            <ui::List<u8> key=id items={a > b} aria-label="x">{|item| item}</ui::List<u8>>
        </form>
    }
}

#[test]
fn the_syntax_is_one_that_rstml_and_so_leptosfmt_reads() {
    assert!(!expand(every_form()).to_string().contains("compile_error"));
    let config = rstml::ParserConfig::new();
    rstml::Parser::new(config).parse_simple(every_form()).unwrap();
}

#[test]
fn a_view_with_any_run_of_tokens_missing_still_expands() {
    let tokens: Vec<TokenTree> = every_form().into_iter().collect();
    for start in 0..tokens.len() {
        for end in [start + 1, start + 2, start + 5, tokens.len()] {
            let after = tokens.get(end..).unwrap_or_default();
            let input: TokenStream = tokens[..start].iter().chain(after).cloned().collect();
            let output = expand(input.clone()).to_string();
            assert!(output.contains(":: hence :: __private"), "{input} gave {output}");
        }
    }
}

#[test]
fn half_typed_code_reaches_the_expansion() {
    let cases = [
        (quote!(<p>{user.}</p>), "user ."),
        (quote!(<p title={user.}/>), "user ."),
        (quote!(<p title=user./>), "user ."),
        (quote!(<p on:click=move |event| event.>"a"</p>), "event ."),
        (quote!(<p titl=user.name/>), "user . name"),
        (quote!(<div><p>{user.name}</div>), "user . name"),
        (quote!(<div><Card ti </div>), "Card () . ti ()"),
    ];
    for (input, kept) in cases {
        let output = expand(input.clone()).to_string();
        assert!(output.contains(kept), "{input} gave {output}");
    }

    let item = quote!(fn Card(user: User) -> Element { user. });
    let output = function::expand("component", quote!(), item, component::expand).to_string();
    assert!(output.contains("{ user . }") && output.contains("PropsOfCard"), "{output}");
}

#[test]
fn a_hook_that_is_passed_by_name_is_in_a_closure() {
    let is_refused = |body: TokenStream| {
        let item = quote!(fn Card(open: bool) -> Element { #body; Element::none() });
        let output = function::expand("component", quote!(), item, component::expand);
        output.to_string().contains("is called in a closure")
    };
    assert!(is_refused(quote!(open.then(use_id))));
    assert!(is_refused(quote!(rows.map(hooks::use_row))));
    assert!(!is_refused(quote!(open.then_some(use_cache))));
    assert!(!is_refused(quote!(limit.map_or(use_cache, is_small))));
}

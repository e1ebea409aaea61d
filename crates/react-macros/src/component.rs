//! `#[export]` on a component: a function that `bridge` finds by its name, and the props' types.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Error, ItemFn, Type};

use crate::prop::{self, Kind, Prop};
use crate::spelling::{is_called, is_unit};
use crate::typescript::{Direction, Writer, comment};
use crate::{Private, bindgen};

const REACT_NODE: &str = "import(\"react\").ReactNode";

pub fn expand(mut function: ItemFn) -> syn::Result<TokenStream> {
    let is_component =
        |it: &Attribute| it.path().segments.last().is_some_and(|last| last.ident == "component");
    if !function.attrs.iter().any(is_component) {
        let message = "`#[export]` goes above `#[component]`";
        return Err(Error::new_spanned(&function.sig.ident, message));
    }
    let mut props = prop::read_all(&mut function.sig)?;
    props.retain(|prop| !prop.is_attributes);
    if let Some(prop) = props.iter().find(|prop| matches!(&*prop.js_name, "key" | "ref")) {
        let advice = "for itself; give this prop another name with `#[js(name = \"...\")]`";
        let message = format!("React keeps `{}` {advice}", prop.js_name);
        return Err(Error::new_spanned(&prop.binding, message));
    }
    let name = &function.sig.ident;
    let interface = format!("{name}Props");
    let mut writer = Writer::default();
    let mut declaration =
        comment(&function.attrs, "") + &format!("export interface {interface} {{\n");
    let mut schema = Vec::new();
    for prop in &props {
        let written = typescript(prop, &mut writer)?;
        declaration += &member(prop, &written);
        schema.push(describe(prop, &written));
    }
    declaration += "}";
    let schema = format!("[{}]", schema.join(","));

    let steps = props.iter().enumerate().map(|(index, prop)| step(index as u32, prop));
    let exported = format_ident!("hence_component_{name}");
    let (section, checks) = (bindgen(quote!(typescript_custom_section)), writer.checks());
    let output = format!("{{ props?: {interface} }}");
    let export = bindgen(quote!(unchecked_return_type = #output));
    Ok(quote! {
        #function
        #checks
        #[allow(missing_docs, non_snake_case, unused_variables)]
        const _: () = {
            #section
            const DECLARATION: &str = #declaration;

            #export
            pub fn #exported() -> #Private::HenceComponent {
                #Private::HenceComponent::new(#schema, |__props| {
                    let __builder = #name();
                    #(let __builder = #steps;)*
                    ::core::result::Result::Ok(__builder.__build())
                })
            }
        };
    })
}

fn typescript(prop: &Prop, writer: &mut Writer) -> syn::Result<String> {
    if let Some(written) = &prop.js_type {
        return Ok(written.clone());
    }
    let mut function = |argument: &Type, output: &str| -> syn::Result<String> {
        if is_unit(argument) {
            return Ok(format!("(() => {output})"));
        }
        Ok(format!("((value: {}) => {output})", writer.write(argument, Direction::FromRust)?))
    };
    match &prop.kind {
        Kind::Event(argument) => function(argument, "void"),
        Kind::Render(argument) => function(argument, REACT_NODE),
        Kind::Node => Ok(REACT_NODE.into()),
        Kind::Data | Kind::Raw => writer.write(&prop.declared, Direction::ToRust),
    }
}

fn member(prop: &Prop, written: &str) -> String {
    let mut text = comment(&prop.docs, "    ");
    if written.contains(REACT_NODE) {
        text += "    // @ts-ignore: users of the custom element have no React.\n";
    }
    let (mark, absent) = if prop.is_required { ("", "") } else { ("?", " | undefined") };
    text + &format!("    {:?}{mark}: {written}{absent};\n", prop.js_name)
}

/// A `Prop` of `packages/react/src/types.d.ts`, as JSON.
fn describe(prop: &Prop, written: &str) -> String {
    let (kind, written) = match prop.kind {
        Kind::Data | Kind::Raw => ("data", written),
        Kind::Node => ("node", ""),
        Kind::Event(_) => ("event", "a function"),
        Kind::Render(_) => ("render", "a function"),
    };
    let (name, required) = (&prop.js_name, prop.is_required);
    format!(r#"{{"name":{name:?},"kind":"{kind}","type":{written:?},"required":{required}}}"#)
}

/// Sets one prop. This calls the builder itself, since `view!` cannot leave a prop to its default.
fn step(index: u32, prop: &Prop) -> TokenStream {
    let Prop { name, declared, .. } = prop;
    let encode = |argument: &Type| {
        if is_unit(argument) {
            quote!(#Private::encode_nothing)
        } else if is_called(argument, "JsValue") {
            quote!(#Private::encode_raw)
        } else {
            quote_spanned!(argument.span()=> #Private::encode::<#argument>)
        }
    };
    let value = match &prop.kind {
        Kind::Data => quote_spanned!(declared.span()=> data::<#declared>(#index)?),
        Kind::Raw if prop.is_option => quote!(raw_option(#index)),
        Kind::Raw => quote!(raw(#index)),
        Kind::Node => quote!(node(#index)),
        Kind::Event(argument) => {
            let encode = encode(argument);
            quote!(event(#index, #encode))
        }
        Kind::Render(argument) => {
            let encode = encode(argument);
            quote!(render(#index, #encode))
        }
    };
    let set = quote!(__builder.#name().value(__props.#value));
    if prop.is_required { set } else { quote!(if __props.has(#index) { #set } else { __builder }) }
}

//! Compiles an element and its descendants to a static template and the holes that fill it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::bindings::{self, Binding};
use super::{Piece, content, group, pieces};
use crate::errors::{Errors, nearest};
use crate::markup::{Attribute, Node, Tag};
use crate::{Private, html};

/// Stands between the tokens of a template's source. Text that holds it has to be a hole.
pub const SEPARATOR: &str = "\u{1f}";

pub fn element(tag: &Tag, errors: &mut Errors) -> TokenStream {
    let mut template =
        Template { source: Vec::new(), holes: Vec::new(), flags: Vec::new(), errors };
    template.element(tag);
    let (source, holes) = (template.source.join(SEPARATOR), template.holes);
    // The static has a block to itself, where it cannot shadow a name of the user's.
    let block = quote! {
        #Private::block(
            {
                static TEMPLATE: #Private::Template = #Private::Template::new(#source);
                &TEMPLATE
            },
            [#(#holes),*],
        )
    };
    let flags = template.flags;
    if flags.is_empty() { block } else { quote!({ #(let mut #flags = false;)* #block }) }
}

struct Template<'a> {
    source: Vec<String>,
    holes: Vec<TokenStream>,
    /// Variables that carry a value from one hole to a later one.
    flags: Vec<Ident>,
    errors: &'a mut Errors,
}

impl Template<'_> {
    fn hole(&mut self, token: String, hole: TokenStream) {
        self.source.push(token);
        self.holes.push(hole);
    }

    fn element(&mut self, tag: &Tag) {
        let name = tag.name.text.as_str();
        let is_known = check_name(tag, self.errors);
        check_children(tag, self.errors);
        self.source.push(format!("<{name}"));

        let mut bindings = bindings::of(is_known.then_some(name), &tag.attributes, self.errors);
        let autofocus = bindings.iter_mut().find_map(|binding| self.autofocus(binding));
        // The browser reads `is` as it makes the element, before it has any other attribute.
        let is =
            |binding: &mut Binding| matches!(binding, Binding::Static(name, _) if name == "is");
        for binding in bindings.extract_if(.., is) {
            if let Binding::Static(_, value) = binding {
                self.source.extend(["=is".into(), value]);
            }
        }
        if bindings.iter().any(|binding| matches!(binding, Binding::Spread(_))) {
            let attributes = bindings::collect(bindings);
            self.hole("*".into(), quote!(#Private::Hole::spread(#name, #attributes)));
        } else {
            for binding in bindings {
                match binding {
                    Binding::Static(name, value) => self.source.extend([format!("={name}"), value]),
                    Binding::Hole(token, hole) => self.hole(token, hole),
                    Binding::Absent(_) | Binding::Spread(_) => {}
                }
            }
        }
        self.content(tag);
        if let Some(on) = autofocus {
            self.hole("&".into(), quote!(#Private::Hole::autofocus(#on)));
        }
        self.node_ref(tag);
        self.source.push(">".into());
    }

    /// If `binding` may set `autofocus`, an expression for whether it does.
    fn autofocus(&mut self, binding: &mut Binding) -> Option<TokenStream> {
        match binding {
            Binding::Static(name, _) if name == "autofocus" => Some(quote!(true)),
            Binding::Hole(token, hole) if token == "@autofocus" => {
                let flag =
                    format_ident!("autofocus_{}", self.flags.len(), span = Span::mixed_site());
                *hole = quote!(#hole.noting_presence(&mut #flag));
                self.flags.push(flag.clone());
                Some(quote!(#flag))
            }
            _ => None,
        }
    }

    fn node_ref(&mut self, tag: &Tag) {
        match tag.attributes.iter().find(|attribute| attribute.is("node_ref")) {
            Some(Attribute::Named(_, Some(value))) if value.closure_arity().is_some() => {
                self.hole("&".into(), quote!(#Private::Hole::ref_callback(#value)));
            }
            Some(Attribute::Named(_, Some(value))) => {
                self.hole("&".into(), quote!(#Private::Hole::node_ref(#value)));
            }
            Some(Attribute::Named(name, None)) => {
                self.errors.at(name, "`node_ref` needs a value: a node ref or a closure");
            }
            _ => {}
        }
    }

    fn content(&mut self, tag: &Tag) {
        let Some(token) = content::own_hole(tag) else { return self.children(&tag.children) };
        let content = super::element(&tag.children, self.errors);
        self.hole(token.into(), quote!(#Private::Hole::child(#content)));
    }

    /// Neighbouring dynamic children share a hole, so each hole ends at a static node or at its
    /// parent's end, and needs no marker.
    fn children(&mut self, children: &[Node]) {
        let mut dynamic = Vec::new();
        for piece in pieces(children) {
            match piece {
                Piece::Text(text) if !text.contains(SEPARATOR) => {
                    self.child_hole(&mut dynamic);
                    self.source.push(format!("\"{text}"));
                }
                Piece::Node(Node::Tag(tag))
                    if !tag.is_component()
                        && !tag.attributes.iter().any(|attribute| attribute.is("key")) =>
                {
                    self.child_hole(&mut dynamic);
                    self.element(tag);
                }
                _ => dynamic.push(piece.element(self.errors)),
            }
        }
        self.child_hole(&mut dynamic);
    }

    fn child_hole(&mut self, dynamic: &mut Vec<TokenStream>) {
        if !dynamic.is_empty() {
            let child = group(std::mem::take(dynamic));
            self.hole("{".into(), quote!(#Private::Hole::child(#child)));
        }
    }
}

fn check_name(tag: &Tag, errors: &mut Errors) -> bool {
    let name = &tag.name;
    if tag.generics.lt_token.is_some() {
        errors.at(&tag.generics, "only a component takes type arguments; remove these");
    }
    if html::is_custom(&name.text) || html::elements().any(|known| known == name.text) {
        return true;
    }
    let fix = match nearest(&name.text, html::elements()) {
        Some(known) => format!("did you mean `<{known}>`?"),
        None => "a component's name starts with a capital, and a custom element's is in lower case with a dash".into(),
    };
    errors.at(name, format!("unknown element `<{name}>`; {fix}"));
    false
}

fn check_children(tag: &Tag, errors: &mut Errors) {
    let name = &tag.name;
    if matches!(name.text.as_str(), "script" | "style") {
        let is_dynamic =
            |child: &&Node| !matches!(child, Node::Value(value) if value.text().is_some());
        if let Some(child) = tag.children.iter().find(is_dynamic) {
            errors.at(
                child,
                format!(
                    "`<{name}>` holds only string literals, since its text is code; \
                     for trusted code made at run time, write `dangerous_inner_html=...`"
                ),
            );
        }
    }
    for attribute in &tag.attributes {
        if let Attribute::Named(setter, _) = attribute
            && matches!(
                setter.text.as_str(),
                "dangerous_inner_html" | "prop:textContent" | "prop:innerText"
            )
        {
            if html::is_void(&name.text) {
                errors.at(
                    setter,
                    format!("`<{name}>` is a void element and has no content; remove `{setter}`"),
                );
            } else if !tag.children.is_empty() {
                errors.at(
                    setter,
                    format!("`{setter}` replaces the children of `<{name}>`; remove it or them"),
                );
            }
        }
    }
}

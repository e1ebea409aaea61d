//! The structs and enums that a reader tree decodes to.

use std::mem::discriminant;

use apollo_compiler::Name;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::types::{Rust, Types, Use, artifact, doc, relay};
use crate::mistake::{Result, fail};
use crate::names::{self, Scope};
use crate::tree::{Field, Guard, Tree, may_bubble};

pub struct Data<'a> {
    types: &'a Types<'a>,
    pub scope: Scope,
    pub items: TokenStream,
}

/// A field of a struct.
struct Member<'a> {
    name: &'a Name,
    tree: &'a Tree,
    /// The slots that lead to it, once for each place that selects it. Past one slot it is conditional.
    places: Vec<Vec<usize>>,
}

/// The field `node` of a struct that may be an edge.
#[derive(Default)]
struct Route {
    node: Option<(Ident, Rust)>,
}

fn variant(tree: &Tree) -> Option<(&Name, &[Tree])> {
    match tree {
        Tree::Group(Guard::Types { types, is_variant: true }, inner) => {
            Some((types.first()?, inner))
        }
        _ => None,
    }
}

pub fn has_variants(trees: &[Tree]) -> bool {
    trees.iter().any(|tree| variant(tree).is_some())
}

impl<'a> Data<'a> {
    pub fn new(types: &'a Types<'a>, scope: Scope) -> Self {
        Self { types, scope, items: TokenStream::new() }
    }

    /// Declares the type of an object. The names of the types inside it start with `prefix`.
    pub fn object(&mut self, name: &Ident, prefix: &str, ty: &Name, trees: &[Tree]) -> Result<()> {
        self.declare(name, prefix, ty, trees).map(drop)
    }

    fn declare(&mut self, name: &Ident, prefix: &str, ty: &Name, trees: &[Tree]) -> Result<Route> {
        let mut members = Vec::new();
        for (slot, tree) in trees.iter().enumerate().filter(|(_, tree)| variant(tree).is_none()) {
            collect(tree, vec![slot], &mut members)?;
        }
        let has_variants = has_variants(trees);
        if has_variants && members.iter().all(|member| member.name == "__typename") {
            return self.variants(name, prefix, ty, trees).map(|()| Route::default());
        }

        let mut scope = Scope::default();
        let idents =
            scope.take_all(members.iter().map(|member| member.name.as_str()), names::snake);
        let (mut fields, mut values, mut route) = (Vec::new(), Vec::new(), Route::default());
        for (member, ident) in members.iter().zip(&idents) {
            let (mut rust, inner) = self.member(member, prefix)?;
            let value = decode(&member.places, rust.is_optional());
            if member.places[0].len() > 1 {
                rust = rust.optional();
            }
            match (member.tree, inner.node) {
                (Tree::Field(field), Some(node))
                    if field.name == "edges" && member.name == "edges" =>
                {
                    self.connection(name, (ident, &rust), node);
                }
                (Tree::Field(field), _) if field.name == "node" => {
                    route.node = Some((ident.clone(), rust.clone()))
                }
                _ => {}
            }
            let doc = self.doc(ty, member);
            fields.push(quote!(#doc pub #ident: #rust));
            values.push(quote!(#ident: #value));
        }
        let a = artifact();
        if has_variants {
            let (field, on) = (scope.take("on"), self.scope.take(&format!("{prefix}On")));
            self.variants(&on, prefix, ty, trees)?;
            fields.push(quote!(#[doc = "What is selected on its concrete type."] pub #field: #on));
            values.push(quote!(#field: #a::Decode::decode(data)?));
        }
        let about = format!("What is selected on a `{ty}`.");
        self.items.extend(quote! {
            #[doc = #about]
            #[derive(Clone, Debug, PartialEq)]
            pub struct #name { #(#fields,)* }
            impl #a::Decode for #name {
                fn decode(data: &#a::Data) -> ::core::option::Option<Self> {
                    ::core::option::Option::Some(Self { #(#values,)* })
                }
            }
        });
        Ok(route)
    }

    fn doc(&self, parent: &Name, member: &Member) -> TokenStream {
        let Tree::Field(field) = member.tree else {
            return doc(&format!("...{}", member.name), None);
        };
        let definition = self.types.schema.field(parent, &field.name);
        doc(
            &format!("{}: {}", field.name, field.ty),
            definition.and_then(|it| it.description.as_deref()),
        )
    }

    fn member(&mut self, member: &Member, prefix: &str) -> Result<(Rust, Route)> {
        let Tree::Field(field) = member.tree else {
            let (relay, (registry, entry)) = (relay(), self.types.registry(member.name));
            return Ok((
                Rust::plain(quote!(#relay::FragmentRef<<#registry as #entry>::Fragment>)),
                Route::default(),
            ));
        };
        let (inner, route) = self.named(field, prefix)?;
        let mut rust = inner.shaped(&field.ty);
        if field.reading.required.is_some() {
            rust = rust.required();
        }
        Ok((rust.caught(field.reading.catch), route))
    }

    /// The type inside a field's lists.
    fn named(&mut self, field: &Field, prefix: &str) -> Result<(Rust, Route)> {
        let ty = field.ty.inner_named_type();
        if !self.types.schema.is_composite(ty) {
            let is_exact = field.reading.is_exact || field.resolver.is_some();
            let usage = if is_exact { Use::Input } else { Use::Output };
            return Ok((Rust::plain(self.types.named(ty, usage)), Route::default()));
        }
        let prefix = format!("{prefix}{}", names::camel(&field.alias));
        let name = self.scope.take(&prefix);
        let route = self.declare(&name, &prefix, ty, &field.children)?;
        let rust = Rust::plain(quote!(#name));
        Ok((if may_bubble(&field.children) { rust.optional() } else { rust }, route))
    }

    fn variants(&mut self, name: &Ident, prefix: &str, ty: &Name, trees: &[Tree]) -> Result<()> {
        let selected: Vec<_> =
            trees.iter().enumerate().filter_map(|(slot, it)| Some((slot, variant(it)?))).collect();
        let type_names: Vec<_> = selected.iter().map(|(_, (ty, _))| ty.as_str()).collect();
        let idents =
            Scope::with(&["Unselected"]).take_all(type_names.iter().copied(), names::camel);
        let mut payloads = Vec::new();
        for (_, (member, inner)) in &selected {
            let prefix = format!("{prefix}{}", names::camel(member));
            let payload = self.scope.take(&prefix);
            self.object(&payload, &prefix, member, inner)?;
            payloads.push(payload);
        }
        let slots: Vec<_> = selected.iter().map(|(slot, _)| slot).collect();
        let (a, typename_slot) = (artifact(), trees.len());
        let about = format!("A `{ty}`, by its concrete type.");
        self.items.extend(quote! {
            #[doc = #about]
            #[derive(Clone, Debug, PartialEq)]
            pub enum #name {
                #(#idents(#payloads),)*
                /// Another type, with its `__typename`.
                Unselected(::std::string::String),
            }
            impl #name {
                /// Its `__typename`.
                pub fn typename(&self) -> &::core::primitive::str {
                    match self { #(Self::#idents(_) => #type_names,)* Self::Unselected(name) => name }
                }
            }
            impl #a::Decode for #name {
                fn decode(data: &#a::Data) -> ::core::option::Option<Self> {
                    #(if !data.slot(#slots).is_null() { return data.get(#slots).map(Self::#idents); })*
                    data.get(#typename_slot).map(Self::Unselected)
                }
            }
        });
        Ok(())
    }

    fn connection(
        &mut self,
        name: &Ident,
        (edges, edges_type): (&Ident, &Rust),
        (node, node_type): (Ident, Rust),
    ) {
        let unwrap =
            |ty: &Rust| TokenStream::from_iter(ty.layers.iter().map(|_| quote!(.flatten())));
        let (relay, to_edge, to_node, item) =
            (relay(), unwrap(edges_type), unwrap(&node_type), &node_type.inner);
        let a = artifact();
        self.items.extend(quote! {
            impl #a::Sealed for #name {}
            impl #relay::Connection for #name {
                type Node = #item;
                fn nodes(&self) -> impl ::core::iter::Iterator<Item = &Self::Node> {
                    ::core::iter::once(&self.#edges) #to_edge .map(|edge| &edge.#node) #to_node
                }
            }
        });
    }
}

fn collect<'a>(tree: &'a Tree, place: Vec<usize>, members: &mut Vec<Member<'a>>) -> Result<()> {
    let name = match tree {
        Tree::Field(field) => &field.alias,
        Tree::Spread(name, _) => name,
        Tree::Group(_, inner) => {
            let mut slots = inner.iter().enumerate();
            return slots
                .try_for_each(|(slot, it)| collect(it, [&place[..], &[slot]].concat(), members));
        }
    };
    // A field and a spread may have one name.
    let is_twin = |it: &Member| it.name == name && discriminant(it.tree) == discriminant(tree);
    let Some(twin) = members.iter_mut().find(|member| is_twin(member)) else {
        members.push(Member { name, tree, places: vec![place] });
        return Ok(());
    };
    match (twin.tree, tree) {
        (Tree::Field(left), Tree::Field(right))
            if left.children.is_empty() && left.ty == right.ty && left.reads_like(right) => {}
        (Tree::Spread(_, left), Tree::Spread(_, right)) if left == right => {}
        (_, Tree::Spread(..)) => {
            return fail(name, format!("`{name}` is spread twice here, in different ways"));
        }
        _ => {
            return fail(
                name,
                format!(
                    "`{name}` is selected twice, under different conditions: give one an alias"
                ),
            );
        }
    }
    if place.len() == 1 {
        twin.places = vec![place];
    } else if twin.places[0].len() > 1 {
        twin.places.push(place);
    }
    Ok(())
}

/// The expression that reads a member from the first of its places that has it.
fn decode(places: &[Vec<usize>], is_optional: bool) -> TokenStream {
    let read = |place: &Vec<usize>| {
        let (groups, slot) = (&place[..place.len() - 1], place[place.len() - 1]);
        match groups.is_empty() || is_optional {
            true => quote!(data #(.slot(#groups))* .get(#slot)?),
            false => quote!(data #(.slot(#groups))* .nullable(|data| data.get(#slot))?),
        }
    };
    let either = |first, second| quote!(::core::option::Option::or(#first, #second));
    places.iter().map(read).reduce(either).unwrap_or_default()
}

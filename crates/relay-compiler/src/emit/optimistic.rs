//! The types of a mutation's optimistic response: its whole answer, with every fragment's fields.

use apollo_compiler::Name;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::inputs::{Slot, structure};
use super::types::{Rust, Types, Use, artifact, doc, relay};
use crate::mistake::Result;
use crate::names::{self, Scope};
use crate::operation::Operation;
use crate::tree::{Field, Guard, Tree, merge};

pub fn items(
    types: &Types,
    scope: &mut Scope,
    name: &Ident,
    operation: &Operation,
) -> Result<TokenStream> {
    let mut writer = Writer { types, scope, items: TokenStream::new() };
    writer.object(name, "Optimistic", &operation.root, &operation.response)?;
    Ok(writer.items)
}

struct Writer<'a> {
    types: &'a Types<'a>,
    scope: &'a mut Scope,
    items: TokenStream,
}

impl Writer<'_> {
    fn object(&mut self, name: &Ident, prefix: &str, ty: &Name, trees: &[Tree]) -> Result<()> {
        let mut fields = Vec::new();
        flatten(trees, ty, None, &mut fields)?;
        let mut slots = Vec::new();
        for (field, is_required) in fields {
            let named = field.ty.inner_named_type();
            let inner = match self.types.schema.is_composite(named) {
                true => self.composite(&field, prefix)?.into_token_stream(),
                false => self.types.named(named, Use::Output),
            };
            let rust = Rust::plain(inner).shaped(&field.ty);
            let ty = if is_required { rust } else { rust.required() }.into_token_stream();
            let doc = doc(&format!("{}: {}", field.name, field.ty), None);
            slots.push(Slot { name: field.alias, doc, ty, is_required });
        }
        self.items.extend(structure(
            self.types,
            name,
            &format!("The expected `{ty}`."),
            &slots,
            false,
        ));
        Ok(())
    }

    fn composite(&mut self, field: &Field, prefix: &str) -> Result<Ident> {
        let (schema, ty) = (self.types.schema, field.ty.inner_named_type());
        let prefix = format!("{prefix}{}", names::camel(&field.alias));
        let name = self.scope.take(&prefix);
        if !schema.is_abstract(ty) {
            return self.object(&name, &prefix, ty, &field.children).map(|()| name);
        }
        let members = schema.possible(ty);
        let (mut payloads, mut declared) = (Vec::new(), Vec::<(Vec<bool>, Ident)>::new());
        for member in members {
            let prefix = format!("{prefix}{}", names::camel(member));
            let (payload, mut groups) = (self.scope.take(&prefix), Vec::new());
            applying(&field.children, member, &mut groups);
            // An interface may have hundreds of members, so those with the same fields share a struct.
            match declared.iter().find(|(other, _)| *other == groups) {
                Some((_, same)) => self.items.extend(quote!(pub type #payload = #same;)),
                None => {
                    self.object(&payload, &prefix, member, &field.children)?;
                    declared.push((groups, payload.clone()));
                }
            }
            payloads.push(payload);
        }
        let type_names: Vec<_> = members.iter().map(Name::as_str).collect();
        let idents = Scope::default().take_all(type_names.iter().copied(), names::camel);
        let (relay, a, about) = (relay(), artifact(), format!("The expected `{ty}`."));
        self.items.extend(quote! {
            #[doc = #about]
            #[derive(Clone, Debug, PartialEq)]
            pub enum #name { #(#idents(#payloads),)* }
            impl #a::Encode for #name {
                fn encode(&self) -> #relay::Value {
                    let (name, fields): (&::core::primitive::str, #relay::Value) = match *self {
                        #(Self::#idents(ref it) => (#type_names, #a::Encode::encode(it)),)*
                    };
                    let fields = fields.entries().iter().map(|(key, value)| (&**key, value.clone()));
                    #relay::Value::object(fields.chain([("__typename", name.into())]))
                }
            }
        });
        Ok(name)
    }
}

/// Notes, for each test of the type, whether `ty` passes it.
fn applying(trees: &[Tree], ty: &Name, passes: &mut Vec<bool>) {
    for tree in trees {
        if let Tree::Group(guard, inner) = tree {
            passes.push(!matches!(guard, Guard::Types { types, .. } if !types.contains(ty)));
            applying(inner, ty, passes);
        }
    }
}

/// The server's fields for one object type, each with whether it is always there.
fn flatten(
    trees: &[Tree],
    ty: &Name,
    condition: Option<&Guard>,
    out: &mut Vec<(Field, bool)>,
) -> Result<()> {
    for tree in trees {
        match tree {
            Tree::Field(field) if field.alias != "__typename" => {
                let mut field = field.clone();
                if let Some(guard) = condition {
                    field.children = vec![Tree::Group(guard.clone(), field.children)];
                }
                match out.iter_mut().find(|(other, _)| other.alias == field.alias) {
                    Some((twin, is_always)) => {
                        *is_always |= condition.is_none();
                        merge(&mut twin.children, field.children, false)?;
                    }
                    None => out.push((field, condition.is_none())),
                }
            }
            Tree::Group(Guard::Types { types, .. }, inner) if types.contains(ty) => {
                flatten(inner, ty, condition, out)?
            }
            Tree::Group(guard @ Guard::If(..), inner) => flatten(inner, ty, Some(guard), out)?,
            _ => {}
        }
    }
    Ok(())
}

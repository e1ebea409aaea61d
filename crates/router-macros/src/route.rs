//! One variant: its pattern, checked against its fields.

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Expr, Ident, LitStr, Member, Token, Type, Variant, parse_quote};

use crate::pattern::{Pattern, Segment};

pub struct Route<'a> {
    pub variant: &'a Ident,
    pub pattern: Pattern,
    literal: LitStr,
    /// In the order of [`Pattern::fields`].
    pub fields: Vec<Field<'a>>,
}

pub struct Field<'a> {
    pub member: Member,
    pub ty: &'a Type,
    pub count: Count,
}

/// How often a query parameter may appear.
pub enum Count {
    Required,
    Defaulted(Box<Expr>),
    Optional,
    Repeated,
}

impl<'a> Route<'a> {
    pub fn parse(variant: &'a Variant) -> syn::Result<Self> {
        let name = &variant.ident;
        let attribute = only_route(&variant.attrs)?.ok_or_else(|| {
            Error::new_spanned(name, format!("`{name}` needs a `#[route(\"/path\")]`"))
        })?;
        let literal: LitStr = attribute.parse_args().map_err(|_| {
            Error::new_spanned(attribute, "write one pattern in quotes: `#[route(\"/path\")]`")
        })?;
        let at_pattern = |message: String| Error::new_spanned(&literal, message);
        let pattern = Pattern::parse(&literal.value()).map_err(at_pattern)?;

        let declared: Vec<_> = variant.fields.members().zip(&variant.fields).collect();
        let in_path = pattern.fields().count() - pattern.query.len();
        let mut fields = Vec::new();
        for (position, wanted) in pattern.fields().enumerate() {
            let found = declared.iter().find(|(member, _)| match member {
                Member::Named(name) => name.unraw() == wanted,
                Member::Unnamed(index) => index.index as usize == position,
            });
            let (member, field) =
                found.ok_or_else(|| at_pattern(format!("`{name}` has no field for `{wanted}`")))?;
            let count = count(field)?;
            if position < in_path {
                let is_rest = position + 1 == in_path
                    && matches!(pattern.path.last(), Some(Segment::Rest(_)));
                check_path_field(field, &count, is_rest)?;
            }
            fields.push(Field { member: member.clone(), ty: &field.ty, count });
        }
        let is_left_out = |member: &Member| fields.iter().all(|field| field.member != *member);
        if let Some((_, field)) = declared.iter().find(|(member, _)| is_left_out(member)) {
            let name = field.ident.as_ref().map_or("name".into(), |it| it.unraw().to_string());
            let message = format!("this field is not in the route; add `/:{name}` or `?{name}`");
            return Err(Error::new_spanned(field, message));
        }
        Ok(Self { variant: name, pattern, literal, fields })
    }

    /// Lower is tried first: from the left, fixed text, then a parameter, then the rest.
    pub fn precedence(&self) -> Vec<u8> {
        let rank = |segment: &Segment| match segment {
            Segment::Fixed(_) => 0,
            Segment::One(_) => 1,
            Segment::Rest(_) => 2,
        };
        self.pattern.path.iter().map(rank).collect()
    }

    /// Fails if one of `earlier` takes the URLs of this route.
    pub fn unless_hidden_by(self, earlier: &[Self]) -> syn::Result<Self> {
        let (path, query) = self.demands();
        let hides = |other: &&Self| {
            let (other_path, other_query) = other.demands();
            other_path == path && other_query.iter().all(|demand| query.contains(demand))
        };
        let Some(other) = earlier.iter().find(hides) else { return Ok(self) };
        let message = format!("`{}` comes first and matches the same URLs", other.variant);
        Err(Error::new_spanned(&self.literal, message))
    }

    /// What a URL must have to match: each segment, and each required query parameter.
    fn demands(&self) -> (Vec<String>, Vec<String>) {
        let mut fields = self.fields.iter();
        let type_of = |field: Option<&Field>| field.map(|it| it.ty).to_token_stream();
        let path = self.pattern.path.iter().map(|segment| match segment {
            Segment::Fixed(text) => text.clone(),
            Segment::One(_) => format!(":{}", type_of(fields.next())),
            Segment::Rest(_) => format!("*{}", type_of(fields.next())),
        });
        let path = path.collect();
        let query = (self.pattern.query.iter().zip(fields))
            .filter(|(_, field)| matches!(field.count, Count::Required))
            .map(|((key, _), field)| format!("{key}={}", type_of(Some(field))));
        (path, query.collect())
    }
}

fn only_route(attributes: &[Attribute]) -> syn::Result<Option<&Attribute>> {
    let mut routes = attributes.iter().filter(|it| it.path().is_ident("route"));
    let first = routes.next();
    let message = "only one `#[route]` is allowed here; for a second URL, add a variant that \
                   renders a `<Redirect>`";
    routes.next().map_or(Ok(first), |second| Err(Error::new_spanned(second, message)))
}

fn count(field: &syn::Field) -> syn::Result<Count> {
    let by_type = match &field.ty {
        ty if is_named(ty, "Option") => Count::Optional,
        ty if is_named(ty, "Vec") => Count::Repeated,
        _ => Count::Required,
    };
    let Some(attribute) = only_route(&field.attrs)? else { return Ok(by_type) };
    if !matches!(by_type, Count::Required) {
        let message = "an `Option` or `Vec` may be left out already; remove this";
        return Err(Error::new_spanned(attribute, message));
    }
    let value = attribute.parse_args_with(default_value).map_err(|_| {
        let message = "a field takes `#[route(default)]` or `#[route(default = value)]`";
        Error::new_spanned(attribute, message)
    })?;
    Ok(Count::Defaulted(Box::new(value)))
}

fn default_value(input: ParseStream) -> syn::Result<Expr> {
    input.parse::<Token![default]>()?;
    if input.is_empty() {
        return Ok(parse_quote!(::core::default::Default::default()));
    }
    input.parse::<Token![=]>()?;
    input.parse()
}

fn check_path_field(field: &syn::Field, count: &Count, is_rest: bool) -> syn::Result<()> {
    let message = match count {
        Count::Optional | Count::Defaulted(_) => {
            "a segment cannot be left out; move this to the query, or add a variant without it"
        }
        Count::Repeated if !is_rest => "`:` takes one segment; write `*` to take all the rest",
        Count::Required if is_rest && is_named(&field.ty, "String") => {
            "`*` takes several segments; make this a `Vec<String>`"
        }
        _ => return Ok(()),
    };
    Err(Error::new_spanned(&field.ty, message))
}

fn is_named(ty: &Type, name: &str) -> bool {
    match ty {
        Type::Group(group) => is_named(&group.elem, name),
        Type::Path(ty) => ty.path.segments.last().is_some_and(|last| last.ident == name),
        _ => false,
    }
}

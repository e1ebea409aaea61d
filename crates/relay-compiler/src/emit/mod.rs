//! Writes the Rust for a schema and for the definitions of a `graphql!`.

mod artifact;
mod data;
mod enums;
mod inputs;
mod optimistic;
mod schema;
mod types;
mod usage;

use apollo_compiler::ast::{Definition, OperationType};
use apollo_compiler::{Name, Node, ast};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use self::data::Data;
use self::inputs::Slot;
pub use self::schema::schema;
use self::types::{Types, Use, allow, artifact, relay};
use crate::check;
use crate::context::Context;
use crate::discovery::Claimant;
use crate::fragment::{Fragment, Resolver, flag};
use crate::lower::Lowering;
use crate::mistake::{Mistake, Result, fail};
use crate::names::{self, Scope};
use crate::neighbours::{self, Names};
use crate::operation::Operation;
use crate::refetch::{self, Refetch};
use crate::site::Site;
use crate::source::Source;
use crate::tree::{Catch, Tree, first_spread, may_bubble};

pub fn definitions(context: &Context, source: &Source, site: &Site) -> Result<TokenStream> {
    let own = Claimant::all_in(&context.document);
    if let Some((_, twin)) = own.iter().enumerate().find(|(at, it)| own[..*at].contains(it)) {
        return fail(&twin.name, format!("the operation `{}` is defined twice", twin.name));
    }
    let names = neighbours::of_call(&context.project.found, site, &source.text, &own);
    let types = Types::new(context.project, context.schema);
    let emitter = Emitter { context, source, types, names };
    let (mut items, mut mistakes) = (TokenStream::new(), Vec::new());
    for definition in &context.document.definitions {
        let result = match definition {
            Definition::OperationDefinition(it) => emitter.operation(it),
            Definition::FragmentDefinition(it) => {
                context.fragment(&it.name).and_then(|it| emitter.fragment(it))
            }
            _ => continue,
        };
        let Some(name) = definition.name() else {
            mistakes.extend(result.err().into_iter().flatten());
            continue;
        };
        match result {
            Ok(tokens) => items.extend(tokens),
            Err(found) => mistakes.extend(check::relocate(context, found, &[], name)),
        }
    }
    if mistakes.is_empty() { Ok(items) } else { Err(mistakes) }
}

struct Emitter<'a> {
    context: &'a Context<'a>,
    source: &'a Source,
    types: Types<'a>,
    names: Names,
}

impl Emitter<'_> {
    /// A definition's type and module.
    fn names(&self, name: &Name, is_fragment: bool) -> (Ident, Ident) {
        let claimant = Claimant { is_fragment, name: name.clone() };
        let named = self.names.iter().find(|(other, _)| *other == claimant);
        let mut idents = named.expect("each definition of the call has names").1.clone();
        idents.iter_mut().for_each(|ident| ident.set_span(self.source.span(name.location())));
        idents.into()
    }

    fn operation(&self, definition: &Node<ast::OperationDefinition>) -> Result<TokenStream> {
        let (kinds, operation) = (types::definition(), Operation::new(self.context, definition)?);
        let (name, module) = self.names(&operation.name, false);
        let mut data = Data::new(&self.types, Scope::with(&[&name.to_string()]));
        let (root, optimistic) = (data.scope.take("Data"), data.scope.take("Optimistic"));
        data.object(&root, "", &operation.root, &operation.reader)?;
        let data_type = data_type(&root, &operation.reader, Catch::of(&definition.directives));

        let slots: Vec<_> =
            definition.variables.iter().map(|it| Slot::variable(&self.types, it)).collect();
        let about =
            format!("The variables of the {} `{}`.", definition.operation_type, operation.name);
        let variables = inputs::structure(&self.types, &name, &about, &slots, true);
        let kind = match definition.operation_type {
            OperationType::Query => quote!(impl #kinds::Query for #name {}),
            OperationType::Subscription => quote!(impl #kinds::Subscription for #name {}),
            OperationType::Mutation => {
                let items =
                    optimistic::items(&self.types, &mut data.scope, &optimistic, &operation)?;
                quote!(#items impl #kinds::Mutation for #name { type Optimistic = #optimistic; })
            }
        };
        let (artifact, items) = (artifact(), data.items);
        let document = artifact::document(&self.types, &operation, self.context.is_persisted);
        Ok(wrap(
            &name,
            &module,
            quote! {
                #variables #items #kind
                impl #kinds::Operation for #name { type Data = #data_type; }
                impl #artifact::CompiledOperation for #name {
                    const DOCUMENT: &'static #artifact::Document = #document;
                }
            },
        ))
    }

    fn fragment(&self, fragment: &Fragment) -> Result<TokenStream> {
        let (kinds, artifact, definition) = (types::definition(), artifact(), &fragment.definition);
        let globals = check::fragment(self.context, fragment)?;
        if flag(&definition.directives, "relay", "mask").is_some() {
            return fail(fragment.name(), "`@relay(mask:)` belongs on a spread of the fragment");
        }
        let lowering = Lowering::reader(self.context);
        let mut trees =
            lowering.object(&definition.selection_set, fragment.on(), &definition.directives)?;
        let (name, module) = self.names(fragment.name(), true);
        let mut data = Data::new(&self.types, Scope::with(&[&name.to_string()]));

        let (mut inside, mut outside) = (TokenStream::new(), TokenStream::new());
        if let Some(refetch) = Refetch::new(self.context, fragment, &globals)? {
            inside.extend(self.refetchable(
                &name,
                &data.scope.take("Variables"),
                &refetch,
                &mut trees,
            )?);
        }
        if let Some(resolver) = &fragment.resolver {
            // A record remembers a resolver's input, where a reference would retain it for ever.
            if let Some(spread) = first_spread(&trees) {
                let message = "a resolver cannot read a masked spread: add `@relay(mask: false)`";
                return fail(spread, message);
            }
            let arguments = data.scope.take("Arguments");
            inside.extend(inputs::arguments(&self.types, &arguments, &fragment.parameters));
            outside = self.resolver(fragment, resolver, &arguments, may_bubble(&trees))?;
        }
        data.object(&name, "", fragment.on(), &trees)?;

        let (items, catch) = (data.items, Catch::of(&definition.directives));
        let data_type = data_type(&name, &trees, catch);
        let reader =
            artifact::reader(&self.types, fragment.name(), &fragment.parameters, catch, &trees);
        let number = if fragment.is_plural() { quote!(Plural) } else { quote!(Singular) };
        let (registry, entry) = self.types.registry(fragment.name());
        let module = wrap(
            &name,
            &module,
            quote! {
                #items #inside
                impl #kinds::Fragment for #name { type Data = #data_type; }
                impl #artifact::CompiledFragment for #name {
                    const READER: &'static #artifact::Reader = &#reader;
                }
                impl #kinds::#number for #name {}
                impl #entry for #registry { type Fragment = #name; }
            },
        );
        Ok(quote!(#module #outside))
    }

    fn refetchable(
        &self,
        name: &Ident,
        variables: &Ident,
        refetch: &Refetch,
        trees: &mut [Tree],
    ) -> Result<TokenStream> {
        let (kinds, artifact, paging) =
            (types::definition(), artifact(), refetch::paginate(trees)?);
        let declared = refetch.query.definition.variables.iter();
        let slots: Vec<_> = declared
            .filter(|it| Some(&it.name) != refetch.id_variable.as_ref())
            .map(|it| Slot { is_required: false, ..Slot::variable(&self.types, it) })
            .collect();
        let about = "The variables to fetch again with. Those left absent keep their values.";
        let structure = inputs::structure(&self.types, variables, about, &slots, false);
        let paginated =
            paging.iter().any(Option::is_some).then(|| quote!(impl #kinds::Paginated for #name {}));
        let value = artifact::refetch(&self.types, refetch, &paging, self.context.is_persisted);
        Ok(quote! {
            #structure #paginated
            impl #kinds::Refetchable for #name { type Variables = #variables; }
            impl #artifact::CompiledRefetch for #name {
                const REFETCH: &'static #artifact::Refetch = #value;
            }
        })
    }

    /// It stands outside the module, where the function is in scope.
    fn resolver(
        &self,
        fragment: &Fragment,
        resolver: &Resolver,
        arguments: &Ident,
        may_be_null: bool,
    ) -> Result<TokenStream> {
        let (relay, artifact, allow) = (relay(), artifact(), allow());
        if may_be_null && resolver.ty.is_non_null() {
            let message =
                "`@required` can make this resolver's fragment null, so its type must be nullable";
            return Err(vec![Mistake::new(resolver.ty.location(), message)]);
        }
        let (name, module) = self.names(fragment.name(), true);
        let function = match &resolver.function {
            Some(path) => syn::LitStr::new(
                path.as_str().unwrap_or_default(),
                self.source.span(path.location()),
            )
            .parse::<syn::Path>()
            .map_err(|_| {
                vec![Mistake::new(path.location(), "expected the path of a Rust function")]
            })?,
            None => {
                let mut function = names::ident(&names::snake(&resolver.field));
                function.set_span(name.span());
                function.into()
            }
        };
        let [data, given] = ["data", "given"].map(|it| Ident::new(it, Span::mixed_site()));
        let arguments = (!fragment.parameters.is_empty())
            .then(|| quote!(<#module::#arguments as #artifact::Decode>::decode(#given)?));
        let call = quote_spanned!(self.source.span(resolver.ty.location())=> #function(&#data, #arguments));
        let output = self.types.of(&resolver.ty, Use::Input);
        let null = may_be_null.then(|| {
            quote! {
                if #data.is_null() { return ::core::option::Option::Some(#relay::Value::Null); }
            }
        });
        let ((registry, _), constant) =
            (self.types.registry(fragment.name()), types::resolver(fragment.name()));
        Ok(quote! {
            #allow
            impl #registry {
                pub const #constant: &'static #artifact::Resolver = &#artifact::Resolver {
                    reader: <#name as #artifact::CompiledFragment>::READER,
                    run: |#data, #given| {
                        #null
                        let #data = <#name as #artifact::Decode>::decode(#data)?;
                        let #data: #output = #call;
                        ::core::option::Option::Some(#artifact::Encode::encode(&#data))
                    },
                };
            }
        })
    }
}

fn data_type(root: &Ident, trees: &[Tree], catch: Option<Catch>) -> TokenStream {
    let mut ty = types::Rust::plain(quote!(::std::rc::Rc<#root>));
    if may_bubble(trees) {
        ty = ty.optional();
    }
    quote::ToTokens::into_token_stream(ty.caught(catch))
}

fn wrap(name: &Ident, module: &Ident, items: TokenStream) -> TokenStream {
    let (allow, about) = (allow(), format!("The types of `{name}`."));
    quote! {
        #[doc = #about]
        #allow
        pub mod #module { #items }
        #allow
        pub use #module::#name;
    }
}

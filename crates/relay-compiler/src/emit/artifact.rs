//! Writes trees as the constants of `hence_relay::__private`.

use apollo_compiler::ast::{Argument, Directive, Type, Value, VariableDefinition};
use apollo_compiler::schema::ExtendedType;
use apollo_compiler::{Name, Node};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::types::{self, Types, Use, artifact};
use crate::fragment::word;
use crate::names;
use crate::operation::Operation;
use crate::refetch::{Paging, Refetch};
use crate::tree::{Catch, Field, Guard, Required, Tree};

pub fn document(types: &Types, operation: &Operation, is_persisted: bool) -> TokenStream {
    let Operation { name, definition, root, text, response, reader: trees } = operation;
    let reader =
        reader(types, name, &definition.variables, Catch::of(&definition.directives), trees);
    let response = Writer { types, is_reader: false }.selections(response, "");
    let (a, name, root, sent) =
        (artifact(), name.as_str(), root.as_str(), text.variables.iter().map(Name::as_str));
    let (text, id) = match is_persisted && !text.text.is_empty() {
        true => ("", names::digest(&text.text)),
        false => (&*text.text, String::new()),
    };
    quote!({
        use #a as a;
        static DOCUMENT: a::Document = a::Document {
            name: #name, text: #text, id: #id, sent: &[#(#sent),*], root_type: #root,
            response: #response, reader: #reader,
        };
        &DOCUMENT
    })
}

pub fn reader(
    types: &Types,
    name: &str,
    parameters: &[Node<VariableDefinition>],
    catch: Option<Catch>,
    trees: &[Tree],
) -> TokenStream {
    let (a, writer) = (artifact(), Writer { types, is_reader: true });
    let parameters = parameters.iter().map(|it| {
        let (name, default) = (it.name.as_str(), it.default_value.as_ref());
        let default = default.map_or(quote!(a::Input::Absent), |value| input(value));
        quote!((#name, #default))
    });
    let (catch, selections) = (option(catch.map(catch_to)), writer.selections(trees, ""));
    quote!({
        use #a as a;
        a::Reader { name: #name, parameters: &[#(#parameters),*], catch: #catch, selections: #selections }
    })
}

pub fn refetch(
    types: &Types,
    refetch: &Refetch,
    paging: &Paging,
    is_persisted: bool,
) -> TokenStream {
    let (a, query) = (artifact(), document(types, &refetch.query, is_persisted));
    let id = refetch.id_variable.as_deref().unwrap_or_default();
    let [forward, backward] = paging.each_ref().map(|direction| {
        option(direction.as_ref().map(|(count, cursor)| {
            let (count, cursor) = (count.as_str(), cursor.as_str());
            quote!(#a::Paging { count: #count, cursor: #cursor })
        }))
    });
    quote!(&#a::Refetch { query: #query, id_variable: #id, forward: #forward, backward: #backward })
}

struct Writer<'a> {
    types: &'a Types<'a>,
    is_reader: bool,
}

impl Writer<'_> {
    /// `path` leads to the selections' object, with a dot after each field.
    fn selections(&self, trees: &[Tree], path: &str) -> TokenStream {
        let selections = trees.iter().map(|tree| self.selection(tree, path));
        // The slot after the last tells an enum its type.
        let typename = (self.is_reader && super::data::has_variants(trees))
            .then(|| quote!(a::Selection::Typename));
        quote!(&[#(#selections,)* #typename])
    }

    fn selection(&self, tree: &Tree, path: &str) -> TokenStream {
        match tree {
            Tree::Field(field) => self.guarded_field(field, &format!("{path}{}", field.alias)),
            Tree::Spread(_, passed) => {
                let passed = arguments(passed);
                quote!(a::Selection::Spread(#passed))
            }
            Tree::Group(guard, inner) => {
                let inner = self.selections(inner, path);
                match guard {
                    Guard::Types { types, .. } => {
                        let types = types.iter().map(Name::as_str);
                        quote!(a::Selection::OnType(&[#(#types),*], #inner))
                    }
                    Guard::If(variable, wanted) => {
                        let variable = variable.as_str();
                        quote!(a::Selection::If(a::Input::Variable(#variable), #wanted, #inner))
                    }
                    Guard::Client => quote!(a::Selection::Client(#inner)),
                }
            }
        }
    }

    fn guarded_field(&self, field: &Field, path: &str) -> TokenStream {
        let mut selection = match (&field.resolver, field.name.as_str()) {
            (Some(fragment), _) => {
                let ((registry, _), constant) =
                    (self.types.registry(fragment), types::resolver(fragment));
                let passed = arguments(&field.arguments);
                quote!(a::Selection::Resolver(#registry::#constant, #passed))
            }
            (None, "__id") => quote!(a::Selection::Id),
            (None, "__typename") if self.is_reader => quote!(a::Selection::Typename),
            (None, _) => self.field(field, path),
        };
        if let Some(action) = field.reading.required {
            let action = match action {
                Required::None => quote!(None),
                Required::Log => quote!(Log),
                Required::Throw => quote!(Throw),
            };
            selection = quote!(a::Selection::Required(a::Required::#action, #path, &#selection));
        }
        if let Some(to) = field.reading.catch.map(catch_to) {
            selection = quote!(a::Selection::Catch(#to, &#selection));
        }
        selection
    }

    fn field(&self, field: &Field, path: &str) -> TokenStream {
        let (name, passed) = match field.connections.first().filter(|_| self.is_reader) {
            Some((key, filters)) => (key.as_str(), filters),
            None => (field.name.as_str(), &field.arguments),
        };
        let mut handles: Vec<_> = field.edits.iter().map(|it| edit(it)).collect();
        for (key, filters) in field.connections.iter().filter(|_| !self.is_reader) {
            let filters = arguments(filters);
            handles.insert(0, quote!(a::Handle::Connection(#key, #filters)));
        }
        handles.extend(field.reading.is_paged.then(|| quote!(a::Handle::Paged)));
        let levels =
            std::iter::successors(Some(&field.ty), |ty| ty.is_list().then(|| ty.item_type()));
        let non_null = levels.map(Type::is_non_null);

        let alias = Some(field.alias.as_str())
            .filter(|_| field.alias != field.name)
            .map(|it| quote!(alias: #it,));
        let passed = Some(passed)
            .filter(|it| !it.is_empty())
            .map(|it| arguments(it))
            .map(|it| quote!(arguments: #it,));
        let handles = (!handles.is_empty()).then(|| quote!(handles: &[#(#handles),*],));
        let kind = self.kind(field, path);
        quote!(a::Selection::Field(&a::Field {
            #alias #passed #handles non_null: &[#(#non_null),*], kind: #kind, ..a::Field::named(#name)
        }))
    }

    fn kind(&self, field: &Field, path: &str) -> TokenStream {
        let (name, schema) = (field.ty.inner_named_type().as_str(), self.types.schema);
        match (name, schema.all.types.get(name)) {
            ("ID", _) => quote!(a::Kind::Id),
            ("Int", _) => quote!(a::Kind::Int),
            ("Float", _) => quote!(a::Kind::Float),
            ("Boolean", _) => quote!(a::Kind::Boolean),
            ("String", _) | (_, Some(ExtendedType::Enum(_))) => quote!(a::Kind::String),
            _ if schema.is_composite(name) => {
                let name = if schema.is_abstract(name) { "" } else { name };
                let children = self.selections(&field.children, &format!("{path}."));
                quote!(a::Kind::Object(#name, #children))
            }
            _ if self.types.project.config.checked_scalars.iter().any(|it| it == name) => {
                let ty = self.types.named(name, Use::Output);
                quote!(a::Kind::Custom(a::is_valid::<#ty>))
            }
            _ => quote!(a::Kind::Json),
        }
    }
}

fn edit(directive: &Directive) -> TokenStream {
    let handle = format_ident!("{}", names::camel(&directive.name));
    let Some(connections) = directive.specified_argument_by_name("connections") else {
        return quote!(a::Handle::#handle);
    };
    let connections = match &**connections {
        Value::List(_) | Value::Variable(_) => input(connections),
        _ => input(&Value::List(vec![connections.clone()])),
    };
    let edge_type = word(directive, "edgeTypeName");
    quote!(a::Handle::#handle(#connections, #edge_type))
}

fn catch_to(catch: Catch) -> TokenStream {
    match catch {
        Catch::Result => quote!(a::CatchTo::Result),
        Catch::Null => quote!(a::CatchTo::Null),
    }
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(
        quote!(::core::option::Option::None),
        |it| quote!(::core::option::Option::Some(#it)),
    )
}

fn arguments(arguments: &[Node<Argument>]) -> TokenStream {
    entries(arguments.iter().map(|it| (&it.name, &it.value)))
}

fn entries<'a>(entries: impl Iterator<Item = (&'a Name, &'a Node<Value>)>) -> TokenStream {
    let mut entries: Vec<_> = entries.map(|(name, value)| (name.as_str(), input(value))).collect();
    entries.sort_by_key(|(name, _)| *name);
    let entries = entries.iter().map(|(name, value)| quote!((#name, #value)));
    quote!(&[#(#entries),*])
}

fn input(value: &Value) -> TokenStream {
    let number = |text: &str| match (text.parse::<i64>(), text.parse::<f64>()) {
        (Ok(whole), _) => quote!(a::Input::Int(#whole)),
        // As the runtime writes a `Float` variable, so that both name one field of the store.
        (_, Ok(number)) if number.fract() == 0.0 && number.abs() <= 2f64.powi(53) => {
            let whole = number as i64;
            quote!(a::Input::Int(#whole))
        }
        (_, number) => {
            let number = number.unwrap_or_default().clamp(f64::MIN, f64::MAX);
            quote!(a::Input::Float(#number))
        }
    };
    match value {
        Value::Null => quote!(a::Input::Null),
        Value::Boolean(flag) => quote!(a::Input::Boolean(#flag)),
        Value::Int(it) => number(it.as_str()),
        Value::Float(it) => number(it.as_str()),
        Value::String(text) => quote!(a::Input::String(#text)),
        Value::Enum(name) => input(&Value::from(name.as_str())),
        Value::Variable(name) => {
            let name = name.as_str();
            quote!(a::Input::Variable(#name))
        }
        Value::List(items) => {
            let items = items.iter().map(|item| input(item));
            quote!(a::Input::List(&[#(#items),*]))
        }
        Value::Object(fields) => {
            let fields = entries(fields.iter().map(|(name, value)| (name, value)));
            quote!(a::Input::Object(#fields))
        }
    }
}

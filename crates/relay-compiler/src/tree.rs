//! Lowers selections to the trees that the runtime walks, with duplicates merged.
//!
//! A response tree comes from a stitched operation and holds every fragment. A reader tree comes
//! from the text as it was written and stops at spreads.

use apollo_compiler::ast::{self, Argument, Directive, DirectiveList, Selection, Type};
use apollo_compiler::{Name, Node};

use crate::connection::{self, EDITS};
use crate::fragment::{flag, items, word};
use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::project::Context;
use crate::stitch::Fragments;
use crate::text::conditions;

#[derive(Clone)]
pub enum Tree {
    Field(Field),
    Spread(Name, Vec<Node<Argument>>),
    Group(Guard, Vec<Tree>),
}

/// When a group applies.
#[derive(Clone, PartialEq)]
pub enum Guard {
    /// For these object types. A variant is an inline fragment on one object type.
    Types {
        types: Vec<Name>,
        is_variant: bool,
    },
    If(Name, bool),
    Client,
}

#[derive(Clone)]
pub struct Field {
    pub name: Name,
    pub alias: Name,
    /// Sorted by name.
    pub arguments: Vec<Node<Argument>>,
    pub ty: Type,
    pub children: Vec<Tree>,
    /// The fragment of the resolver that computes it.
    pub resolver: Option<Name>,
    /// The key and the filters.
    pub connections: Vec<(String, Vec<Node<Argument>>)>,
    pub edits: Vec<Node<Directive>>,
    pub reading: Reading,
}

/// How a reader wants a field.
#[derive(Clone, Default, PartialEq)]
pub struct Reading {
    pub required: Option<Required>,
    pub catch: Option<Catch>,
    pub is_exact: bool,
    pub is_paged: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Required {
    None,
    Log,
    Throw,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Catch {
    Result,
    Null,
}

impl Catch {
    pub fn of(directives: &DirectiveList) -> Option<Self> {
        let to = word(directives.get("catch")?, "to");
        Some(if to == Some("NULL") { Self::Null } else { Self::Result })
    }
}

/// Whether a `@required` field can make the object of these selections null.
pub fn may_bubble(selections: &[Tree]) -> bool {
    selections.iter().any(|it| {
        matches!(it, Tree::Field(field) if matches!(field.reading.required, Some(Required::None | Required::Log)))
    })
}

pub struct Lowering<'a> {
    context: &'a Context<'a>,
    /// The stitched fragments of a response tree.
    stitched: Option<&'a Fragments>,
}

impl<'a> Lowering<'a> {
    pub fn reader(context: &'a Context<'a>) -> Self {
        Self { context, stitched: None }
    }

    pub fn response(context: &'a Context<'a>, fragments: &'a Fragments) -> Self {
        Self { context, stitched: Some(fragments) }
    }

    fn is_reader(&self) -> bool {
        self.stitched.is_none()
    }

    /// The tree of a whole object, whose definition or field has these `directives`.
    pub fn object(
        &self,
        selections: &[Selection],
        ty: &Name,
        directives: &DirectiveList,
    ) -> Result<Vec<Tree>> {
        let mut trees = Vec::new();
        self.selections(selections, ty, &[ty], &mut trees)?;
        if let Some(directive) = directives.get("exhaustive").filter(|_| self.is_reader()) {
            self.exhaustive(&trees, ty, directive, &directive.name)?;
        }
        Ok(trees)
    }

    /// `known` are the types that the object is known to have here.
    fn selections(
        &self,
        selections: &[Selection],
        parent: &Name,
        known: &[&Name],
        out: &mut Vec<Tree>,
    ) -> Result<()> {
        for selection in selections {
            let (directives, on, inner) = match selection {
                Selection::Field(field) => {
                    let Some(conditions) = conditions(&field.directives) else { continue };
                    if !field.directives.has("__standIn") {
                        merge(
                            out,
                            guarded(conditions, vec![self.field(field, parent)?]),
                            self.is_reader(),
                        )?;
                    }
                    continue;
                }
                Selection::InlineFragment(it) => (
                    &it.directives,
                    it.type_condition.as_ref().unwrap_or(parent),
                    Some(&it.selection_set),
                ),
                Selection::FragmentSpread(it) => {
                    let (on, inner) = self.spread(it)?;
                    (&it.directives, on, inner)
                }
            };
            let Some(conditions) = conditions(directives) else { continue };
            let mut trees = Vec::new();
            if let Some(inner) = inner {
                self.selections(inner, on, &[known, &[on]].concat(), &mut trees)?;
            } else if let Selection::FragmentSpread(it) = selection {
                let passed = directives.get_all("arguments").flat_map(|it| it.arguments.clone());
                trees.push(Tree::Spread(it.fragment_name.clone(), sorted(passed.collect())));
            }
            trees = guarded(conditions, trees);

            let schema = self.context.schema;
            if !known.iter().any(|ty| schema.is_always(ty, on)) {
                let may_be = |ty: &&Name| known.iter().all(|known| schema.is_always(ty, known));
                let types = schema.possible(on).iter().filter(may_be).cloned().collect();
                let is_variant = self.is_reader() && inner.is_some() && !schema.is_abstract(on);
                trees = vec![Tree::Group(Guard::Types { types, is_variant }, trees)];
            }
            merge(out, trees, self.is_reader())?;
        }
        Ok(())
    }

    /// The fragment's type, and its selections if they are to be inlined.
    fn spread(
        &self,
        spread: &ast::FragmentSpread,
    ) -> Result<(&'a Name, Option<&'a Vec<Selection>>)> {
        let name = &spread.fragment_name;
        if let Some(it) = self.stitched.and_then(|fragments| fragments.get(name)) {
            return Ok((&it.type_condition, Some(&it.selection_set)));
        }
        let fragment = self.context.fragment(name)?;
        if flag(&spread.directives, "relay", "plural").is_some() {
            return fail(name, "`@relay(plural:)` belongs on the fragment's definition");
        }
        let is_unmasked = flag(&spread.directives, "relay", "mask") == Some(false);
        if is_unmasked && !fragment.parameters.is_empty() {
            return fail(
                name,
                format!("`{name}` has `@argumentDefinitions`, so it cannot be unmasked"),
            );
        }
        Ok((fragment.on(), is_unmasked.then_some(&fragment.definition.selection_set)))
    }

    fn field(&self, field: &Node<ast::Field>, parent: &Name) -> Result<Tree> {
        let (schema, directives) = (self.context.schema, &field.directives);
        let definition = schema.field(parent, &field.name);
        let resolver = self.context.resolver(parent, field);
        let ty = match (definition, resolver) {
            (Some(definition), _) => definition.ty.clone(),
            (None, Some((_, resolver))) => (*resolver.ty).clone(),
            (None, None) => apollo_compiler::ty!(ID!),
        };
        let named = ty.inner_named_type();
        let children = self.object(&field.selection_set, named, directives)?;
        let connection = directives.get("connection").map(|it| {
            let key = format!("__{}_connection", word(it, "key").unwrap_or_default());
            (key, sorted(connection::filters(field, it)))
        });
        let mut lowered = Field {
            name: field.name.clone(),
            alias: field.response_name().clone(),
            arguments: sorted(field.arguments.clone()),
            ty: ty.clone(),
            children,
            resolver: resolver.map(|(fragment, _)| fragment.name().clone()),
            connections: connection.into_iter().collect(),
            edits: Vec::new(),
            reading: Reading::default(),
        };
        if !self.is_reader() {
            lowered
                .edits
                .extend(directives.iter().filter(|it| EDITS.contains(&it.name.as_str())).cloned());
            let is_client = definition.is_some_and(|it| schema.is_client(&it.name));
            let tree = Tree::Field(lowered);
            return Ok(if is_client { Tree::Group(Guard::Client, vec![tree]) } else { tree });
        }
        let is_mutation = schema.all.root_operation(ast::OperationType::Mutation) == Some(parent);
        let is_checked = self.context.project.config.exhaustive_mutations && is_mutation;
        if is_checked && schema.all.get_union(named).is_some() && !directives.has("exhaustive") {
            self.exhaustive(
                &lowered.children,
                named,
                &Directive::new(field.name.clone()),
                &field.name,
            )?;
        }
        lowered.reading = self.reading(directives, named)?;
        Ok(Tree::Field(lowered))
    }

    fn reading(&self, directives: &DirectiveList, ty: &Name) -> Result<Reading> {
        if let Some(catch) = directives.get("catch").filter(|_| directives.has("required")) {
            return fail(
                &catch.name,
                "a field takes `@required` or `@catch`, not both; put `@catch` on a parent",
            );
        }
        let exact = directives.get("exactEnum");
        if let Some(exact) = exact.filter(|_| self.context.schema.all.get_enum(ty).is_none()) {
            return fail(&exact.name, format!("`@exactEnum` needs an enum, not `{ty}`"));
        }
        let required = directives.get("required").map(|it| match word(it, "action") {
            Some("NONE") => Required::None,
            Some("LOG") => Required::Log,
            _ => Required::Throw,
        });
        Ok(Reading {
            required,
            catch: Catch::of(directives),
            is_exact: exact.is_some(),
            is_paged: false,
        })
    }

    fn exhaustive(
        &self,
        trees: &[Tree],
        ty: &Name,
        directive: &Directive,
        at: &Name,
    ) -> Result<()> {
        let schema = self.context.schema;
        if !schema.is_abstract(ty) {
            return fail(at, format!("`@exhaustive` needs a union or an interface, not `{ty}`"));
        }
        let (members, ignored) =
            (schema.possible(ty), items(directive, "ignore").unwrap_or_default());
        for entry in ignored {
            if let Some(name) = entry.as_str().filter(|name| members.iter().all(|it| it != name)) {
                let message =
                    format!("`{name}` is not a member of `{ty}`{}", suggestion(name, members));
                return Err(vec![Mistake::new(entry.location(), message)]);
            }
        }
        // A fragment on an interface would also cover members that are added later, unnoticed.
        let covers = |tree: &Tree, member: &Name| match tree {
            Tree::Group(Guard::Types { types, is_variant }, inner) if types.contains(member) => {
                *is_variant || self.spreads_on(inner, member)
            }
            _ => false,
        };
        let missing: Vec<_> = members
            .iter()
            .filter(|member| !ignored.iter().any(|it| it.as_str() == Some(member)))
            .filter(|member| !trees.iter().any(|tree| covers(tree, member)))
            .map(Name::as_str)
            .collect();
        let is_disabled =
            directive.specified_argument_by_name("disabled").and_then(|it| it.to_bool());
        match missing.first().filter(|_| is_disabled != Some(true)) {
            None => Ok(()),
            Some(first) => fail(
                at,
                format!(
                    "not every member of `{ty}` is selected: `{}`; add `... on {first} {{ ... }}` or `@exhaustive(ignore: [\"{first}\"])`",
                    missing.join("`, `"),
                ),
            ),
        }
    }

    fn spreads_on(&self, trees: &[Tree], ty: &Name) -> bool {
        trees.iter().any(|tree| match tree {
            Tree::Spread(name, _) => self.context.fragment(name).is_ok_and(|it| it.on() == ty),
            Tree::Group(_, inner) => self.spreads_on(inner, ty),
            Tree::Field(_) => false,
        })
    }
}

fn sorted(mut arguments: Vec<Node<Argument>>) -> Vec<Node<Argument>> {
    arguments.sort_by(|left, right| left.name.cmp(&right.name));
    arguments
}

fn guarded(conditions: Vec<(Name, bool)>, trees: Vec<Tree>) -> Vec<Tree> {
    let wrap = |trees, (variable, wanted)| vec![Tree::Group(Guard::If(variable, wanted), trees)];
    conditions.into_iter().fold(trees, wrap)
}

/// Adds `trees` to `out`, each into its twin if there is one.
pub fn merge(out: &mut Vec<Tree>, trees: Vec<Tree>, is_reader: bool) -> Result<()> {
    for tree in trees {
        let twin = out.iter_mut().find(|other| match (&**other, &tree) {
            (Tree::Field(left), Tree::Field(right)) => left.alias == right.alias,
            (Tree::Spread(left, _), Tree::Spread(right, _)) => left == right,
            (Tree::Group(left, _), Tree::Group(right, _)) => left == right,
            _ => false,
        });
        match (twin, tree) {
            (Some(Tree::Field(twin)), Tree::Field(field)) => twin.absorb(field, is_reader)?,
            (Some(Tree::Group(_, twin)), Tree::Group(_, inner)) => merge(twin, inner, is_reader)?,
            (Some(Tree::Spread(_, earlier)), Tree::Spread(name, arguments)) => {
                if *earlier != arguments {
                    return fail(
                        &name,
                        format!("`{name}` is spread twice here, with different arguments"),
                    );
                }
            }
            (_, tree) => out.push(tree),
        }
    }
    if is_reader { hoist(out) } else { Ok(()) }
}

/// Turns `a { b } a @include(if: $x) { c }` into `a { b c @include(if: $x) }`: one Rust field has one type.
fn hoist(trees: &mut [Tree]) -> Result<()> {
    let always = |it: &Tree| if let Tree::Field(it) = it { Some(it.alias.clone()) } else { None };
    let aliases: Vec<_> = trees.iter().map(always).collect();
    let mut moved = Vec::new();
    for tree in trees.iter_mut() {
        let Tree::Group(guard @ Guard::If(..), inner) = tree else { continue };
        for twin in
            inner.extract_if(.., |it| always(it).is_some_and(|it| aliases.contains(&Some(it))))
        {
            if let Tree::Field(mut field) = twin {
                if !field.children.is_empty() {
                    field.children = vec![Tree::Group(guard.clone(), field.children)];
                }
                moved.push(field);
            }
        }
    }
    for field in moved {
        let index = aliases.iter().position(|it| it.as_ref() == Some(&field.alias));
        if let Some(Tree::Field(twin)) = index.map(|index| &mut trees[index]) {
            twin.absorb(field, true)?;
        }
    }
    Ok(())
}

impl Field {
    pub fn reads_like(&self, other: &Self) -> bool {
        (&self.name, &self.reading, &self.connections)
            == (&other.name, &other.reading, &other.connections)
            && (self.resolver.is_none() || self.arguments == other.arguments)
    }

    fn absorb(&mut self, other: Self, is_reader: bool) -> Result<()> {
        if is_reader && !self.reads_like(&other) {
            let alias = &other.alias;
            return fail(
                alias,
                format!("`{alias}` is selected twice in different ways: give one an alias"),
            );
        }
        for connection in other.connections {
            if !self.connections.contains(&connection) {
                self.connections.push(connection);
            }
        }
        for edit in other.edits {
            if !self.edits.contains(&edit) {
                self.edits.push(edit);
            }
        }
        merge(&mut self.children, other.children, is_reader)
    }
}

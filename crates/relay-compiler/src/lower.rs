//! Lowers selections to trees.
//!
//! A response tree comes from a stitched operation and holds every fragment. A reader tree comes
//! from the text as it was written and stops at spreads.

use apollo_compiler::ast::{self, Argument, Directive, DirectiveList, Selection};
use apollo_compiler::{Name, Node};

use crate::connection::{self, EDITS};
use crate::context::Context;
use crate::exhaustive;
use crate::fragment::{flag, word};
use crate::mistake::{Result, fail};
use crate::stitch::Fragments;
use crate::text::conditions;
use crate::tree::{Catch, Field, Guard, Reading, Required, Tree, merge};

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
            exhaustive::check(self.context, &trees, ty, directive, &directive.name)?;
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
            exhaustive::check(
                self.context,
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
}

fn sorted(mut arguments: Vec<Node<Argument>>) -> Vec<Node<Argument>> {
    arguments.sort_by(|left, right| left.name.cmp(&right.name));
    arguments
}

fn guarded(conditions: Vec<(Name, bool)>, trees: Vec<Tree>) -> Vec<Tree> {
    let wrap = |trees, (variable, wanted)| vec![Tree::Group(Guard::If(variable, wanted), trees)];
    conditions.into_iter().fold(trees, wrap)
}

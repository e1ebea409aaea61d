//! Joins a definition with the fragments that it reaches.
//!
//! The result is ordinary GraphQL but for its client fields and directives: each fragment is there
//! once for each set of `@arguments`, and each object selects what identifies it.

use apollo_compiler::ast::{
    Argument, Directive, DirectiveList, Field, FragmentDefinition, FragmentSpread, InlineFragment,
    InputValueDefinition, Selection, VariableDefinition,
};
use apollo_compiler::collections::IndexMap;
use apollo_compiler::{Name, Node, name};

use crate::connection::{self, EDITS, plain, select};
use crate::context::Context;
use crate::fragment::Fragment;
use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::names;
use crate::values::{self, Bindings, Usage};

pub type Fragments = IndexMap<Name, Node<FragmentDefinition>>;

pub struct Stitcher<'a> {
    context: &'a Context<'a>,
    pub fragments: Fragments,
    /// The uses of operation variables.
    pub globals: Vec<Usage>,
    /// Each fragment that was reached, with the name in the definition itself that led to it.
    pub reached: Vec<(&'a Fragment, Name)>,
    pub mistakes: Vec<Mistake>,
    /// The fragments that are being stitched, outermost first.
    open: Vec<Open<'a>>,
}

struct Open<'a> {
    fragment: &'a Fragment,
    bindings: Bindings,
    /// The name that led here, unless it is the definition itself.
    via: Option<Name>,
    used: Vec<Name>,
}

impl<'a> Stitcher<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        let (globals, reached, mistakes, open) = Default::default();
        Self { context, fragments: Fragments::default(), globals, reached, mistakes, open }
    }

    /// Stitches a fragment alone: its arguments stay variables.
    pub fn root_fragment(&mut self, fragment: &'a Fragment) {
        let open = Open { fragment, bindings: Bindings::default(), via: None, used: Vec::new() };
        let result = self.fragment(fragment.name().clone(), open);
        self.mistakes.extend(result.err().into_iter().flatten());
    }

    fn fragment(&mut self, name: Name, open: Open<'a>) -> Result<()> {
        let Fragment { definition, parameters, resolver } = open.fragment;
        self.composite(&definition.type_condition)?;
        values::check_variables(self.context.schema, parameters)?;
        let mistakes_before = self.mistakes.len();
        self.open.push(open);
        let selection_set = self.selections(&definition.selection_set, &definition.type_condition);
        let directives = self.directives(&definition.directives, "argumentDefinitions");
        let used = self.open.pop().map(|open| open.used).unwrap_or_default();
        let type_condition = definition.type_condition.clone();
        let stitched = FragmentDefinition {
            name: name.clone(),
            type_condition,
            directives: directives?,
            selection_set,
        };
        self.fragments.insert(name, definition.same_location(stitched));
        match parameters.iter().find(|it| !used.contains(&it.name)) {
            Some(unused) if resolver.is_none() && self.mistakes.len() == mistakes_before => {
                fail(&unused.name, format!("the argument `{}` is never used", unused.name))
            }
            _ => Ok(()),
        }
    }

    fn composite(&self, ty: &Name) -> Result<()> {
        let schema = self.context.schema;
        match schema.all.types.contains_key(ty) {
            false => fail(ty, schema.no_type(ty)),
            true if schema.is_composite(ty) => Ok(()),
            true => fail(ty, format!("a fragment needs an object, interface or union, not `{ty}`")),
        }
    }

    pub fn selections(&mut self, selections: &[Selection], parent: &Name) -> Vec<Selection> {
        let mut stitched = Vec::new();
        for selection in selections {
            let result = match selection {
                Selection::Field(field) => self.field(field, parent, &mut stitched),
                Selection::InlineFragment(it) => {
                    self.inline(it, parent).map(|it| stitched.push(it))
                }
                Selection::FragmentSpread(it) => {
                    self.spread(it, parent).map(|it| stitched.push(it))
                }
            };
            self.mistakes.extend(result.err().into_iter().flatten());
        }
        stitched
    }

    fn field(
        &mut self,
        field: &Node<Field>,
        parent: &Name,
        out: &mut Vec<Selection>,
    ) -> Result<()> {
        let (schema, name) = (self.context.schema, &field.name);
        if let Some(alias) =
            field.alias.as_ref().filter(|it| *it != name && (*it == "id" || it.starts_with("__")))
        {
            return fail(
                alias,
                format!("the alias `{alias}` is reserved: the store identifies records by it"),
            );
        }
        let directives = self.directives(&field.directives, "")?;
        if name == "__id" || self.context.resolver(parent, field).is_some() {
            return self.computed(field, parent, directives, out);
        }
        let Some(definition) = schema.field(parent, name) else {
            return fail(name, self.no_field(parent, name));
        };
        self.arguments(&field.arguments, &definition.arguments, name)?;
        let ty = definition.ty.inner_named_type();
        match (schema.is_composite(ty), field.selection_set.is_empty()) {
            (true, true) => {
                return fail(
                    name,
                    format!(
                        "`{name}` is of type `{ty}`: select its fields with `{name} {{ ... }}`"
                    ),
                );
            }
            (false, false) => {
                return fail(
                    name,
                    format!("`{name}` is of type `{ty}`, which has no fields to select"),
                );
            }
            _ => {}
        }
        let mut stitched = Field { directives, ..(**field).clone() };
        connection::complete(schema, &mut stitched, definition)?;
        stitched.arguments = self.bind(&field.arguments);
        if schema.is_composite(ty) {
            stitched.selection_set = self.selections(&stitched.selection_set, ty);
            self.identify(ty, &mut stitched.selection_set);
        }
        out.push(Selection::Field(field.same_location(stitched)));
        Ok(())
    }

    fn no_field(&self, parent: &Name, name: &Name) -> String {
        let schema = self.context.schema;
        let resolvers = self.context.resolvers(parent).map(|(_, it)| &it.field);
        let hint = match schema.possible(parent).iter().find(|it| schema.field(it, name).is_some())
        {
            Some(member) => format!("; select it in `... on {member} {{ {name} }}`"),
            None => suggestion(name, schema.fields(parent).map(|it| &it.name).chain(resolvers)),
        };
        format!("`{parent}` has no field `{name}`{hint}")
    }

    /// `__id` or a resolver field, of which only the directives are left to validate.
    fn computed(
        &mut self,
        field: &Node<Field>,
        parent: &Name,
        mut directives: DirectiveList,
        out: &mut Vec<Selection>,
    ) -> Result<()> {
        let name = &field.name;
        if !field.selection_set.is_empty() {
            return fail(name, format!("`{name}` has no fields to select"));
        }
        let is_condition = |it: &&Node<Directive>| it.name == "include" || it.name == "skip";
        let mut others = directives.iter().filter(|it| !is_condition(it)).map(|it| &it.name);
        if let Some(other) = others.find(|it| *it != "required" && *it != "catch") {
            return fail(
                other,
                format!("`@{other}` does not apply to a field that the client computes"),
            );
        }
        match self.context.resolver(parent, field) {
            Some((fragment, _)) => {
                let fragment_name = self.apply(fragment, &field.arguments, name)?;
                let directives = directives.iter().filter(is_condition).cloned().collect();
                out.push(Selection::FragmentSpread(Node::new(FragmentSpread {
                    fragment_name,
                    directives,
                })));
            }
            None => self.arguments(&field.arguments, &[], name)?,
        }
        directives.push(Directive::new(name!("__standIn")));
        out.push(Selection::Field(Node::new(Field { directives, ..plain(name!("__typename")) })));
        Ok(())
    }

    /// Selects `id` wherever there is one, and `__typename` where the type is not known.
    fn identify(&self, ty: &Name, selections: &mut Vec<Selection>) {
        let schema = self.context.schema;
        if schema.is_abstract(ty) {
            let is_it = |it: &Node<Field>| {
                it.name == "__typename" && it.alias.is_none() && it.directives.is_empty()
            };
            if !selections.iter().filter_map(Selection::as_field).any(is_it) {
                selections.push(Selection::Field(Node::new(plain(name!("__typename")))));
            }
        }
        if schema.id_type(ty).is_some() {
            select(selections, name!("id"));
        } else if schema.is_abstract(ty) {
            let node = name!("Node");
            let is_node =
                |it: &Name| schema.id_type(&node).is_some() && schema.is_always(it, &node);
            let (nodes, others): (Vec<_>, Vec<_>) =
                schema.possible(ty).iter().partition(|it| is_node(it));
            let holders = nodes.first().map(|_| &node).into_iter().chain(others);
            let mut holders = holders.filter_map(|it| Some((it, schema.id_type(it)?))).peekable();
            // GraphQL refuses `ID` and `ID!` under one key.
            let first = holders.peek().map(|(_, id)| *id);
            for (holder, _) in holders.filter(|(_, id)| Some(*id) == first) {
                selections.push(Selection::InlineFragment(Node::new(InlineFragment {
                    type_condition: Some(Name::new_unchecked(holder)),
                    directives: DirectiveList::new(),
                    selection_set: vec![Selection::Field(Node::new(plain(name!("id"))))],
                })));
            }
        }
    }

    fn inline(&mut self, inline: &Node<InlineFragment>, parent: &Name) -> Result<Selection> {
        let ty = inline.type_condition.as_ref().unwrap_or(parent);
        self.composite(ty)?;
        self.overlap(parent, ty, ty)?;
        Ok(Selection::InlineFragment(inline.same_location(InlineFragment {
            type_condition: inline.type_condition.clone(),
            directives: self.directives(&inline.directives, "")?,
            selection_set: self.selections(&inline.selection_set, ty),
        })))
    }

    fn overlap(&self, parent: &Name, condition: &Name, at: &Name) -> Result<()> {
        let schema = self.context.schema;
        let may_be = |it: &Name| schema.is_always(it, condition);
        if !schema.is_composite(condition)
            || may_be(parent)
            || schema.possible(parent).iter().any(may_be)
        {
            return Ok(());
        }
        fail(at, format!("a fragment on `{condition}` never applies to `{parent}`"))
    }

    fn spread(&mut self, spread: &Node<FragmentSpread>, parent: &Name) -> Result<Selection> {
        let name = &spread.fragment_name;
        let fragment = self.context.fragment(name)?;
        self.overlap(parent, fragment.on(), name)?;
        let passed = spread.directives.get_all("arguments").flat_map(|it| it.arguments.clone());
        Ok(Selection::FragmentSpread(spread.same_location(FragmentSpread {
            fragment_name: self.apply(fragment, &Vec::from_iter(passed), name)?,
            directives: self.directives(&spread.directives, "arguments")?,
        })))
    }

    /// Stitches a fragment for these arguments, and gives the name of that copy.
    fn apply(
        &mut self,
        fragment: &'a Fragment,
        passed: &[Node<Argument>],
        at: &Name,
    ) -> Result<Name> {
        if let Some(start) = self.open.iter().position(|it| it.fragment.name() == fragment.name()) {
            let cycle = self.open[start..].iter().map(|it| it.fragment).chain([fragment]);
            let cycle: Vec<_> = cycle.map(|it| it.name().as_str()).collect();
            return fail(at, format!("a fragment cannot include itself: {}", cycle.join(" -> ")));
        }
        let via = self.open.iter().find_map(|it| it.via.clone()).unwrap_or(at.clone());
        if !self.reached.iter().any(|(it, _)| it.name() == fragment.name()) {
            self.reached.push((fragment, via.clone()));
        }
        values::check_variables(self.context.schema, &fragment.parameters)?;
        self.arguments(passed, &Vec::from_iter(fragment.parameters.iter().map(as_argument)), at)?;

        let bound = self.bind(passed);
        let mut bindings = Bindings::default();
        let mut differences = String::new();
        for parameter in &fragment.parameters {
            let value = match passed.iter().any(|it| it.name == parameter.name) {
                true => {
                    bound.iter().find(|it| it.name == parameter.name).map(|it| it.value.clone())
                }
                false => parameter.default_value.clone(),
            };
            if value != parameter.default_value {
                let text = value.as_ref().map(ToString::to_string).unwrap_or_default();
                differences += &format!("{}:{text},", parameter.name);
            }
            bindings.0.insert(parameter.name.clone(), value);
        }
        let name = Name::new_unchecked(&match differences.is_empty() {
            true => fragment.name().to_string(),
            false => format!("{}_{}", fragment.name(), &names::digest(&differences)[..8]),
        });
        if !self.fragments.contains_key(&name) {
            self.fragment(
                name.clone(),
                Open { fragment, bindings, via: Some(via), used: Vec::new() },
            )?;
        }
        Ok(name)
    }

    /// Checks directives and binds their arguments. Those named `handled` are left out.
    pub fn directives(
        &mut self,
        directives: &DirectiveList,
        handled: &str,
    ) -> Result<DirectiveList> {
        let schema = self.context.schema;
        let mut stitched = DirectiveList::new();
        for directive in directives.iter().filter(|it| it.name != handled) {
            let name = &directive.name;
            match name.as_str() {
                "required" if directive.arguments.is_empty() => {
                    return fail(name, "write `@required(action: THROW)`, or `LOG` or `NONE`");
                }
                "defer" | "stream" => {
                    return fail(
                        name,
                        format!("`@{name}` is not supported: an answer arrives whole"),
                    );
                }
                "arguments" => return fail(name, "`@arguments` belongs on a fragment spread"),
                "argumentDefinitions" => {
                    return fail(name, "`@argumentDefinitions` belongs on a fragment's definition");
                }
                _ => {}
            }
            let Some(definition) = schema.all.directive_definitions.get(name) else {
                let hint = suggestion(name, schema.all.directive_definitions.keys());
                return fail(name, format!("there is no directive `@{name}`{hint}"));
            };
            if schema.is_client_directive(name) {
                let is_dynamic =
                    |it: &Argument| it.name == "connections" && EDITS.contains(&name.as_str());
                let mut variable = None;
                for argument in directive.arguments.iter().filter(|it| !is_dynamic(it)) {
                    values::variables(&argument.value, &mut |it| variable = Some(it.clone()));
                }
                if let Some(variable) = variable {
                    return fail(
                        &variable,
                        format!("`@{name}` is read by the compiler, so it takes no variable"),
                    );
                }
            }
            self.arguments(&directive.arguments, &definition.arguments, name)?;
            let arguments = self.bind(&directive.arguments);
            stitched.push(directive.same_location(Directive { name: name.clone(), arguments }));
        }
        Ok(stitched)
    }

    fn arguments(
        &mut self,
        given: &[Node<Argument>],
        declared: &[Node<InputValueDefinition>],
        owner: &Name,
    ) -> Result<()> {
        let mut usages = Vec::new();
        for (index, argument) in given.iter().enumerate() {
            let name = &argument.name;
            let Some(it) = declared.iter().find(|it| it.name == *name) else {
                let hint = suggestion(name, declared.iter().map(|it| &it.name));
                return fail(name, format!("`{owner}` has no argument `{name}`{hint}"));
            };
            if given[..index].iter().any(|it| it.name == *name) {
                return fail(name, format!("`{name}` is given twice"));
            }
            let ty = values::expected(&it.ty, &it.default_value, &argument.value);
            values::check(self.context.schema, &argument.value, &ty, &mut usages)?;
        }
        let is_given = |name: &Name| given.iter().any(|it| it.name == *name);
        if let Some(missing) = declared.iter().find(|it| it.is_required() && !is_given(&it.name)) {
            return fail(
                owner,
                format!("`{owner}` needs the argument `{}: {}`", missing.name, missing.ty),
            );
        }
        for usage in usages {
            let local = self.open.last_mut().and_then(|open| {
                Some((
                    open.fragment.parameters.iter().find(|it| it.name == usage.name)?,
                    &mut open.used,
                ))
            });
            match local {
                Some((parameter, used)) => {
                    self.mistakes.extend(usage.check(parameter));
                    used.push(usage.name);
                }
                None => self.globals.push(usage),
            }
        }
        Ok(())
    }

    fn bind(&self, arguments: &[Node<Argument>]) -> Vec<Node<Argument>> {
        self.open
            .last()
            .map_or_else(|| arguments.to_vec(), |open| open.bindings.arguments(arguments))
    }
}

fn as_argument(parameter: &Node<VariableDefinition>) -> Node<InputValueDefinition> {
    let VariableDefinition { name, ty, default_value, directives } = (**parameter).clone();
    Node::new(InputValueDefinition { description: None, name, ty, default_value, directives })
}

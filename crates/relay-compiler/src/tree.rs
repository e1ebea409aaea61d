//! The trees that the runtime walks, and how duplicates in them merge.

use apollo_compiler::ast::{Argument, Directive, DirectiveList, Type};
use apollo_compiler::{Name, Node};

use crate::fragment::word;
use crate::mistake::{Result, fail};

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

/// The first fragment that is spread anywhere in these selections.
pub fn first_spread(selections: &[Tree]) -> Option<&Name> {
    selections.iter().find_map(|tree| match tree {
        Tree::Spread(name, _) => Some(name),
        Tree::Field(Field { children: inner, .. }) | Tree::Group(_, inner) => first_spread(inner),
    })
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

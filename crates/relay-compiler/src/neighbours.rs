//! Names the type and the module of each definition, so that those of one Rust scope differ.
//!
//! Each `graphql!` expands alone, so each works out the names of its whole scope, the same way.
//! A name changes only if the scope could not compile with it.

use apollo_compiler::Name;
use proc_macro2::Ident;

use crate::discovery::{Block, Claimant, Crate, Item, ItemKind};
use crate::names::{self, Scope};
use crate::site::Site;

/// The type and the module of each definition.
pub type Names = Vec<(Claimant, [Ident; 2])>;

/// The names for the definitions of the call with this text.
pub fn of_call(found: &Crate, site: &Site, text: &str, own: &[Claimant]) -> Names {
    // An editor's text may not be saved yet, so the call is found by what it defines.
    let mut places = Vec::new();
    for block in found.blocks.iter().filter(|it| site.file.as_ref().is_none_or(|f| *f == it.file)) {
        for item in &block.items {
            if let ItemKind::Call { text: saved, claimants } = &item.kind
                && claimants == own
            {
                places.push((saved == text, block, item));
            }
        }
    }
    let is_saved = places.iter().any(|place| place.0);
    let mut choices = places.iter().filter(|place| place.0 == is_saved).map(|(_, block, item)| {
        let mut names = of_block(block, item);
        names.retain(|(claimant, _)| own.contains(claimant));
        names
    });
    match choices.next() {
        Some(first) if choices.all(|other| other == first) => first,
        _ => share_out(&mut Scope::default(), own.to_vec()),
    }
}

/// What is under a `cfg` may not be compiled, so it takes no name from what is not.
fn of_block(block: &Block, call: &Item) -> Names {
    let (mut scope, mut names) = (Scope::default(), Names::new());
    let mut conditions = vec!["", &call.condition];
    conditions.dedup();
    for condition in conditions {
        let mut claimants = Vec::new();
        for item in block.items.iter().filter(|item| item.condition == condition) {
            match &item.kind {
                ItemKind::Module(name) => _ = scope.try_take(name),
                ItemKind::Call { claimants: more, .. } => claimants.extend_from_slice(more),
            }
        }
        claimants.retain(|claimant| names.iter().all(|(named, _)| named != claimant));
        names.extend(share_out(&mut scope, claimants));
    }
    names
}

/// A definition's type and module, if it were alone.
fn wishes(name: &Name) -> [Ident; 2] {
    let module = names::snake(name);
    let ty = if module == **name { names::camel(name) } else { name.to_string() };
    let mut scope = Scope::default();
    [scope.take(&ty), scope.take(&module)]
}

/// Every name that is wished for is given out before any gains an underscore.
fn share_out(scope: &mut Scope, mut claimants: Vec<Claimant>) -> Names {
    claimants.sort();
    // One definition that is there twice is a mistake, which rustc reports.
    claimants.dedup();
    let mut names: Names = claimants.into_iter().map(|it| (it.clone(), wishes(&it.name))).collect();
    let mut refused = Vec::new();
    for part in 0..2 {
        for (at, (_, idents)) in names.iter().enumerate() {
            let wish = idents[part].to_string().trim_start_matches("r#").to_owned();
            if !scope.try_take(&wish) {
                refused.push((at, part, wish));
            }
        }
    }
    for (at, part, wish) in refused {
        names[at].1[part] = scope.take(&wish);
    }
    names
}

//! Compiled rules, their names and their order.

use hence_runtime::scope::Scope;

use crate::collector::Collector;

const HASH_BITS: u32 = 50;

/// What one macro call compiles to.
#[derive(Debug, PartialEq, Eq)]
pub struct Rule {
    /// Fifty bits made from the content.
    pub hash: u64,
    /// Its name as a class that stands alone.
    pub name: &'static str,
    /// CSS on one line, with NUL wherever the name of the class goes.
    pub css: &'static str,
}

/// A rule's name and its place in a sheet: a depth, then a hash. Names sort as ids do.
///
/// Global styles have depth 0 and a class has depth 1. A class that is added to others is a copy of
/// its rule, one deeper than the last of them, which is why it wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Id(u64);

impl Id {
    /// What the first class of a composition follows.
    pub const START: Self = Self(0);

    pub fn global(rule: &Rule) -> Self {
        Self(rule.hash)
    }

    /// The hash covers all that came before, so a stream never has a copy ahead of what it overrides.
    pub fn then(self, rule: &Rule) -> Self {
        let hash = (self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - HASH_BITS)) ^ rule.hash;
        Self(((self.depth() + 1) << HASH_BITS) | hash)
    }

    pub fn depth(self) -> u64 {
        self.0 >> HASH_BITS
    }

    pub fn write_name(self, out: &mut String) {
        let digit =
            |value: u64| char::from(b"0123456789abcdefghijklmnopqrstuv"[value as usize % 32]);
        out.push('h');
        out.extend((0..self.depth() / 32).map(|_| 'z'));
        out.extend((0..=HASH_BITS / 5).rev().map(|place| digit(self.0 >> (place * 5))));
    }
}

impl Rule {
    /// Writes exactly one top-level rule, whatever a browser makes of those inside it, so that the
    /// browser's sheet can be indexed by name.
    pub(crate) fn write(&self, id: Id, out: &mut String) {
        out.push_str("@media all{");
        for letter in self.css.chars() {
            match letter {
                '\0' => id.write_name(out),
                _ => out.push(letter),
            }
        }
        out.push('}');
    }

    /// Adds the rule to the sheet of the root that is at work.
    pub(crate) fn register(&'static self, id: Id) {
        let scope = Some(Scope::current()).filter(Scope::is_mounted);
        if let Some(collector) = scope.unwrap_or_else(Scope::current_root).find::<Collector>() {
            collector.add(id, self);
        } else {
            #[cfg(target_family = "wasm")]
            crate::browser::add(id, self);
        }
    }
}

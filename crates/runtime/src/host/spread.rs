//! The changes that bring an element's spread attributes up to date.

use std::any::Any;
use std::rc::Rc;

use super::{Changes, Host, Severity};
use crate::view::attributes::Entry;
use crate::view::hole::{Filling, Handler};
use crate::view::{Attributes, Hole};

/// What is in a spread's hole. The tree reaches its code through these pointers, so that an app
/// with no spread ships none of it.
pub(crate) struct Spread {
    pub attributes: Attributes,
    /// The handler that is this entry.
    pub handler: fn(&Self, u32) -> Option<Handler>,
    pub diff: Diff,
}

/// Records what differs from the old spread in a hole.
type Diff = fn(&Spread, Option<&dyn Any>, [u32; 2], &mut Changes, &dyn Host);

impl Hole {
    /// All the attributes of a `tag` element that has a spread.
    pub fn spread(tag: &'static str, attributes: Attributes) -> Self {
        let attributes = attributes.resolve(tag);
        Self(Filling::Spread(Rc::new(Spread { attributes, handler, diff })))
    }
}

fn handler(spread: &Spread, entry: u32) -> Option<Handler> {
    match &spread.attributes.entries.get(entry as usize)?.filling {
        Filling::Listener(handler) => handler.clone(),
        _ => None,
    }
}

fn diff(new: &Spread, old: Option<&dyn Any>, at: [u32; 2], changes: &mut Changes, host: &dyn Host) {
    let (new, empty) = (&new.attributes, Attributes::new());
    let old = old.and_then(<dyn Any>::downcast_ref).map_or(&empty, |old: &Spread| &old.attributes);
    for name in new.refused.iter().filter(|name| !old.refused.contains(name)) {
        let message = ["Refused the attribute name \"", name, "\": it is invalid or unsafe."];
        host.report(Severity::Error, &message.concat());
    }
    let is_gone = |entry: &&Entry| new.entries.iter().all(|kept| kept.token != entry.token);
    for Entry { token, .. } in old.entries.iter().filter(is_gone).chain(&new.entries) {
        let value = new.sent(token);
        // An absent style property still takes its place among the others, which it may overlap.
        let is_new_style = token.starts_with(':') && old.filling(token).is_none();
        if is_new_style || value != old.sent(token) {
            changes.spread(at, token, &value);
        }
    }
}

//! In a debug build, notices a change of hooks that the macros could not see.

use super::instance::{Instance, Outcome};
use crate::host::Severity;

/// How many hooks the next render must call, if the last one ran to its end.
pub(super) fn expected_count(instance: &Instance) -> Option<usize> {
    let is_known = matches!(instance.outcome.get(), Outcome::Rendered | Outcome::Waiting);
    is_known.then(|| instance.hooks.lend(|hooks| hooks.len()))
}

pub(super) fn report(instance: &Instance) {
    let cause = "called other hooks than in its last render, so their state is mixed up. Mark each \
                 function that calls a hook `#[hook]`, and the compiler will show where.";
    instance.inbox.report(Severity::Error, instance.props().name(), cause);
}

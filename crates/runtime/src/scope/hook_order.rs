//! In a debug build, notices a change of hooks that the macros could not see.

use super::{Instance, Outcome};
use crate::host::Severity;

/// How many hooks the next render must call, if the last one ran to its end.
pub(super) fn expected_count(instance: &Instance) -> Option<usize> {
    // A server renders a list's stateless rows on one instance.
    let is_known = matches!(instance.outcome.get(), Outcome::Rendered | Outcome::Waiting)
        && !instance.scheduler.is_server();
    is_known.then(|| instance.hooks.lend(|hooks| hooks.len()))
}

pub(super) fn report(instance: &Instance) {
    let cause = "called other hooks than in its last render, so their state is mixed up. Mark each \
                 function that calls a hook `#[hook]`, and the compiler will show where.";
    instance.scheduler.report(Severity::Error, instance.props().name(), cause);
}

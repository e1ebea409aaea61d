//! What is wrong in a piece of GraphQL, and where.

use apollo_compiler::Name;
use apollo_compiler::diagnostic::{Diagnostic, ToCliReport};
use apollo_compiler::parser::SourceSpan;
use apollo_compiler::validation::DiagnosticData;

pub type Result<T> = std::result::Result<T, Vec<Mistake>>;

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub at: Option<SourceSpan>,
    pub message: String,
}

impl Mistake {
    pub fn new(at: Option<SourceSpan>, message: impl Into<String>) -> Self {
        Self { at, message: message.into() }
    }
}

impl From<Diagnostic<'_, DiagnosticData>> for Mistake {
    fn from(diagnostic: Diagnostic<'_, DiagnosticData>) -> Self {
        Self::new(diagnostic.error.location(), diagnostic.error.to_string())
    }
}

pub fn fail<T>(at: &Name, message: impl Into<String>) -> Result<T> {
    Err(vec![Mistake::new(at.location(), message)])
}

/// The end of a message about an unknown name: the nearest known one, if any is near.
pub fn suggestion(unknown: &str, known: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let distance = |name: &str| strsim::osa_distance(&name.to_lowercase(), &unknown.to_lowercase());
    let nearest = known.into_iter().map(|it| (distance(it.as_ref()), it.as_ref().to_owned())).min();
    match nearest {
        Some((distance, name)) if distance <= unknown.len().div_ceil(3) => {
            format!("; did you mean `{name}`?")
        }
        _ => String::new(),
    }
}

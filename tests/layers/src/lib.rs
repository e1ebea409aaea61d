//! Checks that each top-level module of a crate imports only from those before it in a list.
//!
//! A cycle has an import against every possible order, so this rules cycles out too. `lib.rs` comes
//! after all the modules: they may use its re-exports, but nothing that it defines. Items under
//! `#[cfg(test)]` are exempt.

mod modules;
mod paths;

use std::path::Path;

use modules::Crate;

/// What breaks `order`, one line each. `read` gives the text of a file under the crate's `src/`.
pub fn violations(order: &[&str], read: &dyn Fn(&Path) -> Option<String>) -> Vec<String> {
    let found = Crate::read(read);
    let rank = |module: &str| order.iter().position(|it| *it == module);
    let mut lines = Vec::new();
    for module in found.layers.iter().filter(|it| rank(it).is_none()) {
        lines.push(format!("`{module}` is missing from the order"));
    }
    for (index, module) in order.iter().enumerate() {
        if !found.layers.contains(*module) {
            lines.push(format!("`{module}` is in the order, but is not a module"));
        } else if rank(module) != Some(index) {
            lines.push(format!("`{module}` is in the order twice"));
        }
    }
    for (from, file, import) in &found.imports {
        let problem = match found.layer_of(&import.path) {
            Some(to) if rank(from).zip(rank(&to)).is_none_or(|(from, to)| to <= from) => continue,
            Some(to) => format!("`{to}`, which comes after it"),
            None => "lib.rs, which comes last".into(),
        };
        let (file, line, path) = (file.display(), import.line, import.path.join("::"));
        lines.push(format!("{file}:{line}: `{from}` takes `crate::{path}` from {problem}"));
    }
    lines
}

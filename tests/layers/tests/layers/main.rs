//! The order of each crate's top-level modules. A module may import only from those before it.

mod check;

use std::path::Path;

/// A folder in `crates/`, and its modules.
const ORDERS: &[(&str, &str)] = &[("runtime", "usage visits queue rc_cell weak_list view host scope tree transition page root"), (
    "relay-compiler",
    "site files names mistake introspection source config fragment tree schema values connection
     discovery neighbours project context stitch text check exhaustive lower operation refetch
     persisted emit",
)];

#[test]
fn modules_import_only_from_those_before_them() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../crates");
    let mut report = String::new();
    for (name, order) in ORDERS {
        let read =
            |file: &Path| std::fs::read_to_string(crates.join(name).join("src").join(file)).ok();
        for line in layers::violations(&Vec::from_iter(order.split_whitespace()), &read) {
            report += &format!("\n{name}: {line}");
        }
    }
    assert!(report.is_empty(), "{report}");
}

#[test]
fn only_what_macros_expand_to_names_a_private_module() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../crates");
    let writes_code = |name: &str| name.ends_with("macros") || name.ends_with("-compiler");
    let entries = |folder: &Path| std::fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    let mut paths: Vec<_> = entries(&crates)
        .filter(|path| !writes_code(&path.to_string_lossy()))
        .map(|path| path.join("src"))
        .collect();
    let (mut declarations, mut uses) = (0, Vec::new());
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(entries(&path));
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap_or_default();
        declarations += text.matches("pub mod __private").count();
        // `$crate` is in the body of a macro.
        let is_use = |line: &&str| line.contains("__private::") && !line.contains("$crate::");
        uses.extend(text.lines().filter(is_use).map(|line| format!("{}: {line}", path.display())));
    }
    assert!(declarations > 0, "no source was read");
    assert!(uses.is_empty(), "{uses:#?}");
}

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

//! Workloads for the GraphQL store.

pub const WORKLOADS: &[(&str, usize)] = &[];

pub fn prepare(_name: &str, _size: usize) -> Option<Box<dyn FnOnce()>> {
    None
}

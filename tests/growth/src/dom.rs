//! Workloads for the DOM host and hydration.

pub const WORKLOADS: &[(&str, usize)] = &[];

pub fn prepare(_name: &str, _size: usize) -> Option<Box<dyn FnOnce()>> {
    None
}

//! Workloads for the diff and the scheduler.

pub const WORKLOADS: &[(&str, usize)] = &[];

pub fn prepare(_name: &str, _size: usize) -> Option<Box<dyn FnOnce()>> {
    None
}

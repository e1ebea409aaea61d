//! The core of Hence.

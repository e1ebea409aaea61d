//! What the macros' output does when it runs.

mod components;
mod page;
mod passed;
mod views;

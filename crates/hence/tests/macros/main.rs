//! What the macros' output does when it runs.

mod components;
mod hygiene;
mod page;
mod passed;
mod views;

//! Lets the optimiser drop the parts of the runtime that an app has no use for.
//!
//! Each flag says whether the thread has ever used something. If no code sets it, link-time
//! optimisation sees a constant and removes whatever depends on it. It does not for an atomic.
//!
//! A flag is worth its branches only if it saves 300 bytes; `docs/architecture.md` has the figures.

macro_rules! flags {
    ($($name:ident),+) => {$(
        pub(crate) mod $name {
            use std::cell::Cell;

            thread_local! {
                static IS_USED: Cell<bool> = const { Cell::new(false) };
            }

            #[inline(always)]
            pub fn note() {
                let _ = IS_USED.try_with(|flag| flag.set(true));
            }

            #[inline(always)]
            pub fn is_used() -> bool {
                IS_USED.try_with(Cell::get).unwrap_or(true)
            }
        }
    )+};
}

flags!(boundaries, effects, keys, lists, pages, transitions);

//! The date as a test sees it: it stands still, and moves with the clock behind `sleep`.

use std::cell::Cell;

thread_local! {
    static ELAPSED: Cell<Option<fn() -> f64>> = const { Cell::new(None) };
    static START: Cell<Option<f64>> = const { Cell::new(None) };
}

/// Has this thread's date follow `elapsed`, which gives the milliseconds that a test has let pass.
pub fn follow(elapsed: fn() -> f64) {
    ELAPSED.set(Some(elapsed));
}

/// Lets the next test on this thread start from the real date.
pub fn restart() {
    START.set(None);
}

/// Milliseconds since 1970, where `real` is what the system says.
pub fn date(real: f64) -> f64 {
    let Some(elapsed) = ELAPSED.get() else {
        // A test may read the date before it renders, and its clock must go on from there.
        START.set(Some(real));
        return real;
    };
    let start = START.get().unwrap_or(real);
    START.set(Some(start));
    start + elapsed()
}

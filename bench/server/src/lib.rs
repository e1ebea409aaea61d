//! What the Rust entries of the server measure share. `src/measures/server.js` drives them.

use std::hint::black_box;
use std::io::stdin;
use std::time::Instant;

/// One row of the table.
#[derive(Clone, PartialEq)]
pub struct Row {
    pub id: u32,
    pub label: String,
}

/// The same rows as `react.jsx` makes. Each tenth label needs escaping.
fn rows(count: u32) -> Vec<Row> {
    let label = |id| format!("pretty {} table {id}", if id % 10 == 0 { "<&>" } else { "red" });
    (1..=count).map(|id| Row { id, label: label(id) }).collect()
}

/// Answers each line `<rows> <renders>` with the milliseconds that one render took, or with the
/// HTML if `renders` is 0. The rows are leaked, so that every entry can borrow them.
pub fn serve(render: impl Fn(&'static [Row]) -> String) {
    for line in stdin().lines().map_while(Result::ok) {
        let numbers: Vec<u32> = line.split(' ').filter_map(|word| word.parse().ok()).collect();
        let [count, renders] = numbers[..] else { panic!("expected two numbers, got {line:?}") };
        let rows = &*rows(count).leak();
        if renders == 0 {
            println!("{}", render(rows));
            continue;
        }
        let start = Instant::now();
        for _ in 0..renders {
            black_box(render(black_box(rows)));
        }
        println!("{}", start.elapsed().as_secs_f64() * 1e3 / f64::from(renders));
    }
}

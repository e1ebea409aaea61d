//! The benchmark as bar charts. Each is a table too, so it needs no other text equivalent.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use hence::prelude::*;
use serde::Deserialize;

use super::layout::tabbed;

/// A figure for each entry of the benchmark.
type Figures = BTreeMap<String, f64>;

/// What `cargo xtask bench --summary` writes.
#[derive(Deserialize)]
struct Results {
    machine: Machine,
    script: Figures,
    paint: Figures,
    size: Figures,
    memory: Figures,
    startup: Figures,
}

#[derive(Deserialize)]
struct Machine {
    chromium: String,
    cpu: String,
    cores: u32,
}

pub fn section() -> Result<Element> {
    let Results { machine, script, paint, size, memory, startup } =
        serde_json::from_str(include_str!("../../../bench/results.json"))
            .context("bench/results.json is not a summary of the benchmark")?;
    let charts = [
        ("Script time", "Script time of the nine operations, summed", "\u{a0}ms", script),
        ("Click to paint", "From a click to its frame, as a multiple of plain JS", "×", paint),
        ("Size", "The wasm and JavaScript of the page, with brotli", "\u{a0}KB", size),
        ("Memory", "Memory with 1,000 rows", "\u{a0}KB", memory),
        ("Start-up", "From the request to the first frame, on an empty cache", "\u{a0}ms", startup),
    ];
    let charts =
        charts.map(|(name, caption, unit, figures)| (name.into(), chart(caption, unit, figures)));
    Ok(view! {
        <section id="benchmark" aria-labelledby="benchmark-title">
            <h2 id="benchmark-title">"Benchmark"</h2>
            <p class="lead">
                "The keyed table of js-framework-benchmark: creating, updating, swapping and \
                 clearing up to 10,000 rows. The other entries are our own versions."
            </p>
            <div class="card charts">{tabbed("Measure", charts.into())}</div>
            <p class="note">
                "Measured in headless Chromium " {machine.chromium} ", on " {machine.cores}
                " cores of " {machine.cpu} ". Times are medians and vary between runs, so read a \
                 small difference as a tie. The method and the spreads are in "
                <code>"docs/performance.md"</code> "."
            </p>
        </section>
    })
}

fn chart(caption: &str, unit: &str, figures: Figures) -> Element {
    let mut figures: Vec<_> = figures.into_iter().collect();
    figures.sort_by(|(_, a), (_, b)| a.total_cmp(b));
    let greatest = figures.last().map_or(1.0, |(_, value)| *value);
    let rows = figures.iter().map(|(entry, value)| {
        view! {
            <tr class:ours={entry == "hence"}>
                <th scope="row">{name(entry)}</th>
                <td>
                    <span class="length" style:--share=format!("{:.4}", value / greatest)></span>
                    {figure(*value)} {unit}
                </td>
            </tr>
        }
    });
    view! {
        <table class="chart">
            <caption>{caption} ". Lower is better."</caption>
            <tbody>{rows}</tbody>
        </table>
    }
}

fn name(entry: &str) -> String {
    if entry == "plain" {
        return "Plain JS".into();
    }
    let mut letters = entry.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// Three significant digits, as the benchmark prints them, or all those before the point.
fn figure(value: f64) -> String {
    let whole = value.round() as u64;
    match value {
        999.5.. => format!("{},{:03}", whole / 1000, whole % 1000),
        100.0.. => whole.to_string(),
        10.0.. => format!("{value:.1}"),
        _ => format!("{value:.2}"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn figures_are_rounded_and_grouped() {
        let figures = [1.0, 26.24, 210.4, 999.7, 6011.0].map(super::figure);
        assert_eq!(figures, ["1.00", "26.2", "210", "1,000", "6,011"]);
    }
}

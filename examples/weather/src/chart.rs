//! The week's highs and lows as two lines, with a point under each day.

use std::rc::Rc;

use hence::prelude::*;

use crate::forecast::{Forecast, whole};

const WIDTH: usize = 350;
const HEIGHT: f64 = 110.0;
/// Room for the labels above and below.
const MARGIN: f64 = 22.0;

#[component]
pub fn Chart(forecast: Rc<Forecast>) -> Element {
    let (highs, lows): (Vec<_>, Vec<_>) = forecast.days().map(|day| (day.high, day.low)).unzip();
    let scale = Scale::fit(highs.iter().chain(&lows));
    let line = |class: &'static str, temperatures: &[Option<f64>], label_offset: i32| {
        let points = scale.place(temperatures);
        let marks = points.iter().zip(temperatures).filter_map(|(&point, &temperature)| {
            let (x, y) = point?;
            Some(view! {
                <circle cx=x cy=y r="2.5"/>
                <text x=x y={y + label_offset}>{whole(temperature, "°")}</text>
            })
        });
        view! { <g class=class><path d=path(&points)/>{marks}</g> }
    };
    view! {
        <svg class="chart" viewBox=format!("0 0 {WIDTH} {HEIGHT}") role="img" aria-label="Chart of highs and lows">
            {line("highs", &highs, -8)}
            {line("lows", &lows, 18)}
        </svg>
    }
}

type Point = (usize, i32);

struct Scale {
    middle: f64,
    range: f64,
}

impl Scale {
    fn fit<'a>(temperatures: impl Iterator<Item = &'a Option<f64>>) -> Self {
        let ends = |(low, high): (f64, f64), next: &f64| (low.min(*next), high.max(*next));
        let (low, high) = temperatures.flatten().fold((f64::MAX, f64::MIN), ends);
        // A week that hardly varies should look flat.
        Self { middle: low.midpoint(high), range: (high - low).max(8.0) }
    }

    fn place(&self, temperatures: &[Option<f64>]) -> Vec<Option<Point>> {
        let place = |(day, temperature): (usize, &Option<f64>)| {
            let x = WIDTH * (2 * day + 1) / (2 * temperatures.len());
            let rise = ((*temperature)? - self.middle) / self.range * (HEIGHT - 2.0 * MARGIN);
            Some((x, (HEIGHT / 2.0 - rise).round() as i32))
        };
        temperatures.iter().enumerate().map(place).collect()
    }
}

/// A line through the points, with a gap wherever one is missing.
fn path(points: &[Option<Point>]) -> String {
    let mut path = String::new();
    for run in points.split(Option::is_none) {
        for (index, (x, y)) in run.iter().flatten().enumerate() {
            path += &format!("{}{x} {y}", if index == 0 { 'M' } else { 'L' });
        }
    }
    path
}

#[cfg(test)]
mod tests {
    use hence_testing::test;

    use super::*;

    fn draw(temperatures: &[Option<f64>]) -> String {
        path(&Scale::fit(temperatures.iter()).place(temperatures))
    }

    #[test]
    fn the_extremes_touch_the_margins_and_a_missing_day_is_a_gap() {
        let week = [Some(-10.0), Some(10.0), None, Some(0.0), Some(0.0)];
        assert_eq!(draw(&week), "M35 88L105 22M245 55L315 55");
    }

    #[test]
    fn a_flat_week_is_centred_and_an_empty_one_is_blank() {
        assert_eq!(draw(&[Some(5.0), Some(5.0)]), "M87 55L262 55");
        assert_eq!(draw(&[None, None]), "");
        assert_eq!(draw(&[]), "");
    }
}

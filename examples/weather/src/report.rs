//! One place's weather, now and for the week.

use std::rc::Rc;

use hence::prelude::*;

use crate::chart::Chart;
use crate::forecast::{Forecast, weekday, whole};
use crate::service::Place;
use crate::sky;

#[component]
pub fn Report(place: Rc<Place>, forecast: Rc<Forecast>) -> Element {
    let now = &forecast.current;
    let days = forecast.days().enumerate().map(|(index, day)| {
        let name = if index == 0 { "Today" } else { weekday(day.date).unwrap_or(day.date) };
        view! {
            <li title=sky::describe(day.code)>
                <time datetime=day.date>{name}</time>
                <Icon name=sky::icon(day.code, false)/>
                <span class="unseen">
                    ": " {sky::describe(day.code)} ", high " {whole(day.high, "°")} ", low "
                    {whole(day.low, "°")} ", chance of precipitation "
                </span>
                <span class="rain">{whole(day.precipitation_chance, "%")}</span>
            </li>
        }
    });
    view! {
        <article class="card report">
            <hgroup>
                <h2>{&place.name}</h2>
                <p class="quiet">{place.region()}</p>
            </hgroup>
            <div class="now">
                <Icon name=sky::icon(now.weather_code, now.is_day == Some(0))/>
                <p>
                    <strong data-testid="temperature">{whole(now.temperature_2m, "°C")}</strong>
                    {sky::describe(now.weather_code)}
                </p>
                <dl>
                    <dt>"Feels like"</dt>
                    <dd>{whole(now.apparent_temperature, "°C")}</dd>
                    <dt>"Humidity"</dt>
                    <dd>{whole(now.relative_humidity_2m, "%")}</dd>
                    <dt>"Wind"</dt>
                    <dd>{whole(now.wind_speed_10m, " km/h")}</dd>
                </dl>
            </div>
            <ol class="week" aria-label="Forecast">{days}</ol>
            <Chart forecast=forecast.clone()/>
            <p class="quiet">"Each day's chance of rain or snow, then its high and low."</p>
        </article>
    }
}

#[component]
fn Icon(name: &'static str) -> Element {
    view! {
        <svg class="icon" viewBox="0 0 32 32" aria-hidden="true">
            <use href=["./icons.svg#", name].concat()/>
        </svg>
    }
}

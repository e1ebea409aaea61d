//! What the page knows, and how each action changes it.

use std::rc::Rc;
use std::time::Duration;

use hence::Update;
use hence::fetch::FetchError;

use crate::forecast::Forecast;
use crate::service::{Place, Source};

/// How long typing must pause before it searches.
pub const PAUSE: Duration = Duration::from_millis(400);

/// Every future has this name, so each cancels the last and no old answer can arrive.
const NEXT_STEP: &str = "next step";

#[derive(Clone, Default)]
pub struct State {
    pub text: String,
    pub source: Source,
    /// What the last search found.
    pub places: Vec<Rc<Place>>,
    pub chosen: Option<usize>,
    pub status: Status,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Idle,
    Loading,
    NoMatch(String),
    Loaded(Rc<Place>, Rc<Forecast>),
    Failed(FetchError),
}

pub enum Action {
    Type(String),
    Suggest(&'static str),
    Search,
    Found(Result<Vec<Place>, FetchError>),
    Choose(usize),
    Arrived(Rc<Place>, Result<Forecast, FetchError>),
    Use(Source),
    Retry,
}

pub fn reduce(state: &mut State, action: Action) -> Update<Action> {
    match action {
        Action::Type(text) => {
            state.text = text;
            // Retry must now search for the new text.
            state.chosen = None;
            Update::render().latest(NEXT_STEP, async {
                hence::sleep(PAUSE).await;
                Action::Search
            })
        }
        Action::Suggest(name) => {
            state.text = name.into();
            search(state)
        }
        Action::Use(source) => {
            state.source = source;
            search(state)
        }
        Action::Search => search(state),
        Action::Found(Ok(places)) if places.is_empty() => {
            show(state, Status::NoMatch(state.text.trim().into()))
        }
        Action::Found(Ok(places)) => {
            state.places = places.into_iter().map(Rc::new).collect();
            choose(state, 0)
        }
        Action::Choose(index) => choose(state, index),
        Action::Arrived(place, Ok(forecast)) => show(state, Status::Loaded(place, forecast.into())),
        Action::Found(Err(error)) | Action::Arrived(_, Err(error)) => {
            show(state, Status::Failed(error))
        }
        Action::Retry => match state.chosen {
            Some(index) => choose(state, index),
            None => search(state),
        },
    }
}

fn search(state: &mut State) -> Update<Action> {
    state.places.clear();
    state.chosen = None;
    let (source, name) = (state.source, state.text.trim().to_owned());
    if name.is_empty() {
        return show(state, Status::Idle).cancel(NEXT_STEP);
    }
    let found = async move { Action::Found(source.search(&name).await) };
    show(state, Status::Loading).latest(NEXT_STEP, found)
}

fn choose(state: &mut State, index: usize) -> Update<Action> {
    let Some(place) = state.places.get(index).cloned() else { return Update::skip() };
    state.chosen = Some(index);
    let source = state.source;
    show(state, Status::Loading).latest(NEXT_STEP, async move {
        let forecast = source.forecast(&place).await;
        Action::Arrived(place, forecast)
    })
}

fn show(state: &mut State, status: Status) -> Update<Action> {
    state.status = status;
    Update::render()
}

#[cfg(test)]
mod tests {
    use hence_testing::test;

    use super::*;

    #[test]
    fn a_search_loads_unless_the_text_is_blank() {
        for (text, status, requests) in [(" Oslo", Status::Loading, 1), (" ", Status::Idle, 0)] {
            let mut state = State { text: text.into(), ..State::default() };
            assert_eq!(reduce(&mut state, Action::Search).into_futures().len(), requests);
            assert_eq!(state.status, status);
        }
    }

    #[test]
    fn choosing_a_place_that_has_gone_does_nothing() {
        let update = reduce(&mut State::default(), Action::Choose(2));
        assert!(!update.renders() && !update.has_effects());
    }
}

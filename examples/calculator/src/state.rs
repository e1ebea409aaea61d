//! The calculator's state, and what each key does to it.

use hence::Update;

use crate::expression::{Expression, Operator};
use crate::number::{Fault, MAX_DIGITS, Number};

#[derive(Clone, Default)]
pub struct State {
    expression: Expression,
    /// What equals gave, until the next key.
    outcome: Option<Result<Number, Fault>>,
    /// The last key did not fit in its number.
    is_full: bool,
}

#[derive(Clone, Copy)]
pub enum Action {
    Digit(char),
    Point,
    Operator(Operator),
    Equals,
    Backspace,
    Clear,
}

pub fn reduce(state: &mut State, action: Action) -> Update<Action> {
    if let (Some(Ok(_)), Action::Equals) = (state.outcome, action) {
        return Update::skip();
    }
    match (state.outcome.take(), action) {
        // Backspace takes back the equals, so that the formula can be mended.
        (Some(_), Action::Backspace) => return Update::render(),
        (Some(Ok(result)), Action::Operator(_)) => {
            state.expression = Expression::starting_from(result)
        }
        (Some(_), _) => *state = State::default(),
        (None, _) => state.is_full = false,
    }
    match action {
        Action::Digit(digit) => state.is_full = !state.expression.type_in(digit),
        Action::Point => state.is_full = !state.expression.type_in('.'),
        Action::Operator(operator) => state.expression.push(operator),
        Action::Equals if state.expression.is_empty() => {}
        Action::Equals => {
            state.expression.finish();
            state.outcome = Some(state.expression.evaluate());
        }
        Action::Backspace => state.expression.backspace(),
        Action::Clear => *state = State::default(),
    }
    Update::render()
}

impl State {
    pub fn display(&self) -> String {
        match self.outcome {
            None => self.expression.entry(),
            Some(Ok(result)) => result.to_text(),
            Some(Err(fault)) => fault.message().into(),
        }
    }

    pub fn formula(&self) -> String {
        self.expression.text() + if self.outcome.is_some() { " =" } else { "" }
    }

    pub fn notice(&self) -> Option<String> {
        self.is_full.then(|| format!("At most {MAX_DIGITS} digits"))
    }

    pub fn result(&self) -> Option<String> {
        self.outcome?.ok().map(Number::to_text)
    }

    pub fn has_failed(&self) -> bool {
        matches!(self.outcome, Some(Err(_)))
    }

    pub fn is_blank(&self) -> bool {
        self.expression.is_empty()
    }
}

#[cfg(test)]
mod tests;

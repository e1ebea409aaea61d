//! The keypad's buttons and the keyboard's keys, as actions.

use crate::expression::Operator::{Add, Divide, Multiply, Subtract};
use crate::state::Action::{self, Backspace, Clear, Digit, Equals, Operator, Point};

pub struct Key {
    pub id: &'static str,
    pub face: &'static str,
    pub action: Action,
}

impl Key {
    /// What a screen reader says in place of a symbol.
    pub fn spoken_name(&self) -> Option<&'static str> {
        (!matches!(self.action, Digit(_) | Clear)).then_some(self.id)
    }
}

const fn key(id: &'static str, face: &'static str, action: Action) -> Key {
    Key { id, face, action }
}

/// Row by row.
pub static KEYPAD: [Key; 18] = [
    key("clear", "Clear", Clear),
    key("backspace", "⌫", Backspace),
    key("divide", "÷", Operator(Divide)),
    key("seven", "7", Digit('7')),
    key("eight", "8", Digit('8')),
    key("nine", "9", Digit('9')),
    key("multiply", "×", Operator(Multiply)),
    key("four", "4", Digit('4')),
    key("five", "5", Digit('5')),
    key("six", "6", Digit('6')),
    key("subtract", "−", Operator(Subtract)),
    key("one", "1", Digit('1')),
    key("two", "2", Digit('2')),
    key("three", "3", Digit('3')),
    key("add", "+", Operator(Add)),
    key("zero", "0", Digit('0')),
    key("decimal", ".", Point),
    key("equals", "=", Equals),
];

/// What a keyboard event's `key` does, if anything.
pub fn action_for(key: &str) -> Option<Action> {
    let face = match key {
        "Escape" | "Delete" => "Clear",
        "Backspace" => "⌫",
        "/" | ":" => "÷",
        "*" | "x" | "X" => "×",
        "-" => "−",
        // The number pad's decimal key, in many countries.
        "," => ".",
        "Enter" => "=",
        face => face,
    };
    KEYPAD.iter().find(|key| key.face == face).map(|key| key.action)
}

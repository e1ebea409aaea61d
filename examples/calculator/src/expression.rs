//! A formula, in a type that cannot hold two operators in a row.

use crate::number::{Fault, MAX_DIGITS, Number};

#[derive(Clone, Copy)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone)]
enum Operand {
    /// Kept as text, because `1.` and `1.0` are steps on the way to `1.05`.
    Typed(String),
    /// The last result, with the digits that the display had no room for.
    Carried(Number),
}

#[derive(Clone, Default)]
pub struct Expression {
    /// Each finished operand, and the operator after it.
    terms: Vec<(Operand, Operator)>,
    /// `None` at the start, and straight after an operator.
    last: Option<Operand>,
}

impl Operator {
    fn symbol(self) -> &'static str {
        match self {
            Self::Add => " +",
            Self::Subtract => " −",
            Self::Multiply => " ×",
            Self::Divide => " ÷",
        }
    }
}

impl Operand {
    fn value(&self) -> Number {
        match self {
            Self::Typed(entry) => Number::from_entry(entry),
            Self::Carried(number) => *number,
        }
    }

    fn text(&self) -> String {
        match self {
            Self::Typed(entry) => entry.clone(),
            Self::Carried(number) => number.to_text(),
        }
    }
}

impl Expression {
    pub fn starting_from(result: Number) -> Self {
        Self { terms: Vec::new(), last: Some(Operand::Carried(result)) }
    }

    pub fn is_empty(&self) -> bool {
        self.terms.is_empty() && self.last.is_none()
    }

    /// Adds a digit or a dot to the last number. Returns `false` if that has no room for it.
    pub fn type_in(&mut self, sign: char) -> bool {
        let mut entry = match self.last.take() {
            Some(Operand::Typed(entry)) => entry,
            _ => String::from("0"),
        };
        let has_room = entry.bytes().filter(u8::is_ascii_digit).count() < MAX_DIGITS as usize;
        if entry == "0" && sign != '.' {
            entry.clear();
        }
        if has_room && !(sign == '.' && entry.contains('.')) {
            entry.push(sign);
        }
        self.last = Some(Operand::Typed(entry));
        has_room
    }

    /// Adds an operator, in place of one that has no number after it. At the start it follows 0.
    pub fn push(&mut self, operator: Operator) {
        let operand = self.take_last_operand();
        self.terms.push((operand, operator));
    }

    /// Drops an operator or a dot that has nothing after it.
    pub fn finish(&mut self) {
        self.last = Some(self.take_last_operand());
    }

    fn take_last_operand(&mut self) -> Operand {
        let mut operand = (self.last.take())
            .or_else(|| Some(self.terms.pop()?.0))
            .unwrap_or_else(|| Operand::Typed("0".into()));
        if let Operand::Typed(entry) = &mut operand
            && entry.ends_with('.')
        {
            entry.pop();
        }
        operand
    }

    /// Takes back the last digit, dot, operator or carried result.
    pub fn backspace(&mut self) {
        match &mut self.last {
            Some(Operand::Typed(entry)) if entry.len() > 1 => _ = entry.pop(),
            Some(_) => self.last = None,
            None => self.last = self.terms.pop().map(|(operand, _)| operand),
        }
    }

    /// Multiplies and divides before it adds and subtracts.
    pub fn evaluate(&self) -> Result<Number, Fault> {
        let mut operands = self.operands().map(Operand::value);
        let (mut sum, mut product) = (Number::ZERO, operands.next().unwrap_or(Number::ZERO));
        for ((_, operator), operand) in self.terms.iter().zip(operands) {
            (sum, product) = match operator {
                Operator::Add => (sum.plus(product), operand),
                Operator::Subtract => (sum.plus(product), operand.negated()),
                Operator::Multiply => (sum, product.times(operand)),
                Operator::Divide => (sum, product.divided_by(operand)?),
            };
        }
        sum.plus(product).within_range()
    }

    /// The number that was entered last.
    pub fn entry(&self) -> String {
        self.operands().next_back().map_or_else(|| "0".into(), Operand::text)
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for (index, operand) in self.operands().enumerate() {
            text += if index > 0 { " " } else { "" };
            text += &operand.text();
            text += self.terms.get(index).map_or("", |(_, operator)| operator.symbol());
        }
        text
    }

    fn operands(&self) -> impl DoubleEndedIterator<Item = &Operand> {
        self.terms.iter().map(|(operand, _)| operand).chain(&self.last)
    }
}

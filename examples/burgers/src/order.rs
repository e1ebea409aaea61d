//! The order and its reducer.

use crate::menu::Item;

/// The most items in one order.
pub const ITEM_LIMIT: usize = 99;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// Tells two of the same item apart.
    pub id: u32,
    pub item: Item,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Order {
    /// In the sequence they were added.
    pub lines: Vec<Line>,
    pub is_placed: bool,
    next_id: u32,
}

impl Order {
    pub fn items(&self) -> Vec<Item> {
        self.lines.iter().map(|line| line.item).collect()
    }

    pub fn is_full(&self) -> bool {
        self.lines.len() >= ITEM_LIMIT
    }
}

pub enum Action {
    Add(Item),
    Remove(u32),
    Place,
    StartAgain,
}

pub fn reduce(order: &mut Order, action: Action) {
    match action {
        Action::StartAgain => *order = Order::default(),
        _ if order.is_placed => {}
        Action::Add(_) if order.is_full() => {}
        Action::Add(item) => {
            order.lines.push(Line { id: order.next_id, item });
            order.next_id += 1;
        }
        Action::Remove(id) => order.lines.retain(|line| line.id != id),
        Action::Place => order.is_placed = !order.lines.is_empty(),
    }
}

#[cfg(test)]
mod tests;

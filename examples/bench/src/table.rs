//! The table's state, and every way that it changes.

use std::rc::Rc;

use hence::Update;

use crate::labels::label;

#[derive(Clone)]
pub struct Row {
    pub id: u32,
    pub label: Rc<str>,
}

#[derive(Clone)]
pub struct Table {
    pub rows: Vec<Row>,
    pub selected: Option<u32>,
    last_id: u32,
    random: fastrand::Rng,
}

#[derive(Clone, Copy)]
pub enum Action {
    Create(u32),
    Append(u32),
    Update,
    Clear,
    Swap,
    Select(u32),
    Remove(u32),
}

impl Table {
    pub fn new(seed: u64) -> Self {
        Self {
            rows: Vec::new(),
            selected: None,
            last_id: 0,
            random: fastrand::Rng::with_seed(seed),
        }
    }

    fn append(&mut self, count: u32) {
        for _ in 0..count {
            self.last_id += 1;
            self.rows.push(Row { id: self.last_id, label: label(&mut self.random) });
        }
    }
}

pub fn reduce(table: &mut Table, action: Action) -> Update<Action> {
    match action {
        Action::Create(count) => {
            table.rows.clear();
            table.append(count);
        }
        Action::Append(count) => table.append(count),
        Action::Update => {
            for row in table.rows.iter_mut().step_by(10) {
                row.label = (String::from(&*row.label) + " !!!").into();
            }
        }
        Action::Clear => table.rows.clear(),
        Action::Swap if table.rows.len() > 998 => table.rows.swap(1, 998),
        Action::Swap => return Update::skip(),
        Action::Select(id) => table.selected = Some(id),
        Action::Remove(id) => table.rows.retain(|row| row.id != id),
    }
    Update::render()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(actions: &[Action]) -> Table {
        let mut table = Table::new(1);
        for &action in actions {
            assert!(reduce(&mut table, action).renders());
        }
        table
    }

    fn ids(table: &Table) -> Vec<u32> {
        table.rows.iter().map(|row| row.id).collect()
    }

    #[test]
    fn ids_are_never_used_again() {
        let table = after(&[Action::Create(2), Action::Create(2), Action::Append(1)]);
        assert_eq!(ids(&table), [3, 4, 5]);
    }

    #[test]
    fn update_marks_every_tenth_label() {
        let table = after(&[Action::Create(21), Action::Update]);
        let marked = table.rows.iter().filter(|row| row.label.ends_with(" !!!"));
        assert_eq!(marked.map(|row| row.id).collect::<Vec<_>>(), [1, 11, 21]);
    }

    #[test]
    fn swap_needs_999_rows() {
        let table = after(&[Action::Create(999), Action::Swap]);
        assert_eq!((table.rows[1].id, table.rows[998].id), (999, 2));
        assert!(!reduce(&mut after(&[Action::Create(998)]), Action::Swap).renders());
    }

    #[test]
    fn remove_takes_one_row() {
        assert_eq!(ids(&after(&[Action::Create(3), Action::Remove(2)])), [1, 3]);
    }
}

//! The notes and the draft, and what each action does to them.

use hence::Update;

#[derive(Clone, Default)]
pub struct Notebook {
    pub draft: String,
    pub notes: Vec<Note>,
    next_id: u32,
}

#[derive(Clone)]
pub struct Note {
    /// Its key: two notes may have the same text.
    pub id: u32,
    pub text: String,
}

pub enum Action {
    Type(String),
    Add,
    Remove(u32),
}

impl Notebook {
    pub fn new(texts: Vec<String>) -> Self {
        let mut notebook = Self::default();
        texts.iter().for_each(|text| notebook.add(text));
        notebook
    }

    fn add(&mut self, text: &str) {
        let text = text.trim();
        if !text.is_empty() {
            self.notes.push(Note { id: self.next_id, text: text.into() });
            self.next_id += 1;
        }
    }
}

pub fn reduce(notebook: &mut Notebook, action: Action) -> Update<Action> {
    match action {
        Action::Type(draft) => notebook.draft = draft,
        Action::Add => {
            let draft = std::mem::take(&mut notebook.draft);
            notebook.add(&draft);
        }
        Action::Remove(id) => notebook.notes.retain(|note| note.id != id),
    }
    Update::render()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(actions: impl IntoIterator<Item = Action>) -> Vec<(u32, String)> {
        let mut notebook = Notebook::new(vec!["Milk".into()]);
        for action in actions {
            assert!(reduce(&mut notebook, action).renders());
        }
        notebook.notes.into_iter().map(|note| (note.id, note.text)).collect()
    }

    #[test]
    fn adds_the_draft_once_and_trimmed() {
        let notes = after([Action::Type(" Eggs ".into()), Action::Add, Action::Add]);
        assert_eq!(notes, [(0, "Milk".into()), (1, "Eggs".into())]);
    }

    #[test]
    fn never_uses_an_id_again() {
        let notes = after([Action::Remove(0), Action::Type("Milk".into()), Action::Add]);
        assert_eq!(notes, [(1, "Milk".into())]);
    }
}

//! The history of one request to a server: a fixed address, and the answer to it.

use std::any::Any;
use std::cell::RefCell;

use super::{Answer, Backend};

pub(super) struct Request {
    address: String,
    answer: RefCell<Answer>,
}

impl Request {
    pub fn new(address: &str) -> Self {
        Self { address: address.into(), answer: RefCell::new(Answer::Page) }
    }
}

impl Backend for Request {
    fn address(&self) -> String {
        self.address.clone()
    }

    fn navigate(&self, address: &str, _replaces: bool, _scrolls: bool) {
        self.set_answer(Answer::Redirect { to: address.into(), is_permanent: false });
    }

    fn go(&self, _steps: i32) {}

    fn listen(&self, _listener: Box<dyn Fn()>) -> Box<dyn Any> {
        Box::new(())
    }

    /// The first redirect stands, and outranks a 404.
    fn set_answer(&self, answer: Answer) {
        if !matches!(*self.answer.borrow(), Answer::Redirect { .. }) {
            self.answer.replace(answer);
        }
    }

    fn answer(&self) -> Answer {
        self.answer.borrow().clone()
    }
}

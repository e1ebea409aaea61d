//! One provider's downloads.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::task::Poll;

use hence_runtime::scope::{Scope, Task};

use crate::{Catalogue, CatalogueError};

type Outcome = Result<Catalogue, CatalogueError>;

#[derive(Default)]
pub struct Loader(RefCell<Vec<Load>>);

struct Load {
    remote: Catalogue,
    outcome: Rc<OnceCell<Outcome>>,
    _task: Task,
}

impl Loader {
    /// The translations of `catalogue`. If they must be fetched, `scope` renders when that ends.
    pub fn get(&self, scope: &Scope, catalogue: &Catalogue) -> Poll<Outcome> {
        if let Some(load) = self.0.borrow().iter().find(|it| it.remote == *catalogue) {
            return load.outcome.get().cloned().map_or(Poll::Pending, Poll::Ready);
        }
        let Some(download) = catalogue.download() else {
            return Poll::Ready(Ok(catalogue.clone()));
        };
        let outcome = Rc::new(OnceCell::new());
        let (sender, owner) = (outcome.clone(), scope.clone());
        let task = scope.spawn(async move {
            let outcome = download.await;
            if let Err(error) = &outcome {
                owner.report_error(&error.0);
            }
            _ = sender.set(outcome);
            owner.request_render();
        });
        self.0.borrow_mut().push(Load { remote: catalogue.clone(), outcome, _task: task });
        Poll::Pending
    }

    /// Has what failed fetched again when it is next needed.
    pub fn forget_failures(&self) {
        self.0.borrow_mut().retain(|load| !matches!(load.outcome.get(), Some(Err(_))));
    }
}

//! One provider's downloads.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use hence_intl_syntax::catalogue::SIZE_LIMIT;
use hence_runtime::scope::{Scope, Task};

use crate::service::TIMEOUT_MS;
use crate::{Catalogue, CatalogueError};

#[derive(Default)]
pub struct Loader(RefCell<Vec<Load>>);

struct Load {
    remote: Catalogue,
    outcome: Rc<OnceCell<Result<Catalogue, CatalogueError>>>,
    _task: Task,
}

impl Loader {
    /// Replaces `catalogue` with what was fetched. If it is pending, `scope` renders when that ends.
    pub fn poll(
        &self,
        scope: &Scope,
        catalogue: &mut Catalogue,
        url: &'static str,
        retries: bool,
    ) -> Poll<Result<(), CatalogueError>> {
        let mut loads = self.0.borrow_mut();
        if retries {
            loads.retain(|it| it.remote != *catalogue || !matches!(it.outcome.get(), Some(Err(_))));
        }
        if let Some(load) = loads.iter().find(|it| it.remote == *catalogue) {
            let Some(outcome) = load.outcome.get().cloned() else { return Poll::Pending };
            return Poll::Ready(outcome.map(|loaded| *catalogue = loaded));
        }
        let outcome = Rc::new(OnceCell::new());
        let (sender, owner, remote) = (outcome.clone(), scope.clone(), catalogue.clone());
        let task = scope.spawn(async move {
            let outcome = download(remote.locale(), url).await;
            if let Err(error) = &outcome {
                owner.report_error(&error.0);
            }
            _ = sender.set(outcome);
            owner.request_render();
        });
        loads.push(Load { remote: catalogue.clone(), outcome, _task: task });
        Poll::Pending
    }
}

async fn download(locale: &str, url: &str) -> Result<Catalogue, CatalogueError> {
    let timeout = Duration::from_millis(TIMEOUT_MS.into());
    let file = hence_fetch::get(url).limit(SIZE_LIMIT).timeout(timeout).bytes().await;
    file.map_err(|error| error.to_string())
        .and_then(|file| Catalogue::parse(locale, &file).map_err(|error| error.0))
        .map_err(|cause| CatalogueError(format!("the catalogue at {url}: {cause}")))
}

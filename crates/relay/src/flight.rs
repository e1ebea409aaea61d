//! A request that several may wait for.

use std::cell::{Cell, OnceCell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use crate::{FieldErrors, RelayError, steps};

/// How a request ended. After `Ok` the data is in the store, and these errors came with it.
pub(crate) type Outcome = Result<Option<FieldErrors>, RelayError>;

/// Whoever waits drives it, and when the last of them is dropped, so is the request.
pub(crate) struct Flight {
    future: Cell<Option<Pin<Box<dyn Future<Output = Outcome>>>>>,
    pub outcome: OnceCell<Outcome>,
    /// A place for each [`Wait`].
    wakers: RefCell<Vec<Option<Waker>>>,
    /// The place of the one that polled last, whose waker is the only one that the request knows.
    driver: Cell<usize>,
}

impl Flight {
    pub fn new(future: Pin<Box<dyn Future<Output = Outcome>>>) -> Rc<Self> {
        let (outcome, wakers, driver) = Default::default();
        Rc::new(Self { future: Cell::new(Some(future)), outcome, wakers, driver })
    }

    pub fn is_pending(&self) -> bool {
        self.outcome.get().is_none()
    }

    pub fn wait(self: &Rc<Self>) -> Wait {
        let mut wakers = self.wakers.borrow_mut();
        wakers.push(None);
        Wait { flight: self.clone(), place: wakers.len() - 1 }
    }

    fn wake_all(&self) {
        steps::count(self.wakers.borrow().len());
        let wakers: Vec<_> = self.wakers.borrow_mut().iter_mut().filter_map(Option::take).collect();
        wakers.into_iter().for_each(Waker::wake);
    }
}

pub(crate) struct Wait {
    flight: Rc<Flight>,
    place: usize,
}

impl Wait {
    fn set_waker(&self, waker: Option<Waker>) {
        if let Some(place) = self.flight.wakers.borrow_mut().get_mut(self.place) {
            *place = waker;
        }
    }
}

impl Future for Wait {
    type Output = Outcome;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Outcome> {
        let flight = &self.flight;
        if let Some(mut future) = flight.future.take() {
            flight.driver.set(self.place);
            match future.as_mut().poll(context) {
                Poll::Pending => flight.future.set(Some(future)),
                Poll::Ready(outcome) => {
                    drop(flight.outcome.set(outcome));
                    flight.wake_all();
                }
            }
        }
        if let Some(outcome) = flight.outcome.get() {
            return Poll::Ready(outcome.clone());
        }
        self.set_waker(Some(context.waker().clone()));
        Poll::Pending
    }
}

impl Drop for Wait {
    fn drop(&mut self) {
        self.set_waker(None);
        // Another must take over.
        if self.flight.driver.get() == self.place {
            self.flight.wake_all();
        }
    }
}

//! A request that several may wait for.

use std::cell::{Cell, OnceCell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use crate::{FieldErrors, RelayError};

/// How a request ended. After `Ok` the data is in the store, and these errors came with it.
pub(crate) type Outcome = Result<Option<FieldErrors>, RelayError>;

/// Whoever waits drives it, and when the last of them is dropped, so is the request.
pub(crate) struct Flight {
    future: Cell<Option<Pin<Box<dyn Future<Output = Outcome>>>>>,
    pub outcome: OnceCell<Outcome>,
    wakers: RefCell<Vec<Waker>>,
}

impl Flight {
    pub fn new(future: Pin<Box<dyn Future<Output = Outcome>>>) -> Rc<Self> {
        let (outcome, wakers) = Default::default();
        Rc::new(Self { future: Cell::new(Some(future)), outcome, wakers })
    }

    pub fn is_pending(&self) -> bool {
        self.outcome.get().is_none()
    }

    pub fn wait(self: &Rc<Self>) -> Wait {
        Wait(self.clone())
    }

    fn wake_all(&self) {
        self.wakers.take().into_iter().for_each(Waker::wake);
    }
}

pub(crate) struct Wait(Rc<Flight>);

impl Future for Wait {
    type Output = Outcome;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Outcome> {
        let flight = &self.0;
        if let Some(mut future) = flight.future.take() {
            match future.as_mut().poll(context) {
                Poll::Pending => flight.future.set(Some(future)),
                Poll::Ready(outcome) => drop(flight.outcome.set(outcome)),
            }
        }
        if let Some(outcome) = flight.outcome.get() {
            flight.wake_all();
            return Poll::Ready(outcome.clone());
        }
        let mut wakers = flight.wakers.borrow_mut();
        if !wakers.iter().any(|waker| waker.will_wake(context.waker())) {
            wakers.push(context.waker().clone());
        }
        Poll::Pending
    }
}

impl Drop for Wait {
    /// The request may know only this one's waker, so another must take over.
    fn drop(&mut self) {
        self.0.wake_all();
    }
}

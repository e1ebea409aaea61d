//! Runs the table of HTTP cases natively, with no tokio runtime: `fetch-cases <origin> <other>`.

mod cases;

use std::sync::Arc;
use std::task::{Context, Poll, Wake};
use std::thread::{self, Thread};

use hence::fetch::Client;

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

fn main() {
    let origins: Vec<String> = std::env::args().skip(1).collect();
    let client = Client::new().base_url(&format!("{}/fetch/", origins[0])).cookies("visitor=7");
    let mut run = std::pin::pin!(cases::run(&client, &origins[1]));
    let waker = Arc::new(Unpark(thread::current())).into();
    loop {
        match run.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(outcomes) => return println!("{outcomes}"),
            Poll::Pending => thread::park(),
        }
    }
}

//! The browser's `WebSocket`.

use std::cell::{Cell, OnceCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use hence_runtime::scope::is_halted;
use wasm_bindgen::prelude::*;
use web_sys::{CloseEvent, Event, MessageEvent, Url, WebSocket};

use super::{Connector, Socket, SocketEvent};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, milliseconds: f64) -> JsValue;
    #[wasm_bindgen(js_name = clearTimeout)]
    fn clear_timeout(timer: &JsValue);
}

struct BrowserSocket {
    url: Rc<str>,
    report: Rc<dyn Fn(SocketEvent)>,
    /// Called with an event by the socket, and without one by the timer.
    listener: Closure<dyn Fn(Option<Event>)>,
    /// It opens the socket, and after that it is the alarm.
    timer: Cell<JsValue>,
    socket: OnceCell<WebSocket>,
}

pub(super) fn connector(url: &str) -> Connector {
    let url = Rc::<str>::from(url);
    Box::new(move |delay, report| {
        Rc::new_cyclic(|this: &Weak<BrowserSocket>| {
            let this = this.clone();
            let listener = Closure::new(move |event| {
                if let Some(this) = this.upgrade().filter(|_| !is_halted()) {
                    this.handle(event);
                }
            });
            // Pages that lost one server together must not all come back at the same moment.
            let jitter =
                if delay.is_zero() { 0.0 } else { 300.0 + js_sys::Math::random() * 2700.0 };
            let timer = Cell::new(set_timeout(listener.as_ref(), milliseconds(delay) + jitter));
            BrowserSocket { url: url.clone(), report, listener, timer, socket: OnceCell::new() }
        })
    })
}

/// A timer that is any longer fires at once.
fn milliseconds(delay: Duration) -> f64 {
    i32::try_from(delay.as_millis()).unwrap_or(i32::MAX).into()
}

impl BrowserSocket {
    fn handle(&self, event: Option<Event>) {
        let Some(event) = event else {
            if self.socket.get().is_some() {
                (self.report)(SocketEvent::Alarm);
            } else if self.open().is_none() {
                (self.report)(SocketEvent::Closed(4400, ["cannot open ", &self.url].concat()));
            }
            return;
        };
        (self.report)(if let Some(message) = event.dyn_ref::<MessageEvent>() {
            SocketEvent::Message(message.data().as_string().unwrap_or_default())
        } else if let Some(close) = event.dyn_ref::<CloseEvent>() {
            SocketEvent::Closed(close.code(), close.reason())
        } else {
            SocketEvent::Opened
        });
    }

    fn open(&self) -> Option<()> {
        // Browsers before 2024 take neither a relative URL nor `http:`.
        let page = js_sys::Reflect::get(&js_sys::global(), &"location".into()).ok()?;
        let page = js_sys::Reflect::get(&page, &"href".into()).ok()?.as_string()?;
        let url = Url::new_with_base(&self.url, &page).ok()?.href();
        let url = url.strip_prefix("http").map_or(url.clone(), |rest| ["ws", rest].concat());
        self.socket.set(WebSocket::new_with_str(&url, "graphql-transport-ws").ok()?).ok()?;
        self.listen(Some(self.listener.as_ref().unchecked_ref()));
        Some(())
    }

    fn listen(&self, listener: Option<&js_sys::Function>) {
        if let Some(socket) = self.socket.get() {
            socket.set_onopen(listener);
            socket.set_onmessage(listener);
            socket.set_onclose(listener);
        }
    }
}

impl Socket for BrowserSocket {
    fn send(&self, message: &str) {
        // A socket that cannot send is closing, and reports that itself.
        self.socket.get().map(|socket| socket.send_with_str(message));
    }

    fn set_alarm(&self, delay: Duration) {
        clear_timeout(
            &self.timer.replace(set_timeout(self.listener.as_ref(), milliseconds(delay))),
        );
    }

    fn close(&self, code: u16) {
        self.socket.get().map(|socket| socket.close_with_code(code));
    }
}

impl Drop for BrowserSocket {
    fn drop(&mut self) {
        clear_timeout(self.timer.get_mut());
        self.listen(None);
        self.close(1000);
    }
}

//! The platform in a browser: the real DOM, with Hence's own browser host.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence_runtime::host::Host;
use hence_runtime::root::Root;
use js_sys::{Array, Function, Object, Promise, Reflect, Symbol};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::TestEvent;
use crate::driver::Log;
use crate::event::Field;

fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or(JsValue::UNDEFINED)
}

fn set(object: &JsValue, name: &str, value: JsValue) {
    Reflect::set(object, &name.into(), &value).unwrap_throw();
}

fn call(object: &JsValue, method: &str, arguments: &[JsValue]) -> JsValue {
    let function: Function = get(object, method).unchecked_into();
    let result = function.apply(object, &arguments.iter().collect::<Array>());
    result.unwrap_or_else(|error| panic!("{method} threw {error:?}"))
}

fn global(name: &str) -> JsValue {
    get(&js_sys::global(), name)
}

fn create(tag: &str) -> JsValue {
    call(&global("document"), "createElement", &[tag.into()])
}

/// An element, or a text node.
#[derive(Clone, PartialEq)]
pub(crate) struct Dom(JsValue);

impl Dom {
    fn new(node: JsValue) -> Option<Self> {
        node.is_object().then_some(Self(node))
    }

    fn string(&self, property: &str) -> String {
        get(&self.0, property).as_string().unwrap_or_default()
    }

    /// Empty for text.
    pub fn tag(&self) -> String {
        self.string("localName")
    }

    /// A text node's text; empty for an element.
    pub fn data(&self) -> String {
        if get(&self.0, "nodeType") == 3 { self.string("data") } else { String::new() }
    }

    pub fn real_parent(&self) -> Option<Self> {
        Self::new(get(&self.0, "parentElement"))
    }

    pub fn real_children(&self) -> Vec<Self> {
        Array::from(&get(&self.0, "childNodes")).iter().map(Self).collect()
    }

    /// `crates/dom/js/attributes.js` leaves this mark, which an app's own `display: none` lacks.
    pub fn is_hidden_by_runtime(&self) -> bool {
        thread_local! {
            static HIDDEN: Symbol = Symbol::for_("hence.hidden");
        }
        HIDDEN.with(|mark| Reflect::get(&self.0, mark)).is_ok_and(|it| it.is_truthy())
    }

    fn is_in_hidden_content(&self) -> bool {
        self.ancestry().any(|node| node.is_hidden_by_runtime())
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        self.is_element().then(|| call(&self.0, "getAttribute", &[name.into()]))?.as_string()
    }

    pub fn attributes(&self) -> Vec<(String, String)> {
        let attributes = Array::from(&get(&self.0, "attributes"));
        attributes.iter().map(Self).map(|it| (it.string("name"), it.string("value"))).collect()
    }

    pub fn value(&self) -> String {
        self.string("value")
    }

    pub fn set_value(&self, value: &str) {
        set(&self.0, "value", value.into());
    }

    pub fn is_checked(&self) -> bool {
        get(&self.0, "checked").is_truthy()
    }

    pub fn is_selected(&self) -> bool {
        get(&self.0, "selected").is_truthy()
    }

    pub fn chosen_options(&self) -> Vec<Self> {
        self.options().into_iter().filter(Self::is_selected).collect()
    }

    pub fn set_selected(&self, is_selected: bool) {
        set(&self.0, "selected", is_selected.into());
    }
}

type Listener = Closure<dyn Fn(JsValue)>;

pub(crate) struct Page {
    body: Dom,
    container: Dom,
    log: Rc<Log>,
    /// Listeners on the window, by event and by whether they capture.
    listeners: RefCell<Vec<(&'static str, bool, Listener)>>,
    /// The last event that the page itself prevented, so as not to be left.
    held_back: Rc<RefCell<JsValue>>,
}

impl Page {
    pub fn new(log: Rc<Log>) -> Self {
        // A body of its own, which comes first and so is `document.body`, keeps the test runner's
        // output away from queries and portals.
        let (body, container) = (Dom(create("body")), Dom(create("div")));
        call(&body.0, "append", std::slice::from_ref(&container.0));
        call(&get(&global("document"), "head"), "after", std::slice::from_ref(&body.0));
        let page =
            Self { body, container, log, listeners: RefCell::default(), held_back: Rc::default() };
        page.listen_for_errors();
        page.stay_on("click", |target| {
            target.ancestry().find(|it| it.is_link() || it.is_toggle()).filter(Dom::is_link)
        });
        page.stay_on("submit", Some);
        // Content that is out of the document hears nothing of losing the focus.
        for name in ["blur", "focusout"] {
            page.listen(name, true, |event| {
                if Dom(get(&event, "target")).is_in_hidden_content() {
                    call(&event, "stopPropagation", &[]);
                }
            });
        }
        page
    }

    fn listen(&self, event: &'static str, captures: bool, listener: impl Fn(JsValue) + 'static) {
        let listener = Listener::new(listener);
        let arguments = [event.into(), listener.as_ref().clone(), captures.into()];
        call(&js_sys::global(), "addEventListener", &arguments);
        self.listeners.borrow_mut().push((event, captures, listener));
    }

    fn listen_for_errors(&self) {
        let (log, body) = (self.log.clone(), self.body.clone());
        self.listen("error", false, move |event| {
            if get(&global("document"), "body") == body.0 {
                let message = get(&get(&event, "error"), "message").as_string();
                let message = message.unwrap_or_else(|| Dom(event).string("message"));
                log.error(message.trim_start_matches("Hence: ").to_owned());
            }
        });
    }

    /// Logs and prevents an event that would leave the page, by way of what `find` gives.
    fn stay_on(&self, event: &'static str, find: fn(Dom) -> Option<Dom>) {
        let (log, body, held_back) = (self.log.clone(), self.body.clone(), self.held_back.clone());
        self.listen(event, false, move |event| {
            let way_out = find(Dom(get(&event, "target"))).filter(|found| body.contains(found));
            if let Some(way_out) = way_out.filter(|_| get(&event, "defaultPrevented").is_falsy()) {
                log.navigations.borrow_mut().push(way_out.destination());
                call(&event, "preventDefault", &[]);
                held_back.replace(event);
            }
        });
    }

    pub fn open(&self, make_root: impl FnOnce(Rc<dyn Host>) -> Root) -> Root {
        let opened = hence_dom::open_with(&self.container.0, |host, _| make_root(host));
        opened.expect("a new container has no root").1
    }

    pub fn close(&self) {
        for (event, captures, listener) in self.listeners.take() {
            let arguments = [event.into(), listener.as_ref().clone(), captures.into()];
            call(&js_sys::global(), "removeEventListener", &arguments);
        }
        call(&self.body.0, "remove", &[]);
    }

    pub fn body(&self) -> Dom {
        self.body.clone()
    }

    pub fn container(&self) -> Dom {
        self.container.clone()
    }

    pub fn add_portal_target(&self, id: &str) {
        let target = create("div");
        set(&target, "id", id.into());
        call(&self.body.0, "append", &[target]);
    }

    pub fn focused(&self) -> Option<Dom> {
        let active = Dom::new(get(&global("document"), "activeElement"))?;
        (active != self.body && self.body.contains(&active)).then_some(active)
    }

    pub fn focus(&self, element: Option<&Dom>) {
        match (element, self.focused()) {
            (Some(element), _) => _ = call(&element.0, "focus", &[]),
            (None, Some(focused)) => _ = call(&focused.0, "blur", &[]),
            (None, None) => {}
        }
    }

    /// Returns `false` if the event was prevented.
    pub fn dispatch(&self, target: &Dom, event: &TestEvent) -> bool {
        let options: JsValue = Object::new().into();
        set(&options, "composed", true.into());
        let fields = event.fields.iter().map(|(name, value)| match value {
            Field::Text(text) => (name, JsValue::from(text)),
            Field::Number(number) => (name, JsValue::from(*number)),
            Field::Flag(flag) => (name, JsValue::from(*flag)),
        });
        fields.clone().for_each(|(name, value)| set(&options, name, value));
        let class: Function = global(event_class(&event.name)).unchecked_into();
        let real = Reflect::construct(&class, &Array::of2(&(&event.name).into(), &options));
        let real = real.unwrap_throw();
        // Constructors ignore some fields, such as `pageX`.
        for (name, value) in fields.filter(|(name, value)| get(&real, name) != *value) {
            let descriptor = Object::new();
            set(&descriptor, "value", value);
            Object::define_property(real.unchecked_ref::<Object>(), &name.into(), &descriptor);
        }
        call(&target.0, "dispatchEvent", std::slice::from_ref(&real)).is_truthy()
            || *self.held_back.borrow() == real
    }

    pub fn submit(&self, form: &Dom) {
        call(&form.0, "requestSubmit", &[]);
    }

    /// The browser runs its own tasks, while the test waits. It would take the focus from hidden
    /// content only at its next frame, which a test may never wait for.
    pub fn run_task(&self) -> bool {
        let active = Dom::new(get(&global("document"), "activeElement"));
        if let Some(hidden) = active.filter(Dom::is_in_hidden_content) {
            call(&hidden.0, "blur", &[]);
        }
        false
    }
}

fn event_class(name: &str) -> &'static str {
    const CLASSES: [(&[&str], &str); 9] = [
        (&["pointer", "click", "auxclick", "contextmenu"], "PointerEvent"),
        (&["mouse", "dblclick"], "MouseEvent"),
        (&["key"], "KeyboardEvent"),
        (&["input", "beforeinput"], "InputEvent"),
        (&["focus", "blur"], "FocusEvent"),
        (&["composition"], "CompositionEvent"),
        (&["wheel"], "WheelEvent"),
        (&["drag", "drop"], "DragEvent"),
        (&["copy", "cut", "paste"], "ClipboardEvent"),
    ];
    let found = CLASSES.iter().find(|(starts, _)| starts.iter().any(|it| name.starts_with(it)));
    found.map_or("Event", |(_, class)| class)
}

/// Lets the browser work for `limit`. Returns how long that took.
pub(crate) async fn pause(limit: Duration) -> Duration {
    let timeout = Promise::new(&mut |resolve, _| {
        call(&js_sys::global(), "setTimeout", &[resolve.into(), (limit.as_millis() as f64).into()]);
    });
    let _ = JsFuture::from(timeout).await;
    limit
}

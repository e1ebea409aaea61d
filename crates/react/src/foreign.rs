//! A React component in a Rust tree. JavaScript is touched only in effects, so natively, and on a
//! server, it is an empty element.

use std::rc::Rc;

use hence_dom::{Raw, container_of, finish_event, portal_target};
use hence_hooks::{EveryRender, Portal, use_layout_effect, use_node_ref, use_ref, use_state};
use hence_macros::view;
use hence_runtime::Element;
use hence_runtime::scope::Scope;
use wasm_bindgen::JsThreadLocal;
use wasm_bindgen::prelude::*;

use crate::contract;
use crate::passed::Passed;
use crate::stage::{OnStage, Stage};

#[wasm_bindgen(module = "@hence/react/foreign")]
extern "C" {
    #[derive(Clone)]
    type Foreign;

    #[wasm_bindgen(constructor)]
    fn new(
        contract: u32,
        name: &str,
        component: &JsValue,
        slot: &JsValue,
        container: &JsValue,
        stage: Option<Stage>,
        on_event: &Closure<dyn Fn(u32, JsValue, bool) -> JsValue>,
        on_outlet: &Closure<dyn Fn(u32, u32, JsValue, Stage)>,
    ) -> Foreign;
    #[wasm_bindgen(method)]
    fn data(this: &Foreign, name: &str, value: &JsValue);
    #[wasm_bindgen(method)]
    fn refuse(this: &Foreign, name: &str, problem: &JsValue);
    #[wasm_bindgen(method)]
    fn event(this: &Foreign, name: &str, index: u32);
    #[wasm_bindgen(method)]
    fn node(this: &Foreign, name: &str, index: u32);
    #[wasm_bindgen(method)]
    fn commit(this: &Foreign);
    #[wasm_bindgen(method)]
    fn remove(this: &Foreign);
}

type Props = Rc<[(&'static str, Passed)]>;

/// The React component, with the closures that it calls. Dropping this unmounts it.
struct Mounted {
    foreign: Foreign,
    _on_event: Closure<dyn Fn(u32, JsValue, bool) -> JsValue>,
    _on_outlet: Closure<dyn Fn(u32, u32, JsValue, Stage)>,
}

impl Drop for Mounted {
    fn drop(&mut self) {
        self.foreign.remove();
    }
}

/// A place where the React component shows one of its `Element` props.
#[derive(Clone)]
struct Outlet {
    id: u32,
    index: u32,
    node: JsValue,
    stage: Stage,
}

/// The body of an imported component.
pub fn use_foreign(
    name: &'static str,
    component: &'static JsThreadLocal<JsValue>,
    props: Props,
) -> Element {
    let (scope, node, stage) = (Scope::current(), use_node_ref(), Stage::nearest());
    let (outlets, set_outlets) = use_state(Vec::<Outlet>::new);
    let (mounted, latest) = (use_ref(|| None::<Mounted>), use_ref(|| props.clone()));

    use_layout_effect((), move |()| {
        // An `Activity` that hides it undoes this effect too, and it must keep its state then.
        let owner = scope.clone();
        let clean_up = move || {
            if !owner.is_mounted() {
                mounted.set(None);
            }
        };
        if mounted.with(Option::is_some)? {
            return Some(clean_up);
        }
        let slot = node.get()?.raw::<JsValue>()?;
        let (container, outlet_scope) = (container_of(&scope), scope.clone());
        let on_event = Closure::new(move |index: u32, argument, is_urgent| {
            let problem = match latest.get().as_deref().and_then(|it| it.get(index as usize)) {
                Some((_, Passed::Event(call))) => scope.enter(|| call(argument)).err(),
                _ => None,
            };
            if is_urgent {
                finish_event(&scope);
            }
            problem.unwrap_or_default()
        });
        let on_outlet = Closure::new(move |id, index, node: JsValue, stage| {
            set_outlets.update(move |outlets| {
                outlets.retain(|outlet| outlet.id != id);
                outlets.extend((!node.is_null()).then_some(Outlet { id, index, node, stage }));
            });
            // The React component's own effects may measure or focus what is inside.
            finish_event(&outlet_scope);
        });
        let foreign = component.with(|it| {
            Foreign::new(
                contract::VERSION,
                name,
                it,
                &slot,
                &container,
                stage,
                &on_event,
                &on_outlet,
            )
        });
        mounted.set(Some(Mounted { foreign, _on_event: on_event, _on_outlet: on_outlet }));
        Some(clean_up)
    });

    let content = outlets.into_iter().filter_map(|outlet| {
        let (_, Passed::Node(element)) = props.get(outlet.index as usize)? else { return None };
        Some(view! {
            <Portal key=outlet.id to=portal_target(&outlet.node)>
                <OnStage stage=outlet.stage>{element.clone()}</OnStage>
            </Portal>
        })
    });
    let content: Vec<_> = content.collect();

    use_layout_effect(EveryRender, move |_| {
        latest.set(props.clone());
        if let Some(foreign) = mounted.with(|it| Some(it.as_ref()?.foreign.clone())).flatten() {
            pass(&foreign, &props);
        }
    });
    view! { <hence-slot node_ref=node/> {content} }
}

fn pass(foreign: &Foreign, props: &Props) {
    for (index, (name, prop)) in (0..).zip(props.iter()) {
        match prop {
            Passed::Absent => {}
            Passed::Data(value) => match value() {
                Ok(value) => foreign.data(name, &value),
                Err(problem) => foreign.refuse(name, &problem),
            },
            Passed::Event(_) => foreign.event(name, index),
            Passed::Node(_) => foreign.node(name, index),
        }
    }
    foreign.commit();
}

//! The diff's main loop, and its cases for text and components.

use std::rc::Rc;

use super::marks::Lane;
use super::{Id, NONE, Places, Put, ROOT, Step, Tree};
use crate::Element;
use crate::component::{Comparison, Component};
use crate::element::Node;
use crate::host::Place;
use crate::scheduler::Cause;
use crate::scope::Instance;
use crate::usage;

/// How deep components may nest. Past it the root fails, with an error that names the component.
pub const DEPTH_LIMIT: u32 = 2000;

impl Tree {
    /// Applies the queued state changes and marks the components that they affect.
    pub fn absorb_updates(&mut self) {
        if !self.scheduler.has_work() {
            return;
        }
        for instance in self.scheduler.run_changes() {
            if instance.may_render() {
                self.mark(instance.fiber.get(), Lane::Render);
            }
        }
    }

    /// Renders everything that is marked. Returns whether anything was.
    pub fn sweep(&mut self) -> bool {
        let is_marked = self.is_marked(ROOT, Lane::Render);
        self.visit(ROOT, Place { block: NONE, hole: 0, before: NONE });
        while let Some(step) = self.steps.pop() {
            let step = match self.intercept {
                Some(intercept) if usage::transitions::is_used() => intercept(self, step),
                _ => step,
            };
            match step {
                Step::Put(put) => self.put(put),
                Step::Visit(id, place) => self.visit(id, place),
            }
        }
        is_marked
    }

    pub(super) fn compare(&self, id: Id, new: &Element) -> Comparison {
        let fiber = &self[id];
        if fiber.element.key != new.key || id == NONE {
            return Comparison::OtherComponent;
        }
        let is_same = match (&fiber.element.node, &new.node) {
            (Node::Component(old), Node::Component(new)) if !Rc::ptr_eq(old, new) => {
                match new.compare(&**old) {
                    Comparison::Same => {
                        !fiber.instance.as_ref().is_some_and(|it| it.never_skip.get())
                    }
                    Comparison::Interchangeable => true,
                    other => return other,
                }
            }
            (Node::Component(_), Node::Component(_)) => true,
            (Node::Text(old), Node::Text(new)) if !new.is_absent() => old == new,
            (Node::Block(old), Node::Block(new)) if std::ptr::eq(old.template, new.template) => {
                Rc::ptr_eq(old, new)
            }
            (Node::List(old), Node::List(new)) => Rc::ptr_eq(old, new),
            (Node::Portal(old), Node::Portal(new)) => Rc::ptr_eq(old, new),
            _ => return Comparison::OtherComponent,
        };
        if is_same { Comparison::Same } else { Comparison::Changed }
    }

    /// Stores an element and returns the last. A component that is skipped takes its new props
    /// too, which is how a new closure replaces the old one without a render.
    pub(super) fn store(&mut self, id: Id, element: &Element) -> Element {
        let fiber = &mut self[id];
        if let (Some(instance), Node::Component(props)) = (&fiber.instance, &element.node) {
            drop(instance.props.replace(props.clone()));
        }
        std::mem::replace(&mut fiber.element, element.clone())
    }

    fn put(&mut self, Put { parent, index, element, place, .. }: Put) {
        let mut id = self[parent].child(index);
        let comparison = self.compare(id, &element);
        let is_new = comparison == Comparison::OtherComponent;
        if is_new {
            if id != NONE {
                self.remove(&[id]);
                self[parent].set_child(index, NONE);
            }
            if element.is_none() {
                return;
            }
            id = self.allocate();
            self.attach(parent, index, id);
        }
        let old = self.store(id, &element);
        if comparison == Comparison::Same {
            return self.visit(id, place);
        }
        let marked = self.take_mark(id, Lane::Render);
        match (&element.node, &old.node) {
            (Node::Text(text), _) if is_new => self.changes.create_text(id, place, text),
            (Node::Text(text), _) => self.changes.set_text(id, text),
            (Node::Block(new), Node::Block(old)) => self.update_block(id, old, new),
            (Node::Block(new), _) => self.create_block(id, place, new),
            (Node::List(new), Node::List(old)) => {
                self.update_list(id, place, Some(old), new, !marked.is_empty());
            }
            (Node::List(new), _) => self.update_list(id, place, None, new, false),
            (Node::Component(props), _) if is_new => self.mount(id, place, props),
            (Node::Component(_), _) => self.render(id, place, false),
            (Node::Portal(portal), _) if usage::portals::is_used() => {
                self.settle_portal(id, place, &old.node);
                self.push_only_child(id, place, portal.content.clone(), is_new);
            }
            (Node::Portal(_) | Node::Held, _) => {}
        }
    }

    fn visit(&mut self, id: Id, place: Place) {
        if !self.is_marked(id, Lane::Render) {
            return;
        }
        if let Some(instance) = &self[id].instance
            && instance.may_render()
            && !(usage::interruptions::is_used() && self.is_stalled(id))
            && instance.must_render()
        {
            return self.render(id, place, false);
        }
        if usage::portals::is_used() {
            self.settle_portal(id, place, &Node::default());
        }
        let mut places = Places::new(id, place);
        let mut marked = self.take_mark(id, Lane::Render);
        while let Some(index) = self.pop_marked(id, Lane::Render, &mut marked) {
            let child = self[id].child(index);
            if self.is_marked(child, Lane::Render) {
                self.steps.push(Step::Visit(child, places.of(self, index)));
            }
        }
    }

    fn mount(&mut self, id: Id, place: Place, props: &Rc<dyn Component>) {
        let mut owner = self[id].parent;
        while self[owner].instance.is_none() && owner != NONE {
            owner = self[owner].parent;
        }
        let (owner, hole) = (self[owner].instance.as_deref(), [place.block, place.hole]);
        let instance = Instance::new(self.scheduler.clone(), owner, id, hole, props.clone());
        if instance.depth > DEPTH_LIMIT {
            // The whole tree is about to go, so the rest of this sweep does not matter.
            self.steps.clear();
            return self.scheduler.fail(props.name(), "is nested more than 2000 components deep.");
        }
        self[id].instance = Some(instance);
        self.render(id, place, true);
    }

    fn render(&mut self, id: Id, place: Place, is_new: bool) {
        let Some(instance) = self[id].instance.clone() else { return };
        self.take_mark(id, Lane::Render);
        let was_interrupted = instance.is_interrupted();
        let output = self.call(&instance);
        self.finish_render(id, place, &instance, output, is_new, was_interrupted);
    }

    #[inline(always)]
    pub(super) fn finish_render(
        &mut self,
        id: Id,
        place: Place,
        instance: &Rc<Instance>,
        mut output: Element,
        is_new: bool,
        was_interrupted: bool,
    ) {
        self.absorb_updates();
        // A component that sets its own state renders again before its children see anything.
        if instance.needs_render.get() {
            let cause = Cause::keep();
            while instance.needs_render.get() {
                cause.deepen();
                output = self.call(instance);
                self.absorb_updates();
            }
        }
        if instance.is_interrupted() {
            return self.steps.push(Step::Visit(self[id].child(0), place));
        }
        if was_interrupted {
            self.mark_stalled(id);
        }
        if usage::effects::is_used() && instance.has_due_effect() && !self.scheduler.is_server() {
            self.mark(id, Lane::Effects);
        }
        self.push_only_child(id, place, output, is_new);
    }

    fn push_only_child(&mut self, parent: Id, place: Place, element: Element, is_new: bool) {
        let place = Places::new(parent, place).of(self, 0);
        self.steps.push(Step::Put(Put { parent, index: 0, element, place, is_new }));
    }
}

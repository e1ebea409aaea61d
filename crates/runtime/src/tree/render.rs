//! The diff's main loop, and its cases for text and components.

use std::rc::Rc;

use super::marks::Work;
use super::{IN_CONTAINER, Id, NONE, Places, Put, ROOT, Step, Tree};
use crate::host::Place;
use crate::scope::instance::Instance;
use crate::scope::loop_limit::UpdateDepth;
use crate::scope::running;
use crate::usage;
use crate::view::Element;
use crate::view::component::{Comparison, Component};
use crate::view::element::Node;

/// How deep components may nest. Past it the root fails, with an error that names the component.
pub const DEPTH_LIMIT: u32 = 2000;

/// Fails the root if `instance` is past [`DEPTH_LIMIT`], and says whether it is.
#[inline(always)]
pub(crate) fn is_too_deep(instance: &Instance) -> bool {
    let is_too_deep = instance.depth > DEPTH_LIMIT;
    if is_too_deep {
        instance.inbox.fail(instance.props().name(), "is nested more than 2000 components deep.");
    }
    is_too_deep
}

impl Tree {
    /// Applies the queued state changes and marks the components that they affect.
    pub fn absorb_updates(&mut self) {
        if !self.inbox.has_work() {
            return;
        }
        for instance in self.inbox.run_changes() {
            if instance.may_render() {
                self.mark(instance.fiber.get(), Work::Render);
            }
        }
    }

    /// Renders everything that is marked. Returns whether anything was.
    pub fn sweep(&mut self) -> bool {
        let is_marked = self.is_marked(ROOT, Work::Render);
        self.visit(ROOT, IN_CONTAINER);
        while let Some(step) = self.steps.pop() {
            match step {
                Step::Put(put) => self.put(put),
                Step::Visit(id, place) => self.visit(id, place),
            }
        }
        is_marked
    }

    pub(super) fn compare(&self, id: Id, new: &Element) -> Comparison {
        let fiber = &self[id];
        if (usage::keys::is_used() && fiber.element.key != new.key) || id == NONE {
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
    pub fn store(&mut self, id: Id, element: &Element) -> Element {
        let fiber = &mut self[id];
        if let (Some(instance), Node::Component(props)) = (&fiber.instance, &element.node) {
            instance.set_props(props.clone());
        }
        std::mem::replace(&mut fiber.element, element.clone())
    }

    fn put(&mut self, Put { parent, index, element, place }: Put) {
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
        let marked = self.take_mark(id, Work::Render);
        // The host may change only what is shown. Nothing is drawn before it is hidden again.
        let hide_node = self.node_hider().filter(|_| self[id].is_node());
        if let Some(hide_node) = hide_node {
            hide_node(self, id, false);
        }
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
            (Node::Component(_), _) => self.render(id, place),
            (Node::Portal(_), old) => self.update_portal(id, place, Some(old)),
        }
        if let Some(hide_node) = hide_node {
            hide_node(self, id, true);
        }
    }

    fn visit(&mut self, id: Id, place: Place) {
        if !self.is_marked(id, Work::Render) {
            return;
        }
        if let Some(instance) = &self[id].instance
            && instance.may_render()
            && !(usage::boundaries::is_used() && self.is_stalled(id))
            && instance.must_render()
        {
            return self.render(id, place);
        }
        if usage::boundaries::is_used() {
            // It may have been marked because something around it was hidden or shown.
            self.update_portal(id, place, None);
        }
        let mut places = Places::new(id, place);
        let mut marked = self.take_mark(id, Work::Render);
        while let Some(index) = self.pop_marked(id, Work::Render, &mut marked) {
            let child = self[id].child(index);
            if self.is_marked(child, Work::Render) {
                self.steps.push(Step::Visit(child, places.of(self, index)));
            }
        }
    }

    fn mount(&mut self, id: Id, place: Place, props: &Rc<dyn Component>) {
        let (owner, hole) = (self.owner_of(id), [place.block, place.hole]);
        let instance = match self.extension().and_then(|it| it.take_instance(owner?, props)) {
            Some(instance) => {
                instance.fiber.set(id);
                instance.hole.set(hole);
                instance
            }
            None => {
                Instance::new(self.inbox.clone(), owner.map(Rc::as_ref), id, hole, props.clone())
            }
        };
        if is_too_deep(&instance) {
            // The whole tree is about to go, so the rest of this sweep does not matter.
            return self.steps.clear();
        }
        self[id].instance = Some(instance);
        self.render(id, place);
    }

    fn render(&mut self, id: Id, place: Place) {
        let Some(instance) = self[id].instance.clone() else { return };
        self.take_mark(id, Work::Render);
        let was_interrupted = instance.is_interrupted();
        let output = self.call(&instance);
        self.finish_render(id, place, &instance, output, was_interrupted);
    }

    #[inline(always)]
    fn call(&mut self, instance: &Rc<Instance>) -> Element {
        match self.extension().cloned() {
            Some(extension) => extension.render(self, instance),
            None => running::render(instance),
        }
    }

    #[inline(always)]
    pub fn finish_render(
        &mut self,
        id: Id,
        place: Place,
        instance: &Rc<Instance>,
        mut output: Element,
        was_interrupted: bool,
    ) {
        self.absorb_updates();
        // A component that sets its own state renders again before its children see anything.
        if instance.needs_render.get() {
            let depth = UpdateDepth::keep();
            while instance.needs_render.get() {
                depth.deepen();
                output = self.call(instance);
                self.absorb_updates();
            }
        }
        if instance.is_interrupted() {
            return self.steps.push(Step::Visit(self[id].child(0), place));
        }
        if usage::boundaries::is_used() && was_interrupted {
            self.mark_stalled(id);
        }
        if usage::effects::is_used() && instance.has_due_effect() {
            self.mark(id, Work::Effects);
        }
        self.push_only_child(id, place, output);
    }

    pub(super) fn push_only_child(&mut self, parent: Id, place: Place, element: Element) {
        let place = Places::new(parent, place).of(self, 0);
        self.steps.push(Step::Put(Put { parent, index: 0, element, place }));
    }
}

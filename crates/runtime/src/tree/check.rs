//! In a debug build, checks the tree's invariants after each commit.

use super::Tree;
#[cfg(debug_assertions)]
use {
    super::{Id, NONE, ROOT, Work},
    crate::host::Severity,
    crate::view::element::Node,
    crate::visits,
};

/// How many fibers each commit pays to have checked. A tree of ten times as many is checked after
/// every tenth, so that a commit costs the same in any size of tree.
#[cfg(debug_assertions)]
const FIBERS_PER_COMMIT: usize = if cfg!(target_family = "wasm") { 200 } else { 1000 };

#[cfg(not(debug_assertions))]
impl Tree {
    pub fn check_invariants(&mut self) {}
}

#[cfg(debug_assertions)]
impl Tree {
    /// Reports an error if one is broken. Call it when a pass has nothing left to render.
    pub fn check_invariants(&mut self) {
        self.check_credit += FIBERS_PER_COMMIT;
        // A root that is failing has dropped its steps, and a tree that is read may lack fibers.
        if self.check_credit < self.fibers.len()
            || self.inbox.is_closing.get()
            || self.will_be_read()
        {
            return;
        }
        self.check_credit = 0;
        if let Err((id, problem)) = visits::uncounted(|| self.find_broken_invariant()) {
            let message = format!("This is a bug in Hence: fiber {id} {problem}.");
            self.inbox.host.report(Severity::Error, &message);
        }
    }

    fn find_broken_invariant(&self) -> Result<(), (Id, &'static str)> {
        let (mut in_use, mut hidden_portals) = (0, 0);
        for id in
            (ROOT..self.fibers.len() as Id).filter(|&id| id == ROOT || self[id].parent != NONE)
        {
            self.check_fiber(id).map_err(|problem| (id, problem))?;
            in_use += 1;
            hidden_portals += u32::from(self[id].is_hidden && !self[id].is_node());
        }
        require(
            in_use + self.free.len() + 1 == self.fibers.len(),
            "has lost a fiber, or freed one twice",
        )
        .and(require(hidden_portals == self.hidden_portals, "has miscounted its hidden portals"))
        .map_err(|problem| (ROOT, problem))
    }

    fn check_fiber(&self, id: Id) -> Result<(), &'static str> {
        let fiber = &self[id];
        let is_attached = id == ROOT || self[fiber.parent].child(fiber.index) == id;
        require(is_attached, "is not where its parent has it")?;
        for (index, &child) in fiber.children().iter().enumerate() {
            let is_linked = child == NONE || (self[child].parent, self[child].index) == (id, index);
            require(is_linked, "has a child that does not lead back to it")?;
        }
        let is_component = matches!(fiber.element.node, Node::Component(_));
        require(
            is_component == fiber.instance.is_some(),
            "has the wrong instance for its element",
        )?;
        if let Some(instance) = &fiber.instance {
            require(instance.fiber.get() == id, "has an instance that does not lead back to it")?;
            require(!instance.may_render() || self.is_stalled(id), "was not rendered")?;
            let is_reachable = self.is_marked(id, Work::Effects);
            require(
                !instance.has_due_effect() || is_reachable,
                "has an effect that cannot be found",
            )?;
        }
        if let Node::List(items) = &fiber.element.node {
            let has_all = items.is_empty() || items.len() == fiber.children().len();
            require(has_all, "has more or fewer children than items")?;
        }
        require(!self.is_marked(id, Work::Render), "is still marked to render")?;
        require(
            !fiber.is_node() || fiber.is_hidden == self.must_hide(id),
            "is wrongly hidden or shown",
        )
    }
}

#[cfg(debug_assertions)]
fn require(holds: bool, problem: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(problem) }
}

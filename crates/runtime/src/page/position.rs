//! Names a hook call by the way to it, which is the same on a server and in the browser.

use std::cell::Cell;
use std::rc::Rc;

use crate::scope::instance::Instance;
use crate::scope::running;
use crate::tree::{Fiber, Id, ROOT, Tree};
use crate::view::Element;
use crate::view::element::Node;

thread_local! {
    /// The fibers of the tree whose component is rendering, so that only a component that asks for
    /// its [`position`] pays for it.
    static LENT: Cell<Vec<Fiber>> = const { Cell::new(Vec::new()) };
}

/// Has the fibers in [`LENT`] until it is dropped, also by a panic that unwinds.
struct Lent<'a>(&'a mut Vec<Fiber>);

impl Lent<'_> {
    fn swap(&mut self) {
        _ = LENT.try_with(|lent| lent.swap(Cell::from_mut(self.0)));
    }
}

impl Drop for Lent<'_> {
    fn drop(&mut self) {
        self.swap();
    }
}

/// A digest of the way from the root to one hook of the component that is rendering. It leaves out
/// the providers at the top, of which a server and a browser each have their own.
pub(super) fn position(mut id: Id, hook: usize) -> Option<u64> {
    let mix = |state: u64, word: u32| {
        (state.rotate_left(23) ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    };
    let fibers = LENT.try_with(Cell::take).ok()?;
    let (mut state, mut digest) = (mix(1, hook as u32), None);
    while let Some(fiber) = fibers.get(id as usize).filter(|_| id > ROOT) {
        let name = match &fiber.element.node {
            Node::Component(component) => component.name(),
            _ => "",
        };
        let place = [fiber.index as u32, fiber.element.key.portable_digest()];
        state = name.bytes().map(u32::from).chain(place).fold(state, mix);
        let is_provider = fiber.instance.as_ref().is_some_and(|it| it.is_provider.get());
        if !is_provider || digest.is_none() {
            digest = Some(state);
        }
        id = fiber.parent;
    }
    LENT.set(fibers);
    digest
}

/// Renders a component, which may ask for its [`position`].
pub(super) fn render(tree: &mut Tree, instance: &Rc<Instance>) -> Element {
    let mut lent = Lent(&mut tree.fibers);
    lent.swap();
    running::render(instance)
}

use hence::prelude::*;

#[component]
pub fn Returns(on: bool) -> Element {
    if on {
        return Element::none();
    }
    use_state(|| 0);
    Element::none()
}

#[hook]
pub fn use_try() -> Option<u8> {
    let first = use_state(|| Some(1)).0?;
    Some(use_state(|| first).0)
}

#[hook]
pub fn use_let_else(choice: Option<u8>) {
    let Some(first) = choice else { return };
    use_state(|| first);
}

#[hook]
pub fn use_break(on: bool) {
    'rest: {
        if on {
            break 'rest;
        }
        use_state(|| 0);
    }
}

fn main() {}

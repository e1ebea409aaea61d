use hence::prelude::*;

#[component]
pub fn Conditions(on: bool, choice: Option<u8>) -> Element {
    if on {
        use_state(|| 0);
    } else {
        hence::use_state(|| 0);
    }
    match choice {
        Some(_) if use_state(|| on).0 => {}
        _ => drop(use_state(|| 0)),
    }
    let _ = on && use_state(|| on).0;
    let _ = on || use_state(|| on).0;
    Element::none()
}

#[component]
pub fn Loops() -> Element {
    for _ in 0..2 {
        use_state(|| 0);
    }
    while use_state(|| false).0 {}
    loop {
        use_state(|| 0);
        break Element::none();
    }
}

#[hook]
pub fn use_later() {
    let _ = || use_state(|| 0);
    let _ = async { use_state(|| 0) };
    fn _plain() {
        use_state(|| 0);
    }
}

fn main() {}

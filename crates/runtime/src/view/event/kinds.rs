//! The kinds of event and the fields of each.

use std::ops::Deref;

use super::Event;

macro_rules! field_type {
    (text) => {
        String
    };
    (number) => {
        f64
    };
    (integer) => {
        i32
    };
    (flag) => {
        bool
    };
}

macro_rules! event_kinds {
    ($(
        $(#[$doc:meta])+ $kind:ident: $parent:ident {
            $($(#[$field_doc:meta])+ $method:ident: $read:ident = $field:literal,)*
        }
    )+) => {$(
        $(#[$doc])+
        #[derive(Clone, Debug)]
        pub struct $kind($parent);

        impl $kind {$(
            $(#[$field_doc])+
            pub fn $method(&self) -> field_type!($read) {
                Event::$read(self, $field)
            }
        )*}

        impl From<Event> for $kind {
            #[inline]
            fn from(event: Event) -> Self {
                Self(event.into())
            }
        }

        impl Deref for $kind {
            type Target = $parent;

            fn deref(&self) -> &$parent {
                &self.0
            }
        }
    )+};
}

event_kinds! {
    /// What mouse, keyboard and touch events share: the modifier keys that were held.
    ModifierEvent: Event {
        /// Whether Alt (Option) was held.
        alt_key: flag = "altKey",
        /// Whether Control was held.
        ctrl_key: flag = "ctrlKey",
        /// Whether Meta (Command, or the Windows key) was held.
        meta_key: flag = "metaKey",
        /// Whether Shift was held.
        shift_key: flag = "shiftKey",
    }

    /// `click`, `mousedown`, `mouseenter` and the like.
    MouseEvent: ModifierEvent {
        /// The button that changed: 0 is the main one, 1 the middle, 2 the secondary.
        button: integer = "button",
        /// The buttons that are down, one bit each.
        buttons: integer = "buttons",
        /// How many clicks came in quick succession; 0 for a click made with the keyboard.
        click_count: integer = "detail",
        /// Pixels from the left of the viewport.
        client_x: number = "clientX",
        /// Pixels from the top of the viewport.
        client_y: number = "clientY",
        /// Pixels from the left of the document.
        page_x: number = "pageX",
        /// Pixels from the top of the document.
        page_y: number = "pageY",
        /// Pixels from the left of the target.
        offset_x: number = "offsetX",
        /// Pixels from the top of the target.
        offset_y: number = "offsetY",
    }

    /// `pointerdown`, `pointermove` and the like.
    PointerEvent: MouseEvent {
        /// Tells simultaneous pointers apart.
        pointer_id: integer = "pointerId",
        /// `mouse`, `pen` or `touch`.
        pointer_type: text = "pointerType",
        /// From 0 to 1.
        pressure: number = "pressure",
    }

    /// `wheel`.
    WheelEvent: MouseEvent {
        /// How far to scroll sideways.
        delta_x: number = "deltaX",
        /// How far to scroll down.
        delta_y: number = "deltaY",
        /// The unit of the deltas: 0 for pixels, 1 for lines, 2 for pages.
        delta_mode: integer = "deltaMode",
    }

    /// `dragstart`, `drop` and the like. The dragged data is on the raw event.
    DragEvent: MouseEvent {}

    /// `keydown` and `keyup`.
    KeyboardEvent: ModifierEvent {
        /// What the key means: `a`, `A`, `Enter`, `ArrowLeft`.
        key: text = "key",
        /// Where the key is, whatever the layout: `KeyA`.
        code: text = "code",
        /// Whether the key is being held down.
        repeat: flag = "repeat",
    }

    /// `touchstart`, `touchmove` and the like. The touches are on the raw event.
    TouchEvent: ModifierEvent {}

    /// `input`, `change` and `beforeinput`. See [`Event::value`] and [`Event::checked`].
    InputEvent: Event {
        /// The text that is inserted.
        data: text = "data",
        /// The kind of edit, such as `insertText`.
        input_type: text = "inputType",
        /// Whether an input method is composing text.
        is_composing: flag = "isComposing",
    }

    /// `compositionstart`, `compositionupdate` and `compositionend`.
    CompositionEvent: Event {
        /// The text composed so far.
        data: text = "data",
    }

    /// `focus`, `blur`, `focusin` and `focusout`.
    FocusEvent: Event {}

    /// `submit`.
    SubmitEvent: Event {}

    /// `copy`, `cut` and `paste`. The clipboard is on the raw event.
    ClipboardEvent: Event {}

    /// `animationend` and the like.
    AnimationEvent: Event {
        /// The name of the keyframes.
        animation_name: text = "animationName",
        /// Seconds that the animation has run.
        elapsed_time: number = "elapsedTime",
    }

    /// `transitionend` and the like.
    TransitionEvent: Event {
        /// The CSS property that changed.
        property_name: text = "propertyName",
        /// Seconds that the transition has run.
        elapsed_time: number = "elapsedTime",
    }

    /// `toggle` and `beforetoggle`.
    ToggleEvent: Event {
        /// `open` or `closed`.
        new_state: text = "newState",
        /// `open` or `closed`.
        old_state: text = "oldState",
    }
}

impl KeyboardEvent {
    /// Whether the key belongs to an input method, in which case Enter is not for you.
    pub fn is_composing(&self) -> bool {
        // Safari ends the composition before the Enter that confirms it, and gives that this code.
        const TAKEN_BY_INPUT_METHOD: i32 = 229;
        self.flag("isComposing") || self.integer("keyCode") == TAKEN_BY_INPUT_METHOD
    }
}

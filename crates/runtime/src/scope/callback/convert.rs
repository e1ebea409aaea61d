//! Lets a [`Callback`] be passed on as an event prop, or be an element's handler.

use super::Callback;
use crate::view::Hole;
use crate::view::closure::EventProp;
use crate::view::event::Event;
use crate::view::hole::convert::{Flag, IntoHandler, Many};
use crate::view::props;
use crate::view::props::convert::{IntoEvent, IntoOption, Itself, Wrapped};

#[diagnostic::do_not_recommend]
impl<T: 'static> IntoEvent<T, Itself> for Callback<T> {
    #[inline]
    fn convert(self) -> EventProp<T> {
        EventProp::new(move |argument| self.call(argument))
    }
}

#[diagnostic::do_not_recommend]
impl<T: 'static> IntoOption<props::Event<T>, Wrapped> for Option<Callback<T>> {
    #[inline]
    fn convert(self) -> Option<EventProp<T>> {
        self.map(IntoEvent::convert)
    }
}

impl<E: From<Event> + 'static> IntoHandler<E, Many> for Callback<E> {
    fn into_hole(self) -> Hole {
        Hole::listener(move |event| self.call(event))
    }
}

impl<E> IntoHandler<E, Flag> for Callback<()> {
    fn into_hole(self) -> Hole {
        Hole::listener(move |_: Event| self.call(()))
    }
}

//! The sample mail. A `Message` has no language until it is shown, so data can hold one.

use hence::intl::{Message, TimeUnit, intl};

pub struct Mail {
    pub senders: &'static [&'static str],
    pub subject: Message,
    pub sent: (i32, TimeUnit),
}

pub const MAIL: [Mail; 3] = [
    Mail {
        senders: &["Amira"],
        subject: intl!("Photos from the weekend"),
        sent: (-5, TimeUnit::Minute),
    },
    Mail {
        senders: &["Jonas", "Zofia", "Sam"],
        subject: intl!("Lunch on Friday?"),
        sent: (-2, TimeUnit::Hour),
    },
    Mail { senders: &["Marta"], subject: intl!("Your train tickets"), sent: (-1, TimeUnit::Day) },
];

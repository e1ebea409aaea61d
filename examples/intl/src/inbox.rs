//! The translated part of the page.

use hence::intl::{ListKind, Timestamp, intl, intl_element, use_intl};
use hence::prelude::*;

use crate::mail::MAIL;

const PRICE: f64 = 1249.5;
const RENEWAL: Timestamp = Timestamp::from_millis(1_804_248_000_000);

#[component]
pub fn Inbox(unread: u32) -> Element {
    let intl = use_intl();
    let rows = MAIL.into_iter().zip(0..).map(|(mail, position)| {
        view! {
            <li class:unread={position < unread}>
                <span class="senders">{intl.list(mail.senders, ListKind::And)}</span>
                <span class="sent">{intl.relative_time(mail.sent.0, mail.sent.1)}</span>
                <span class="subject">{mail.subject}</span>
            </li>
        }
    });
    view! {
        {intl.error().map(|error| view! {
            <p class="failure" role="alert" lang="en" dir="ltr">"Showing English. Could not load " {error.to_string()}</p>
        })}
        <section class="inbox" aria-busy=intl.is_loading()>
            <h2>{intl!("Inbox", description: "The heading above the list of mail")}</h2>
            <p role="status" data-testid="unread">
                {intl!(
                    "{unread, plural, =0 {You have no unread messages} one {You have # unread message} other {You have # unread messages}}",
                    unread,
                )}
            </p>
            <ul>{rows}</ul>
            <p class="plan">
                {intl_element!(
                    "Your team’s plan renews on <day>{renewal, date, long}</day> for <cost>{price, number, ::currency/EUR}</cost>.",
                    renewal = RENEWAL,
                    price = PRICE,
                    day = |text| view! { <strong data-testid="date">{text}</strong> },
                    cost = |text| view! { <strong data-testid="price">{text}</strong> },
                )}
                " "
                {intl_element!(
                    "Read <link>about the translations</link> before you rely on them.",
                    link = |text| view! { <a href="#about">{text}</a> },
                )}
            </p>
        </section>
    }
}

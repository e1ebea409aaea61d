//! The catalogue's styles. A page is sent only those that it uses.

use hence::style::{Class, Color, Style, css};

pub const BAR: Class = css! {
    display: flex;
    justify-content: space-between;
    margin-bottom: 1.25rem;
    padding-bottom: 0.75rem;
    border-bottom: 1px solid var(--line);
    font-weight: 600;
};

pub const LINK: Class = css! {
    border-radius: 0.25rem;
    color: var(--accent);
    text-underline-offset: 3px;
};

pub const BUTTON: Class = css! {
    padding: 0.5rem 1rem;
    border: 1px solid var(--line);
    border-radius: 0.625rem;
    background: var(--fill);
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    &:hover { border-color: var(--accent); }
};

pub const SEARCH: Class = css! {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0.375rem 0.5rem;
    & label { grid-column: span 2; font-weight: 600; }
    & input {
        min-width: 0;
        padding: 0.5rem 0.75rem;
        border: 1px solid var(--quiet);
        border-radius: 0.625rem;
        background: var(--card);
        color: inherit;
        font: inherit;
    }
};

pub const GRID: Class = css! {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
    gap: 1rem;
    margin: 0;
    padding: 0;
    list-style: none;
};

pub const CARD: Class = css! {
    padding: 1.25rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
    background: var(--card);
    box-shadow: var(--shadow);
    & h2 { margin: 0; font-size: 1.25rem; }
    & h3 { margin: 1.5rem 0 0; font-size: 1rem; }
    & p { margin: 0.375rem 0 0; }
    & button { margin-top: 0.5rem; }
};

pub const QUIET: Class = css! {
    color: var(--quiet);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
};

pub const STEPS: Class = css! { margin: 0.375rem 0 0; padding-left: 1.25rem; };

pub const WITH_SCRIPTS: Class = css!("@media (scripting: none) { display: none }");

pub const WITHOUT_SCRIPTS: Class = css!("@media (scripting: enabled) { display: none }");

/// A cup of this colour, from above.
pub fn cup([red, green, blue]: [u8; 3]) -> Style {
    let brew = Color::rgb(red, green, blue);
    css! {
        width: 3.5rem;
        height: 3.5rem;
        margin-bottom: 0.75rem;
        border: 0.375rem solid var(--fill);
        border-radius: 50%;
        background-color: $brew;
        box-shadow: 0 0 0 1px var(--line);
    }
}

//! Generated code names nothing that an app could have redefined.

use crate::page::blocks;

#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, reason = "names in the way")]
mod hostile {
    use ::hence::{Attributes, Callback, Element, attributes, component, view};

    macro_rules! shadow {
        ($($name:ident)+) => { $(struct $name;)+ };
    }
    shadow! {
        Any Attribute Box Builder Clone Component Default Err Event Fn FnOnce From Given Hole Into Key
        Missing None Ok Option Pair PhantomData Rc Result Sized Slot Some String TEMPLATE Template Vec
        bool str u32
    }
    mod core {}
    mod hence {}
    mod std {}

    #[component]
    fn Field<T: ::hence::IntoText + ::core::clone::Clone>(
        label: T,
        #[prop(default = 2)] width: i32,
        #[prop(default)] height: i32,
        on_close: ::core::option::Option<Callback>,
        #[prop(default)] on_open: Callback,
        #[prop(attributes = "input")] rest: Attributes,
        children: Element,
    ) -> ::hence::Result {
        ::core::result::Result::Ok(view! {
            <label on:click=on_open on:keyup=on_close>{label} <input {width} {height} {..rest}/></label>
            {children}
        })
    }

    pub fn page() -> Element {
        let on = true;
        view! {
            <Field key=1 label="Name" data-x="1" class:a=on required {..attributes! { id="b" }}>
                <p class:c=on autofocus=on on:click=move || _ = on title=&on/>
            </Field>
        }
    }
}

#[test]
fn the_macros_work_where_every_standard_name_means_something_else() {
    let page = blocks(hostile::page()).join("\n");
    for part in ["'Name'", "data-x", "required", "@title('true')"] {
        assert!(page.contains(part), "no {part} in {page}");
    }
}

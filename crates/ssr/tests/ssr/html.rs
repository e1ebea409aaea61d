use hence::prelude::*;
use hence_ssr::{RenderError, render_to_string};

macro_rules! html {
    ($($view:tt)*) => { render_to_string(move || view! { $($view)* }).unwrap() };
}

#[test]
fn text_and_attributes_stay_text() {
    let text = "<b>\"&amp;\r\0é";
    let escaped = "&lt;b&gt;&quot;&amp;amp;&#13;\u{fffd}é";
    assert_eq!(html!(<p title=text>{text}</p>), format!("<p title=\"{escaped}\">{escaped}</p>"));
    assert_eq!(html!(<p title="<\"">"a<b" {-7}</p>), "<p title=\"&lt;&quot;\">a&lt;b-7</p>");
    let url = " JaVa\tScript:alert(1)";
    assert!(!html!(<a href=url/>).contains("alert"));
    let named = Attributes::new().set("onclick", "x").set("a b", "x").set("id", text);
    assert_eq!(html!(<i {..named}/>), format!("<i id=\"{escaped}\"></i>"));
}

#[test]
fn flags_voids_handlers_and_portals() {
    let (on, off) = (true, false);
    assert_eq!(
        html!(<input required=on disabled=off aria-busy=off title={None::<i32>} on:click=|_| {}/><br/>),
        "<input required=\"\" aria-busy=\"false\"><br>"
    );
    assert_eq!(html!(<p><Portal to="body">"elsewhere"</Portal></p>), "<p></p>");
}

#[test]
fn code_cannot_end_its_element() {
    let (css, js) = ("a > b { content: '</STYLE>' }", "1 < 2, '</script><!--'");
    assert_eq!(
        html!(<style dangerous_inner_html=css/>),
        r"<style>a > b { content: '<\/STYLE>' }</style>"
    );
    assert_eq!(
        html!(<script dangerous_inner_html=js/>),
        r"<script>1 < 2, '\u003c/script>\u003c!--'</script>"
    );
    assert_eq!(html!(<style>"a > b {}"</style>), "<style>a > b {}</style>");
    let text = attributes! { prop:textContent="a > b { content: '</noscript>' }" };
    assert_eq!(
        html!(<noscript><style {..text}/></noscript>),
        r"<noscript><style>a > b { content: '<\/noscript>' }</style></noscript>"
    );
    assert_eq!(
        html!(<svg><style>"a > b {}"</style></svg>),
        "<svg><style>a &gt; b {}</style></svg>"
    );
}

#[test]
fn a_style_value_sets_one_property_or_none() {
    for value in ["red", "url(a;b.png)", "url('a)b')", "'a;\\'b'", "calc((1px + 2px) / 2)"] {
        let expected = format!("<i style=\"top:0;color:{value};\"></i>");
        assert_eq!(html!(<i style="top:0" style:color=value/>), expected);
    }
    let escapes = ["red;top:0", "a}", "(", "'", "red/*", "a\\", "red!important", "'\n';top:0"];
    for value in escapes.into_iter().chain(["url(a');top:0;')", "\\75rl(a');top:0;')"]) {
        assert_eq!(html!(<i style:color=value/>), "<i></i>", "{value}");
    }
}

#[test]
fn fields_show_their_values() {
    let (text, on) = ("\n</textarea>", true);
    assert_eq!(html!(<textarea value=text/>), "<textarea>\n\n&lt;/textarea&gt;</textarea>");
    assert_eq!(html!(<input checked=on value={1 + 1}/>), "<input checked=\"\" value=\"2\">");
    let options = || view! { <option value="1">"a"</option><option>" b  " {["&"]}</option> };
    assert_eq!(
        html!(<select value="b &">{options()}</select><datalist>{options()}</datalist>),
        "<select><option value=\"1\">a</option><option selected=\"\"> b  &amp;</option></select>\
         <datalist><option value=\"1\">a</option><option> b  &amp;</option></datalist>"
    );
    let several = html!(<select multiple value=vec!["1", "b &"]>{options()}</select>);
    assert_eq!(several.matches("selected").count(), 2);
}

#[test]
fn effects_do_not_run_but_state_set_in_a_render_counts() {
    #[component]
    fn Eager() -> Element {
        let (count, set_count) = use_state(|| 0);
        use_effect((), move |()| set_count.set(100));
        use_layout_effect((), move |()| set_count.set(200));
        if count < 2 {
            set_count.set(count + 1);
        }
        view! { <p node_ref=|_| panic!("a ref was attached")>{count}</p> }
    }
    assert_eq!(html!(<Eager/>), "<p>2</p>");
}

#[test]
fn a_list_that_was_written_at_once_can_still_change() {
    #[component]
    fn Item(number: u32) -> Element {
        view! { <i>{number}</i> }
    }
    #[component]
    fn Asks(set_numbers: hence::SetState<Vec<u32>>, next: Vec<u32>) -> Element {
        use_memo((), |()| set_numbers.set(next));
        Element::none()
    }
    #[component]
    fn List(next: Vec<u32>) -> Element {
        let (numbers, set_numbers) = use_state(|| vec![1, 2, 3]);
        let items = numbers.into_iter().map(|number| view! { <Item key=number number=number/> });
        view! { <p>{items}</p><Asks set_numbers=set_numbers next=next/> }
    }
    for next in [vec![], vec![1], vec![3, 2, 1], vec![2, 3], vec![1, 2, 3, 4], vec![5, 1]] {
        let items: String = next.iter().map(|number| format!("<i>{number}</i>")).collect();
        assert_eq!(html!(<List next=next/>), format!("<p>{items}</p>"));
    }
}

#[test]
fn errors_reach_their_boundary_or_the_caller() {
    #[component]
    fn Broken() -> hence::Result<Element> {
        Err("no stock".into())
    }
    let fallback = |caught: Caught| view! { <i>{caught.to_string()}</i> };
    assert_eq!(
        html!(<ErrorBoundary fallback=fallback><Broken/></ErrorBoundary>),
        "<i>no stock</i>"
    );
    let error = render_to_string(|| view! { <Broken/> }).unwrap_err().to_string();
    assert!(error.contains("<Broken>") && error.contains("no stock"), "{error}");
    assert_eq!(render_to_string(|| panic!("oh")), Err(RenderError::Panicked("oh".into())));
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    #[component]
    fn Nest(depth: u32) -> Element {
        view! { <i>{(depth > 0).then(|| view! { <Nest depth=depth - 1/> })}</i> }
    }
    assert_eq!(html!(<Nest depth=1899/>), "<i>".repeat(1900) + &"</i>".repeat(1900));
    assert!(render_to_string(|| view! { <Nest depth=3000/> }).is_err());
}

#[test]
fn a_hidden_activity_is_left_out() {
    use hence::Activity;

    assert_eq!(
        html!(<Activity><p>"seen"</p></Activity><Activity hidden><p>"unseen"</p></Activity>),
        "<p>seen</p>"
    );
}

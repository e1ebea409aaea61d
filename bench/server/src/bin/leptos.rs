use leptos::prelude::*;
use server_render::{Row, serve};

#[component]
fn TableRow(row: &'static Row, selected: bool) -> impl IntoView {
    view! {
        <tr class=selected.then_some("danger")>
            <td class="col-md-1">{row.id}</td>
            <td class="col-md-4"><a>{row.label.as_str()}</a></td>
            <td class="col-md-1">
                <a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a>
            </td>
            <td class="col-md-6"></td>
        </tr>
    }
}

fn main() {
    serve(|rows| {
        Owner::new().with(|| {
            let rows = rows.iter().map(|row| view! { <TableRow row=row selected={row.id == 2}/> });
            view! { <table class="table"><tbody>{rows.collect_view()}</tbody></table> }.to_html()
        })
    });
}

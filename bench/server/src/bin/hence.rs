use hence::prelude::*;
use server_render::{Row, serve};

#[component]
fn TableRow(row: &'static Row, selected: bool) -> Element {
    view! {
        <tr class:danger=selected>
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
        let table = move || {
            let rows = rows
                .iter()
                .map(|row| view! { <TableRow key=row.id row=row selected={row.id == 2}/> });
            view! { <table class="table"><tbody>{rows}</tbody></table> }
        };
        hence::ssr::render_to_string(table).expect("the table renders")
    });
}

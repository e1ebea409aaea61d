use server_render::{Row, serve};
use yew::LocalServerRenderer;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct RowProps {
    row: &'static Row,
    selected: bool,
}

#[component]
fn TableRow(&RowProps { row, selected }: &RowProps) -> Html {
    html! {
        <tr class={selected.then_some("danger")}>
            <td class="col-md-1">{row.id}</td>
            <td class="col-md-4"><a>{row.label.as_str()}</a></td>
            <td class="col-md-1">
                <a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a>
            </td>
            <td class="col-md-6"></td>
        </tr>
    }
}

#[derive(PartialEq, Properties)]
struct TableProps {
    rows: &'static [Row],
}

#[component]
fn Table(&TableProps { rows }: &TableProps) -> Html {
    let rows =
        rows.iter().map(|row| html! { <TableRow key={row.id} {row} selected={row.id == 2}/> });
    html! { <table class="table"><tbody>{rows.collect::<Html>()}</tbody></table> }
}

fn main() {
    serve(|rows| {
        let renderer = LocalServerRenderer::<Table>::with_props(TableProps { rows });
        futures_executor::block_on(renderer.render())
    });
}

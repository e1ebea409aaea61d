//! `/clients/:client_id/servers`

use hence::fetch::{Resource, use_resource};
use hence::prelude::*;
use hence::router::Link;

use crate::api::{self, Fleet, Server, Status};
use crate::page::{Heading, count, failure, loading};
use crate::route::Route;
use crate::session::Access;

#[component]
pub fn Servers(access: Access, client_id: u32) -> Element {
    let (fleet, retry) =
        use_resource((access, client_id), |(access, id)| access.load::<Fleet>(api::servers(id)));
    let (title, content) = match &fleet {
        Resource::Loading(_) => ("Servers", loading()),
        Resource::Ready(fleet) => (fleet.client.name.as_str(), table(fleet)),
        Resource::Failed(error) if error.status() == Some(404) => (
            "Client not found",
            view! {
                <p>"There is no client " {client_id} ". " <Link to=Route::HOME>"See all clients"</Link></p>
            },
        ),
        Resource::Failed(error) => ("Servers", failure(error, retry)),
    };
    view! { <div class="title"><Heading {title}/></div> {content} }
}

fn table(Fleet { client, servers }: &Fleet) -> Element {
    if servers.is_empty() {
        return view! { <p class="card empty">"This client has no servers yet."</p> };
    }
    view! {
        <div class="card">
            <table>
                <caption>{count(servers.len(), "server")} " on the " {&client.plan} " plan"</caption>
                <thead>
                    <tr>
                        <th scope="col">"Server"</th>
                        <th scope="col">"Region"</th>
                        <th scope="col">"Memory"</th>
                        <th scope="col">"Status"</th>
                    </tr>
                </thead>
                <tbody>{servers.iter().map(row)}</tbody>
            </table>
        </div>
    }
}

fn row(server: &Server) -> Element {
    let (class, status) = match server.status {
        Status::Running => ("status good", "Running"),
        Status::Degraded => ("status poor", "Degraded"),
        Status::Stopped => ("status", "Stopped"),
    };
    view! {
        <tr key=server.name>
            <th scope="row">{&server.name}</th>
            <td>{&server.region}</td>
            <td>{server.memory_gb} " GB"</td>
            <td {class}>{status}</td>
        </tr>
    }
}

//! Components that read a fragment through its hook, and hand over what they get.

use std::cell::RefCell;
use std::rc::Rc;

use hence::prelude::*;
use hence::relay::prelude::*;
use hence::relay::{Scalar, Value};

use crate::catalogue::{Loose, debug};
use crate::operations::*;
use crate::remote::text;

type Commands = Rc<dyn Fn(&Value) -> Value>;

/// Answers commands as of the last render.
#[derive(Clone, Default)]
pub struct Screen(Rc<RefCell<Option<Commands>>>);

impl Screen {
    pub fn run(&self, command: &Value) -> Value {
        let commands = self.0.borrow().clone();
        commands.map_or("nothing has rendered".into(), |commands| commands(command))
    }

    fn offer(&self, commands: impl Fn(&Value) -> Value + 'static) -> hence::Result {
        self.0.replace(Some(Rc::new(commands)));
        Ok(Element::none())
    }
}

/// The component for the fragment that the command's query spreads.
pub fn fragment_of(environment: &Environment, command: &Value, screen: &Screen) -> Element {
    macro_rules! me {
        ($query:ty) => {
            environment.read(&Loose::<$query>::new(command)).unwrap().me.clone().unwrap()
        };
    }
    let screen = screen.clone();
    screen.0.take();
    match text(command, "name") {
        "Masked" => view! { <CardView user=me!(Masked).card screen=screen/> },
        "Portrait" => view! { <PictureView user=me!(Portrait).picture screen=screen/> },
        "Paged" => view! { <FriendsView user=me!(Paged).friends screen=screen/> },
        "Listed" => {
            let users = me!(Listed).follows.into_iter().flatten().flatten().map(|user| user.rows);
            view! { <RowsView users=Vec::from_iter(users) screen=screen/> }
        }
        name => panic!("{name} spreads no fragment"),
    }
}

fn variable<T: Scalar>(command: &Value, name: &str) -> Maybe<T> {
    Maybe::or_absent(command.get("variables").and_then(|all| T::parse(all.get(name)?)))
}

#[component]
fn CardView(user: FragmentRef<Card>, screen: Screen) -> hence::Result {
    let data = use_fragment(&user)?;
    screen.offer(move |_| debug(&data))
}

#[component]
fn RowsView(users: Vec<FragmentRef<Rows>>, screen: Screen) -> hence::Result {
    let data = use_fragments(&users)?;
    screen.offer(move |_| debug(&data))
}

#[component]
fn PictureView(user: FragmentRef<Picture>, screen: Screen) -> hence::Result {
    let (data, refetcher) = use_refetchable_fragment(&user)?;
    screen.offer(move |command| {
        if text(command, "do") == "shown" {
            return debug(&data);
        }
        let (size, shape) = (variable(command, "size"), variable(command, "shape"));
        refetcher.refetch(picture::Variables { size, shape });
        Value::Null
    })
}

#[component]
fn FriendsView(user: FragmentRef<Friends>, screen: Screen) -> hence::Result {
    let (data, pages) = use_pagination_fragment(&user)?;
    screen.offer(move |command| {
        let count = || command.get("count").and_then(u32::parse).unwrap();
        match (text(command, "do"), text(command, "direction")) {
            ("shown", _) => return debug(&data),
            ("hasMore", _) => return debug(&[pages.has_previous, pages.has_next]),
            ("page", "forward") => pages.load_next(count()),
            ("page", _) => pages.load_previous(count()),
            _ => {
                let order_by = variable(command, "orderBy");
                pages.refetch(friends::Variables { order_by, ..Default::default() });
            }
        }
        Value::Null
    })
}

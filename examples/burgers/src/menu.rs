//! What can be ordered, and what each thing costs.

use crate::money::Cents;

pub const BURGER: Cents = 1500;
pub const TOMATOES: Cents = 5;
pub const ONION: Cents = 20;
pub const CHEESE: Cents = 10;
pub const BACON: Cents = 50;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Weekday {
    #[default]
    Sunday,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
}

impl Weekday {
    /// Counts from Sunday, as JavaScript's `getDay` does.
    pub fn from_number(number: u32) -> Self {
        use Weekday::*;
        [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday][number as usize % 7]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sandwich {
    Portabello,
    Ham,
    Unicorn,
    Turducken,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Burger {
    pub lettuce: bool,
    pub tomatoes: bool,
    pub onions: u8,
    pub cheese: u8,
    pub bacon: u8,
}

impl Burger {
    pub fn price(self) -> Cents {
        BURGER
            + TOMATOES * Cents::from(self.tomatoes)
            + ONION * Cents::from(self.onions)
            + CHEESE * Cents::from(self.cheese)
            + BACON * Cents::from(self.bacon)
    }

    pub fn has_every_topping(self) -> bool {
        self.toppings().iter().all(|&(_, count)| count > 0)
    }

    fn toppings(self) -> [(&'static str, u8); 5] {
        [
            ("lettuce", self.lettuce.into()),
            ("tomatoes", self.tomatoes.into()),
            ("onion", self.onions),
            ("cheese", self.cheese),
            ("bacon", self.bacon),
        ]
    }

    fn describe(self) -> String {
        let toppings = self.toppings().into_iter().filter_map(|(name, count)| match count {
            0 => None,
            1 => Some(name.to_owned()),
            _ => Some(format!("{count}\u{a0}×\u{a0}{name}")),
        });
        toppings.reduce(|list, topping| list + ", " + &topping).unwrap_or_else(|| "plain".into())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    HotDog,
    Sandwich(Sandwich),
    Burger(Burger),
}

impl Item {
    /// Everything that comes as it is.
    pub const READY_MADE: [Self; 5] = [
        Self::HotDog,
        Self::Sandwich(Sandwich::Portabello),
        Self::Sandwich(Sandwich::Ham),
        Self::Sandwich(Sandwich::Unicorn),
        Self::Sandwich(Sandwich::Turducken),
    ];

    pub fn price(self, day: Weekday) -> Cents {
        match self {
            Self::HotDog => 500,
            Self::Sandwich(Sandwich::Portabello | Sandwich::Ham) => 1000,
            Self::Sandwich(Sandwich::Unicorn) => 8000,
            Self::Sandwich(Sandwich::Turducken) if day == Weekday::Tuesday => 1000,
            Self::Sandwich(Sandwich::Turducken) => 2000,
            Self::Burger(burger) => burger.price(),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::HotDog => "Hot dog",
            Self::Sandwich(Sandwich::Portabello) => "Portabello sandwich",
            Self::Sandwich(Sandwich::Ham) => "Ham sandwich",
            Self::Sandwich(Sandwich::Unicorn) => "Unicorn sandwich",
            Self::Sandwich(Sandwich::Turducken) => "Turducken sandwich",
            Self::Burger(_) => "Burger",
        }
    }

    /// The small print under its name.
    pub fn detail(self) -> Option<String> {
        match self {
            Self::Burger(burger) => Some(burger.describe()),
            Self::Sandwich(Sandwich::Turducken) => Some("half price on Tuesdays".into()),
            _ => None,
        }
    }
}

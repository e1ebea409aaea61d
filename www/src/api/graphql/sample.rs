//! The feed's content. Every person, organisation, place and event in it is invented.

use async_graphql::ID;

use super::model::{
    Category::{self, Culture, Food, Science, Travel},
    Comment, Date, Organisation, Person, Poster, Story,
};

/// Category, day, place in [`posters`], words, likes, title and summary; then comments, oldest first.
type Row =
    (Category, &'static str, usize, i32, i32, [&'static str; 2], &'static [[&'static str; 2]]);

#[rustfmt::skip]
const STORIES: [Row; 9] = [
    (Science, "2026-03-14", 0, 1240, 41, [
        "The tide pools of Skerry Point are keeping time",
        "Three winters of counting limpets show that they set out to graze a few minutes before the water reaches them. Nobody yet knows how they tell.",
    ], &[
        ["Bram", "I helped with the January count. My fingers have nearly forgiven you."],
        ["Odile", "Could it be the sound of the waves, carried through the rock?"],
        ["Kenji", "Do the ones in the harbour do it too?"],
        ["Wren", "More punctual than the ferry, then."],
        ["Sunniva", "Please publish the raw counts. My class would love to plot them."],
    ]),
    (Food, "2026-03-12", 1, 610, 87, [
        "One oven, forty households and a very long rota",
        "The old brick oven on Mill Lane is lit again on Saturdays. Bring your own dough by nine, and mark it so that you know it when it comes out.",
    ], &[
        ["Pilar", "Mine is the loaf with the lopsided star."],
        ["Bram", "Is there room for a pot of beans once the bread is out?"],
    ]),
    (Travel, "2026-03-09", 2, 2050, 23, [
        "Across the Harrow Fells by post bus",
        "It takes eleven hours and stops at every letterbox. In return you get the best seat in the county, and all of its news.",
    ], &[]),
    (Culture, "2026-03-05", 3, 880, 56, [
        "A library that lends cellos",
        "Sixty instruments came out of attics this winter. Each now has new strings, a case and a waiting list.",
    ], &[
        ["Wren", "Week three with the bassoon. The neighbours remain polite."],
        ["Odile", "That was my grandfather's viola in the window!"],
        ["Kenji", "Any chance of an accordion?"],
    ]),
    (Science, "2026-02-27", 4, 1490, 34, [
        "What the street lamps hid",
        "For one hour the town switched everything off, and two hundred people in a field counted eleven times as many stars.",
    ], &[["Sunniva", "The first time I have seen the Milky Way from my own doorstep."]]),
    (Food, "2026-02-21", 2, 430, 19, [
        "In defence of the station sandwich",
        "I ate one at each of the nineteen stops on the coast line. Four were good, and one was worth missing a train for.",
    ], &[["Pilar", "You cannot write this and not name the station."]]),
    (Travel, "2026-02-14", 0, 1720, 62, [
        "The island you can walk to twice a day",
        "The causeway to Little Orrin is dry for ninety minutes. That is time enough for the lighthouse or the seals, but not for both.",
    ], &[["Bram", "Choose the seals."], ["Wren", "I chose both, and spent the night there."]]),
    (Culture, "2026-02-08", 3, 190, 28, [
        "Found in returned books this year",
        "Ninety bus tickets, a pressed fern, half a crossword and one proposal of marriage. We would like to know how it went.",
    ], &[]),
    (Food, "2026-01-30", 1, 960, 45, [
        "Rye is back in the top field",
        "The first crop in seventy years made two tonnes of flour. It bakes dark and sour, and keeps for a fortnight.",
    ], &[["Odile", "Wonderful with smoked fish."]]),
];

fn posters() -> [Poster; 5] {
    let person = |id: &str, name: &str, joined, occupation: &str, town: &str| {
        let (occupation, town) = (occupation.into(), town.into());
        Person { id: id.into(), name: name.into(), joined: Date(joined), occupation, town }.into()
    };
    let group = |id: &str, name: &str, joined, purpose: &str, members| {
        let purpose = purpose.into();
        Organisation { id: id.into(), name: name.into(), joined: Date(joined), purpose, members }
            .into()
    };
    [
        person("person-1", "Maren Quillfeather", "2021-06-02", "Marine biologist", "Skerry Point"),
        group("organisation-1", "Millbrook Bakers", "2023-09-18", "A baking co-operative", 40),
        person("person-2", "Tobias Larkspur", "2019-11-23", "Travel writer", "Harrowgill"),
        group("organisation-2", "Fennick Library", "2018-01-15", "A lending library", 3120),
        group("organisation-3", "Dark Sky Circle", "2024-10-07", "An astronomy club", 86),
    ]
}

pub fn comment(story: &ID, index: usize, author: &str, text: &str) -> Comment {
    let id = format!("{}-comment-{}", story.0, index + 1).into();
    Comment { id, author: author.into(), text: text.into() }
}

pub fn stories() -> Vec<Story> {
    let posters = posters();
    let story = |(index, row): (usize, Row)| {
        let (category, day, poster, word_count, like_count, [title, summary], comments) = row;
        let id = ID(format!("story-{}", index + 1));
        let comments = comments.iter().enumerate();
        Story {
            comments: comments.map(|(at, [author, text])| comment(&id, at, author, text)).collect(),
            id,
            title: title.into(),
            summary: summary.into(),
            word_count,
            category,
            published: Date(day),
            poster: posters[poster].clone(),
            like_count,
            viewer_has_liked: false,
        }
    };
    STORIES.into_iter().enumerate().map(story).collect()
}

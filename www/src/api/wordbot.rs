//! `GET /api/wordbot?set=nouns&count=1`: random words for the nonsense example.

use std::collections::HashMap;

use axum::{Json, Router, extract::Query, http::StatusCode, routing::get};
use serde_json::{Value, json};

const SETS: [(&str, &str); 4] = [
    (
        "nouns",
        "accountant acrobat alpaca archbishop astronaut badger baritone beekeeper cartographer \
         dentist duchess earl emu ewe ferret flamingo ghost goblin heiress heron iguana innkeeper \
         janitor jellyfish librarian lobster magician mayor newt octopus oracle otter pelican \
         pirate plumber robot sheriff sloth toddler umpire unicorn ventriloquist walrus yeti",
    ),
    (
        "verbs_past",
        "admired auctioned balanced borrowed buried buttered catapulted challenged decorated \
         disguised dusted forgave forgot hid hypnotised impersonated inflated inherited \
         interviewed invented ironed juggled knitted laminated measured misplaced nibbled \
         outwitted painted pickled polished rescued saluted serenaded smuggled tickled toasted \
         unwrapped weighed",
    ),
    (
        "objects",
        "accordion anchor anvil bagpipe bathtub cactus canoe chandelier crumpet doorknob easel \
         envelope gazebo harpsichord hourglass icicle kettle lampshade lighthouse marshmallow \
         meteorite omelette parsnip periscope pretzel sandcastle sofa submarine teapot \
         trampoline trombone turnip ukulele umbrella unicycle urn waffle wheelbarrow xylophone",
    ),
    (
        "adverbs",
        "absent-mindedly accidentally anxiously backwards bashfully briskly ceremoniously \
         cheerfully defiantly dramatically gingerly gleefully grudgingly heroically indoors \
         majestically nervously overnight politely reluctantly sheepishly smugly solemnly \
         suspiciously tenderly twice underwater wistfully",
    ),
];

pub(super) fn routes() -> Router {
    Router::new().route("/wordbot", get(words))
}

/// No word comes twice, so a count above the size of the set gives the whole set.
async fn words(
    Query(query): Query<HashMap<String, String>>,
) -> Result<Json<Value>, (StatusCode, Json<Value>)> {
    let refuse = |error: &str| (StatusCode::BAD_REQUEST, Json(json!({ "error": error })));
    let set = SETS.iter().find(|(name, _)| query.get("set").is_some_and(|set| set == name));
    let (_, set) =
        set.ok_or_else(|| refuse("set must be nouns, verbs_past, objects or adverbs"))?;
    let count = query.get("count").map_or(Some(1), |count| count.parse().ok());
    let count = count.filter(|count| *count > 0);
    let count = count.ok_or_else(|| refuse("count must be a whole number above 0"))?;

    let mut words: Vec<_> = set.split(' ').collect();
    fastrand::shuffle(&mut words);
    words.truncate(count);
    Ok(Json(json!({ "words": words })))
}

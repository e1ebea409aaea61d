//! The server's sample data, where a shop would have a database.

use std::time::Duration;

use crate::data::{Loaded, Tea};

const TEAS: [(&str, &str, &str, u32, [u8; 3]); 6] = [
    ("Assam", "Black", "Malty and strong enough for milk.", 650, [150, 62, 28]),
    ("Darjeeling", "Black", "Light, with a taste of muscat grapes.", 980, [205, 128, 44]),
    ("Sencha", "Green", "Steamed leaves, grassy and sweet.", 820, [160, 178, 70]),
    ("Genmaicha", "Green", "Sencha with toasted rice.", 590, [198, 186, 84]),
    ("Tieguanyin", "Oolong", "Rolled leaves that smell of orchids.", 1240, [222, 178, 72]),
    ("Rooibos", "Herbal", "Honey & vanilla, with no caffeine.", 480, [176, 58, 40]),
];

fn teas() -> impl Iterator<Item = Tea> {
    TEAS.into_iter().map(|(name, kind, notes, cents, rgb)| Tea {
        id: name.to_lowercase(),
        name: name.into(),
        kind: kind.into(),
        notes: notes.into(),
        cents,
        rgb,
    })
}

/// The teas that have every word of `query`, in any case.
pub async fn search(query: String) -> Loaded<Vec<Tea>> {
    let query = query.to_lowercase();
    let fits = |tea: &Tea| {
        let text = format!("{} {} {}", tea.name, tea.kind, tea.notes).to_lowercase();
        query.split_whitespace().all(|word| text.contains(word))
    };
    Ok(teas().filter(fits).collect())
}

pub async fn tea(id: String) -> Loaded<Option<Tea>> {
    Ok(teas().find(|tea| tea.id == id))
}

/// Slow on purpose, so that the stream can be seen.
pub async fn brewing(id: String) -> Loaded<Vec<String>> {
    tokio::time::sleep(Duration::from_millis(600)).await;
    let Some(tea) = tea(id).await? else { return Ok(Vec::new()) };
    let (degrees, minutes) = match tea.kind.as_str() {
        "Green" => (75, 2),
        "Oolong" => (90, 3),
        _ => (100, 4),
    };
    Ok(vec![
        format!("Heat fresh water to {degrees} °C."),
        "Use one teaspoon of leaves for each cup.".into(),
        format!("Steep for {minutes} minutes, then strain."),
    ])
}

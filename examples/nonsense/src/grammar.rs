//! How words become a sentence.

use fastrand::Rng;

/// The choices that are made before any word is known.
#[derive(Clone, Copy, Default)]
pub struct Shape {
    pub noun_is_definite: bool,
    pub object_is_definite: bool,
    pub has_adverb: bool,
}

pub struct Words {
    pub noun: String,
    pub verb: String,
    pub object: String,
    pub adverb: Option<String>,
}

impl Shape {
    pub fn pick(random: &mut Rng) -> Self {
        Self {
            noun_is_definite: random.bool(),
            object_is_definite: random.bool(),
            has_adverb: random.u8(..10) < 3,
        }
    }

    pub fn write(self, Words { noun, verb, object, adverb }: &Words) -> String {
        let article =
            |is_definite, word| if is_definite { "the" } else { indefinite_article(word) };
        let (first, second) =
            (article(self.noun_is_definite, noun), article(self.object_is_definite, object));
        let mut words = vec![first, noun, verb, second, object];
        words.extend(adverb.as_deref());
        let mut sentence = words.join(" ") + ".";
        sentence[..1].make_ascii_uppercase();
        sentence
    }
}

/// The article goes by sound, so exceptions come before the vowels. The first that fits decides.
const BEGINNINGS: [(&str, &str); 3] = [
    ("an", "heir honest honor honour hour x- unid unim unin"),
    ("a", "eu ewe once one- ouija ubi uku unanim uni ura ure uri uro usa use usu ute uti uto uvu"),
    ("an", "a e i o u é"),
];

fn indefinite_article(word: &str) -> &'static str {
    // The hyphen lets "one-" match "one" and "one-man band", but not "onerous".
    let word = word.to_ascii_lowercase().replace(' ', "-") + "-";
    let fits = |starts: &str| starts.split(' ').any(|start| word.starts_with(start));
    BEGINNINGS.iter().find(|(_, starts)| fits(starts)).map_or("a", |(article, _)| article)
}

#[cfg(test)]
mod tests {
    use hence_testing::test;

    use super::*;

    #[test]
    fn the_article_follows_the_sound() {
        for word in ["owl", "Earl", "hourglass", "heiress", "umpire", "urchin", "usher", "x-ray"] {
            assert_eq!(indefinite_article(word), "an", "{word}");
        }
        for word in ["éclair", "onerous task", "uninvited guest", "honest man"] {
            assert_eq!(indefinite_article(word), "an", "{word}");
        }
        for word in ["badger", "unicorn", "ukulele", "ewe", "European", "one-man band", "honeybee"]
        {
            assert_eq!(indefinite_article(word), "a", "{word}");
        }
    }

    #[test]
    fn a_sentence_has_a_capital_and_a_full_stop() {
        let [noun, verb, object] = ["owl", "sold", "unicycle"].map(String::from);
        let mut words = Words { noun, verb, object, adverb: None };
        assert_eq!(Shape::default().write(&words), "An owl sold a unicycle.");
        words.adverb = Some("sadly".into());
        let shape = Shape { noun_is_definite: true, object_is_definite: true, has_adverb: true };
        assert_eq!(shape.write(&words), "The owl sold the unicycle sadly.");
    }

    #[test]
    fn half_of_articles_are_definite_and_three_in_ten_sentences_have_an_adverb() {
        let mut random = Rng::with_seed(1);
        let shapes: Vec<_> = (0..10_000).map(|_| Shape::pick(&mut random)).collect();
        let is_near = |expected: usize, has: fn(&&Shape) -> bool| {
            shapes.iter().filter(has).count().abs_diff(expected) < 150
        };
        assert!(is_near(5000, |shape| shape.noun_is_definite));
        assert!(is_near(5000, |shape| shape.object_is_definite));
        assert!(is_near(2500, |shape| shape.noun_is_definite && shape.object_is_definite));
        assert!(is_near(3000, |shape| shape.has_adverb));
    }
}

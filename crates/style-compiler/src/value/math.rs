//! The types of numbers, units and `calc()`.

use cssparser::Token;

use crate::Mistake;
use crate::tree::{Node, descendants, list};
use crate::vocabulary::is_among;

const KINDS: [(&str, &str); 7] = [
    (
        "<length>",
        "px rem em ex rex cap rcap ch rch ic ric lh rlh cm mm q in pt pc vw vh vi vb vmin vmax svw \
         svh svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin dvmax cqw cqh \
         cqi cqb cqmin cqmax",
    ),
    ("<percentage>", ""),
    ("<angle>", "deg grad rad turn"),
    ("<time>", "s ms"),
    ("<frequency>", "hz khz"),
    ("<resolution>", "dpi dpcm dppx x"),
    ("<flex>", "fr"),
];
const LENGTH: usize = 0;
const PERCENTAGE: usize = 1;

/// Functions whose result has the type of their arguments, and the other mathematical ones.
const KEEPS_TYPE: &str = "calc min max clamp round mod rem abs hypot";
const CHANGES_TYPE: &str = "sign sin cos tan asin acos atan atan2 pow sqrt log exp";

/// The power of each of the [`KINDS`] in a quantity.
type Powers = [i32; KINDS.len()];
const NUMBER: Powers = [0; KINDS.len()];

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Of(Powers),
    Unknown,
}

fn simple(kind: usize) -> Powers {
    std::array::from_fn(|index| i32::from(index == kind))
}

pub fn units() -> impl Iterator<Item = &'static str> {
    KINDS.iter().flat_map(|(_, units)| units.split_whitespace())
}

pub fn functions() -> impl Iterator<Item = &'static str> {
    KEEPS_TYPE.split(' ').chain(CHANGES_TYPE.split(' '))
}

pub fn is_math(node: &Node) -> bool {
    node.function().is_some_and(|name| functions().any(|known| known == name))
}

/// Whether `node` is of a numeric `kind`, such as `<length>`.
pub fn is_quantity(node: &Node, kind: &str) -> bool {
    let is_number = matches!(kind, "<number>" | "<integer>");
    let is_kind =
        |powers| KINDS.iter().position(|it| it.0 == kind).is_some_and(|it| powers == simple(it));
    match node.token {
        Token::Number { value, .. } => {
            is_number || (value == 0.0 && matches!(kind, "<zero>" | "<length>"))
        }
        Token::Dimension { .. } if kind == "<dimension>" => true,
        Token::Dimension { .. } | Token::Percentage { .. } => {
            matches!(type_of(node), Some(Type::Of(powers)) if is_kind(powers))
        }
        _ if is_math(node) => match type_of(node) {
            None => false,
            Some(Type::Unknown | Type::Of(NUMBER)) => true,
            Some(Type::Of(powers)) if powers == simple(PERCENTAGE) => {
                matches!(kind, "<length>" | "<percentage>")
            }
            Some(Type::Of(powers)) => is_kind(powers),
        },
        _ => false,
    }
}

/// `None` if it has no type.
fn type_of(node: &Node) -> Option<Type> {
    match &node.token {
        Token::Number { .. } => Some(Type::Of(NUMBER)),
        Token::Percentage { .. } => Some(Type::Of(simple(PERCENTAGE))),
        Token::Dimension { unit, .. } => {
            let unit = unit.to_ascii_lowercase();
            KINDS
                .iter()
                .position(|(_, units)| is_among(&unit, units))
                .map(|it| Type::Of(simple(it)))
        }
        Token::ParenthesisBlock => sum(&node.children),
        Token::Function(name) if is_among(&name.to_ascii_lowercase(), KEEPS_TYPE) => {
            common(list(&node.children).map(sum))
        }
        Token::Function(_) | Token::Ident(_) => Some(Type::Unknown),
        _ => node.is_value().then_some(Type::Unknown),
    }
}

fn terms<'n, 'a>(sum: &'n [Node<'a>]) -> impl Iterator<Item = &'n [Node<'a>]> {
    sum.split(|node| node.is('+') || node.is('-'))
}

fn sum(nodes: &[Node]) -> Option<Type> {
    common(terms(nodes).map(product))
}

/// A percentage takes the type of what it is added to. A number is left to [`check_sums`].
fn common(types: impl Iterator<Item = Option<Type>>) -> Option<Type> {
    let types: Vec<_> = types.collect::<Option<_>>()?;
    let vague = [Type::Unknown, Type::Of(simple(PERCENTAGE)), Type::Of(NUMBER)];
    let mut definite = types.iter().filter(|it| !vague.contains(it));
    match definite.next() {
        Some(first) => definite.all(|other| other == first).then_some(*first),
        None => vague.into_iter().find(|it| types.contains(it)),
    }
}

fn product(nodes: &[Node]) -> Option<Type> {
    let (first, rest) = nodes.split_first()?;
    let mut result = type_of(first)?;
    for pair in rest.chunks(2) {
        let [operator, factor] = pair else { return None };
        let sign = operator.is('*').then_some(1).or(operator.is('/').then_some(-1))?;
        result = match (result, type_of(factor)?) {
            (Type::Of(left), Type::Of(right)) => {
                let mut powers: Powers = std::array::from_fn(|it| left[it] + sign * right[it]);
                if powers[LENGTH] != 0 {
                    powers[LENGTH] += std::mem::take(&mut powers[PERCENTAGE]);
                }
                Type::Of(powers)
            }
            _ => Type::Unknown,
        };
    }
    Some(result)
}

/// Whether two operands stand side by side, as the `100%` and `-1px` of `100%-1px` do.
pub fn lacks_operator(nodes: &[Node]) -> bool {
    let is_operand =
        |node: &Node| node.is_value() || !matches!(node.token, Token::Delim(_) | Token::Comma);
    nodes
        .windows(2)
        .any(|pair| pair.iter().all(is_operand) && pair[1].written.starts_with(['+', '-']))
        || nodes.iter().any(|node| match &node.token {
            Token::Dimension { unit, .. } => unit.contains('-'),
            Token::ParenthesisBlock => lacks_operator(&node.children),
            _ => false,
        })
}

/// Warns of `calc(100% - 10)`.
pub fn check_sums(value: &[Node]) -> Result<(), Mistake> {
    let is_mixed = |node: &&Node| {
        let types: Vec<_> = list(&node.children).flat_map(terms).filter_map(product).collect();
        types.contains(&Type::Of(NUMBER))
            && types.iter().any(|it| matches!(it, Type::Of(powers) if *powers != NUMBER))
    };
    let mut sums = descendants(value).into_iter().filter(|node| is_math(node));
    sums.find(is_mixed).map_or(Ok(()), |node| {
        Err(Mistake::warning(
            &node.range,
            "this mixes a bare number with a unit; even 0 needs one here",
        ))
    })
}

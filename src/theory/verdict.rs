//! A verdict, its reason as data, and that reason as a sentence.

use super::Goes;
use crate::words::{MOST_NAMED, counted, named, signed};
use crate::{Coin, Position, Size};
use serde::Serialize;
use std::fmt;

/// Whether a position can be cleared, and why. It displays as a sentence for a student.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// Whether some order of moves clears the board.
    pub removable: bool,
    /// Why.
    pub reason: Reason,
    /// The coins that the reason speaks of. Empty on a board too large to draw.
    pub marked: Vec<Coin>,
    /// Whether the reason speaks of their faces once what hangs on them has been trimmed away.
    pub trimmed: bool,
}

impl Verdict {
    pub(super) fn new(
        removable: bool,
        reason: Reason,
        position: &Position,
        marked: impl IntoIterator<Item = Coin>,
    ) -> Self {
        let marked = if position.is_drawable() { Vec::from_iter(marked) } else { Vec::new() };
        Self { removable, reason, marked, trimmed: false }
    }

    /// "Removable" or "Not removable".
    pub fn title(&self) -> &'static str {
        if self.removable { "Removable" } else { "Not removable" }
    }

    /// What follows the title and its colon, with the full stop.
    ///
    /// ```
    /// let verdict = coin_removal::classify(&"11011".parse()?);
    /// assert_eq!(verdict.title(), "Not removable");
    /// assert_eq!(verdict.because(), "4 heads, and a line needs an odd number.");
    /// assert_eq!(verdict.legend(), Some("the heads that are counted"));
    /// # Ok::<(), coin_removal::Error>(())
    /// ```
    pub fn because(&self) -> String {
        let trimming = if self.trimmed { "once the coins that hang on are trimmed away, " } else { "" };
        format!("{trimming}{}.", because(&self.reason, self.removable))
    }

    /// What the [`marked`](Self::marked) coins are, if there are any.
    pub fn legend(&self) -> Option<&'static str> {
        let legend = match self.reason {
            Reason::Cleared | Reason::Sweep | Reason::Determinant => return None,
            Reason::Line { .. }
            | Reason::OddRuns { .. }
            | Reason::Circle { .. }
            | Reason::Pair { .. }
            | Reason::Grid { .. }
            | Reason::Tree { part: None, .. }
            | Reason::OddTrees { .. } => "the heads that are counted",
            Reason::ClosedCircle { .. } | Reason::Parity { part: None, .. } | Reason::Order { .. } => {
                "the tails that are counted"
            }
            Reason::ParitySum { .. } => "the heads that are added or subtracted",
            Reason::LastCoin => "the only coin",
            Reason::NoHeads | Reason::HeadlessPart { .. } | Reason::EvenRun { heads: 0, .. } => {
                "tails that no move can reach"
            }
            Reason::EvenRun { .. } => "the run with an even number of heads",
            Reason::Tree { .. } | Reason::Parity { .. } => "the piece that is not balanced",
            Reason::Locked { .. } => "the equal pairs",
            Reason::NoLastCoin { .. } | Reason::Block { goes: Goes::Last, .. } => {
                "the coins of which none could go last"
            }
            Reason::Ring { .. } | Reason::Block { .. } => "the coins of which none could go first",
            Reason::Cases { .. } => "the coins that cannot all go",
            Reason::DeadEnds => "the moves, which all get stuck",
        };
        (!self.marked.is_empty()).then_some(legend)
    }
}

/// The rule that decides a position, with the numbers it is applied to.
/// A `part` is named by its lowest coin, and is absent when the board is in one piece.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line explains its fields")]
pub enum Reason {
    /// No coins are left.
    Cleared,
    /// Every coin is tails.
    NoHeads,
    /// One run, which needs an odd number of heads.
    Line { heads: usize },
    /// Several runs, each with an odd number of heads.
    OddRuns { runs: usize },
    /// One of several runs has an even number of heads.
    EvenRun { first: Coin, last: Coin, heads: usize },
    /// A line with gaps closed, whose parity sum must not be 2 mod 3.
    ParitySum { sum: i32, residue: u8 },
    /// A circle with gaps kept, which needs an even number of heads.
    Circle { heads: usize },
    /// A circle of two with gaps kept, which needs exactly one head.
    Pair { heads: usize },
    /// A circle with gaps closed, which needs an odd number of tails.
    ClosedCircle { tails: usize },
    /// One coin is left, and it is heads.
    LastCoin,
    /// A full grid, which needs odd heads if it has an odd side and even heads if not.
    Grid { size: Size, heads: usize },
    /// An even by even grid in the locked pattern.
    Locked { part: Option<Coin> },
    /// A connected part is all tails.
    HeadlessPart { part: Coin, coins: usize },
    /// A part with no cycle, which needs an odd number of heads.
    Tree { part: Option<Coin>, heads: usize },
    /// Several parts, each a tree with an odd number of heads.
    OddTrees { trees: usize },
    /// A part's tails and edges differ in parity.
    Parity { part: Option<Coin>, tails: usize, edges: usize },
    /// No coin of a part would be heads once its neighbours have gone.
    NoLastCoin { part: Option<Coin> },
    /// A ring is all tails, once what hangs on it has been trimmed away.
    Ring { coins: Vec<Coin> },
    /// A block of several rings has no coin that could go first, or none that could go last.
    Block { coins: Vec<Coin>, goes: Goes },
    /// Only `tries` could go first in a block, or last, and each leaves the rest not removable.
    Cases { coins: Vec<Coin>, goes: Goes, tries: Vec<Coin> },
    /// Every move leaves a part that breaks one of the simple rules. The three above cover this, and are given instead.
    DeadEnds,
    /// The simple rules hold, and an exact test found that an order exists.
    Order { tails: usize, edges: usize },
    /// The simple rules hold, but the sweep along a two-row grid finds no order. Only past the limit of a proof.
    Sweep,
    /// The simple rules hold, but the determinant is zero. Only past the limit of a proof.
    Determinant,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.title(), self.because())
    }
}

fn because(reason: &Reason, removable: bool) -> String {
    let name = |part: Option<Coin>| match part {
        Some(coin) => format!("the piece with coin {coin}"),
        None => "the board".into(),
    };
    let needs = |n: usize, noun: &str, board: &str, parity: &str| {
        format!("{}, and {board} needs an {parity} number", counted(n, noun))
    };
    match *reason {
        Reason::Cleared => "the board is clear".into(),
        Reason::NoHeads => "every coin is tails, so there is no move".into(),
        Reason::LastCoin => "the only coin is heads".into(),
        Reason::Line { heads } => needs(heads, "head", "a line", "odd"),
        Reason::OddRuns { runs } => {
            format!("there are {}, and each has an odd number of heads", counted(runs, "run"))
        }
        Reason::EvenRun { first, last, .. } if first == last => stranded(first),
        Reason::EvenRun { first, last, heads } => {
            let rule = needs(heads, "head", "every run", "odd");
            format!("the run from coin {first} to coin {last} has {rule}")
        }
        Reason::ParitySum { sum, residue } => {
            let sum = signed(sum);
            format!("the parity sum is {sum}, which is {residue} mod 3, and it needs to be 0 or 1")
        }
        Reason::Circle { heads } => needs(heads, "head", "a circle", "even"),
        Reason::Pair { heads } => needs(heads, "head", "a circle of only two coins", "odd"),
        Reason::ClosedCircle { tails } => needs(tails, "tail", "a circle with gaps closed", "odd"),
        Reason::Grid { size, heads } if size.has_odd_side() => {
            needs(heads, "head", "a grid with an odd side", "odd")
        }
        Reason::Grid { heads, .. } => {
            let rule = needs(heads, "head", "a grid with even sides", "even");
            rule + if removable { ". It is not locked" } else { "" }
        }
        Reason::Locked { part } => {
            let pattern =
                "The coins between its corners form equal pairs along each side, and all the rest are tails";
            format!("{} is a locked grid. {pattern}", name(part))
        }
        Reason::HeadlessPart { part, coins: 1 } => stranded(part),
        Reason::HeadlessPart { part, coins } => {
            format!("{} is {coins} tails, and no move can reach them", name(Some(part)))
        }
        Reason::Tree { part, heads } => {
            format!("{} is a tree with {}", name(part), needs(heads, "head", "a tree", "odd"))
        }
        Reason::OddTrees { trees } => {
            format!("there are {}, each a tree with an odd number of heads", counted(trees, "piece"))
        }
        Reason::Parity { part, tails, edges } => format!(
            "{} is not balanced. Its {} and {} must be both odd or both even",
            name(part),
            counted(tails, "tail"),
            counted(edges, "edge"),
        ),
        Reason::NoLastCoin { part } => format!(
            "no coin of {} could go last. Each would be tails once its neighbours had gone",
            name(part)
        ),
        Reason::Ring { ref coins } | Reason::Block { ref coins, goes: Goes::First } => {
            format!("{} are all tails, so none of them can go first", subject(coins))
        }
        Reason::Block { ref coins, goes: Goes::Last } => {
            format!(
                "none of {} can go last. Each would be tails once its neighbours had gone",
                subject(coins)
            )
        }
        Reason::Cases { ref coins, goes, ref tries } => format!(
            "only {} could go {goes} among the {} marked coins, and {} the rest stuck",
            named(tries),
            coins.len(),
            if tries.len() == 1 { "that leaves" } else { "each leaves" },
        ),
        Reason::DeadEnds => {
            "every move leaves a piece that is not balanced, or has no coin to go first or last".into()
        }
        Reason::Order { tails, edges } => format!(
            "the board is balanced, with {} and {}, and a clearing order exists",
            counted(tails, "tail"),
            counted(edges, "edge"),
        ),
        Reason::Sweep => "no simple rule fails, but a sweep along the grid finds no order".into(),
        Reason::Determinant => "no short proof was found, but the board's determinant is zero".into(),
    }
}

/// Some marked coins: by number if they are few.
pub(super) fn subject(coins: &[Coin]) -> String {
    if coins.len() > MOST_NAMED { format!("the {} marked coins", coins.len()) } else { named(coins) }
}

pub(super) fn stranded(coin: Coin) -> String {
    format!("coin {coin} is tails and has no neighbour left to flip it")
}

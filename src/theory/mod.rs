//! The mathematics: a file per result, and here the choice of which one applies.

pub mod automaton;
mod blocks;
mod circle;
mod closed;
mod cluster;
pub mod counts;
mod diagnosis;
pub mod duel;
pub mod exhibit;
pub mod explain;
pub(crate) mod graph;
pub(crate) mod grid;
pub mod hint;
mod ladder;
mod line;
pub mod orders;
pub mod parity_sum;
mod parts;
pub mod proof;
pub mod reductions;
pub mod refute;
mod review;
mod verdict;

pub use cluster::Goes;
pub use diagnosis::Diagnosis;
pub use verdict::{Reason, Verdict};

use crate::{Board, Coin, Gaps, Position, Result};
use graph::Graph;

/// The result that decides a position.
enum Method {
    /// Separate rows of coins with gaps kept.
    Runs,
    /// An unbroken circle of three or more coins with gaps kept.
    Circle,
    /// A line or circle with gaps closed.
    Closed,
    /// A grid of two rows or two columns.
    Ladder,
    /// Anything else.
    Graph,
}

fn method(position: &Position) -> Method {
    match (position.board(), position.size().short_side()) {
        (Board::Line(Gaps::Close) | Board::Circle(Gaps::Close), _) => Method::Closed,
        (Board::Circle(_), _) if position.is_full() && position.coin_count() > 2 => Method::Circle,
        (Board::Line(_) | Board::Circle(_), _) | (Board::Grid { .. }, 1) => Method::Runs,
        (Board::Grid { .. }, 2) => Method::Ladder,
        (Board::Grid { .. } | Board::Graph(_), _) => Method::Graph,
    }
}

/// The coins that a search for a reason may look at while a click waits: about a millisecond's worth.
const AT_ONCE: usize = 5_000;

/// Whether the position can be cleared, and the simplest reason why.
///
/// A "no" that needs cases is searched for as by [`refute`](refute::refute), which can take a
/// tenth of a second on a large graph. [`is_removable`] and [`classify_at_once`] never do.
pub fn classify(position: &Position) -> Verdict {
    refute::sharpen(decide(position), position, usize::MAX).unwrap_or_else(|| decide(position))
}

/// What [`classify`] gives, unless the position is not removable and the reason takes a long search.
pub fn classify_at_once(position: &Position) -> Option<Verdict> {
    refute::sharpen(decide(position), position, AT_ONCE)
}

/// Whether the position can be cleared, with no search for a reason.
pub fn is_removable(position: &Position) -> bool {
    decide(position).removable
}

/// The verdict by a theorem or a simple rule if one applies, and by computation if not.
fn decide(position: &Position) -> Verdict {
    if position.coin_count() == 0 {
        return Verdict::new(true, Reason::Cleared, position, []);
    }
    if position.head_count() == 0 {
        return Verdict::new(false, Reason::NoHeads, position, position.coins());
    }
    match method(position) {
        Method::Runs => line::classify(position),
        Method::Circle => circle::classify(position),
        Method::Closed => closed::classify(position),
        Method::Ladder => grid::classify(position)
            .unwrap_or_else(|| parts::classify(position, ladder::removable, Reason::Sweep)),
        Method::Graph => grid::classify(position)
            .unwrap_or_else(|| parts::classify(position, |p| Graph::of(p).removable(), Reason::Determinant)),
    }
}

/// The remaining coins in an order that clears the board, if there is one.
pub fn solve(position: &Position) -> Option<Vec<Coin>> {
    match method(position) {
        Method::Runs => line::solve(position),
        Method::Circle => circle::solve(position),
        Method::Closed => closed::solve(position),
        Method::Ladder | Method::Graph if grid::Patch::whole(position).is_some() => grid::solve(position),
        Method::Ladder => ladder::solve(position),
        Method::Graph => Graph::of(position).solve(),
    }
}

/// Refuses a position that is too large to play, or for [`safe_moves`] to be complete: a grid of
/// more than two rows and columns, with more than [`GRAPH_COINS`](crate::limits::GRAPH_COINS) coins.
pub fn check_moves(position: &Position) -> Result<()> {
    position.check_playable()
}

/// The coins after whose removal the rest is removable, in ascending order.
///
/// On a grid that [`check_moves`] refuses, it lists only the first move of [`solve`]. So there too
/// every coin listed is safe, and the list is empty only if the grid is not removable.
pub fn safe_moves(position: &Position) -> Vec<Coin> {
    match method(position) {
        Method::Runs => line::safe_moves(position),
        Method::Circle => circle::safe_moves(position),
        Method::Closed => closed::safe_moves(position),
        Method::Ladder => ladder::safe_moves(position),
        Method::Graph if check_moves(position).is_err() => {
            solve(position).map_or(Vec::new(), |order| vec![order[0]])
        }
        Method::Graph => Graph::of(position).safe_moves(),
    }
}

/// The least number of moves after which a game is not removable, given that it is after none
/// and is not after `lost`. Bisection is enough, because a lost game stays lost.
pub(crate) fn first_loss(mut lost: usize, removable_after: impl Fn(usize) -> bool) -> usize {
    let mut alive = 0;
    while lost - alive > 1 {
        let middle = alive.midpoint(lost);
        *(if removable_after(middle) { &mut alive } else { &mut lost }) = middle;
    }
    lost
}

//! Hints: the idea that tells the safe moves from the rest, and only then a coin.

use super::cluster::{Cluster, Goes};
use super::safe_moves;
use crate::words::{counted, keywords};
use crate::{Coin, Gaps, Position, Result};
use serde::Serialize;
use std::cmp::Reverse;

const ANY_HEAD: &str = "Any head will do here.";
const KEEP_A_HEAD: &str =
    "With gaps closed, any move that leaves a head is safe. The marked head would leave none.";

keywords! {
    /// What a player has to know. Each idea builds on those before it, and is greater.
    #[derive(PartialOrd, Ord)]
    #[non_exhaustive]
    Idea as "idea" {
        /// Nothing: every head is safe.
        Any = "any",
        /// The first head along from a loose end is safe, if no fork comes before it.
        End = "end",
        /// Each piece that a move leaves needs the right parity.
        Count = "count",
        /// Each piece needs a head.
        Head = "head",
        /// It still needs one when all that dangles has been trimmed away.
        Trim = "trim",
        /// Each block needs a coin that goes first and one that goes last.
        Ring = "ring",
        /// A move can pass all those tests and lose, so look ahead.
        Cases = "cases",
    }
}

/// Help with the next move, in two steps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hint {
    /// With this idea and those before it, a player cannot go wrong in the piece that the hint is about.
    pub idea: Idea,
    /// The idea as it applies here. It names no coin.
    pub text: String,
    /// The coins that the text speaks of.
    pub marked: Vec<Coin>,
    /// Whether what is marked is a head that loses.
    pub trap: bool,
    /// A safe move, for a player who asks again.
    pub coin: Coin,
}

/// A hint about the easiest piece of the board, or `None` if no move is safe. It refuses a board
/// that is too large to draw.
///
/// ```
/// use coin_removal::{hint, theory::hint::Idea};
///
/// let hint = hint(&"01110".parse()?)?.unwrap();
/// assert_eq!((hint.idea, hint.coin.number()), (Idea::End, 2));
/// # Ok::<(), coin_removal::Error>(())
/// ```
pub fn hint(position: &Position) -> Result<Option<Hint>> {
    position.check_drawable()?;
    let safe = safe_moves(position);
    let Some(&first) = safe.first() else { return Ok(None) };
    if position.board().gaps() == Gaps::Close {
        let marked = Vec::from_iter(position.heads().find(|head| !safe.contains(head)));
        let trap = !marked.is_empty();
        let (idea, text) = if trap { (Idea::Head, KEEP_A_HEAD) } else { (Idea::Any, ANY_HEAD) };
        return Ok(Some(Hint { idea, text: text.into(), marked, trap, coin: first }));
    }
    let parts = Cluster::whole(position).parts();
    let about = |part| {
        from_an_end(part)
            .or_else(|| from_traps(part, position, &safe))
            .or_else(|| any_head(part, parts.len() == 1))
    };
    Ok(parts.iter().filter_map(about).min_by_key(|hint| hint.idea))
}

fn any_head(part: &Cluster, is_whole_board: bool) -> Option<Hint> {
    let text = match part.len() {
        _ if is_whole_board => ANY_HEAD,
        1 => "The marked head has no neighbours, so it can go at any time.",
        _ => "Each piece is a puzzle of its own. In the marked one, any head will do.",
    };
    let marked = if is_whole_board { Vec::new() } else { part.coins.clone() };
    let coin = *part.candidates(Goes::First).first()?;
    Some(Hint { idea: Idea::Any, text: text.into(), marked, trap: false, coin })
}

/// The tails at a loose end all wait for the first head along, and the edge beyond that head is
/// the only way to the rest, so it goes before both its neighbours.
fn from_an_end(part: &Cluster) -> Option<Hint> {
    let mut ends = (0..part.len()).filter(|&v| part.near(v).len() == 1);
    ends.find_map(|end| {
        let mut arm = vec![end];
        while let Some(&next) = part.near(arm[arm.len() - 1]).iter().find(|v| !arm.contains(v)) {
            if part.near(next).len() > 2 {
                break;
            }
            arm.push(next);
        }
        let head = *arm.iter().find(|&&v| part.is_head[v])?;
        Some(Hint {
            idea: Idea::End,
            text: "Work from the marked end. The first head along from it is safe, since no fork comes before it."
                .into(),
            marked: vec![part.coins[end]],
            trap: false,
            coin: part.coins[head],
        })
    })
}

/// The hint that warns of the deepest trap in this part, if any head loses.
fn from_traps(part: &Cluster, position: &Position, safe: &[Coin]) -> Option<Hint> {
    let losing = part.could_go(Goes::First).filter(|&v| !safe.contains(&part.coins[v]));
    let traps = losing.map(|v| (part.coins[v], flaw(part.without(v, Goes::First))));
    let (trap, (idea, doomed)) =
        traps.min_by_key(|(_, (idea, doomed))| (Reverse(*idea), doomed.rings(), doomed.len()))?;
    let coin = *safe.iter().find(|coin| part.coins.contains(coin))?;
    Some(Hint { idea, text: warning(idea, &doomed, position), marked: vec![trap], trap: true, coin })
}

/// The first idea which shows that these coins are not removable, and those that it dooms.
pub(super) fn flaw(rest: Cluster) -> (Idea, Cluster) {
    let pieces = rest.parts();
    let headless = |piece: &Cluster| piece.lacks() == Some(Goes::First);
    let miscounted = pieces.iter().filter(|piece| !piece.has_parity());
    if let Some(piece) = miscounted.min_by_key(|piece| (piece.rings(), piece.len())) {
        return (Idea::Count, piece.clone());
    }
    if let Some(piece) = pieces.iter().find(|piece| headless(piece)) {
        return (Idea::Head, piece.clone());
    }
    if let Some(core) = pieces.iter().map(|piece| piece.trimmed(|_, _, _| {})).find(headless) {
        return (Idea::Trim, core);
    }
    match pieces.iter().flat_map(Cluster::blocks).find(|block| block.lacks().is_some()) {
        Some(block) => (Idea::Ring, block),
        None => (Idea::Cases, rest),
    }
}

/// What a piece with the wrong parity has, and what it needs. A player can count the rings of a grid,
/// but not those of a graph whose edges may cross.
pub(super) fn tally(piece: &Cluster, position: &Position) -> String {
    let heads = counted(piece.len() - piece.tails(), "head");
    match piece.rings() {
        0 => format!("{heads}, and it needs an odd number"),
        2.. if position.board().mode().can().edges => format!(
            "{} and {}. To be balanced, they must be both odd or both even",
            counted(piece.tails(), "tail"),
            counted(piece.edges(), "edge")
        ),
        rings => {
            format!("{heads} and {}. To be balanced, heads plus rings must be odd", counted(rings, "ring"))
        }
    }
}

fn warning(idea: Idea, doomed: &Cluster, position: &Position) -> String {
    let (advice, outcome) = match idea {
        Idea::Count if doomed.len() == 1 => ("Count first", "cut off a lone tail".into()),
        Idea::Count => ("Count first", format!("cut off a piece with {}", tally(doomed, position))),
        Idea::Head => ("Keep a head in every piece", "leave a piece that is all tails".into()),
        Idea::Trim => {
            ("Trim what dangles", "leave rings that are all tails once what dangles has gone".into())
        }
        Idea::Ring => (
            "Rings need a first coin and a last",
            format!("leave rings with no coin to go {}", doomed.lacks().unwrap_or(Goes::First)),
        ),
        _ => ("Look ahead", "leave a board that passes every quick test, and is still stuck".into()),
    };
    format!("{advice}. The marked head is a trap: it would {outcome}.")
}

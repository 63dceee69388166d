//! **A position with gaps kept that is not removable has a proof that uses only the rules.**
//!
//! Each connected part needs the right parity. Given that, the board splits into
//! [blocks](super::cluster), and each block needs a coin that goes first and one that goes last.
//! If no block fails so, take one that is not removable and try each coin that could go first, or
//! each that could go last. What is left is smaller, and is not removable either.

mod search;
mod walk;

pub use walk::{Argument, Trim};

use super::cluster::{Cluster, Goes, ascending};
use super::parts::{Part, parts};
use super::{Reason, Verdict};
use crate::{Coin, Error, Gaps, Position, Result, limits};
use search::{OutOfWork, Search};
use serde::Serialize;

/// Why some coins can never all be removed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Proof {
    /// What is claimed about the coins.
    pub rule: Claim,
    /// A connected part, or a block with the faces that parity gives it. In ascending order.
    pub coins: Vec<Coin>,
    /// One for each coin that could go first, or last. The other rules have none.
    pub cases: Vec<Case>,
}

/// What a [`Proof`] claims about its coins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Claim {
    /// They are a connected part whose tails and edges differ in parity.
    Parity,
    /// None is a head.
    NoFirst,
    /// None could go last.
    NoLast,
    /// Whichever goes first, the rest are not removable.
    First,
    /// Whichever goes last, the rest are not removable.
    Last,
}

/// One coin that could go first, or last.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Case {
    /// Going first, it flips its neighbours. Going last, it is set aside and flips nothing.
    pub coin: Coin,
    /// About the coins that are then left.
    pub proof: Proof,
}

impl Proof {
    fn by_cases(cluster: &Cluster, goes: Goes, cases: Vec<Case>) -> Self {
        let rule = match (goes, cases.is_empty()) {
            (Goes::First, true) => Claim::NoFirst,
            (Goes::Last, true) => Claim::NoLast,
            (Goes::First, false) => Claim::First,
            (Goes::Last, false) => Claim::Last,
        };
        Self { rule, coins: cluster.coins.clone(), cases }
    }

    /// How many cases it has, at every depth.
    pub fn size(&self) -> usize {
        self.cases.iter().map(|case| 1 + case.proof.size()).sum()
    }

    /// The turn that its rule asks about.
    pub(super) fn goes(&self) -> Goes {
        if matches!(self.rule, Claim::NoLast | Claim::Last) { Goes::Last } else { Goes::First }
    }
}

/// A short proof that the position is not removable, or `None` if it is removable.
///
/// It refuses gaps closed, where the verdict's own sentence is the proof, and a position for which
/// it finds no proof within [`limits::PROOF_CASES`].
///
/// ```
/// use coin_removal::{refute, theory::refute::Claim};
///
/// // The two coins at the top right dangle, and flip the only head of the ring.
/// let proof = refute(&"0110/00..".parse()?)?.unwrap();
/// assert_eq!(proof.rule, Claim::NoFirst);
/// assert_eq!(Vec::from_iter(proof.coins.iter().map(|coin| coin.number())), [1, 2, 5, 6]);
/// # Ok::<(), coin_removal::Error>(())
/// ```
pub fn refute(position: &Position) -> Result<Option<Proof>> {
    if position.board().gaps() == Gaps::Close {
        return Err(Error::NoProofWithGapsClosed);
    }
    if super::is_removable(position) {
        return Ok(None);
    }
    let parts = parts(position);
    let proof = of_part(&parts).or_else(|| of_blocks(blocks(position, &parts), usize::MAX).ok().flatten());
    proof.map(Some).ok_or(Error::Limit { what: "Too many cases for a proof", limit: limits::PROOF_CASES })
}

/// A proof about a whole part. The rules are tried in the same order as for the verdict.
fn of_part(parts: &[Part]) -> Option<Proof> {
    let failing = |rule, fails: fn(&Part) -> bool| {
        let coins = ascending(parts.iter().find(|part| fails(part))?.coins.clone());
        Some(Proof { rule, coins, cases: Vec::new() })
    };
    failing(Claim::NoFirst, |part| part.heads == 0)
        .or_else(|| failing(Claim::Parity, |part| !part.has_parity()))
        .or_else(|| failing(Claim::NoLast, |part| part.finishers == 0))
}

/// The blocks of these parts, which must all have the right parity.
fn blocks(position: &Position, parts: &[Part]) -> Vec<Cluster> {
    let ringed = parts.iter().filter(|part| !part.is_tree());
    ringed.flat_map(|part| Cluster::of(position, &part.coins).blocks()).collect()
}

/// A proof about one of these blocks, as [`Search::run`] gives it.
fn of_blocks(blocks: Vec<Cluster>, patience: usize) -> std::result::Result<Option<Proof>, OutOfWork> {
    let lacking = blocks.iter().filter_map(|block| Some((block, block.lacks()?)));
    match lacking.min_by_key(|(block, _)| block.len()) {
        Some((block, goes)) => Ok(Some(Proof::by_cases(block, goes, Vec::new()))),
        None => Search::run(blocks, patience),
    }
}

/// A proof about one block, if there is one within the limit. Every part must have the right parity.
pub(super) fn of_rings(position: &Position) -> Option<Proof> {
    of_blocks(blocks(position, &parts(position)), usize::MAX).ok().flatten()
}

/// Gives a verdict that rests on a computation a reason [`by_blocks`].
pub(super) fn sharpen(verdict: Verdict, position: &Position, patience: usize) -> Option<Verdict> {
    let computed = matches!(verdict.reason, Reason::Sweep | Reason::Determinant);
    if !computed || position.coin_count() > limits::GRAPH_COINS {
        return Some(verdict);
    }
    by_blocks(verdict, position, patience)
}

/// Puts the first step of a proof in place of a verdict's reason, if there is one within the limit.
/// `None` if finding out means looking at more than `patience` coins.
fn by_blocks(verdict: Verdict, position: &Position, patience: usize) -> Option<Verdict> {
    let blocks = blocks(position, &parts(position));
    let Some(proof) = of_blocks(blocks, patience).ok()? else { return Some(verdict) };
    let goes = proof.goes();
    let coins = proof.coins.clone();
    let reason = if !proof.cases.is_empty() {
        Reason::Cases { coins, goes, tries: proof.cases.iter().map(|case| case.coin).collect() }
    } else if Cluster::of(position, &coins).rings() == 1 {
        Reason::Ring { coins }
    } else {
        Reason::Block { coins, goes }
    };
    let hangs_on = |&coin: &Coin| position.neighbours(coin).any(|other| !proof.coins.contains(&other));
    let trimmed = proof.coins.iter().any(hangs_on);
    Some(Verdict { trimmed, ..Verdict::new(false, reason, position, proof.coins) })
}

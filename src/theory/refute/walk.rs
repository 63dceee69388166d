//! One step of a proof, laid out for a reader who chooses which cases to follow.

use super::{Case, Claim, Proof};
use crate::theory::cluster::{Cluster, Goes};
use crate::words::{counted, named};
use crate::{Coin, Position};
use serde::Serialize;

/// What a reader must check at one step of a [`Proof`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Argument {
    /// The case that leads here, or how the proof begins.
    pub opening: String,
    /// How the rest of the connected part is trimmed away, in order.
    pub trims: Vec<Trim>,
    /// The coins that remain.
    pub coins: Vec<Coin>,
    /// Those of them that are then heads.
    pub heads: Vec<Coin>,
    /// What is wrong with them, or which of them there are to try.
    pub text: String,
    /// The turn in question.
    pub goes: Goes,
    /// The coins that could take it. With none, this case is closed.
    pub tries: Vec<Coin>,
}

/// Coins that hang on the rest by one coin, and what they must do to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trim {
    /// A dangling coin, or a piece with a ring.
    pub coins: Vec<Coin>,
    /// The coin that they hang on.
    pub holder: Coin,
    /// Whether they flip it an odd number of times.
    pub flips: bool,
    /// Why, as a sentence.
    pub text: String,
}

impl Proof {
    /// The first step, and one more for each of these coins that has a case in the step before.
    /// `position` is the one that was refuted.
    pub fn follow(&self, position: &Position, chosen: &[Coin]) -> Vec<Argument> {
        let mut steps = Vec::new();
        let mut parts = Cluster::whole(position).parts().into_iter();
        let Some(mut part) = parts.find(|part| part.coins.contains(&self.coins[0])) else { return steps };
        let mut proof = self;
        let mut opening = String::from(match self.coins == part.coins {
            true => "Nothing hangs on these coins, so there is nothing to trim.",
            false => "Trim away whatever hangs on by a single coin.",
        });
        while let Some(block) = proof.subject(&part) {
            steps.push(Argument {
                opening,
                trims: if block.len() < part.len() { trims(&part, &block) } else { Vec::new() },
                coins: block.coins.clone(),
                heads: block.candidates(Goes::First),
                text: proof.sentence(&block),
                goes: proof.goes(),
                tries: proof.cases.iter().map(|case| case.coin).collect(),
            });
            let coin = chosen.get(steps.len() - 1);
            let Some(Case { coin, proof: next }) = proof.cases.iter().find(|case| Some(&case.coin) == coin)
            else {
                break;
            };
            part = block.without(block.coins.partition_point(|other| other < coin), proof.goes());
            opening = match proof.goes() {
                Goes::First => format!("Say that coin {coin} goes first, and flips its neighbours."),
                Goes::Last => format!("Say that coin {coin} goes last. It flips nothing, so set it aside."),
            };
            proof = next;
        }
        steps
    }

    /// The proof's coins, with their faces: the whole of this part, or one of its blocks.
    fn subject(&self, part: &Cluster) -> Option<Cluster> {
        if self.coins == part.coins {
            return Some(part.clone());
        }
        part.blocks().into_iter().find(|block| block.coins == self.coins)
    }

    fn sentence(&self, block: &Cluster) -> String {
        let coins = named(&block.coins);
        match self.rule {
            Claim::Parity => format!(
                "That leaves {coins}, with {} and {}, which must be both odd or both even.",
                counted(block.tails(), "tail"),
                counted(block.edges(), "edge")
            ),
            Claim::NoFirst => format!("That leaves {coins}. They are all tails, so none can go first."),
            Claim::NoLast => format!(
                "That leaves {coins}. None can go last: each would be tails once its neighbours had flipped it."
            ),
            Claim::First => format!("That leaves {coins}. One must go first, so try each head."),
            Claim::Last => {
                format!(
                    "That leaves {coins}. One must go last, so try each that its neighbours would leave heads."
                )
            }
        }
    }
}

/// First the dangling coins, one by one, and then each piece that still hangs on the block.
fn trims(part: &Cluster, block: &Cluster) -> Vec<Trim> {
    let mut trims = Vec::new();
    let core = part.trimmed(|coin, holder, flips| {
        let text = match flips {
            true => format!("Coin {coin} dangles as a head, so it goes before coin {holder} and flips it."),
            false => format!("Coin {coin} dangles as a tail, so it waits for coin {holder}."),
        };
        trims.push(Trim { coins: vec![coin], holder, flips, text });
    });
    let (inside, outside): (Vec<usize>, Vec<usize>) =
        (0..core.len()).partition(|&v| block.coins.contains(&core.coins[v]));
    for piece in core.select(&outside).parts() {
        for &v in &inside {
            let joins = core.near(v).iter().filter(|&&u| piece.coins.contains(&core.coins[u])).count();
            if joins > 0 {
                let was_trimmed = trims.iter().any(|trim| piece.coins.contains(&trim.holder));
                trims.push(hanging(&piece, core.coins[v], joins, was_trimmed));
            }
        }
    }
    trims
}

/// Each edge causes one flip. A balanced piece must take an even number from outside, and any other an odd number.
fn hanging(piece: &Cluster, holder: Coin, joins: usize, was_trimmed: bool) -> Trim {
    let balanced = piece.has_parity();
    let flips = balanced == (joins % 2 == 1);
    let outcome = match (joins, balanced) {
        (1, true) => format!("A flip from coin {holder} would spoil that, so it flips coin {holder} instead"),
        (1, false) => format!("So it waits for a flip from coin {holder}"),
        (2, true) => format!("So coin {holder} must flip it twice or not at all, and ends up as it was"),
        (2, false) => {
            format!("So it takes one flip from coin {holder}, and flips that coin along the other edge")
        }
        _ => format!(
            "So coin {holder} must flip it an {} number of times. Each other edge flips coin {holder}, which ends up {}",
            if balanced { "even" } else { "odd" },
            if flips { "flipped" } else { "as it was" },
        ),
    };
    let text = format!(
        "{} piece of {} hangs on coin {holder} by {}. It is {}, with {} and {}. {outcome}.",
        if was_trimmed { "Without what dangles from it, a" } else { "A" },
        counted(piece.len(), "coin"),
        counted(joins, "edge"),
        if balanced { "balanced" } else { "not balanced" },
        counted(piece.len() - piece.tails(), "head"),
        counted(piece.rings(), "ring"),
    );
    Trim { coins: piece.coins.clone(), holder, flips, text }
}

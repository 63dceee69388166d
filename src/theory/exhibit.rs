//! Why a position is not removable, laid out to be shown on its own board.
//!
//! Every sentence is true of the faces that are on display while it is read. Where a reason speaks of the
//! faces after a trimming, the trims come with it, to be played first.

use super::cluster::{Cluster, Goes};
use super::hint::{Idea, flaw, tally};
use super::refute::{self, Argument, Trim};
use super::verdict::{stranded, subject};
use super::{Reason, classify, is_removable, parity_sum};
use crate::words::{counted, named, sentence, signed};
use crate::{Coin, Gaps, Position, Result};
use serde::Serialize;

/// A reason why a position is not removable, or one case of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Exhibit {
    /// The coins that cannot all be removed.
    pub marked: Vec<Coin>,
    /// The coins that earlier cases have taken out of the question.
    pub aside: Vec<Coin>,
    /// The coins that earlier cases have left showing their other face.
    pub flipped: Vec<Coin>,
    /// What to say until the trims have been played. Empty if there are none.
    pub opening: String,
    /// What hangs on the marked coins, in the order in which it is trimmed away.
    pub trims: Vec<Trim>,
    /// What is then wrong with the marked coins.
    pub text: String,
    /// The marked coins that could go first, or last. Each has a case of its own.
    pub tries: Vec<Coin>,
    /// What there is to say about single coins, such as why one cannot go last.
    pub notes: Vec<Note>,
}

/// A sentence about one coin.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Note {
    /// The coin.
    pub coin: Coin,
    /// The sentence.
    pub text: String,
}

/// The plainest reason why the position is not removable, or `None` if it is removable. Each of the `cases`
/// is one of the [`tries`](Exhibit::tries) of the exhibit before. It refuses a board that is too large to draw.
///
/// ```
/// let exhibit = coin_removal::theory::exhibit::exhibit(&"011/00.".parse()?, &[])?.unwrap();
/// assert_eq!(exhibit.trims[0].text, "Coin 3 dangles as a head, so it goes before coin 2 and flips it.");
/// assert_eq!(exhibit.text, "Now coins 1, 2, 4 and 5 are all tails, so none of them can go first.");
/// # Ok::<(), coin_removal::Error>(())
/// ```
pub fn exhibit(position: &Position, cases: &[Coin]) -> Result<Option<Exhibit>> {
    position.check_drawable()?;
    if is_removable(position) {
        return Ok(None);
    }
    if position.board().gaps() == Gaps::Close || position.head_count() == 0 {
        return Ok(Some(of_whole_board(position)));
    }
    Ok(Some(match flaw(Cluster::whole(position)) {
        (Idea::Count | Idea::Head, piece) => of_piece(piece, position),
        _ => match refute::of_rings(position) {
            Some(proof) => of_steps(proof.follow(position, cases), cases, position),
            None => of_whole_board(position),
        },
    }))
}

fn of_piece(piece: Cluster, position: &Position) -> Exhibit {
    let coins = subject(&piece.coins);
    let clause = if piece.len() == 1 {
        stranded(piece.coins[0])
    } else if piece.tails() == piece.len() {
        format!("{coins} are all tails, and no move can reach them")
    } else if piece.len() == position.coin_count() {
        format!("the board has {}", tally(&piece, position))
    } else {
        format!("{coins} form a piece with {}", tally(&piece, position))
    };
    Exhibit { text: sentence(&clause), marked: piece.coins, ..Exhibit::default() }
}

fn of_steps(mut steps: Vec<Argument>, cases: &[Coin], position: &Position) -> Exhibit {
    let mut exhibit = Exhibit::default();
    let Some(step) = steps.pop() else { return of_whole_board(position) };
    for (earlier, &coin) in steps.iter().zip(cases) {
        for trim in &earlier.trims {
            exhibit.aside.extend(&trim.coins);
            exhibit.flip(trim.holder, trim.flips);
        }
        exhibit.aside.push(coin);
        for other in position.neighbours(coin).filter(|other| earlier.coins.contains(other)) {
            exhibit.flip(other, earlier.goes == Goes::First);
        }
    }
    // Where the reason is about every coin, none is shaded.
    let is_whole_board = step.coins.len() == position.coin_count();
    let coins =
        if is_whole_board { format!("these {} coins", step.coins.len()) } else { subject(&step.coins) };
    let finding = match (step.goes, step.tries.len()) {
        (Goes::First, 0) => format!("{coins} are all tails, so none of them can go first"),
        (Goes::Last, 0) => format!("one of {coins} has to go last, and none of them can"),
        (goes, _) => format!(
            "one of {coins} has to go {goes}. Only {} could, and that leaves the rest stuck",
            named(&step.tries)
        ),
    };
    let case = if steps.is_empty() { String::new() } else { format!("{} ", step.opening) };
    if step.trims.is_empty() {
        exhibit.text = case + &sentence(&finding);
    } else {
        exhibit.opening =
            format!("{case}The trouble is in {coins}. To see it, trim away the coins that hang on them.");
        exhibit.text = format!("Now {finding}.");
    }
    let unable = step.coins.iter().filter(|coin| !step.tries.contains(coin));
    exhibit.notes = unable.map(|&coin| Note { coin, text: why_not(coin, &step, position) }).collect();
    Exhibit { marked: step.coins, trims: step.trims, tries: step.tries, ..exhibit }
}

impl Exhibit {
    fn flip(&mut self, coin: Coin, flips: bool) {
        match self.flipped.iter().position(|&other| other == coin) {
            Some(i) if flips => drop(self.flipped.remove(i)),
            None if flips => self.flipped.push(coin),
            _ => {}
        }
    }
}

/// Why this coin cannot take the turn that the step asks about.
fn why_not(coin: Coin, step: &Argument, position: &Position) -> String {
    if step.goes == Goes::First {
        let cause = step.trims.iter().rfind(|trim| trim.holder == coin && trim.flips);
        let cause = cause.map_or(String::new(), |trim| format!("{} ", trim.text));
        return format!(
            "{cause}Coin {coin} is {}tails, so it can’t go first.",
            if cause.is_empty() { "" } else { "now " }
        );
    }
    let face = if step.heads.contains(&coin) { "heads" } else { "tails" };
    let neighbours = position.neighbours(coin).filter(|other| step.coins.contains(other)).count();
    let among = if neighbours < position.neighbours(coin).count() { " among the marked coins" } else { "" };
    format!(
        "Coin {coin} is {face}, and its {neighbours} neighbours{among} would each flip it. It would end as tails, so it can’t go last."
    )
}

/// With gaps closed, with no head, or past the limit of a proof, the reason is about all the coins.
fn of_whole_board(position: &Position) -> Exhibit {
    let verdict = classify(position);
    let mut exhibit = Exhibit { marked: position.coins().collect(), ..Exhibit::default() };
    exhibit.text = match verdict.reason {
        Reason::ClosedCircle { tails } => format!(
            "The circle has {}, and it needs an odd number. No move changes that from even to odd until two coins are left.",
            counted(tails, "tail")
        ),
        Reason::ParitySum { sum, .. } if position.head_count() == position.coin_count() => {
            format!(
                "A line that is all heads gets stuck if it has 2, 5, 8, 11, … coins, and this one has {sum}. \
             Any order that keeps a head ends at two heads, and then one flips the other."
            )
        }
        Reason::ParitySum { sum, .. } => {
            exhibit.notes = running_total(position);
            format!(
                "Count the heads from the left, changing sign at each tail. Subtract 1 if you end on minus. \
                 That gives {}, and a total that is 2 more than a multiple of 3 always gets stuck.",
                signed(sum)
            )
        }
        _ => sentence(verdict.because().trim_end_matches('.')),
    };
    exhibit
}

/// What each coin of a line does to its parity sum.
fn running_total(position: &Position) -> Vec<Note> {
    let mut total = 0;
    let note = |(coin, plus): (Coin, bool)| {
        let text = if position.is_head(coin) {
            total += if plus { 1 } else { -1 };
            format!(
                "Coin {coin} is heads, and {} 1. That makes {}.",
                if plus { "adds" } else { "subtracts" },
                signed(total)
            )
        } else {
            format!("Coin {coin} is tails, and changes the sign to {}.", if plus { "plus" } else { "minus" })
        };
        Note { coin, text }
    };
    parity_sum::blocks(position).into_iter().flat_map(|block| block.coins).map(note).collect()
}

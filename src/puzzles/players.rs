//! Model players, whose games measure how hard a board is.

use crate::random::Random;
use crate::theory::orders::masks::{Masks, pop};

/// A player who picks evenly among the moves that its ideas allow.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Player {
    /// Leaves no connected part without a head.
    Careful,
    /// Is careful, and works from a loose end whenever that gives a move.
    Tidy,
    /// Is tidy, and leaves no part with the wrong parity.
    Counting,
    /// Counts, and leaves no block without a first coin and a last. This is every idea but cases.
    Trimming,
}

impl Player {
    /// How many of these games the player wins. This costs the same however many positions
    /// there are, and one win proves that the board is removable.
    pub fn wins(self, board: &Masks, games: usize, random: &mut Random) -> usize {
        (0..games).filter(|_| self.clears(board, random)).count()
    }

    fn clears(self, board: &Masks, random: &mut Random) -> bool {
        let mut present = board.present;
        let mut heads = board.heads;
        let mut untried = heads;
        while untried != 0 {
            let sure = if self == Self::Careful { None } else { from_an_end(board, present, heads) };
            let coin = sure.unwrap_or_else(|| pick(untried, random));
            untried &= !(1 << coin);
            if sure.is_some() || self.allows(board, present, heads, coin) {
                present ^= 1 << coin;
                heads = (heads ^ board.near[coin]) & present;
                untried = heads;
            }
        }
        present == 0
    }

    /// Whether the player sees nothing wrong with removing this head.
    pub fn allows(self, board: &Masks, present: u64, heads: u64, coin: usize) -> bool {
        let left = present ^ 1 << coin;
        let after = heads ^ board.near[coin];
        // Only a neighbour that flips to tails can be in a part that has no head.
        let mut flipped = board.near[coin] & left & heads;
        while flipped != 0 {
            if board.spread(1 << pop(&mut flipped), left, after) & after == 0 {
                return false;
            }
        }
        let mut uncounted = if self >= Self::Counting { left } else { 0 };
        while uncounted != 0 {
            let part = board.first_part(uncounted);
            if !board.has_parity(part, after) || (self == Self::Trimming && !has_ends(board, part, after)) {
                return false;
            }
            uncounted ^= part;
        }
        true
    }
}

/// Whether each block of a part with the right parity has a coin that could go first, and one that
/// could go last. This is the test of `theory::cluster`, on bits.
fn has_ends(board: &Masks, part: u64, heads: u64) -> bool {
    if part.count_ones() < 3 {
        return true;
    }
    let mut has_last = false;
    let mut untried = part;
    while untried != 0 {
        let coin = pop(&mut untried);
        let others = part ^ 1 << coin;
        let side = board.first_part(others);
        if side != others {
            return [side | 1 << coin, part ^ side].into_iter().all(|half| {
                has_ends(board, half, if board.has_parity(half, heads) { heads } else { heads ^ 1 << coin })
            });
        }
        has_last |= (heads >> coin & 1 == 1) == (board.near[coin] & part).count_ones().is_multiple_of(2);
    }
    has_last && part & heads != 0
}

/// The first head along from a loose end, if one comes before any fork.
fn from_an_end(board: &Masks, present: u64, heads: u64) -> Option<usize> {
    let mut ends = present;
    while ends != 0 {
        let mut coin = pop(&mut ends);
        let mut ahead = present;
        while (board.near[coin] & ahead).count_ones() == 1 {
            if heads >> coin & 1 == 1 {
                return Some(coin);
            }
            ahead ^= 1 << coin;
            coin = pop(&mut (board.near[coin] & ahead));
        }
    }
    None
}

/// How many of the eight sweeps clear the board, when its places are set in rows of this length. A
/// sweep always removes the first head in reading order, from one corner, by rows or by columns.
pub fn sweeps(board: &Masks, places: usize, columns: usize) -> usize {
    let rows = places.div_ceil(columns);
    let clears = |&way: &usize| {
        let mut order = [0; 64];
        for row in 0..rows {
            for column in 0..columns {
                let down = if way & 2 == 0 { row } else { rows - 1 - row };
                let across = if way & 4 == 0 { column } else { columns - 1 - column };
                let turn = if way & 1 == 0 { down * columns + across } else { across * rows + down };
                order[turn] = (row * columns + column) as u8;
            }
        }
        let mut present = board.present;
        let mut heads = board.heads;
        while heads != 0 {
            let mut turn = 0;
            while heads >> order[turn] & 1 == 0 {
                turn += 1;
            }
            present ^= 1 << order[turn];
            heads = (heads ^ board.near[usize::from(order[turn])]) & present;
        }
        present == 0
    };
    (0..8).filter(clears).count()
}

/// A random member of a set that is not empty.
pub fn pick(mut set: u64, random: &mut Random) -> usize {
    let mut skipped = random.below(set.count_ones() as usize);
    while skipped > 0 {
        set &= set - 1;
        skipped -= 1;
    }
    pop(&mut set)
}

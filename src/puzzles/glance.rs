//! Glancing players, who rank the heads by what can be seen at once and never look further ahead.

use super::PLACES;
use super::players::Player;
use crate::theory::orders::masks::{Masks, pop};

/// Something to prefer in a head.
#[derive(Clone, Copy)]
enum Feature {
    /// Removing it leaves no part without a head.
    KeepsHeads,
    /// It has one neighbour at most.
    Dangles,
    /// Removing it leaves its part connected.
    KeepsWhole,
    MostHeads,
    FewestHeads,
    MostNeighbours,
    FewestNeighbours,
}

impl Feature {
    /// Greater is better. Only the differences between the heads of one part matter.
    fn score(self, board: &Masks, part: u64, heads: u64, coin: usize) -> i32 {
        let (left, near) = (part ^ 1 << coin, board.near[coin] & part);
        let neighbours = near.count_ones() as i32;
        let heads_after = ((heads ^ near) & left).count_ones() as i32;
        match self {
            Self::KeepsHeads => Player::Careful.allows(board, part, heads, coin).into(),
            Self::Dangles => (neighbours <= 1).into(),
            Self::KeepsWhole => (neighbours <= 1 || board.first_part(left) == left).into(),
            Self::MostHeads => heads_after,
            Self::FewestHeads => -heads_after,
            Self::MostNeighbours => neighbours,
            Self::FewestNeighbours => -neighbours,
        }
    }
}

/// A player who ranks the heads by some features in turn, and picks evenly among the best.
#[derive(Clone, Copy)]
pub struct Glance {
    features: [Feature; 5],
    /// How many of those it uses.
    depth: usize,
}

/// The orders of five features, of which two can each point either way.
const ORDERS: usize = 120 * 4;

impl Glance {
    /// The numbers below this give every player with five features, then four, three and two, some
    /// more than once. Of those with one feature only the careful player is any good.
    pub const COUNT: usize = 4 * ORDERS;

    pub fn numbered(number: usize) -> Self {
        let mut features = [
            Feature::KeepsHeads,
            Feature::Dangles,
            Feature::KeepsWhole,
            if number & 1 == 0 { Feature::MostHeads } else { Feature::FewestHeads },
            if number & 2 == 0 { Feature::FewestNeighbours } else { Feature::MostNeighbours },
        ];
        let mut order = number / 4;
        for place in 0..4 {
            features.swap(place, place + order % (5 - place));
            order /= 5 - place;
        }
        Self { features, depth: 5 - number / ORDERS }
    }

    /// The same for two players only if they rank alike.
    fn key(&self) -> u64 {
        self.features[..self.depth].iter().fold(1, |key, &feature| key << 3 | feature as u64)
    }

    /// The heads of a connected part that this player likes best.
    fn favourites(&self, board: &Masks, part: u64, heads: u64) -> u64 {
        let mut favourites = part & heads;
        for feature in &self.features[..self.depth] {
            if favourites.count_ones() < 2 {
                break;
            }
            let (mut untried, mut best) = (favourites, i32::MIN);
            while untried != 0 {
                let coin = pop(&mut untried);
                let score = feature.score(board, part, heads, coin);
                if score > best {
                    (best, favourites) = (score, 0);
                }
                favourites |= u64::from(score == best) << coin;
            }
        }
        favourites
    }
}

/// Answers that [`Chances`] holds. A new one replaces whichever had its slot.
const SLOT_BITS: u32 = 14;
/// New positions to look at for one answer. Only a player with many ties on a large board needs more.
const POSITIONS: usize = 4000;

/// Works out the chance that a glancing player clears a board. It is exact unless the player meets
/// more than [`POSITIONS`], and then the rest count as lost.
///
/// A move in one part changes neither the coins of another nor how they rank among themselves, so
/// the parts' chances multiply. Boards that differ by a flip or two break into much the same parts,
/// so answers are kept from one board to the next, and those boards must share one `near`.
#[derive(Default)]
pub struct Chances {
    /// The player's key and a part, the heads of that part, and the chance.
    slots: Vec<([u64; 2], f32)>,
    /// Positions that have been looked at.
    pub work: usize,
    /// The work at which the present answer is cut short.
    limit: usize,
}

impl Chances {
    /// Makes ready for boards with a new `near`, and for the first.
    pub fn forget(&mut self) {
        self.slots = vec![([0; 2], 0.0); 1 << SLOT_BITS];
    }

    /// The chance on a connected board with the right parity, rounded up.
    pub fn percent(&mut self, player: &Glance, board: &Masks) -> usize {
        self.limit = self.work + POSITIONS;
        (100.0 * self.of_parts(player, board, board.present, board.heads)).ceil() as usize
    }

    fn of_parts(&mut self, player: &Glance, board: &Masks, mut rest: u64, heads: u64) -> f32 {
        let mut product = 1.0;
        while rest != 0 && product > 0.0 {
            let part = board.first_part(rest);
            // Moves keep the parity of the whole, so the last part has it if the others do.
            if part != rest && !board.has_parity(part, heads) {
                return 0.0;
            }
            rest ^= part;
            // With the right parity, one or two coins clear themselves.
            if part.count_ones() > 2 {
                product *= self.of_part(player, board, part, heads & part);
            }
        }
        product
    }

    fn of_part(&mut self, player: &Glance, board: &Masks, part: u64, heads: u64) -> f32 {
        let key = [player.key() << PLACES | part, heads];
        let hash = (key[0] ^ heads.rotate_left(27)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let slot = (hash >> (64 - SLOT_BITS)) as usize;
        if self.slots[slot].0 != key {
            if self.work == self.limit {
                return 0.0;
            }
            self.work += 1;
            let mut moves = player.favourites(board, part, heads);
            let (choices, mut sum) = (moves.count_ones().max(1), 0.0);
            while moves != 0 {
                let coin = pop(&mut moves);
                sum += self.of_parts(player, board, part ^ 1 << coin, heads ^ board.near[coin]);
            }
            self.slots[slot] = (key, sum / choices as f32);
        }
        self.slots[slot].1
    }
}

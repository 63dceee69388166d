//! A random walk towards boards that no sweep and no glancing player clears.
//!
//! Such boards are too rare to be drawn, and many shapes seem to have none. So the walk changes
//! holes as well as faces, and now and then takes a change for the worse. It tries each board
//! against a few *rivals* only. A board that beats them meets every glancing player, and the first
//! who clears it too often becomes a rival.

use super::glance::{Chances, Glance};
use super::players::{Player, pick, sweeps};
use super::shapes::{self, Symmetry};
use crate::theory::orders::masks::Masks;
use crate::{Board, Size, random::Random};
use std::mem::take;

/// The most that a glancing player may win, in percent, as are all the scores here.
const GLANCE: usize = 35;
/// What each sweep that clears a board adds to its miss.
const SWEEP: usize = 45;
/// A change that is this much worse is taken half the time, and one twice as bad a quarter.
const SLACK: usize = 10;
/// Changes to try before starting again on a new shape.
const CHANGES: usize = 1500;
/// Smaller grids have too few such boards with symmetric holes, so the same ones would keep coming.
const SYMMETRIC_PLACES: usize = 25;
/// The numbers of the players who most often clear a board that the ones before them fail on.
const FIRST_RIVALS: [usize; 5] = [0, 1, 6, 8, 960];
/// The work of trying a board against the sweeps, and of ranking the heads of one position.
const TRIAL_WORK: usize = 20;
const POSITION_WORK: usize = 2;
/// A game of the trimming player costs about this many trials.
const GAME_TRIALS: usize = 10;

pub struct Walk {
    /// Where the walk stands.
    pub coins: Masks,
    /// How far that is from beating the sweeps and the rivals.
    miss: usize,
    symmetry: Symmetry,
    changes_left: usize,
    /// By their numbers.
    rivals: Vec<usize>,
    chances: Chances,
    /// Boards tried, for the count of work.
    trials: usize,
}

impl Walk {
    pub fn new() -> Self {
        Self {
            coins: Masks::EMPTY,
            miss: 0,
            symmetry: Symmetry::None,
            changes_left: 0,
            rivals: Vec::from(FIRST_RIVALS),
            chances: Chances::default(),
            trials: 0,
        }
    }

    /// The work since this was last asked, in the units of [`Grader::work`](super::grading::Grader::work).
    pub fn take_work(&mut self) -> usize {
        TRIAL_WORK * take(&mut self.trials) + POSITION_WORK * take(&mut self.chances.work)
    }

    /// Tries one change. Returns whether that led to a removable board that beats the sweeps and the rivals.
    pub fn advance(&mut self, board: &Board, size: Size, random: &mut Random) -> bool {
        if self.changes_left == 0 {
            self.restart(board, size, random);
        }
        self.changes_left -= 1;
        self.trials += 1;

        let mut coins = self.coins.clone();
        if board.mode().can().rows && random.below(3) == 0 {
            let present = coins.present;
            for _ in 0..=random.below(2) {
                shapes::toggle_hole(&mut coins, size, self.symmetry, random.below(size.places()));
            }
            coins.heads = (coins.heads | random.word() & !present) & coins.present;
        } else {
            coins.heads ^= 1 << pick(coins.present, random);
        }
        if !coins.has_parity(coins.present, coins.heads) {
            coins.heads ^= 1 << pick(coins.present, random);
        }
        if (coins.present, coins.heads) == (self.coins.present, self.coins.heads) {
            return false;
        }

        let tolerated = self.miss + SLACK * random.word().trailing_zeros() as usize;
        let mut miss = SWEEP * sweeps(&coins, size.places(), shapes::columns(board, size, false));
        for &rival in &self.rivals {
            if miss <= tolerated {
                miss += self.chances.percent(&Glance::numbered(rival), &coins).saturating_sub(GLANCE);
            }
        }
        if miss > tolerated {
            return false;
        }
        // Nobody clears a board that is not removable. This also keeps the walk among fair boards.
        self.trials += GAME_TRIALS;
        if Player::Trimming.wins(&coins, 1, random) == 0 {
            return false;
        }
        (self.coins, self.miss) = (coins, miss);
        miss == 0
    }

    /// Sets the present board against the glancing player of this number. One who wins becomes a rival.
    pub fn beats(&mut self, number: usize) -> bool {
        self.miss = self.chances.percent(&Glance::numbered(number), &self.coins).saturating_sub(GLANCE);
        if self.miss > 0 {
            self.rivals.push(number);
        }
        self.miss == 0
    }

    fn restart(&mut self, board: &Board, size: Size, random: &mut Random) {
        self.symmetry = if size.places() < SYMMETRIC_PLACES { Symmetry::None } else { Symmetry::any(random) };
        self.coins = shapes::without_holes(board, size, false, random);
        if board.mode().can().rows {
            shapes::carve(&mut self.coins, size, self.symmetry, random);
        }
        self.coins.heads = random.word() & self.coins.present;
        self.miss = usize::MAX / 2;
        self.changes_left = CHANGES;
        self.rivals.truncate(FIRST_RIVALS.len());
        self.chances.forget();
    }
}

//! How far a board is from a grade, by the games of model players.

use super::Difficulty;
use super::players::{Player, sweeps};
use crate::random::Random;
use crate::theory::orders::masks::Masks;

/// Games in a full measurement. Every score here is a number of wins out of these.
pub const GAMES: usize = 512;
/// A player's ideas are enough for a board if they clear it this often.
const ENOUGH: usize = share(90);
/// The aims lie to either side of that, because a measurement can be out by a few points.
const SURELY_ENOUGH: usize = share(95);
const SURELY_NOT_ENOUGH: usize = share(80);
/// How often a hard board should yield to a player who knows every idea but cases: three games in
/// four, with room for a lucky measurement.
const FAIR: usize = share(82);
/// What each sweep that clears a hard board adds to its miss.
const SWEEP: usize = share(15);

/// This percentage of [`GAMES`].
pub const fn share(percent: usize) -> usize {
    percent * GAMES / 100
}

/// A board that has been measured.
#[derive(Clone)]
pub struct Trial {
    pub coins: Masks,
    /// The careful player's.
    pub wins: usize,
    /// Its grade, or the aim if that is lower.
    pub grade: Difficulty,
    /// How far it is from what is wanted. Zero ends the search.
    pub miss: usize,
}

/// Measures boards of one size against one grade.
pub struct Grader {
    pub aim: Difficulty,
    pub places: usize,
    /// The length of a row, for sweeps. Lines and circles have none, and go by ease alone, since
    /// working from an end clears them all.
    pub columns: Option<usize>,
    /// Games times places, which is about the moves made.
    pub work: usize,
}

impl Grader {
    /// The least and the most wins that the careful player should have: well inside the grade.
    pub fn wanted_wins(&self) -> (usize, usize) {
        match self.aim {
            Difficulty::Easy => (share(77), GAMES),
            Difficulty::Medium => (share(28), share(55)),
            Difficulty::Hard => (0, share(13)),
        }
    }

    /// Runs the tests, the cheapest first, and stops once the miss is more than is `tolerated`.
    pub fn measure(&mut self, coins: Masks, games: usize, tolerated: usize, random: &mut Random) -> Trial {
        let mut trial = Trial { miss: self.bareness(&coins), coins, wins: 0, grade: self.aim };
        if let (Difficulty::Hard, Some(columns)) = (self.aim, self.columns) {
            self.work += 8 * self.places;
            let sweeps = sweeps(&trial.coins, self.places, columns);
            trial.miss += sweeps * SWEEP;
            if sweeps > 0 {
                trial.grade = Difficulty::Medium;
            }
        }
        if trial.miss <= tolerated {
            trial.wins = self.play(Player::Careful, &trial.coins, games, random);
            trial.miss += self.ease_miss(trial.wins);
            trial.grade = trial.grade.min(Difficulty::of(trial.wins as f64 / GAMES as f64));
        }
        if trial.miss > tolerated || self.columns.is_none() {
            return trial;
        }
        let (player, grade) = match self.aim {
            Difficulty::Hard => (Player::Counting, Difficulty::Medium),
            Difficulty::Medium | Difficulty::Easy => (Player::Tidy, Difficulty::Easy),
        };
        let wins = self.play(player, &trial.coins, games / 2, random);
        if wins >= ENOUGH {
            trial.grade = trial.grade.min(grade);
        }
        trial.miss += match self.aim {
            Difficulty::Easy => SURELY_ENOUGH.saturating_sub(wins),
            Difficulty::Medium | Difficulty::Hard => wins.saturating_sub(SURELY_NOT_ENOUGH),
        };
        if trial.miss <= tolerated && self.aim == Difficulty::Hard {
            trial.miss +=
                FAIR.saturating_sub(self.play(Player::Trimming, &trial.coins, games / 4, random)) / 2;
        }
        trial
    }

    /// Measures a board afresh and in full. The aim for a hard board is close to the grade's bound,
    /// so one that seems hard gets more games still.
    pub fn confirm(&mut self, coins: Masks, random: &mut Random) -> Trial {
        let mut trial = self.measure(coins, GAMES, usize::MAX, random);
        if trial.grade == Difficulty::Hard {
            let wins = self.play(Player::Careful, &trial.coins, 8 * GAMES, random);
            trial.miss = trial.miss - self.ease_miss(trial.wins) + self.ease_miss(wins);
            if self.ease_miss(wins) > share(1) {
                trial.grade = Difficulty::Medium;
            }
        }
        trial
    }

    /// A board with hardly a head offers no choice to start with, so that counts against it too.
    pub fn bareness(&self, coins: &Masks) -> usize {
        let wanted = (self.places / 3 + 1).min(3);
        wanted.saturating_sub(coins.heads.count_ones() as usize) * GAMES / 16
    }

    fn ease_miss(&self, wins: usize) -> usize {
        let (least, most) = self.wanted_wins();
        least.saturating_sub(wins) + wins.saturating_sub(most)
    }

    /// The player's wins, scaled to [`GAMES`].
    fn play(&mut self, player: Player, coins: &Masks, games: usize, random: &mut Random) -> usize {
        self.work += games * self.places;
        player.wins(coins, games, random) * GAMES / games
    }
}

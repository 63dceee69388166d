//! Removable boards of a chosen difficulty.
//!
//! Random boards are too easy, so this climbs: it flips two coins, which keeps the parity, lets
//! model players try the result, and keeps it if it is no further from the aim. A climb that stalls
//! starts again on a new shape. Every board that it keeps is removable, because it was either made
//! from an order or cleared by a player.
//!
//! A hard grid or graph should also beat the glancing players, so there a [`Walk`] comes first,
//! and the climb is left for small sizes and for a walk that finds nothing.

use super::glance::Glance;
use super::grading::{GAMES, Grader, Trial, share};
use super::players::pick;
use super::walk::Walk;
use super::{Difficulty, PLACES, difficulty::can_beat_glances, hardest, shapes};
use crate::layout::Spots;
use crate::theory::orders::masks::Masks;
use crate::{Board, Gaps, Mode, Position, Result, Size, error::within, is_removable, random::Random};

/// The [`Grader`]'s work in one step.
const STEP_WORK: usize = 30_000;
/// Steps before the search settles for the nearest board so far. Small boards get fewer.
const STEPS: usize = 300;
/// How many of those a [`Walk`] may take, and how many if a player is waiting.
const WALK_STEPS: usize = 250;
const HURRIED_STEPS: usize = 72;
/// Changes to try, for each place, before a climb that does not improve is given up.
const PATIENCE: usize = 8;
/// A miss in a few games that may be only bad luck.
const PROMISING: usize = share(7);

/// A connected, removable board. The same arguments give the same board within a release.
///
/// A grid may have empty places, in a symmetric pattern unless it is hard and small. A graph is
/// planar. A size that has no boards of this difficulty gives one of its [`hardest`], and
/// [`Search::difficulty`] says so.
///
/// ```
/// use coin_removal::puzzles::{Difficulty, ease, generate};
/// use coin_removal::{Gaps, Mode, Size};
///
/// let board = generate(Mode::Grid, Gaps::Keep, Size { rows: 4, columns: 5 }, Difficulty::Hard, 1)?;
/// assert!(ease(&board)? <= 0.15);
/// # Ok::<(), coin_removal::Error>(())
/// ```
pub fn generate(mode: Mode, gaps: Gaps, size: Size, difficulty: Difficulty, seed: u64) -> Result<Position> {
    Ok(Search::new(mode, gaps, size, difficulty, seed)?.finish())
}

/// [`generate`] in steps of a few milliseconds, so that a page can draw between them.
pub struct Search {
    board: Board,
    size: Size,
    grader: Grader,
    random: Random,
    /// `None` if this size needs no walk, or the walk has found nothing and the climb has taken over.
    walk: Option<Walk>,
    /// How many glancing players the walk's board has beaten, while it is meeting them all.
    beaten: Option<usize>,
    current: Trial,
    best: Trial,
    /// Changes to try before `current` is given up.
    patience: usize,
    steps: usize,
    last_step: usize,
    /// From this step on, the walk's best board will do.
    settling_step: usize,
}

impl Search {
    /// Refuses what [`generate`] refuses, and does none of the work.
    pub fn new(mode: Mode, gaps: Gaps, size: Size, difficulty: Difficulty, seed: u64) -> Result<Self> {
        size.check(mode)?;
        within(size.places(), PLACES, "Too many places for a generated puzzle")?;
        let board = Board::new(mode, gaps, size.columns)?;
        let aim = difficulty.min(hardest(mode, gaps, size));
        let has_rings = mode.can().edges || size.short_side() > 1;
        let columns = has_rings.then(|| shapes::columns(&board, size, is_narrow(aim, size)));
        let walks = aim == Difficulty::Hard && can_beat_glances(mode, size);
        let none = Trial { coins: Masks::EMPTY, wins: 0, grade: Difficulty::Easy, miss: usize::MAX };
        Ok(Self {
            board,
            size,
            grader: Grader { aim, places: size.places(), columns, work: 0 },
            random: Random::new(seed),
            walk: walks.then(Walk::new),
            beaten: None,
            current: none.clone(),
            best: none,
            patience: 0,
            steps: 0,
            settling_step: WALK_STEPS,
            last_step: if walks { STEPS } else { size.places().pow(2).min(STEPS) },
        })
    }

    /// Searches a little further. The board comes within 300 steps, and from every step after that.
    pub fn step(&mut self) -> Option<Position> {
        self.steps = self.last_step.min(self.steps + 1);
        if self.steps > WALK_STEPS && self.best.miss == usize::MAX {
            self.walk = None;
        }
        while self.best.miss > 0 && self.grader.work < self.steps * STEP_WORK {
            if self.walk.is_some() {
                self.walk_on();
            } else {
                self.climb();
            }
        }
        if self.walk.is_some() && self.best.miss < usize::MAX && self.steps >= self.settling_step {
            self.last_step = self.steps;
        }
        (self.best.miss == 0 || self.steps == self.last_step).then(|| self.position(&self.best.coins))
    }

    /// For a player who is waiting: soon settles for a hard board that beats only the strongest glancing players.
    pub(crate) fn hurried(self) -> Self {
        Self { settling_step: HURRIED_STEPS, ..self }
    }

    /// Takes all the steps that are left.
    pub fn finish(&mut self) -> Position {
        loop {
            if let Some(position) = self.step() {
                return position;
            }
        }
    }

    /// The grade of the board that was found, as measured by the games of model players.
    pub fn difficulty(&self) -> Difficulty {
        self.best.grade
    }

    /// Where the coins stand so that no edges cross, if the board is a graph.
    pub fn layout(&self) -> Option<Spots> {
        let narrow = is_narrow(self.grader.aim, self.size);
        shapes::spots(self.size.places(), narrow).filter(|_| self.board.mode().can().edges)
    }

    fn position(&self, coins: &Masks) -> Position {
        let Ok(position) = shapes::position(&self.board, self.size, coins) else {
            unreachable!("the size was checked")
        };
        position
    }

    /// Moves the walk on, or sets its board against one more player if it seems hard and fair.
    fn walk_on(&mut self) {
        let Self { walk: Some(walk), grader, random, .. } = self else { return };
        self.beaten = match self.beaten {
            None => {
                let seems_hard = walk.advance(&self.board, self.size, random)
                    && grader.measure(walk.coins.clone(), GAMES / 16, PROMISING, random).miss <= PROMISING
                    && grader.measure(walk.coins.clone(), GAMES / 4, 0, random).miss == 0;
                seems_hard.then_some(0)
            }
            Some(beaten) if beaten < Glance::COUNT && walk.beats(beaten) => Some(beaten + 1),
            Some(beaten) => {
                // The board that got furthest stands in, if time runs out.
                let miss = Glance::COUNT - beaten;
                if miss < self.best.miss {
                    let trial = grader.confirm(walk.coins.clone(), random);
                    if trial.miss == 0 {
                        self.best = Trial { miss, ..trial };
                    }
                }
                None
            }
        };
        grader.work += walk.take_work();
    }

    fn climb(&mut self) {
        if self.board.gaps() == Gaps::Close {
            self.draw_closed();
        } else if self.patience == 0 {
            self.restart();
        } else {
            self.patience -= 1;
            self.vary();
        }
        if self.current.miss < self.best.miss && self.board.gaps() == Gaps::Keep {
            // Among many measurements some are lucky, so a record must stand up to a second.
            self.current = self.grader.confirm(self.current.coins.clone(), &mut self.random);
        }
        if self.current.miss < self.best.miss {
            self.best = self.current.clone();
        }
    }

    /// With gaps closed a careful player clears every removable board, so any will do.
    fn draw_closed(&mut self) {
        let mut coins = shapes::shape(&self.board, self.size, false, &mut self.random);
        coins.heads = self.random.word() & coins.present;
        if is_removable(&self.position(&coins)) {
            self.current =
                Trial { miss: self.grader.bareness(&coins), coins, wins: GAMES, grade: Difficulty::Easy };
        }
    }

    fn restart(&mut self) {
        let narrow = is_narrow(self.grader.aim, self.size);
        let mut coins = shapes::shape(&self.board, self.size, narrow, &mut self.random);
        // A large board made from a random order can be so hard that no change shows the way to
        // an easier one. An order that leaves few heads makes a gentler start.
        for gentle in [false, true] {
            let mut left = coins.present;
            coins.heads = left;
            while left != 0 {
                let tails = left & !coins.heads;
                let coin = pick(if gentle && tails != 0 { tails } else { left }, &mut self.random);
                left ^= 1 << coin;
                coins.heads ^= coins.near[coin] & left;
            }
            self.current = self.measure(coins.clone(), usize::MAX);
            if self.current.wins * 3 >= self.grader.wanted_wins().0 {
                break;
            }
        }
        self.patience = PATIENCE * self.size.places();
    }

    fn vary(&mut self) {
        let mut coins = self.current.coins.clone();
        for _ in 0..2 {
            coins.heads ^= 1 << pick(coins.present, &mut self.random);
        }
        // Most changes are for the worse, and a few games show it. Each measurement starts afresh,
        // so that the luck which passed one does not flatter the next.
        let tolerated = self.current.miss;
        if self.grader.measure(coins.clone(), GAMES / 16, tolerated, &mut self.random).miss > tolerated {
            return;
        }
        let trial = self.measure(coins, tolerated);
        if trial.wins > 0 && trial.miss <= tolerated {
            if trial.miss + share(2) < tolerated {
                self.patience = PATIENCE * self.size.places();
            }
            self.current = trial;
        }
    }

    /// A quick measurement, which is enough to climb by.
    fn measure(&mut self, coins: Masks, tolerated: usize) -> Trial {
        self.grader.measure(coins, GAMES / 4, tolerated, &mut self.random)
    }
}

/// A wide graph of many coins is seldom easy.
fn is_narrow(aim: Difficulty, size: Size) -> bool {
    aim == Difficulty::Easy && size.places() > 24
}

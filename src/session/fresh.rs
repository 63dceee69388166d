//! Something new to play: a graded puzzle, or a duel that is worth having.

use super::Session;
use crate::puzzles::{self, Difficulty, Search};
use crate::{Mode, Position, Result, Size, settings::Puzzle};

/// Steps of a search in one action: a few milliseconds, so that the page stays responsive.
const STEPS: usize = 4;
/// Draws for a duel other than the one on the board.
const TRIES: usize = 20;
/// The longest line that one row of a phone holds.
const DUEL_LINE: Size = Size { rows: 1, columns: 8 };

impl Session {
    pub(super) fn new_puzzle(&mut self, difficulty: Difficulty) -> Result<()> {
        let seed = self.random.word();
        let start = self.game().start();
        let (mode, gaps) = (start.board().mode(), start.board().gaps());
        let size = puzzles::size_for(mode, gaps, start.size(), difficulty);
        self.search = Some((Search::new(mode, gaps, size, difficulty, seed)?.hurried(), difficulty));
        Ok(())
    }

    pub(super) fn work(&mut self) -> Result<()> {
        let Some((search, difficulty)) = &mut self.search else { return Ok(()) };
        let Some(start) = (0..STEPS).find_map(|_| search.step()) else { return Ok(()) };
        // Small sizes have few boards, and the same one would look like no answer.
        if start == *self.history.now.game.start() {
            let difficulty = *difficulty;
            return self.new_puzzle(difficulty);
        }
        self.history.edit(Puzzle { layout: search.layout(), ..start.into() });
        self.search = None;
        Ok(())
    }

    /// Whether [`Action::Work`](super::Action::Work) has anything to do.
    pub fn is_searching(&self) -> bool {
        self.search.is_some()
    }

    /// The hardest level that [`Action::NewPuzzle`](super::Action::NewPuzzle) can give under these rules.
    pub fn hardest(&self) -> Difficulty {
        let start = self.game().start();
        let (mode, gaps) = (start.board().mode(), start.board().gaps());
        puzzles::hardest(mode, gaps, puzzles::size_for(mode, gaps, start.size(), Difficulty::Hard))
    }

    /// A board of the present kind and, unless the size has only one, not the present board.
    fn duel_board(&mut self) -> Result<Position> {
        let old = self.game().start().clone();
        let size = if old.board().mode() == Mode::Line { DUEL_LINE } else { old.size() };
        for _ in 0..TRIES {
            let new = puzzles::duel_board(old.board().mode(), old.board().gaps(), size, self.random.word())?;
            if new != old {
                return Ok(new);
            }
        }
        Ok(old)
    }

    pub(super) fn new_game(&mut self) -> Result<()> {
        self.duel_board().map(|start| self.history.edit(start.into()))
    }
}

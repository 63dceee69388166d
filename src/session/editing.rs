//! Changes to the board. Each is one step in the history.

use super::{Edit, Session};
use crate::layout::Spots;
use crate::settings::{Problems, Puzzle};
use crate::theory::counts::spell;
use crate::{Board, Error, Game, Gaps, Mode, Position, Result, Size, examples};

/// Lines and circles share their coins, and so count as one kind of board.
fn shelf(mode: Mode) -> Mode {
    if mode.can().closes { Mode::Line } else { mode }
}

fn shelf_of(puzzle: &Puzzle) -> Mode {
    shelf(puzzle.game.start().board().mode())
}

impl Session {
    /// Where the coins stand, if the board is a graph.
    pub fn spots(&mut self) -> Option<Spots> {
        let Puzzle { game, layout } = self.puzzle();
        let (start, coins) = (game.start(), game.start().places().len());
        if layout.is_some() || !start.board().mode().can().edges {
            return layout.clone();
        }
        if !matches!(&self.tidy, Some((board, n, _)) if board == start.board() && *n == coins) {
            self.tidy = Some((start.board().clone(), coins, Spots::tidy(start)));
        }
        self.tidy.as_ref().map(|(.., spots)| spots.clone())
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<()> {
        // When a graph's shape changes, its present picture is kept, so that no other coin moves.
        let keeps_picture =
            matches!(edit, Edit::Delete(_) | Edit::Edge(_) | Edit::Resize(_) | Edit::Move(..) | Edit::Add(_));
        let mut layout = if keeps_picture { self.spots() } else { self.history.now.layout.clone() };
        let now = self.history.now.game.position();
        let (board, places) = (now.board(), now.places().len());
        let start = match (edit, &mut layout) {
            (Edit::Flip(coin), _) => now.flipped(coin)?,
            (Edit::Place(coin), _) => now.with_place_toggled(coin)?,
            (Edit::Shuffle, _) => now.shuffled(self.random.word())?,
            (Edit::Edge(edge), _) => now.with_edge_toggled(edge)?,
            (Edit::Arrangement(bits), _) => Position::new(board.clone(), spell(bits, places))?,
            (Edit::Delete(coin), spots) => {
                let start = now.without(coin)?;
                spots.iter_mut().for_each(|spots| spots.remove(coin));
                start
            }
            (Edit::Resize(size), spots) => {
                let start = now.resized(size)?;
                spots.iter_mut().for_each(|spots| spots.resize(size.places()));
                start
            }
            (Edit::Add(spot), Some(spots)) => {
                let start = now.resized(Size::row(places + 1))?;
                spots.push(Some(spot));
                start
            }
            (Edit::Move(coin, spot), Some(spots)) => {
                spots.put(coin, spot);
                return self.redraw(layout);
            }
            (Edit::Add(_) | Edit::Move(..), None) => return Err(Error::LayoutOutsideGraph(board.mode())),
            (Edit::Tidy, _) => return self.redraw(None),
            (Edit::Example(index), _) => {
                let example = examples::all(board.mode(), board.gaps()).nth(index);
                return self.replace(example.map(|(_, start)| start.into()));
            }
            (Edit::Reset, _) => return self.replace(self.origin.clone()),
        };
        self.replace(Some(Puzzle { game: Game::new(start), layout }))
    }

    fn replace(&mut self, puzzle: Option<Puzzle>) -> Result<()> {
        if let Some(puzzle) = puzzle {
            self.history.edit(puzzle);
        }
        Ok(())
    }

    /// The same game in another picture.
    fn redraw(&mut self, layout: Option<Spots>) -> Result<()> {
        self.replace(Some(Puzzle { game: self.history.now.game.clone(), layout }))
    }

    /// The last board of each kind other than the present one.
    pub fn other_boards(&self) -> impl Iterator<Item = &Puzzle> {
        self.shelves.iter().filter(|kept| shelf_of(kept) != shelf_of(&self.history.now))
    }

    /// Keeps a board for when the user next chooses its kind.
    pub fn put_aside(&mut self, puzzle: &Puzzle) {
        self.shelves.retain(|kept| shelf_of(kept) != shelf_of(puzzle));
        self.shelves.push(puzzle.restarted());
    }

    pub(super) fn switch(&mut self, mode: Mode, gaps: Option<Gaps>) -> Result<()> {
        let fits = |puzzle: &Puzzle| shelf_of(puzzle) == shelf(mode);
        let now = &self.history.now;
        let mut options = self.options.clone();
        let mut next = match [now].into_iter().chain(&self.shelves).find(|&puzzle| fits(puzzle)) {
            Some(kept) => kept.restarted(),
            None => examples::first(mode, gaps.unwrap_or_default()).into(),
        };
        if mode.can().closes {
            let start = next.game.start();
            let board = Board::new(mode, gaps.unwrap_or(start.board().gaps()), 1)?;
            next = Position::new(board, start.places().to_vec())?.into();
        }
        if !fits(now) {
            options.size = None;
        }
        let mut problems = Problems::default();
        options.fit_quiz(next.game.start().board(), &mut problems);
        problems.refuse()?;
        self.put_aside(&now.clone());
        self.history.edit(next);
        self.set_options(options)
    }
}

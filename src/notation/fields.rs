//! The text of links, attributes and API fields, and the game that it spells.

use super::{Field, Name, parse_edges, parse_moves, text};
use crate::{Board, Edges, Error, Game, Gaps, Mode, Position, Result, Size};
use std::str::FromStr;

/// Text for each [`Field`], not yet checked.
///
/// ```
/// use coin_removal::notation::{Field, Fields};
///
/// let game = Fields::default().with(Field::Coins, "HHHTH").with(Field::Gaps, "close").game()?;
/// assert!(coin_removal::classify(game.position()).removable);
/// # Ok::<(), coin_removal::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fields {
    texts: [Option<String>; Field::ALL.len()],
    /// They come from a link that has lost its end, so they name no board.
    pub(super) cut_short: bool,
}

impl Fields {
    /// These fields with one more set.
    pub fn with(mut self, name: impl Into<Field>, text: impl Into<String>) -> Self {
        self.set(name, Some(text.into()));
        self
    }

    /// Sets or clears a field.
    pub fn set(&mut self, name: impl Into<Field>, text: Option<String>) {
        self.texts[name.into() as usize] = text;
    }

    /// The field as it was given.
    pub fn get(&self, name: impl Into<Field>) -> Option<&str> {
        self.texts[name.into() as usize].as_deref()
    }

    /// The fields that are set.
    pub fn all(&self) -> impl Iterator<Item = (Field, &str)> {
        Field::ALL.iter().filter_map(|&name| Some((name, self.get(name)?)))
    }

    /// Those of the fields that are set which have a [`Name`].
    pub fn iter(&self) -> impl Iterator<Item = (Name, &str)> {
        Name::ALL.iter().filter_map(|&name| Some((name, self.get(name)?)))
    }

    /// The field in plain characters, unless it is absent or blank.
    pub(crate) fn text(&self, name: Field) -> Option<String> {
        self.get(name).map(text::tidy).filter(|text| !text.is_empty())
    }

    /// The field as it was given, unless it is absent or blank.
    pub(crate) fn filled(&self, name: Field) -> Option<&str> {
        self.get(name).filter(|text| !text::is_blank(text))
    }

    pub(crate) fn keyword<T: FromStr<Err = Error>>(&self, name: Field) -> Result<Option<T>> {
        self.text(name).map(|text| text.parse()).transpose()
    }

    pub(super) fn cut_short_if(mut self, cut: bool) -> Self {
        self.cut_short |= cut;
        self
    }

    /// Refuses the fields of a link that has plainly lost its end.
    pub(crate) fn check_whole(&self) -> Result<()> {
        if self.cut_short { Err(Error::CutLink) } else { Ok(()) }
    }

    /// The mode and gap rule. With no `mode`, edges make a graph and rows a grid.
    pub(crate) fn rules(&self, rows: bool) -> Result<(Mode, Gaps)> {
        self.check_whole()?;
        let implied = match self.filled(Field::Edges) {
            Some(_) => Mode::Graph,
            None if rows => Mode::Grid,
            None => Mode::Line,
        };
        Ok((self.keyword(Field::Mode)?.unwrap_or(implied), self.keyword(Field::Gaps)?.unwrap_or_default()))
    }

    /// The board that `mode`, `gaps` and `edges` give to coins of this size.
    pub(crate) fn board(&self, size: Size, rows: bool) -> Result<Board> {
        self.board_with(parse_edges(self.get(Field::Edges).unwrap_or(""))?, size, rows)
    }

    /// [`Self::board`], for edges that have been read.
    pub(super) fn board_with(&self, edges: Edges, size: Size, rows: bool) -> Result<Board> {
        let (mode, gaps) = self.rules(rows)?;
        // One column is how a spreadsheet or a list of lines gives a single row.
        if size.columns > 1 {
            size.check(mode)?;
        }
        match Board::new(mode, gaps, size.columns)? {
            Board::Graph(_) => Ok(Board::Graph(edges)),
            board if edges == Edges::default() => Ok(board),
            _ => Err(Error::EdgesOutsideGraph(mode)),
        }
    }

    /// The position before any move.
    pub fn start(&self) -> Result<Position> {
        self.reading().map(|(start, _)| start)
    }

    /// The start with `moves` played.
    pub fn game(&self) -> Result<Game> {
        let mut game = Game::new(self.start()?);
        self.play_moves(&mut game).map(|()| game)
    }

    pub(crate) fn play_moves(&self, game: &mut Game) -> Result<()> {
        game.play_all(&parse_moves(self.get(Field::Moves).unwrap_or(""))?)
    }
}

/// Reads a line or, if there are rows, a grid. For other boards, see [`Fields`].
impl FromStr for Position {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Fields::default().with(Field::Coins, text).start()
    }
}

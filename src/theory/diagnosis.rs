//! Why a game cannot be won: the move that lost, and what it left.

use super::exhibit::exhibit;
use crate::{Coin, Game, Result};
use serde::Serialize;

/// Where a game went wrong, and why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Diagnosis {
    /// The move that lost, counted from 1, or 0 if the start is not removable.
    pub lost: usize,
    /// What is wrong with the position after that many moves.
    pub text: String,
    /// The coins that are then doomed.
    pub marked: Vec<Coin>,
}

impl Game {
    /// Why the position is not removable, if it is not. It refuses a board that is too large to draw.
    ///
    /// ```
    /// let mut game = coin_removal::Game::new("0110/1101/0110".parse()?);
    /// game.play_all(&[2, 11, 1].map(|n| coin_removal::Coin::new(n).unwrap()))?;
    /// assert_eq!(
    ///     game.diagnose()?.unwrap().text,
    ///     "Move 2 (coin 11) lost it. The trouble is in coins 3, 4, 7 and 8. To see it, trim away the coins \
    ///      that hang on them. Now coins 3, 4, 7 and 8 are all tails, so none of them can go first."
    /// );
    /// # Ok::<(), coin_removal::Error>(())
    /// ```
    pub fn diagnose(&self) -> Result<Option<Diagnosis>> {
        self.start().check_drawable()?;
        let lost = self.losing_move().unwrap_or(0);
        let mut game = self.clone();
        game.seek(lost);
        // With no move that lost, either the start is not removable, or the position still is.
        let Some(reason) = exhibit(game.position(), &[])? else { return Ok(None) };
        let blame = match game.played().last() {
            Some(coin) => format!("Move {lost} (coin {coin}) lost it."),
            None => "It can’t be done.".into(),
        };
        let space = if reason.opening.is_empty() { "" } else { " " };
        let text = format!("{blame} {}{space}{}", reason.opening, reason.text);
        Ok(Some(Diagnosis { lost, text, marked: reason.marked }))
    }
}

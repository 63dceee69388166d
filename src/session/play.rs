//! Moves, turns, and stepping through the history.

use super::Session;
use crate::puzzles::easy_reply;
use crate::settings::{Activity, Player, Starter};
use crate::theory::duel::{self, Duel};
use crate::{Coin, Result, words::keywords};
use serde::Serialize;

keywords! {
    /// A player in the two-player game.
    #[non_exhaustive]
    Side as "side" {
        /// The user, against the computer.
        You = "you",
        /// The computer.
        Computer = "computer",
        /// The one of two people who started.
        One = "one",
        /// The other.
        Two = "two",
    }
}

/// Whose move it is in a duel.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Turn {
    /// The player to move.
    pub mover: Side,
    /// The player who waits.
    pub other: Side,
    /// The other player, once the mover has no move.
    pub winner: Option<Side>,
    /// Why the game cannot be analysed. Two people can still play it.
    pub refusal: Option<String>,
}

impl Session {
    /// Whose move it is, in a duel.
    pub fn turn(&self) -> Option<Turn> {
        let game = (self.options.activity == Activity::Duel).then(|| self.game())?;
        // Judged at the start, so that the computer never steps into a game that two people began.
        let refusal = duel::check(game.start()).err().map(|error| error.to_string());
        let sides = match self.options.first {
            _ if self.options.opponent == Player::Human || refusal.is_some() => [Side::One, Side::Two],
            Starter::Human => [Side::You, Side::Computer],
            Starter::Computer => [Side::Computer, Side::You],
        };
        let [mover, other] = [0, 1].map(|i| sides[(game.played().len() + i) % 2]);
        Some(Turn { mover, other, winner: (game.position().head_count() == 0).then_some(other), refusal })
    }

    /// Whether [`Action::Reply`](super::Action::Reply) would make a move.
    pub fn reply_is_due(&self) -> bool {
        self.turn().is_some_and(|turn| turn.mover == Side::Computer && turn.winner.is_none())
    }

    /// The two-player game from here.
    pub fn duel(&mut self) -> Result<Duel> {
        let position = self.game().position().clone();
        self.duels.duel(&position)
    }

    /// The move, counted from 1, that turned a removable position into one that is not.
    pub fn losing_move(&mut self) -> Option<usize> {
        self.losing_move = self.losing_move.or_else(|| self.game().losing_move());
        self.losing_move
    }

    pub(super) fn play(&mut self, coin: Coin) -> Result<()> {
        if self.reply_is_due() {
            self.report.notice = Some("It is the computer’s turn.".into());
            return Ok(());
        }
        self.remove(coin)
    }

    pub(super) fn reply(&mut self) -> Result<()> {
        if !self.reply_is_due() {
            return Ok(());
        }
        let (duel, seed) = (self.duel()?, self.random.word());
        let coin =
            if self.options.easy { easy_reply(self.game().position(), &duel, seed) } else { duel.best_move };
        coin.map_or(Ok(()), |coin| self.remove(coin))
    }

    fn remove(&mut self, coin: Coin) -> Result<()> {
        let redone = self.game().undone().first() == Some(&coin);
        self.game_mut().play(coin)?;
        match &mut self.quiz {
            Some(quiz) => quiz.settle_if_cleared(),
            None => self.history.note_move(redone),
        }
        Ok(())
    }

    /// How many moves an undo or a redo covers. One would leave the computer to reply at once.
    fn stride(&self) -> usize {
        if self.turn().is_some_and(|turn| turn.mover == Side::You) { 2 } else { 1 }
    }

    /// Only the editor undoes edits. In a game, one undo too many would change the puzzle.
    fn undoes_edits(&self) -> bool {
        self.options.activity == Activity::Edit
    }

    /// Whether there is a move to take back or, in the editor, an edit.
    pub fn can_undo(&self) -> bool {
        self.game().played().len() >= self.stride() || (self.undoes_edits() && self.history.has_past())
    }

    /// Whether there is one to make again.
    pub fn can_redo(&self) -> bool {
        !self.game().undone().is_empty() || (self.undoes_edits() && self.history.has_future())
    }

    pub(super) fn undo(&mut self) {
        let back = self.game().played().len().checked_sub(self.stride());
        match back.filter(|&played| !self.undoes_edits() || !self.history.would_split(played)) {
            Some(played) => self.game_mut().seek(played),
            None if self.undoes_edits() => self.history.undo_edit(),
            None => {}
        }
    }

    pub(super) fn redo(&mut self) {
        let played = self.game().played().len() + self.stride();
        if !self.game().undone().is_empty() {
            self.game_mut().seek(played);
        } else if self.undoes_edits() {
            self.history.redo_edit();
        }
    }
}

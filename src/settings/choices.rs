//! The words that options take.

use crate::words::keywords;

keywords! {
    /// What a click on a coin does.
    Activity as "activity" {
        /// Flips it.
        Edit = "edit",
        /// Removes it.
        Play = "play",
        /// Removes it, in the two-player game.
        Duel = "duel",
        /// Removes it, to back an answer to an exercise.
        Quiz = "quiz",
    }
}

keywords! {
    /// The other side in the two-player game.
    Player as "opponent" {
        /// Plays perfectly, unless [`Options::easy`](super::Options::easy) is set.
        Computer = "computer",
        /// Shares the screen.
        Human = "human",
    }
}

keywords! {
    /// Who makes the first move in a game against the computer.
    Starter as "first" {
        /// The user.
        Human = "human",
        /// The computer.
        Computer = "computer",
    }
}

keywords! {
    /// The colour scheme.
    Theme as "theme" {
        /// That of the page around the widget.
        Auto = "auto",
        /// Light.
        Light = "light",
        /// Dark.
        Dark = "dark",
    }
}

keywords! {
    /// Whether a verdict that `show` offers is in view while the board is played.
    #[non_exhaustive]
    Visibility as "verdict" {
        /// It is.
        Shown = "shown",
        /// It waits until the player asks for it.
        Hidden = "hidden",
    }
}

keywords! {
    /// A part of the widget that can be shown or hidden.
    Part as "show" {
        /// The pickers and the editor.
        Controls = "controls",
        /// Whether the board is removable.
        Verdict = "verdict",
        /// The working behind the verdict.
        Why = "why",
        /// The hint, safe moves, and the analysis of a duel.
        Hints = "hints",
        /// A clearing order.
        Solution = "solution",
        /// The two automata.
        Automaton = "automaton",
        /// How many boards are removable.
        Counts = "counts",
        /// Links, snippets and figures.
        Share = "share",
    }
}

keywords! {
    /// The values of the `opponent` field.
    #[non_exhaustive]
    Opponent as "opponent" {
        /// A computer that plays perfectly.
        Computer = "computer",
        /// A computer that can be beaten.
        Easy = "easy",
        /// Someone who shares the screen.
        Human = "human",
    }
}

impl Part {
    /// The parts that are panels, in the order of their tabs.
    pub const PANELS: &[Self] = &[Self::Why, Self::Solution, Self::Automaton, Self::Counts, Self::Share];
}

//! The one table of names behind links, attributes and API fields.

use crate::words::keywords;

keywords! {
    /// A link parameter, attribute or API field, in the order in which links are written.
    #[non_exhaustive]
    Field as "name" {
        /// The start.
        Coins = "coins",
        /// A graph's edges.
        Edges = "edges",
        /// Where a graph's coins stand.
        Layout = "layout",
        /// The boards of a quiz.
        Boards = "boards",
        /// The gap rule.
        Gaps = "gaps",
        /// What a click does.
        Activity = "activity",
        /// Who plays against the user.
        Opponent = "opponent",
        /// Who starts against the computer.
        First = "first",
        /// Chooses a set of exercises.
        Seed = "seed",
        /// The size of each exercise.
        Size = "size",
        /// How many exercises.
        Count = "count",
        /// The parts to display.
        Show = "show",
        /// The panel that is open.
        Panel = "panel",
        /// Whether the player has hidden the verdict.
        Verdict = "verdict",
        /// Light or dark.
        Theme = "theme",
        /// Moves already played.
        Moves = "moves",
        /// A student's answers in a quiz.
        Answers = "answers",
        /// The kind of board. Last, so that a full stop after a link is never a coin's place.
        Mode = "mode",
    }
}

keywords! {
    /// The fields of format version 1. Programs may match on all of them, so only [`Field`] grows.
    #[allow(missing_docs, reason = "each is the `Field` of the same name")]
    Name as "name" {
        Coins = "coins",
        Edges = "edges",
        Gaps = "gaps",
        Activity = "activity",
        Opponent = "opponent",
        First = "first",
        Seed = "seed",
        Size = "size",
        Count = "count",
        Show = "show",
        Theme = "theme",
        Moves = "moves",
        Mode = "mode",
    }
}

impl From<Name> for Field {
    fn from(name: Name) -> Self {
        match name {
            Name::Coins => Self::Coins,
            Name::Edges => Self::Edges,
            Name::Gaps => Self::Gaps,
            Name::Activity => Self::Activity,
            Name::Opponent => Self::Opponent,
            Name::First => Self::First,
            Name::Seed => Self::Seed,
            Name::Size => Self::Size,
            Name::Count => Self::Count,
            Name::Show => Self::Show,
            Name::Theme => Self::Theme,
            Name::Moves => Self::Moves,
            Name::Mode => Self::Mode,
        }
    }
}

impl Field {
    /// The name under which [`Settings::read`](crate::notation::Settings::read) lists this field's errors.
    pub(crate) fn nearest_name(self) -> Name {
        let like = match self {
            Self::Layout => Self::Edges,
            Self::Boards => Self::Size,
            Self::Panel | Self::Verdict => Self::Show,
            Self::Answers => Self::Moves,
            field => field,
        };
        Name::ALL.iter().copied().find(|&name| like == name.into()).unwrap_or_default()
    }
}

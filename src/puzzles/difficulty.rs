//! The three grades, and the sizes that have them.

use crate::{Gaps, Mode, Size, words::keywords};

/// The most places in a generated board.
pub const PLACES: usize = 36;

keywords! {
    /// How hard a board is, by the ideas that it needs and by its [`ease`](super::ease()). It has the
    /// lower of the two grades, but a line or a circle goes by ease alone. Harder is greater.
    #[derive(PartialOrd, Ord)]
    Difficulty as "difficulty" {
        /// It is enough to work from the ends and keep a head in every piece. An ease of 70% or more.
        Easy = "easy",
        /// Working from the ends is not enough. An ease between 15% and 70%.
        Medium = "medium",
        /// Counting is not enough either, and no sweep clears it. An ease of 15% or less. A generated
        /// grid or graph also beats players who rank the heads at a glance, unless it is small.
        Hard = "hard",
    }
}

impl Difficulty {
    /// The highest grade of a board with this ease, from 0 to 1.
    pub fn of(ease: f64) -> Self {
        match ease {
            0.7.. => Self::Easy,
            ..=0.15 => Self::Hard,
            _ => Self::Medium,
        }
    }
}

/// The hardest grade that [`generate`](super::generate()) can give at this size.
///
/// With gaps closed every removable board is easy, since any move that leaves a head is safe. On
/// lines and circles, exhaustive search shows that there is nothing harder. On grids and graphs,
/// these are the sizes from which the generator finds each grade among its own shapes.
pub fn hardest(mode: Mode, gaps: Gaps, size: Size) -> Difficulty {
    let (medium, hard) = match (mode, size.short_side()) {
        (Mode::Line, _) => (5, 11),
        (Mode::Circle, _) => (6, 12),
        (Mode::Graph, _) => (6, 15),
        // A sweep clears every grid of one row.
        (Mode::Grid, 1) => (5, usize::MAX),
        (Mode::Grid, 2) => (6, 16),
        (Mode::Grid, _) => (9, 16),
    };
    match size.places() {
        places if gaps == Gaps::Close || places < medium => Difficulty::Easy,
        places if places < hard => Difficulty::Medium,
        _ => Difficulty::Hard,
    }
}

/// Whether the hard boards of this size are searched until they beat the glancing players too.
/// On smaller ones the search takes too long, or finds none.
pub(super) fn can_beat_glances(mode: Mode, size: Size) -> bool {
    let least = match (mode, size.short_side()) {
        (Mode::Graph, _) => 16,
        (Mode::Line | Mode::Circle, _) | (Mode::Grid, 1) => usize::MAX,
        (Mode::Grid, 2) => 20,
        (Mode::Grid, _) => 18,
    };
    size.places() >= least
}

/// The nearest size that [`generate`](super::generate()) accepts and that has plenty of boards of
/// this difficulty, if the gap rule allows any.
///
/// ```
/// use coin_removal::puzzles::{Difficulty, size_for};
/// use coin_removal::{Gaps, Mode, Size};
///
/// let size = size_for(Mode::Grid, Gaps::Keep, Size { rows: 2, columns: 4 }, Difficulty::Hard);
/// assert_eq!(size, Size { rows: 4, columns: 5 });
/// ```
pub fn size_for(mode: Mode, gaps: Gaps, size: Size, difficulty: Difficulty) -> Size {
    // A long line is easy only if it is nearly all tails, which leaves nothing to decide.
    let (least, most) = match (difficulty, mode.can().rows && size.short_side() > 1) {
        _ if gaps == Gaps::Close => (5, PLACES),
        (Difficulty::Easy, true) => (5, 30),
        (Difficulty::Easy, false) => (5, 12),
        (Difficulty::Medium, true) => (10, PLACES),
        (Difficulty::Medium, false) => (10, 20),
        (Difficulty::Hard, _) => match mode {
            Mode::Grid => (18, PLACES),
            Mode::Graph => (16, PLACES),
            Mode::Line | Mode::Circle => (15, PLACES),
        },
    };
    let size = clamped(mode, size, least, most);
    let is_thin = size.short_side() == 1 || (size.short_side() == 2 && size.places() < 20);
    if difficulty == Difficulty::Hard && mode.can().rows && is_thin {
        return Size { rows: 4, columns: 5 };
    }
    size
}

/// The size with its longer side cut until it has at most `most` places, or with its shorter side
/// grown until it has at least `least`. Only a grid gets rows.
pub(super) fn clamped(mode: Mode, size: Size, least: usize, most: usize) -> Size {
    if !mode.can().rows {
        return Size::row(size.places().max(least).min(most));
    }
    let mut size = Size { rows: size.rows.max(1).min(most), columns: size.columns.max(1).min(most) };
    while size.places() < least {
        *(if size.rows < size.columns { &mut size.rows } else { &mut size.columns }) += 1;
    }
    while size.places() > most {
        *(if size.rows < size.columns { &mut size.columns } else { &mut size.rows }) -= 1;
    }
    size
}

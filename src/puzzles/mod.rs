//! Where boards come from: examples, seeded exercises, graded puzzles and duels.

mod difficulty;
mod duels;
mod ease;
pub mod examples;
pub mod exercises;
mod generate;
mod glance;
mod grading;
mod players;
mod shapes;
mod walk;

pub use difficulty::{Difficulty, PLACES, hardest, size_for};
pub use duels::{duel_board, easy_reply};
pub use ease::ease;
pub use generate::{Search, generate};

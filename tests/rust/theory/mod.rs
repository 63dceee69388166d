//! The theorems, against an independent search.

mod checker;
mod duel;
mod exhaustive;
mod grids;
mod hints;
mod large;
mod nim;
mod paper;
mod proofs;
mod sentences;

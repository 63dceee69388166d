//! The calls behind the public JavaScript API.

use super::{Input, Result, numbers, to_js};
use crate::{Coin, Reason, figure, settings::Puzzle};
use js_sys::BigInt;
use num_bigint::BigUint;
use serde::Serialize;
use std::fmt::Write;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Whether a position can be cleared, and why.
#[derive(Serialize, Tsify)]
pub struct Verdict {
    removable: bool,
    /// A sentence for a student.
    reason: String,
    /// The rule that decides, with the numbers that it is applied to.
    terms: Reason,
    /// The coins that the reason speaks of. Empty on a board too large to draw.
    marked: Vec<Coin>,
}

#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn classify(puzzle: &Input) -> Result<JsValue> {
    let verdict = crate::classify(puzzle.game()?.position());
    let reason = verdict.to_string();
    to_js(&Verdict { removable: verdict.removable, reason, terms: verdict.reason, marked: verdict.marked })
}

#[wasm_bindgen]
pub fn solve(puzzle: &Input) -> Result<Option<Vec<u32>>> {
    Ok(crate::solve(puzzle.game()?.position()).map(numbers))
}

#[wasm_bindgen]
pub fn faces(puzzle: &Input) -> Result<String> {
    Ok(puzzle.game()?.position().to_string())
}

#[wasm_bindgen(js_name = safeMoves)]
pub fn safe_moves(puzzle: &Input) -> Result<Vec<u32>> {
    let game = puzzle.game()?;
    crate::theory::check_moves(game.position())?;
    Ok(numbers(crate::safe_moves(game.position())))
}

#[wasm_bindgen(unchecked_return_type = "Duel")]
pub fn duel(puzzle: &Input) -> Result<JsValue> {
    to_js(&crate::duel(puzzle.game()?.position())?)
}

#[wasm_bindgen]
pub fn count(family: &Input) -> Result<BigInt> {
    let (mode, gaps, size) = family.fields()?.family()?;
    big_int(&crate::count(mode, gaps, size)?)
}

/// By way of hexadecimal, which is linear in the length on both sides.
pub(super) fn big_int(number: &BigUint) -> Result<BigInt> {
    let mut hex = String::from("0x0");
    for digit in number.iter_u32_digits().rev() {
        write!(hex, "{digit:08X}")?;
    }
    BigInt::new(&hex.into()).map_err(|_| JsError::new("This browser cannot hold so large a number."))
}

#[wasm_bindgen]
pub fn figure(puzzle: &Input, format: &str, solution: bool) -> Result<String> {
    let Puzzle { game, layout } = Puzzle::read(&puzzle.fields()?)?;
    Ok(figure::draw(game.position(), layout.as_ref(), format.parse()?, solution)?)
}

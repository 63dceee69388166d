//! Proofs, hints and diagnoses, for the public API and for a session's board.

use super::{Input, Result, session::Session, to_js};
use crate::Coin;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(unchecked_return_type = "Proof | undefined")]
pub fn refute(puzzle: &Input) -> Result<JsValue> {
    to_js(&crate::refute(puzzle.game()?.position())?)
}

#[wasm_bindgen(unchecked_return_type = "Hint | undefined")]
pub fn hint(puzzle: &Input) -> Result<JsValue> {
    to_js(&crate::hint(puzzle.game()?.position())?)
}

#[wasm_bindgen(unchecked_return_type = "Diagnosis | undefined")]
pub fn diagnose(puzzle: &Input) -> Result<JsValue> {
    to_js(&puzzle.game()?.diagnose()?)
}

#[wasm_bindgen(unchecked_return_type = "Exhibit | undefined")]
pub fn exhibit(puzzle: &Input, cases: &[u32]) -> Result<JsValue> {
    to_js(&crate::theory::exhibit::exhibit(puzzle.game()?.position(), &coins(cases))?)
}

fn coins(numbers: &[u32]) -> Vec<Coin> {
    numbers.iter().filter_map(|&number| Coin::new(number as usize)).collect()
}

#[wasm_bindgen]
impl Session {
    /// The steps of the proof, down the cases of these coins.
    #[wasm_bindgen(unchecked_return_type = "Argument[]")]
    pub fn argument(&self, chosen: &[u32]) -> Result<JsValue> {
        let position = self.0.game().position();
        let proof = crate::refute(position).ok().flatten();
        to_js(&proof.map_or(Vec::new(), |proof| proof.follow(position, &coins(chosen))))
    }
}

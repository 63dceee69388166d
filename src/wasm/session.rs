//! A widget's session, and the board that comes out of it. `actions.rs` has what goes in.

use super::{Input, Puzzle, Result, numbers, to_js};
use crate::layout::Layout;
use crate::{Coin, Face, Position, examples, session, settings};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Session(pub(super) session::Session);

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(constructor)]
    pub fn new(seed: u32) -> Self {
        Self(session::Session::new(seed.into()))
    }

    #[wasm_bindgen(js_name = setPlayground)]
    pub fn set_playground(&mut self, playground: bool) {
        self.0.playground = playground;
    }

    #[wasm_bindgen(unchecked_return_type = "Scene")]
    pub fn scene(&self) -> Result<JsValue> {
        to_js(&self.0.scene())
    }

    /// The puzzle without its moves.
    #[wasm_bindgen(unchecked_return_type = "Puzzle")]
    pub fn start(&self) -> Result<JsValue> {
        to_js(&Puzzle::start_of(self.0.puzzle()))
    }

    pub fn moves(&self) -> Vec<u32> {
        numbers(self.0.game().played().to_vec())
    }

    #[wasm_bindgen(js_name = otherBoards, unchecked_return_type = "Puzzle[]")]
    pub fn other_boards(&self) -> Result<JsValue> {
        to_js(&Vec::from_iter(self.0.other_boards().map(Puzzle::start_of)))
    }

    #[wasm_bindgen(js_name = putAside)]
    pub fn put_aside(&mut self, puzzle: &Input) -> Result<()> {
        self.0.put_aside(&settings::Puzzle::read(&puzzle.fields()?)?);
        Ok(())
    }

    /// The start as the text field shows it.
    pub fn coins(&self) -> String {
        self.0.puzzle().coins()
    }

    /// The start as an item of `boards`.
    pub fn item(&self) -> String {
        self.0.puzzle().to_item()
    }

    pub fn link(&self) -> String {
        self.0.link()
    }

    pub fn progress(&self) -> String {
        self.0.progress()
    }

    #[wasm_bindgen(js_name = linkWith)]
    pub fn link_with(&self, changes: &Input) -> Result<String> {
        Ok(self.0.link_with(changes.changes()?))
    }

    /// The names of the examples for these rules.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn examples(&self) -> Result<JsValue> {
        let board = self.0.game().start().board();
        to_js(&Vec::from_iter(examples::all(board.mode(), board.gaps()).map(|(name, _)| name)))
    }

    /// Each place's face and neighbours after these further moves. Absent on a board too large to draw.
    #[wasm_bindgen(unchecked_return_type = "[Face | undefined, number[]][] | undefined")]
    pub fn places(&self, moves: &[u32]) -> Result<JsValue> {
        if !self.0.game().start().is_drawable() {
            return Ok(JsValue::UNDEFINED);
        }
        let position = self.after(moves)?;
        let place = |coin| -> (Option<Face>, Vec<Coin>) {
            (position.face(coin), position.neighbours(coin).collect())
        };
        to_js(&Vec::from_iter((0..position.places().len()).map(Coin::at).map(place)))
    }

    /// The picture after these further moves or, with none given, that of the start.
    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn layout(&mut self, moves: Option<Vec<u32>>, wrap: Option<usize>) -> Result<JsValue> {
        let position = moves.map_or_else(|| Ok(self.0.game().start().clone()), |moves| self.after(&moves))?;
        to_js(&Layout::with_spots(&position, wrap, self.0.spots().as_ref()))
    }

    fn after(&self, moves: &[u32]) -> crate::Result<Position> {
        let mut position = self.0.game().position().clone();
        moves.iter().filter_map(|&n| Coin::new(n as usize)).try_for_each(|coin| position.play(coin))?;
        Ok(position)
    }
}

//! Connected shapes for generated boards, and the way from their bits to a position.

use super::players::pick;
use crate::layout::{PITCH, Spots};
use crate::theory::orders::masks::{Masks, pop};
use crate::{Board, Edge, Position, Result, Size, random::Random};

/// What leaves the pattern of a grid's holes unchanged.
#[derive(Clone, Copy)]
pub enum Symmetry {
    LeftRight,
    TopBottom,
    HalfTurn,
    None,
}

impl Symmetry {
    /// A mirror or the half turn.
    pub fn any(random: &mut Random) -> Self {
        [Self::LeftRight, Self::TopBottom, Self::HalfTurn][random.below(3)]
    }
}

/// A random shape for this kind of board, all tails. The size has from 1 to 64 places. A graph is
/// cut from a square lattice, or from a ladder if it is to be `narrow`.
pub fn shape(board: &Board, size: Size, narrow: bool, random: &mut Random) -> Masks {
    let mut shape = without_holes(board, size, narrow, random);
    if board.mode().can().rows {
        carve(&mut shape, size, Symmetry::any(random), random);
    }
    shape
}

/// The same, but a grid is full.
pub fn without_holes(board: &Board, size: Size, narrow: bool, random: &mut Random) -> Masks {
    let (can, n) = (board.mode().can(), size.places());
    let columns = columns(board, size, narrow);
    let mut shape = Masks { present: u64::MAX >> (64 - n), ..Masks::EMPTY };
    for i in 1..n {
        if i % columns > 0 {
            toggle_edge(&mut shape, i - 1, i);
        }
        if i >= columns {
            toggle_edge(&mut shape, i - columns, i);
        }
        if can.edges && i > columns && i % columns > 0 && random.below(2) == 0 {
            // One of the square's two diagonals, so that no edges cross.
            let slant = random.below(2);
            toggle_edge(&mut shape, i - columns - 1 + slant, i - slant);
        }
    }
    if can.wraps && n > 2 {
        toggle_edge(&mut shape, 0, n - 1);
    }
    if can.edges && n > 1 {
        thin(&mut shape, random);
    }
    shape
}

/// The length of a row, on the grid or on the lattice that a graph is cut from.
pub fn columns(board: &Board, size: Size, narrow: bool) -> usize {
    if board.mode().can().edges { lattice_width(size.places(), narrow) } else { size.columns }
}

fn lattice_width(coins: usize, narrow: bool) -> usize {
    (2..coins).find(|side| narrow || side * side >= coins).unwrap_or(coins)
}

/// Where a graph's coins stand on their lattice. They are far enough apart to show a diagonal.
pub fn spots(coins: usize, narrow: bool) -> Option<Spots> {
    let (mut spots, width) = ("0x0".parse::<Spots>().ok()?, lattice_width(coins, narrow));
    for i in 1..coins {
        let [x, y] = [i % width, i / width].map(|steps| steps as i32 * PITCH * 14 / 10);
        spots.push(Some(if narrow { (y, x) } else { (x, y) }));
    }
    Some(spots)
}

fn toggle_edge(shape: &mut Masks, a: usize, b: usize) {
    shape.near[a] ^= 1 << b;
    shape.near[b] ^= 1 << a;
}

/// Empties up to a third of a grid's places.
pub fn carve(shape: &mut Masks, size: Size, symmetry: Symmetry, random: &mut Random) {
    for _ in 0..random.below(size.places() / 3 + 1) {
        toggle_hole(shape, size, symmetry, pick(shape.present, random));
    }
}

/// Empties or fills this place of a grid and its twin, provided that the coins still take up two
/// thirds of the places, are connected and touch all four sides.
pub fn toggle_hole(shape: &mut Masks, size: Size, symmetry: Symmetry, place: usize) {
    let (n, columns) = (size.places(), size.columns);
    let across = place + columns - 1 - 2 * (place % columns);
    let twin = match symmetry {
        Symmetry::LeftRight => across,
        Symmetry::TopBottom => n - 1 - across,
        Symmetry::HalfTurn => n - 1 - place,
        Symmetry::None => place,
    };
    let rest = shape.present ^ (1 << place | 1 << twin);
    let top = u64::MAX >> (64 - columns);
    let left = (u64::MAX >> (64 - n)) / top;
    let sides = [top, top << (n - columns), left, left << (columns - 1)];
    let spans = sides.iter().all(|side| rest & side != 0);
    if spans && rest.count_ones() as usize * 3 >= n * 2 && shape.first_part(rest) == rest {
        shape.present = rest;
    }
}

/// Takes edges from a lattice, which leaves it planar. It stays connected, and gains no loose ends.
fn thin(shape: &mut Masks, random: &mut Random) {
    for _ in 0..shape.present.count_ones() * 2 / 3 {
        let a = pick(shape.present, random);
        let b = pick(shape.near[a], random);
        toggle_edge(shape, a, b);
        let loose = shape.near[a].count_ones() < 2 || shape.near[b].count_ones() < 2;
        if loose || shape.first_part(shape.present) != shape.present {
            toggle_edge(shape, a, b);
        }
    }
}

/// The position with these coins, on a board that has no edges yet.
pub fn position(board: &Board, size: Size, coins: &Masks) -> Result<Position> {
    let (mut board, mut places) = (board.clone(), Vec::new());
    for i in 0..size.places() {
        places.push((coins.present >> i & 1 == 1).then_some((coins.heads >> i & 1 == 1).into()));
        if let Board::Graph(edges) = &mut board {
            let mut near = coins.near[i];
            while near != 0 {
                edges.insert(Edge::new(i + 1, pop(&mut near) + 1)?)?;
            }
        }
    }
    Position::new(board, places)
}

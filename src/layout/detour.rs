//! An edge that passed behind a coin would look joined to it, so it bends round.

use super::point::Point;
use super::{DIAMETER, Spot};

/// An edge that comes nearer than this to a coin's centre touches the coin.
const TOUCHING: f64 = DIAMETER as f64 / 2.0 + 3.0;
/// How far from the centre it then passes. That leaves it clear of a neighbour one pitch away too.
const CLEARANCE: f64 = 54.0;
/// How many times a stretch of an edge is bent again. Among crowded coins there may be no clear way.
const MOST_ROUNDS: usize = 4;

/// The corners of the edge between two of the `centres`, from end to end.
pub fn corners(centres: &[Spot], a: usize, b: usize) -> Vec<Spot> {
    let point = |(x, y): Spot| Point(x.into(), y.into());
    let (from, to) = (point(centres[a]), point(centres[b]));
    let others = centres.iter().enumerate().filter(|&(i, _)| i != a && i != b).map(|(_, &spot)| point(spot));
    let near = Vec::from_iter(others.filter(|coin| coin.offset_from(from, to).length() < 3.0 * CLEARANCE));
    let mut corners = vec![from];
    extend(&mut corners, from, to, &near, MOST_ROUNDS);
    corners.iter().map(|corner| ((corner.0 + 0.5).floor() as i32, (corner.1 + 0.5).floor() as i32)).collect()
}

/// Adds the corners after `from`, up to `to`.
fn extend(corners: &mut Vec<Point>, from: Point, to: Point, coins: &[Point], rounds: usize) {
    let in_the_way =
        Vec::from_iter(coins.iter().filter(|coin| coin.offset_from(from, to).length() < TOUCHING));
    if in_the_way.is_empty() || rounds == 0 {
        return corners.push(to);
    }
    // The edge passes each coin on the side where it already is.
    let along = to - from;
    let sideways = Point(along.1, -along.0) * (CLEARANCE / along.length());
    let mut bends = Vec::from_iter(in_the_way.iter().map(|&&coin| match (coin - from).dot(sideways) > 0.0 {
        true => coin - sideways,
        false => coin + sideways,
    }));
    let mut last = from;
    while let Some(next) = (0..bends.len()).min_by_key(|&i| (bends[i] - from).dot(along) as i64) {
        let bend = bends.swap_remove(next);
        extend(corners, last, bend, coins, rounds - 1);
        last = bend;
    }
    extend(corners, last, to, coins, rounds - 1);
}

//! An edge that passed behind a coin would look joined to it, so it bends round.

use super::point::Point;
use super::{DIAMETER, Spot};

/// An edge that comes nearer than this to a coin's centre touches the coin.
const TOUCHING: f64 = DIAMETER as f64 / 2.0 + 3.0;
/// How far from that centre it may pass instead, to its left or right. Bent edges take turns with these lanes,
/// so that those along one row of coins can be told apart. The widest still lies within a figure's margin.
const LANES: [f64; 4] = [51.0, -51.0, 58.0, -58.0];
/// An edge that is further than this from a coin's centre passes on the side where it already is.
const DEAD_CENTRE: f64 = 10.0;
/// How many times a stretch of an edge is bent again. Among crowded coins there may be no clear way.
const MOST_ROUNDS: usize = 4;

/// Finds the way of each edge of one graph.
pub struct Router {
    centres: Vec<Point>,
    bent_edges: usize,
}

impl Router {
    pub fn new(centres: &[Spot]) -> Self {
        Self { centres: centres.iter().map(|&(x, y)| Point(x.into(), y.into())).collect(), bent_edges: 0 }
    }

    /// The corners of the edge between two of the centres, from end to end.
    pub fn corners(&mut self, a: usize, b: usize) -> Vec<Spot> {
        let (from, to) = (self.centres[a], self.centres[b]);
        let others = (0..self.centres.len()).filter(|&i| i != a && i != b).map(|i| self.centres[i]);
        let near = Vec::from_iter(others.filter(|coin| coin.offset_from(from, to).length() < 4.0 * TOUCHING));
        let mut corners = vec![from];
        self.extend(&mut corners, to, &near, MOST_ROUNDS);
        self.bent_edges += usize::from(corners.len() > 2);
        corners.iter().map(|at| ((at.0 + 0.5).floor() as i32, (at.1 + 0.5).floor() as i32)).collect()
    }

    /// Adds the corners from the last one up to `to`.
    fn extend(&self, corners: &mut Vec<Point>, to: Point, coins: &[Point], rounds: usize) {
        let from = corners[corners.len() - 1];
        let along = to - from;
        let left = Point(along.1, -along.0) * (1.0 / along.length());
        let lane = LANES[self.bent_edges % LANES.len()];
        let bend = |&coin: &Point| match (from - coin).dot(left) {
            offset if offset.abs() > DEAD_CENTRE => coin + left * lane.copysign(offset),
            _ => coin + left * lane,
        };
        let is_in_the_way = |coin: &&Point| rounds > 0 && coin.offset_from(from, to).length() < TOUCHING;
        let mut bends = Vec::from_iter(coins.iter().filter(is_in_the_way).map(bend));
        if bends.is_empty() {
            return corners.push(to);
        }
        while let Some(next) = (0..bends.len()).min_by_key(|&i| (bends[i] - from).dot(along) as i64) {
            self.extend(corners, bends.swap_remove(next), coins, rounds - 1);
        }
        self.extend(corners, to, coins, rounds - 1);
    }
}

//! Where each coin is drawn. The widget and the figures share it, and it uses only arithmetic that
//! every machine rounds alike, so a link shows everyone the same picture.

mod detour;
mod graph;
mod point;
mod spots;

pub use spots::{Spot, Spots};

use crate::{Board, Coin, Gaps, Position};
use point::{Point, ring};
use serde::Serialize;

/// The distance between neighbours in a line. Every length here is in these units.
pub const PITCH: i32 = 100;
/// The diameter of a coin.
pub const DIAMETER: i32 = 82;

/// A graph with more edges than this is drawn with straight ones. No eye could follow their bends.
const MOST_BENT_EDGES: usize = 256;

/// A picture of a board. Its origin is at the top left, and y points down.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Layout {
    /// The centre of each place. Closed gaps have none.
    pub centres: Vec<Option<(i32, i32)>>,
    /// What joins neighbouring places, in several strokes where the way bends. Each is shown while both of
    /// its coins are there.
    pub strokes: Vec<Stroke>,
    /// The radius of the strokes, if they are arcs of a circle, drawn clockwise.
    pub radius: Option<i32>,
    /// The width, with half a pitch around the outer centres.
    pub width: i32,
    /// The height, likewise.
    pub height: i32,
    /// The size of a coin, [`DIAMETER`].
    pub diameter: i32,
    /// Where the top left corner lies among the [`Spots`] of a graph.
    #[cfg_attr(feature = "bindings", tsify(type = "[number, number]"))]
    pub origin: Spot,
}

/// A line that says that two coins are neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Stroke {
    /// The two coins.
    pub coins: (Coin, Coin),
    /// Where it starts.
    pub from: (i32, i32),
    /// Where it ends.
    pub to: (i32, i32),
}

impl Layout {
    /// Lays out a board that is small enough to draw. With `wrap`, a line or circle is set in rows
    /// of that many places, like text, and a stroke runs from the end of each row to the next.
    pub fn of(position: &Position, wrap: Option<usize>) -> Self {
        Self::with_spots(position, wrap, None)
    }

    /// As [`of`](Self::of), with a graph's coins where `spots` puts them, if they fit the graph.
    pub fn with_spots(position: &Position, wrap: Option<usize>, spots: Option<&Spots>) -> Self {
        let board = position.board();
        let shown: Vec<Coin> = match board.gaps() {
            Gaps::Close => position.coins().collect(),
            Gaps::Keep => (0..position.places().len()).map(Coin::at).collect(),
        };
        let n = shown.len();
        let mut pairs: Vec<(usize, usize)> = Vec::new();
        let (mut radius, mut rows) = (None, false);
        let points = match *board {
            Board::Graph(_) => {
                pairs.extend(board.edges().iter().map(|edge| (edge.ends().0.index(), edge.ends().1.index())));
                let given = spots.filter(|spots| spots.check(position).is_ok());
                given.cloned().unwrap_or_else(|| Spots::tidy(position)).0
            }
            Board::Grid { columns } => {
                pairs.extend((1..n).filter(|i| i % columns > 0).map(|i| (i - 1, i)));
                pairs.extend((columns..n).map(|i| (i - columns, i)));
                in_rows(n, columns, 1.0)
            }
            Board::Line(_) | Board::Circle(_) => {
                let circle = matches!(board, Board::Circle(_));
                pairs.extend((1..n).map(|i| (i - 1, i)));
                pairs.extend((circle && n > 2).then(|| (n - 1, 0)));
                if circle && wrap.is_none() && n > 1 {
                    let size = (n as f64 * 0.175).max(0.5 + n as f64 * 0.11);
                    // Two coins have one stroke, and an arc would bulge out of their frame.
                    radius = (n > 2).then(|| units(size));
                    in_units(&ring(n, size, 0.0))
                } else {
                    rows = true;
                    in_rows(n, wrap.unwrap_or(n).max(1), 1.25)
                }
            }
        };
        let (points, origin, (width, height)) = framed(points);
        let mut centres = vec![None; position.places().len()];
        shown.iter().zip(&points).for_each(|(coin, &point)| centres[coin.index()] = Some(point));
        let mut strokes = Vec::new();
        let mut router = detour::Router::new(&points);
        for (a, b) in pairs {
            let (coins, from, to) = ((shown[a], shown[b]), points[a], points[b]);
            let (right, left, gutter) =
                (from.0 + PITCH * 11 / 20, to.0 - PITCH * 11 / 20, (from.1 + to.1) / 2);
            let (out, back) = ((right, from.1), (left, to.1));
            let mut join = |corners: &[(i32, i32)]| {
                strokes.extend(corners.windows(2).map(|ends| Stroke { coins, from: ends[0], to: ends[1] }));
            };
            if (1..=MOST_BENT_EDGES).contains(&board.edges().len()) {
                join(&router.corners(a, b));
            } else if !rows || to.0 == from.0 + PITCH {
                join(&[from, to]);
            } else if b > a {
                join(&[from, out, (right, gutter), (left, gutter), back, to]);
            } else {
                // The two ends of a circle get a stub each: a stroke between them would cross every row.
                join(&[from, out]);
                join(&[back, to]);
            }
        }
        Self { centres, strokes, radius, width, height, diameter: DIAMETER, origin }
    }
}

fn in_rows(count: usize, columns: usize, leading: f64) -> Vec<Spot> {
    (0..count).map(|i| (units((i % columns) as f64), units((i / columns) as f64 * leading))).collect()
}

fn units(pitches: f64) -> i32 {
    (pitches * f64::from(PITCH) + 0.5).floor() as i32
}

fn in_units(points: &[Point]) -> Vec<Spot> {
    points.iter().map(|point| (units(point.0), units(point.1))).collect()
}

/// The spots moved into a frame, where its corner was, and its width and height.
fn framed(mut spots: Vec<Spot>) -> (Vec<Spot>, Spot, (i32, i32)) {
    let first = spots.first().copied().unwrap_or_default();
    let (left, top) = spots.iter().fold(first, |(x, y), spot| (x.min(spot.0), y.min(spot.1)));
    let origin = (left - PITCH / 2, top - PITCH / 2);
    let (mut width, mut height) = (PITCH, PITCH);
    for (x, y) in &mut spots {
        (*x, *y) = (*x - origin.0, *y - origin.1);
        (width, height) = (width.max(*x + PITCH / 2), height.max(*y + PITCH / 2));
    }
    (spots, origin, (width, height))
}

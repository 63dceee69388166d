//! Examples, edits and layouts.

use crate::support::*;
use coin_removal::layout::{DIAMETER, Layout};
use coin_removal::{Edge, Gaps, Mode, Position, Reason, Size, classify, examples};
use proptest::{collection::vec, prelude::*};

fn assert_tidy(position: &Position, wrap: Option<usize>) {
    let layout = Layout::of(position, wrap);
    let centres = Vec::from_iter(layout.centres.iter().flatten());
    for (i, (x, y)) in centres.iter().enumerate() {
        assert!(
            (50..=layout.width - 50).contains(x) && (50..=layout.height - 50).contains(y),
            "{position:?}"
        );
        let overlaps = |(u, v): &&(i32, i32)| f64::from(x - u).hypot(f64::from(y - v)) < DIAMETER.into();
        assert!(!centres[..i].iter().any(overlaps), "{position:?}");
    }
    assert!(layout.width.max(layout.height) <= 200 * position.places().len() as i32, "{position:?}");
}

#[test]
fn each_mode_opens_on_a_board_that_can_be_cleared() {
    for (&mode, &gaps) in Mode::ALL.iter().flat_map(|mode| Gaps::ALL.iter().map(move |gaps| (mode, gaps))) {
        assert!(consistent(&examples::first(mode, gaps)), "{mode} {gaps}");
        for (name, position) in examples::all(mode, gaps) {
            assert_tidy(&position, None);
            let verdict = classify(&position);
            assert_eq!(name.starts_with("Locked"), matches!(verdict.reason, Reason::Locked { .. }), "{name}");
            assert!(mode != Mode::Graph || verdict.removable, "{name}");
        }
    }
}

#[test]
fn lines_and_circles_never_overlap() {
    for shape in LINES_AND_CIRCLES {
        for n in (1..40).chain([256]) {
            assert_tidy(&shape.position(&"1".repeat(n)), None);
            assert_tidy(&shape.position(&"1".repeat(n)), Some(7));
        }
    }
}

/// How near any stroke comes to the centre of a coin that it does not join.
fn clearance(layout: &Layout) -> f64 {
    let mut least = f64::MAX;
    for stroke in &layout.strokes {
        let ends = [stroke.coins.0.number(), stroke.coins.1.number()];
        for (_, &(x, y)) in (1..).zip(layout.centres.iter().flatten()).filter(|(n, _)| !ends.contains(n)) {
            for step in 0..=200 {
                let at = |from: i32, to: i32| f64::from(from) + f64::from((to - from) * step) / 200.0;
                let (u, v) = (at(stroke.from.0, stroke.to.0), at(stroke.from.1, stroke.to.1));
                least = least.min((u - f64::from(x)).hypot(v - f64::from(y)));
            }
        }
    }
    least
}

#[test]
fn no_edge_passes_behind_a_coin() {
    for (edges, spots) in [
        (vec![(1, 3)], "0x0,10x0,20x0"),
        (vec![(1, 5), (2, 5), (2, 3)], "0x0,15x0,30x0,45x0,60x0"),
        (vec![(1, 4)], "0x0,15x2,30x0,45x1"),
        (vec![(1, 9), (3, 7), (2, 8), (4, 6)], "0x0,10x0,20x0,0x10,10x10,20x10,0x20,10x20,20x20"),
    ] {
        let position = Shape::Graph(edges).position(&"1".repeat(spots.split(',').count()));
        let layout = Layout::with_spots(&position, None, Some(&spots.parse().unwrap()));
        assert!(clearance(&layout) > f64::from(DIAMETER / 2), "{spots}: {}", clearance(&layout));
    }
    for (name, position) in examples::all(Mode::Graph, Gaps::Keep) {
        assert!(clearance(&Layout::of(&position, None)) > f64::from(DIAMETER / 2), "{name}");
    }
}

#[test]
fn edits_keep_the_rest_of_the_board() {
    let grid: Position = "10/.1".parse().unwrap();
    assert_eq!(grid.flipped(coin(2)).unwrap().to_string(), "11/.1");
    assert_eq!(grid.with_place_toggled(coin(3)).unwrap().to_string(), "10/11");
    assert_eq!(grid.resized(Size { rows: 3, columns: 3 }).unwrap().to_string(), "100/.10/000");
    assert_eq!(grid.resized(Size { rows: 1, columns: 1 }).unwrap().to_string(), "1");
    let shuffled = grid.shuffled(5).unwrap();
    assert!(shuffled != grid && shuffled.face(coin(3)).is_none());

    let path = Shape::Graph(vec![(1, 2), (2, 3), (3, 4)]).position("1001");
    assert_eq!(path.without(coin(2)), Ok(Shape::Graph(vec![(2, 3)]).position("101")));
    let toggled = path.with_edge_toggled(Edge::new(3, 2).unwrap());
    assert_eq!(toggled, Ok(Shape::Graph(vec![(1, 2), (3, 4)]).position("1001")));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn graphs_never_overlap(n in 1..60usize, ends in vec((0..99usize, 0..99usize), 0..90)) {
        let edges = ends.iter().map(|(a, b)| (a % n + 1, b % n + 1)).filter(|(a, b)| a != b);
        assert_tidy(&Shape::Graph(edges.collect()).position(&"1".repeat(n)), None);
    }
}

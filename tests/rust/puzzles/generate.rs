//! Ease against its definition, and generated boards against their ease.

use super::plain;
use crate::{session::opened, support::*};
use coin_removal::puzzles::{Difficulty, PLACES, Search, ease, generate, hardest, size_for};
use coin_removal::session::Action;
use coin_removal::theory::hint::Idea;
use coin_removal::{Error, Gaps, Mode, Position, Size, hint, safe_moves, solve};
use std::collections::HashSet;

pub const RULES: [(Mode, Gaps); 6] = [
    (Mode::Line, Gaps::Keep),
    (Mode::Line, Gaps::Close),
    (Mode::Circle, Gaps::Keep),
    (Mode::Circle, Gaps::Close),
    (Mode::Grid, Gaps::Keep),
    (Mode::Graph, Gaps::Keep),
];

fn grid(rows: usize, columns: usize) -> Size {
    Size { rows, columns }
}

fn assert_ease_is_right(position: &Position) {
    let (ours, theirs) = (ease(position).unwrap(), plain::ease(position));
    assert!((ours - theirs).abs() < 1e-9, "{position} on {:?}: {ours}, not {theirs}", position.board());
}

#[test]
fn ease_agrees_with_its_definition() {
    let wheel = Shape::Graph((1..6).flat_map(|a| [(a, a % 5 + 1), (a, 6)]).collect());
    for shape in LINES_AND_CIRCLES.into_iter().chain([Shape::Grid { columns: 3 }, wheel]) {
        for text in words("01.", 6).filter(|text| text.contains(['0', '1'])) {
            assert_ease_is_right(&shape.position(&text));
        }
    }
    for text in ["1000/.110/0100/0110", "1110./0001./0001./1.011"] {
        assert_ease_is_right(&text.parse().unwrap());
    }
    assert!(matches!(ease(&"1^{65}".parse().unwrap()), Err(Error::Limit { limit: 64, .. })));
}

#[test]
fn the_grades_of_four_by_five_grids_are_far_apart() {
    for (difficulty, median) in
        [(Difficulty::Easy, 0.7..=1.0), (Difficulty::Medium, 0.25..=0.55), (Difficulty::Hard, 0.0..=0.15)]
    {
        let boards =
            (0..11).map(|seed| generate(Mode::Grid, Gaps::Keep, grid(4, 5), difficulty, seed).unwrap());
        let boards: Vec<Position> = boards.collect();
        let mut eases: Vec<f64> = boards.iter().map(|board| ease(board).unwrap()).collect();
        eases.sort_by(f64::total_cmp);
        assert!(median.contains(&eases[5]), "{difficulty}: {eases:?}");
        assert!(eases.iter().all(|&ease| Difficulty::of(ease) == difficulty), "{difficulty}: {eases:?}");
        assert!((1..11).all(|i| !boards[..i].contains(&boards[i])), "{difficulty} repeats a board");
        assert_ease_is_right(boards.iter().min_by_key(|board| board.coin_count()).unwrap());
    }
}

/// The deepest idea that a hint names in any position that safe moves can reach.
fn deepest_idea(position: &Position, seen: &mut HashSet<String>) -> Idea {
    let Some(hint) = hint(position).unwrap().filter(|_| seen.insert(position.to_string())) else {
        return Idea::Any;
    };
    let moves = if hint.idea == Idea::End { vec![hint.coin] } else { safe_moves(position) };
    let deeper = moves.into_iter().map(|coin| deepest_idea(&plain::after(position, coin), seen));
    deeper.fold(hint.idea, Idea::max)
}

#[test]
fn no_sweep_clears_a_hard_board_and_each_grade_needs_its_ideas() {
    assert!(plain::is_swept(&"0110/1101/0110".parse().unwrap()));
    assert!(!plain::is_swept(&"1.0.1/01100/..0../10101".parse().unwrap()));
    for (mode, size) in [(Mode::Grid, grid(4, 5)), (Mode::Graph, Size::row(15))] {
        for seed in 0..4 {
            let medium = generate(mode, Gaps::Keep, size, Difficulty::Medium, seed).unwrap();
            assert!(deepest_idea(&medium, &mut HashSet::new()) >= Idea::Count, "{medium}");
            let hard = generate(mode, Gaps::Keep, size, Difficulty::Hard, seed).unwrap();
            assert!(deepest_idea(&hard, &mut HashSet::new()) >= Idea::Trim, "{hard}");
            assert!(!plain::is_swept(&hard), "{hard}");
        }
    }
}

fn assert_is_presentable(board: &Position, size: Size, difficulty: Difficulty) {
    let mut replay = board.clone();
    solve(board).expect("it is removable").into_iter().for_each(|coin| replay.play(coin).unwrap());
    assert_eq!((replay.coin_count(), board.size()), (0, size));
    assert!(plain::is_connected(board), "{board} is in pieces");
    let rows: Vec<Vec<bool>> =
        board.places().chunks(size.columns).map(|row| row.iter().map(Option::is_some).collect()).collect();
    assert!(rows.iter().all(|row| row.contains(&true)), "{board} has an empty row");
    assert!((0..size.columns).all(|i| rows.iter().any(|row| row[i])), "{board} has an empty column");
    let mirrored =
        rows.iter().all(|row| row.iter().eq(row.iter().rev())) || rows.iter().eq(rows.iter().rev());
    let is_symmetric = mirrored || rows.concat().iter().eq(rows.concat().iter().rev());
    let may_be_lopsided = difficulty == Difficulty::Hard && (18..25).contains(&size.places());
    assert!(is_symmetric || may_be_lopsided, "{board} is lopsided");
    assert!(board.board().edges().len() < 2 * size.places());
}

#[test]
fn every_kind_of_board_is_removable_connected_and_of_the_grade_that_it_can_be() {
    for (mode, gaps) in RULES {
        let mut sizes = [1, 2, 3, 4, 6, 12, 15, 30, PLACES].map(Size::row).to_vec();
        if mode == Mode::Grid {
            sizes = [
                (1, 1),
                (5, 1),
                (2, 2),
                (2, 3),
                (3, 3),
                (1, 20),
                (6, 2),
                (2, 8),
                (3, 5),
                (4, 4),
                (5, 6),
                (6, 6),
            ]
            .map(|(r, c)| grid(r, c))
            .to_vec();
        }
        for (seed, size) in sizes.into_iter().enumerate() {
            for &difficulty in Difficulty::ALL {
                let mut search = Search::new(mode, gaps, size, difficulty, seed as u64).unwrap();
                let board = search.finish();
                assert_is_presentable(&board, size, difficulty);
                assert_eq!((board.board().mode(), board.board().gaps()), (mode, gaps));
                let expected = difficulty.min(hardest(mode, gaps, size));
                assert_eq!(search.difficulty(), expected, "{difficulty} {mode} of {size}: {board}");
                if expected == Difficulty::Hard && !mode.can().closes {
                    assert!(!plain::is_swept(&board), "{mode}: {board}");
                }
                if size.places() <= 20 || mode.can().closes {
                    assert_eq!(Difficulty::of(ease(&board).unwrap()), expected, "{mode}: {board}");
                }
            }
        }
    }
}

#[test]
fn a_new_hard_puzzle_in_the_widget_comes_soon_and_beats_the_simple_rule() {
    let mut session = opened("?mode=grid");
    let (mut actions, mut wins) = (0, 0.0);
    for _ in 0..8 {
        session.act(Action::NewPuzzle(Difficulty::Hard));
        while session.is_searching() {
            session.act(Action::Work);
            actions += 1;
        }
        let board = session.game().start();
        assert!(ease(board).unwrap() <= 0.15 && !plain::is_swept(board), "{board}");
        wins += plain::simple_rule_chance(board);
    }
    assert_eq!(plain::simple_rule_chance(&"1.0.1/11011/01110".parse().unwrap()), 1.0);
    assert!(wins / 8.0 <= 0.35, "{wins} of 8");
    // An action is about a frame's work.
    assert!(actions / 8 <= 30, "{actions} actions for 8 boards");
}

#[test]
fn no_edges_of_a_graph_cross_in_its_layout() {
    for (coins, &difficulty) in (1..=PLACES).zip(Difficulty::ALL.iter().cycle()) {
        let mut search = Search::new(Mode::Graph, Gaps::Keep, Size::row(coins), difficulty, 1).unwrap();
        let (graph, layout) = (search.finish(), search.layout().unwrap());
        assert_eq!(layout.check(&graph), Ok(()));
        let numbers: Vec<i32> = layout.to_string().split([',', 'x']).map(|n| n.parse().unwrap()).collect();
        // Sides and diagonals of a lattice's squares can cross only at their midpoints.
        let mut middles = Vec::new();
        for edge in graph.board().edges() {
            let [a, b] = [edge.ends().0, edge.ends().1].map(|coin| &numbers[2 * coin.index()..][..2]);
            assert!((0..2).all(|axis| [0, 14].contains(&a[axis].abs_diff(b[axis]))), "{edge} in {layout}");
            assert!(!middles.contains(&(a[0] + b[0], a[1] + b[1])), "{edge} in {layout}");
            middles.push((a[0] + b[0], a[1] + b[1]));
        }
    }
    assert_eq!(
        Search::new(Mode::Line, Gaps::Keep, Size::row(5), Difficulty::Easy, 1).unwrap().layout(),
        None
    );
}

#[test]
fn no_line_or_circle_is_harder_than_is_said() {
    for (shape, (mode, gaps)) in LINES_AND_CIRCLES.into_iter().zip(RULES) {
        for n in 1..=12 {
            let eases = words("01", n).map(|text| ease(&shape.position(&text)).unwrap());
            let found = eases.filter(|&ease| ease > 0.0).map(Difficulty::of).max();
            assert_eq!(found, Some(hardest(mode, gaps, Size::row(n))), "{n} coins on {shape:?}");
        }
    }
}

#[test]
fn steps_give_the_same_board_as_one_call() {
    let mut search = Search::new(Mode::Grid, Gaps::Keep, grid(4, 4), Difficulty::Hard, 5).unwrap();
    assert_eq!(search.step(), None);
    let board = (1..300).find_map(|_| search.step()).unwrap();
    assert_eq!(search.step().as_ref(), Some(&board));
    assert_eq!(generate(Mode::Grid, Gaps::Keep, grid(4, 4), Difficulty::Hard, 5), Ok(board));
}

#[test]
fn any_size_can_be_fitted_to_any_grade() {
    for (mode, gaps) in RULES {
        for size in
            [grid(0, 0), grid(1, 5), grid(2, 4), grid(40, 1), grid(16, 16), grid(usize::MAX, usize::MAX)]
        {
            for &difficulty in Difficulty::ALL {
                let fitted = size_for(mode, gaps, size, difficulty);
                assert!(Search::new(mode, gaps, fitted, difficulty, 1).is_ok(), "{mode} of {fitted}");
                assert!(gaps == Gaps::Close || hardest(mode, gaps, fitted) >= difficulty);
                assert_eq!(size_for(mode, gaps, fitted, difficulty), fitted);
            }
        }
    }
}

#[test]
fn impossible_wishes_are_refused() {
    let refusal = |mode, gaps, size| generate(mode, gaps, size, Difficulty::Easy, 1).unwrap_err();
    assert!(matches!(
        refusal(Mode::Line, Gaps::Keep, Size::row(PLACES + 1)),
        Error::Limit { limit: PLACES, .. }
    ));
    assert_eq!(refusal(Mode::Line, Gaps::Keep, Size::row(0)), Error::NoCoins);
    assert_eq!(refusal(Mode::Grid, Gaps::Close, grid(2, 2)), Error::GapsCannotClose(Mode::Grid));
    assert!(matches!(refusal(Mode::Graph, Gaps::Keep, grid(2, 2)), Error::RowsOutsideGrid { .. }));
}

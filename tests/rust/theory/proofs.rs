//! Proofs that a position is not removable, against a checker that knows only the rules.

use super::checker::Board;
use super::exhaustive::all_graphs;
use crate::puzzles::plain::careful_moves;
use crate::support::*;
use coin_removal::theory::refute::{Claim, Proof};
use coin_removal::theory::{Goes, classify_at_once};
use coin_removal::{Coin, Difficulty, Error, Game, Gaps, Mode, Position, Reason, Size, limits};
use coin_removal::{classify, generate, is_removable, refute};
use proptest::{collection::vec, prelude::*};
use std::collections::BTreeSet;

fn proof_of(position: &Position) -> Proof {
    refute(position).unwrap().expect("it is not removable")
}

/// Checks the proof, the verdict's reason, and every step as it is laid out for a reader.
fn checked(position: &Position) -> Option<Proof> {
    let context = || format!("{position} on {:?}", position.board());
    let verdict = classify(position);
    let proof = refute(position).unwrap();
    assert_eq!(proof.is_none(), verdict.removable, "{}", context());
    let proof = proof?;
    let board = Board::of(position);
    assert_eq!(board.check(&proof), Ok(()), "{}", context());
    assert!(classify_at_once(position).is_none_or(|quick| quick == verdict), "{}", context());
    match verdict.reason {
        Reason::Determinant | Reason::Sweep | Reason::DeadEnds => panic!("{}: {verdict}", context()),
        Reason::Ring { coins } | Reason::Block { coins, .. } | Reason::Cases { coins, .. } => {
            assert_eq!((&coins, &verdict.marked), (&proof.coins, &proof.coins), "{}", context());
        }
        _ => {}
    }
    check_steps(position, &proof, &proof, &board, &[]);
    super::sentences::check(position);
    // A theorem about a whole line, circle or grid marks the coins that it counts, and not those it dooms.
    if !position.is_full() && position.size().short_side() > 1 || position.board().mode() == Mode::Graph {
        let marked = Game::new(position.clone()).diagnose().unwrap().unwrap().marked;
        let doomed = board.isolate(&numbers(&marked).into_iter().collect());
        assert!(
            position.head_count() == 0
                || doomed.is_ok_and(|doomed| marked.len() > 9 || !doomed.can_be_cleared()),
            "{}",
            context()
        );
    }
    Some(proof)
}

fn check_steps(position: &Position, whole: &Proof, proof: &Proof, board: &Board, chosen: &[Coin]) {
    let step = whole.follow(position, chosen).remove(chosen.len());
    let inside = board.isolate(&numbers(&proof.coins).into_iter().collect()).unwrap();
    let heads = inside.faces.iter().filter(|(_, head)| **head).map(|(coin, _)| *coin);
    assert_eq!((&step.coins, numbers(&step.heads)), (&proof.coins, heads.collect()));
    let mut faces = board.faces.clone();
    for trim in &step.trims {
        if let [dangling] = trim.coins[..] {
            assert_eq!(trim.flips, faces[&dangling.number()]);
        }
        faces.retain(|&number, _| !trim.coins.contains(&coin(number)));
        *faces.get_mut(&trim.holder.number()).unwrap() ^= trim.flips;
    }
    assert!(inside.faces.iter().all(|(coin, head)| faces[coin] == *head), "trims of {position}");
    for case in &proof.cases {
        let rest = inside.after(case.coin.number(), proof.rule == Claim::First);
        check_steps(position, whole, &case.proof, &rest, &[chosen, &[case.coin]].concat());
    }
}

/// Where a careful player stands just after the move that lost, in twenty games or fewer.
fn losses(start: &Position) -> Vec<Position> {
    let play = |mut dice: u64| {
        let mut position = start.clone();
        while is_removable(&position) {
            let mut moves = careful_moves(&position);
            dice = dice.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            position = moves.swap_remove(((dice >> 33) as usize).checked_rem(moves.len())?);
        }
        Some(position)
    };
    (0..20).filter_map(play).collect()
}

#[test]
fn all_graphs_to_five_vertices_with_all_faces() {
    let mut rules = BTreeSet::new();
    for n in 1..=5 {
        for shape in all_graphs(n) {
            let proofs = words("01", n).filter_map(|text| checked(&shape.position(&text)));
            rules.extend(proofs.map(|proof| format!("{:?}", proof.rule)));
        }
    }
    assert!(rules.len() >= 4, "{rules:?}");
}

#[test]
fn lines_circles_and_small_grids_with_empty_places() {
    for (shape, n) in
        [(KEPT_LINE, 6), (KEPT_CIRCLE, 6), (Shape::Grid { columns: 4 }, 8), (Shape::Grid { columns: 3 }, 9)]
    {
        words("01.", n).for_each(|text| drop(checked(&shape.position(&text))));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn seeded_grids_with_holes_and_their_losses(columns in 4..=6usize, places in vec("[00011.]|[01]", 24)) {
        let position = Shape::Grid { columns }.position(&places[..4 * columns].concat());
        if checked(&position).is_none() {
            losses(&position).iter().for_each(|lost| drop(checked(lost)));
        }
    }
}

/// Checks each loss, and counts them and those that need no cases. docs/reasons.md has what this prints.
fn survey(name: &str, boards: impl Iterator<Item = Position>) -> (usize, usize) {
    let lost = boards.flat_map(|board| losses(&board));
    let sizes = Vec::from_iter(lost.map(|position| checked(&position).unwrap().size()));
    let simple = sizes.iter().filter(|&&size| size == 0).count();
    println!("{name}: {} losses, {simple} with no cases, at most {:?}", sizes.len(), sizes.iter().max());
    (sizes.len(), simple)
}

fn hard(mode: Mode, size: Size, boards: u64) -> impl Iterator<Item = Position> {
    (0..boards).map(move |seed| generate(mode, Gaps::Keep, size, Difficulty::Hard, seed).unwrap())
}

#[test]
fn nine_in_ten_losses_on_hard_four_by_five_grids_need_no_cases() {
    let (all, simple) = survey("4×5", hard(Mode::Grid, Size { rows: 4, columns: 5 }, 40));
    assert!(all > 600 && simple * 10 >= all * 9, "{simple} of {all}");
}

#[test]
fn losses_on_larger_hard_boards() {
    assert!(survey("6×6", hard(Mode::Grid, Size { rows: 6, columns: 6 }, 6)).0 > 90);
    assert!(survey("16 coins", hard(Mode::Graph, Size::row(16), 10)).0 > 150);
}

#[test]
fn losses_on_the_trail() {
    let source = std::fs::read_to_string("www/pages/puzzles/boards.js").unwrap();
    let field = |entry: &str, name: &str| {
        let value = entry.split_once(&format!("{name}:"))?.1.split('"').nth(1)?;
        Some(format!("{name}={value}"))
    };
    let kept = source.split("name: \"").skip(1).filter(|entry| field(entry, "gaps").is_none());
    let starts = kept.map(|entry| {
        let link = Vec::from_iter(["coins", "edges", "mode"].iter().filter_map(|name| field(entry, name)));
        coin_removal::notation::Fields::from_link(&link.join("&")).start().unwrap()
    });
    let removable = Vec::from_iter(starts.filter(|start| checked(start).is_none()));
    assert_eq!(removable.len(), 24);
    assert!(survey("The trail", removable.into_iter()).0 > 200);
}

/// Every proof that differs from this one by a single slip.
fn spoiled(proof: &Proof, all: &[Coin]) -> Vec<Proof> {
    let mut slips = Vec::new();
    let mut slip = |change: &dyn Fn(&mut Proof)| {
        let mut copy = proof.clone();
        change(&mut copy);
        slips.push(copy);
    };
    slip(&|copy| copy.rule = if copy.rule == Claim::Parity { Claim::NoFirst } else { Claim::Parity });
    for &coin in all {
        slip(&|copy| match copy.coins.binary_search(&coin) {
            Ok(i) => drop(copy.coins.remove(i)),
            Err(i) => copy.coins.insert(i, coin),
        });
    }
    for (i, case) in proof.cases.iter().enumerate() {
        slip(&|copy| drop(copy.cases.remove(i)));
        for inner in spoiled(&case.proof, &[case.proof.coins[0], case.coin]) {
            slip(&|copy| copy.cases[i].proof = inner.clone());
        }
    }
    slips
}

#[test]
fn the_checker_rejects_spoiled_proofs() {
    for text in ["110/101", "0110/00..", "0110/0000", "0110/1001/1001/0000"] {
        let position: Position = text.parse().unwrap();
        let board = Board::of(&position);
        for slip in spoiled(&proof_of(&position), &Vec::from_iter(position.coins())) {
            assert!(board.check(&slip).is_err(), "{text}: {slip:?}");
        }
    }
}

#[test]
fn the_checker_accepts_no_proof_for_a_removable_board() {
    for (columns, n) in [(4, 8), (3, 9)] {
        let positions = Vec::from_iter(words("01", n).map(|text| Shape::Grid { columns }.position(&text)));
        let mut proofs = Vec::from_iter(positions.iter().filter_map(|position| refute(position).unwrap()));
        proofs.dedup();
        for board in positions.iter().filter(|position| is_removable(position)).map(Board::of) {
            assert!(proofs.iter().all(|proof| board.check(proof).is_err()));
        }
    }
}

#[test]
fn the_move_that_lost_is_explained_in_a_player_s_words() {
    let mut game = Game::new("0110/1101/0110".parse().unwrap());
    game.play_all(&[2, 11, 1].map(coin)).unwrap();
    let diagnosis = game.diagnose().unwrap().unwrap();
    assert_eq!((diagnosis.lost, numbers(&diagnosis.marked)), (2, vec![3, 4, 7, 8]));
    for (text, because) in [
        ("11011", "The board has 4 heads, and it needs an odd number."),
        ("00.1/..0.", "Coin 7 is tails and has no neighbour left to flip it."),
        ("1.00/0.0.", "Coins 3, 4 and 7 are all tails, and no move can reach them."),
        (
            "1.11/0.10",
            "Coins 3, 4, 7 and 8 form a piece with 3 heads and 1 ring. To be balanced, heads plus rings must be odd.",
        ),
        ("0110/0110", "One of these 8 coins has to go last, and none of them can."),
    ] {
        let diagnosis = Game::new(text.parse().unwrap()).diagnose().unwrap().unwrap();
        assert_eq!((diagnosis.lost, diagnosis.text), (0, format!("It can’t be done. {because}")));
    }

    let verdict = classify(&"01100/0000.".parse().unwrap());
    let block = [1, 2, 3, 4, 6, 7, 8, 9].map(coin).to_vec();
    assert_eq!(
        verdict.reason,
        Reason::Cases { coins: block, goes: Goes::First, tries: vec![coin(2), coin(3)] }
    );
    assert!(
        verdict
            .because()
            .starts_with("once the coins that hang on are trimmed away, only coins 2 and 3 could go first")
    );
}

/// The fewest cases in any proof that has at most `budget`, by trying them all.
fn fewest_cases(board: &Board, budget: usize) -> Option<usize> {
    let coins = Vec::from_iter(board.faces.keys().copied());
    let subsets = (1..1usize << coins.len())
        .map(|bits| BTreeSet::from_iter((0..coins.len()).filter(|i| bits >> i & 1 == 1).map(|i| coins[i])));
    let blocks = subsets.filter(|subset| subset.len() > 2).filter_map(|subset| board.isolate(&subset).ok());
    let size = |block: &Board, first: bool| {
        let able = block.could_go(first);
        let spare = budget.checked_sub(able.len())?;
        let sizes = able.iter().map(|&coin| Some(1 + fewest_cases(&block.after(coin, first), spare)?));
        sizes.sum::<Option<usize>>().filter(|&size| size <= budget)
    };
    blocks.flat_map(|block| [size(&block, true), size(&block, false)]).flatten().min()
}

#[test]
fn no_proof_is_shorter() {
    let prism = Shape::Graph(vec![(1, 2), (2, 3), (3, 1), (4, 5), (5, 6), (6, 4), (1, 4), (2, 5), (3, 6)]);
    let mut compared = 0;
    for (shape, n) in [(Shape::Grid { columns: 4 }, 8), (prism, 6)] {
        for position in words("01", n).map(|text| shape.position(&text)) {
            if let Some(size) = refute(&position).unwrap().map(|proof| proof.size()).filter(|&size| size > 0)
            {
                assert_eq!(fewest_cases(&Board::of(&position), size), Some(size), "{position}");
                compared += 1;
            }
        }
    }
    assert!(compared > 1);
}

#[test]
fn large_boards_get_a_proof_or_the_limit() {
    assert_eq!(proof_of(&"1^{100000}".parse().unwrap()).rule, Claim::Parity);
    assert_eq!(proof_of(&"0110^{9997}/0^{10000}".parse().unwrap()).size(), 2);

    let locked: Position = "011110./100001./100001./000000./000000./0000000".parse().unwrap();
    let limit = Error::Limit { what: "Too many cases for a proof", limit: limits::PROOF_CASES };
    assert_eq!(refute(&locked), Err(limit));
    assert_eq!((classify(&locked).reason, classify_at_once(&locked)), (Reason::Determinant, None));
    assert_eq!(refute(&CLOSED_LINE.position("11")), Err(Error::NoProofWithGapsClosed));
}

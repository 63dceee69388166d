//! Reads each sentence of a reason as a player would, and checks its claims against the board as it is then shown.
//! `proofs.rs` runs this on every small board, and on seeded losses.

use super::checker::Board;
use crate::support::*;
use coin_removal::theory::exhibit::{Exhibit, exhibit};
use coin_removal::{Coin, Game, Position, classify, hint};
use std::collections::BTreeSet;

type Coins = BTreeSet<usize>;

fn set(coins: &[Coin]) -> Coins {
    numbers(coins).into_iter().collect()
}

/// The number that stands before this noun.
fn amount(text: &str, noun: &str) -> Option<usize> {
    let words = Vec::from_iter(text.split(' '));
    words.windows(2).find_map(|pair| pair[0].parse().ok().filter(|_| pair[1].starts_with(noun)))
}

pub fn assert_lists_few_coins(text: &str) {
    for sentence in text.split(". ") {
        let mut listed = Coins::new();
        let mut in_list = false;
        for word in sentence.split(' ').map(|word| word.trim_matches(['(', ')', ',', '.'])) {
            match word.parse::<usize>() {
                Ok(number) if in_list => drop(listed.insert(number)),
                _ => {
                    in_list = ["coin", "coins"].contains(&&*word.to_lowercase()) || (in_list && word == "and")
                }
            }
        }
        assert!(listed.len() <= 4, "{sentence}");
    }
}

/// Checks what a sentence says of the marked coins, which are all that `shown` holds. It must claim something.
fn check_claims(text: &str, shown: &Board, tries: &Coins) {
    let (coins, heads) = (shown.faces.len(), shown.could_go(true));
    let claims = [
        (text.contains("all tails") || text.contains(" is tails")).then_some(heads.is_empty()),
        (text.contains("has to go last") || text.contains("can go last"))
            .then(|| shown.could_go(false) == *tries),
        (text.contains("has to go first") || text.contains("could go first")).then_some(heads == *tries),
        text.contains("could go last").then(|| shown.could_go(false) == *tries),
        amount(text, "head").map(|said| said == heads.len()),
        amount(text, "tail").map(|said| said == coins - heads.len()),
        amount(text, "ring").map(|said| said + coins == shown.edge_count() + 1),
        amount(text, "edge").map(|said| said == shown.edge_count()),
    ];
    assert!(claims.contains(&Some(true)) && !claims.contains(&Some(false)), "{text}: {claims:?}");
    assert!(amount(text, "marked").is_none_or(|said| said == coins), "{text}");
    if let Some((_, rest)) = text.to_lowercase().split_once("only coin") {
        let listed = rest.split(" could").next().unwrap().split([' ', ',']).flat_map(str::parse);
        assert_eq!(&Coins::from_iter(listed), tries, "{text}");
    }
}

/// Plays the trims as the page does, checking each one's sentence, and gives the marked coins as they then lie.
fn trim(reason: &Exhibit, position: &Position) -> Board {
    let mut shown = Board::of(position).without(&set(&reason.aside));
    (&set(&reason.flipped) - &set(&reason.aside)).into_iter().for_each(|coin| shown.flip(coin));
    for trim in &reason.trims {
        let piece = shown.only(&set(&trim.coins));
        if trim.coins.len() == 1 {
            assert_eq!(trim.text.contains("as a head"), !piece.could_go(true).is_empty(), "{}", trim.text);
        } else {
            let balanced = piece.tails() % 2 == piece.edge_count() % 2;
            assert_eq!(trim.text.contains("It is balanced"), balanced, "{}", trim.text);
            assert_eq!(amount(&trim.text, "head"), Some(piece.could_go(true).len()), "{}", trim.text);
            let rings = piece.edge_count() + 1 - trim.coins.len();
            assert_eq!(amount(&trim.text, "ring"), Some(rings), "{}", trim.text);
            let is_left = ["as it was", "waits for"].iter().any(|words| trim.text.contains(words));
            assert_eq!(is_left, !trim.flips, "{}", trim.text);
        }
        assert_lists_few_coins(&trim.text);
        shown = shown.without(&set(&trim.coins));
        if trim.flips {
            shown.flip(trim.holder.number());
        }
    }
    let marked = set(&reason.marked);
    assert!(
        marked.iter().all(|&coin| shown.near(coin).is_subset(&marked)),
        "something still hangs on {position}"
    );
    shown.only(&marked)
}

fn check_exhibit(position: &Position, cases: &[Coin]) {
    let reason = exhibit(position, cases).unwrap().unwrap();
    assert_eq!(reason.opening.is_empty(), reason.trims.is_empty(), "{position}");
    let shown = trim(&reason, position);
    // A case's own opening speaks of the move that led here.
    let finding = reason.text.rsplit("neighbours. ").next().unwrap();
    check_claims(finding.rsplit("aside. ").next().unwrap(), &shown, &set(&reason.tries));
    [&reason.opening, &reason.text].into_iter().for_each(|text| assert_lists_few_coins(text));
    for note in &reason.notes {
        let (coin, text) = (note.coin.number(), &note.text);
        assert_eq!(text.contains(&format!("Coin {coin} is heads")), shown.faces[&coin], "{text}");
        assert!(amount(text, "neighbours").is_none_or(|said| said == shown.near(coin).len()), "{text}");
        assert!(!shown.could_go(text.ends_with("first.")).contains(&coin), "{text}");
    }
    // Each step repeats the search, so only the first case of each is followed.
    if let Some(&coin) = reason.tries.first() {
        check_exhibit(position, &[cases, &[coin]].concat());
    }
}

/// For a position with gaps kept that is not removable.
pub fn check(position: &Position) {
    check_exhibit(position, &[]);
    assert_lists_few_coins(&Game::new(position.clone()).diagnose().unwrap().unwrap().text);
    let verdict = classify(position);
    let text = verdict.because();
    assert_lists_few_coins(&text);
    // A verdict that does not mention trimming is about the coins as they lie.
    if text.contains("marked") || text.contains("can go first") {
        let (board, marked) = (Board::of(position), set(&verdict.marked));
        let shown =
            if text.contains("trimmed away") { board.isolate(&marked).unwrap() } else { board.only(&marked) };
        let tries = match &verdict.reason {
            coin_removal::Reason::Cases { tries, .. } => set(tries),
            _ => Coins::new(),
        };
        check_claims(&text, &shown, &tries);
    }
}

#[test]
#[should_panic(expected = "coins 1, 2, 3, 4 and 5")]
fn five_coins_are_too_many() {
    assert_lists_few_coins("Move 2 lost it. Now coins 1, 2, 3, 4 and 5 are all tails.");
}

#[test]
fn a_reason_that_needs_a_trimming_says_so() {
    let mut game = Game::new("11000/01011/0.1.1".parse().unwrap());
    game.play(coin(1)).unwrap();
    check(game.position());
    assert!(game.diagnose().unwrap().unwrap().text.contains("trim away"));
}

#[test]
fn a_hint_marks_one_head_and_it_loses() {
    let position: Position = "0110/1101/0110".parse().unwrap();
    let hint = hint(&position).unwrap().unwrap();
    assert!(hint.trap && hint.marked.len() == 1);
    assert!(!classify(&crate::puzzles::plain::after(&position, hint.marked[0])).removable);
}

#[test]
fn the_notes_on_a_closed_line_add_up_to_its_sum() {
    let reason = exhibit(&CLOSED_LINE.position("10111"), &[]).unwrap();
    assert!(reason.is_none());
    let reason = exhibit(&CLOSED_LINE.position("101"), &[]).unwrap().unwrap();
    let notes = Vec::from_iter(reason.notes.iter().map(|note| note.text.as_str()));
    assert_eq!(
        notes,
        [
            "Coin 1 is heads, and adds 1. That makes 1.",
            "Coin 2 is tails, and changes the sign to minus.",
            "Coin 3 is heads, and subtracts 1. That makes 0."
        ]
    );
    assert!(reason.text.contains("That gives −1,"));
}

//! Hints: the coin is safe, and the idea is the one that the position calls for.

use crate::oracle::Search;
use crate::puzzles::plain::after;
use crate::support::*;
use coin_removal::theory::hint::Idea;
use coin_removal::theory::refute::Claim;
use coin_removal::{Error, Gaps, hint, refute};

#[test]
fn a_hint_names_a_safe_coin_and_an_idea_that_shows_up_every_losing_move() {
    let grids = [(Shape::Grid { columns: 3 }, 9), (Shape::Grid { columns: 5 }, 10)];
    for (shape, n) in LINES_AND_CIRCLES.map(|shape| (shape, 6)).into_iter().chain(grids) {
        let mut search = Search::default();
        for text in words("01.", n) {
            let position = shape.position(&text);
            let safe = search.safe_moves(&shape.table(&text));
            let hint = hint(&position).unwrap();
            assert_eq!(hint.is_none(), safe.is_empty(), "{position}");
            let Some(hint) = hint else { continue };
            assert!(safe.contains(&hint.coin.number()), "{position}");
            if hint.trap {
                let [trap] = hint.marked[..] else { panic!("{position} has several marks") };
                assert!(position.is_head(trap) && !safe.contains(&trap.number()), "{position}");
            }
            assert_eq!(hint.trap, hint.idea > Idea::End, "{position}");
            let is_whole = crate::puzzles::plain::is_connected(&position);
            if hint.idea == Idea::End || !is_whole || position.board().gaps() == Gaps::Close {
                continue;
            }
            let proofs = position.heads().filter_map(|head| refute(&after(&position, head)).unwrap());
            let rules = Vec::from_iter(proofs.map(|proof| proof.rule));
            assert_eq!(rules.is_empty(), hint.idea == Idea::Any, "{position}");
            let needs_cases = rules.contains(&Claim::First) || rules.contains(&Claim::Last);
            assert_eq!(needs_cases, hint.idea == Idea::Cases, "{position}");
            assert!(!rules.contains(&Claim::NoLast) || hint.idea >= Idea::Trim, "{position}");
        }
    }
}

#[test]
fn each_idea_marks_the_coins_that_it_speaks_of() {
    for (text, idea, marked) in [
        ("11/00", Idea::Any, &[][..]),
        ("00111", Idea::End, &[1]),
        ("0.0/111/0.0", Idea::Count, &[5]),
        ("001/011", Idea::Head, &[6]),
        ("110/010", Idea::Trim, &[1]),
        ("010/101/011", Idea::Ring, &[9]),
    ] {
        let hint = hint(&text.parse().unwrap()).unwrap().unwrap();
        assert_eq!((hint.idea, numbers(&hint.marked)), (idea, marked.to_vec()), "{text}");
    }
    assert!(matches!(hint(&"1^{257}".parse().unwrap()), Err(Error::Limit { limit: 256, .. })));
}

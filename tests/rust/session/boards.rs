//! The `boards` field.

use super::{error, opened};
use coin_removal::notation::Fields;

fn items(link: &str) -> Vec<String> {
    let boards = Fields::from_link(link).boards().unwrap();
    let described = |puzzle: &coin_removal::settings::Puzzle| {
        let (start, board) = (puzzle.game.start(), puzzle.game.start().board());
        format!("{start} {} {} {}", board.mode(), board.gaps(), board.edges().len())
    };
    boards.iter().map(described).collect()
}

#[test]
fn an_item_takes_the_links_rules_unless_it_has_its_own() {
    assert_eq!(
        items("?boards=01110~1010/0101~11:keep~11:line~100:1-2,2-3~1:graph~HT:grid&gaps=close&mode=circle"),
        [
            "01110 circle close 0",
            "1010/0101 grid keep 0",
            "11 circle keep 0",
            "11 line close 0",
            "100 graph keep 2",
            "1 graph keep 0",
            "10 grid keep 0",
        ]
    );
}

#[test]
fn equal_sets_have_one_link() {
    let link = "?boards=10010:circle:close~1010/0101~10:1-2:0x0,15x0.5&activity=quiz&mode=line";
    let written = opened(link).link();
    assert_eq!(opened("?boards=HTTHT~1010/0101~10:5x5,20x5.5:2-1&gaps=close&mode=circle").link(), written);
    assert_eq!(opened(&written).link(), written);
    assert_eq!(opened(&format!("{written}&theme=dark&show=why")).quiz().unwrap().set(), link);
}

#[test]
fn a_bad_board_is_named_by_its_number() {
    for (boards, cause) in [
        ("1~12", "Board 2 of the quiz: “2”"),
        ("1~~1", "Board 2 of the quiz: There are no coins"),
        ("1:cirle", "“cirle”"),
        ("1:line:circle", "at most once"),
        ("10/01:close", "Gaps can close only"),
        ("1^{300}", "Too many coins to draw"),
        (&vec!["1"; 101].join("~"), "the limit is 100"),
    ] {
        let session = opened(&format!("?boards={boards}&mode=line"));
        assert!(error(&session).contains(cause), "{}", error(&session));
        assert!(session.quiz().is_none());
    }
    assert_eq!(opened(&format!("?boards={}", vec!["1"; 100].join("~"))).quiz().unwrap().count(), 100);
}

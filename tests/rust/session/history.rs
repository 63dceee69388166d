//! Moves, edits, turns and what a host copies back.

use super::{choose, error, opened, play};
use crate::support::coin;
use coin_removal::notation::{Field, Fields};
use coin_removal::session::{Action, Edit, Session, Side};
use coin_removal::{Difficulty, Edge, Gaps, Mode, Size, classify, duel, layout::Layout};

#[test]
fn one_history_holds_moves_and_edits() {
    let mut session = opened("?coins=01110");
    let mut links = vec![session.link()];
    for action in [
        Action::Edit(Edit::Flip(coin(1))),
        Action::Play(coin(1)),
        Action::Edit(Edit::Resize(Size::row(6))),
        Action::Edit(Edit::Shuffle),
        Action::Rules(Mode::Circle, Some(Gaps::Close)),
        Action::Rules(Mode::Graph, None),
        Action::Edit(Edit::Delete(coin(2))),
    ] {
        assert!(session.act(action).puzzle);
        links.push(session.link());
    }
    for link in links.iter().rev().skip(1) {
        session.act(Action::Undo);
        assert_eq!(&session.link(), link);
    }
    assert!(!session.can_undo());
    for link in &links[1..] {
        session.act(Action::Redo);
        assert_eq!(&session.link(), link);
    }
    assert!(!session.can_redo());
}

#[test]
fn in_a_game_undo_stops_at_the_start_and_the_editor_goes_on() {
    let mut session = opened("?coins=01110");
    session.act(Action::Edit(Edit::Flip(coin(1))));
    choose(&mut session, Field::Activity, "play");
    play(&mut session, &[2]);
    assert!(session.act(Action::Undo).puzzle && !session.can_undo() && !session.act(Action::Undo).puzzle);
    choose(&mut session, Field::Activity, "edit");
    session.act(Action::Undo);
    assert_eq!(session.link(), "?coins=01110&mode=line");
}

#[test]
fn undo_brings_back_no_earlier_duel() {
    let mut session = opened("?coins=1&activity=duel&opponent=easy");
    play(&mut session, &[1]);
    session.act(Action::NewGame);
    choose(&mut session, Field::First, "computer");
    assert!(!session.can_undo());
    assert!(session.act(Action::Reply).puzzle && !session.can_undo());
}

#[test]
fn the_last_board_of_each_other_kind_can_be_handed_to_a_new_session() {
    let graph = "?coins=101&edges=1-2,2-3&layout=0x0,15x0,8x13&mode=graph";
    let mut session = opened(graph);
    session.act(Action::Rules(Mode::Line, None));
    let mut reloaded = opened(&session.link());
    session.other_boards().for_each(|board| reloaded.put_aside(board));
    reloaded.act(Action::Rules(Mode::Graph, None));
    assert_eq!(reloaded.link(), graph);
}

#[test]
fn a_hidden_verdict_is_in_the_link_while_the_board_is_played() {
    let mut session = opened("?coins=111&activity=play");
    choose(&mut session, Field::Verdict, "hidden");
    assert!(opened(&session.link()).scene().verdict_hidden);
    choose(&mut session, Field::Activity, "edit");
    assert_eq!((session.link().as_str(), session.scene().verdict_hidden), ("?coins=111&mode=line", false));
}

#[test]
fn a_board_from_the_host_has_no_past() {
    let mut session = opened("?coins=111");
    session.act(Action::Edit(Edit::Shuffle));
    session.act(Action::Open(Fields::from_link("?coins=10&activity=play")));
    assert!(!session.can_undo());
}

#[test]
fn moves_that_are_copied_back_change_nothing() {
    let mut session = opened("?coins=11111&activity=play&moves=1,3");
    session.act(Action::Undo);
    let change = session
        .act(Action::Amend(vec![(Field::Coins, Some("11111".into())), (Field::Moves, Some("1".into()))]));
    assert!(!change.puzzle && !change.options && session.can_redo());
}

#[test]
fn the_computer_replies_in_its_turn_and_undo_goes_back_to_the_users() {
    let mut session = opened("?coins=111111&activity=duel");
    assert!(!session.act(Action::Reply).puzzle);
    play(&mut session, &[1]);
    assert!(!session.act(Action::Play(coin(4))).puzzle);
    assert_eq!(session.report().notice.as_deref(), Some("It is the computer’s turn."));
    assert!(session.act(Action::Reply).puzzle);
    assert_eq!(duel(session.game().position()).unwrap().grundy, 0);
    session.act(Action::Undo);
    assert_eq!((session.game().played().len(), session.turn().unwrap().mover), (0, Side::You));
}

/// The winner when the user takes the first head each time.
fn winner(link: &str, seed: u64) -> Side {
    let mut session = Session::new(seed);
    session.act(Action::Open(Fields::from_link(link)));
    loop {
        if let Some(winner) = session.turn().unwrap().winner {
            return winner;
        }
        let head = session.game().position().heads().next().unwrap();
        session.act(if session.reply_is_due() { Action::Reply } else { Action::Play(head) });
    }
}

#[test]
fn only_the_easy_opponent_loses_a_won_game() {
    let wins = |opponent: &str| {
        let link = format!("?coins=111111111111&activity=duel&opponent={opponent}");
        (0..40).filter(|&seed| winner(&link, seed) == Side::You).count()
    };
    assert_eq!(wins("computer"), 0);
    assert!((1..40).contains(&wins("easy")));
}

#[test]
fn a_look_at_the_duel_leaves_the_board_as_it_was() {
    for mode in Mode::ALL {
        let mut session = opened(&format!("?mode={mode}"));
        let link = session.link();
        choose(&mut session, Field::Activity, "duel");
        choose(&mut session, Field::Activity, "edit");
        assert_eq!(session.link(), link);
    }
    assert_eq!(opened("?activity=duel").link(), "?coins=01110&activity=duel&mode=line");
}

#[test]
fn a_new_puzzle_is_removable_and_of_the_same_kind() {
    for link in ["", "?gaps=close&mode=circle", "?mode=grid", "?mode=graph", "?coins=1^{5000}"] {
        for &level in Difficulty::ALL {
            let mut session = opened(link);
            let before = session.game().start().clone();
            session.act(Action::NewPuzzle(level));
            while session.is_searching() {
                session.act(Action::Work);
            }
            let (start, old) = (session.game().start(), before.board());
            assert!(classify(start).removable && *start != before, "{link} {level}");
            assert_eq!((start.board().mode(), start.board().gaps()), (old.mode(), old.gaps()));
        }
    }
}

/// Each coin's centre on the plane of the editor.
fn spots(session: &mut Session) -> Vec<(i32, i32)> {
    let spots = session.spots();
    let layout = Layout::with_spots(session.game().start(), None, spots.as_ref());
    layout.centres.iter().flatten().map(|(x, y)| (x + layout.origin.0, y + layout.origin.1)).collect()
}

#[test]
fn a_graphs_coins_stay_where_they_are() {
    let mut session = opened("?mode=graph");
    let before = spots(&mut session);
    session.act(Action::Edit(Edit::Edge(Edge::new(4, 7).unwrap())));
    assert_eq!(spots(&mut session), before);
    session.act(Action::Enter(Fields::default().with(Field::Edges, "1-2,1-3")));
    assert_eq!(spots(&mut session), before);
    session.act(Action::Edit(Edit::Add((-300, -200))));
    assert_eq!(spots(&mut session), [&before[..], &[(-300, -200)]].concat());
    session.act(Action::Edit(Edit::Move(coin(8), before[0])));
    let (x, y) = spots(&mut session)[7];
    assert!(before.iter().all(|(u, v)| f64::from(x - u).hypot(f64::from(y - v)) >= 100.0));
    session.act(Action::Edit(Edit::Delete(coin(8))));
    assert_eq!(spots(&mut session), before);
    session.act(Action::Edit(Edit::Tidy));
    assert!(!session.link().contains("layout"));
}

#[test]
fn a_bad_layout_is_named_and_costs_only_the_picture() {
    for (layout, cause) in
        [("0x0", "1"), ("0x0,3x3", "“3x3”"), ("0x0,9", "“9”"), ("0x0,10000x0", "below 10000")]
    {
        let session = opened(&format!("?coins=10&edges=1-2&layout={layout}&mode=graph"));
        assert!(error(&session).contains(cause), "{}", error(&session));
        assert_eq!(session.link(), "?coins=10&edges=1-2&mode=graph");
    }
}

#[test]
fn typed_text_keeps_the_rules_that_it_fits() {
    for (link, field, text, meant) in [
        ("?gaps=close&mode=circle", Field::Coins, "HHT", "?coins=110&gaps=close&mode=circle"),
        ("?gaps=close", Field::Coins, "1 0\n0 1", "?coins=10/01&mode=grid"),
        ("", Field::Coins, "a-b, b-c", "?coins=100&edges=1-2,2-3&mode=graph"),
        ("?mode=graph", Field::Coins, "0 1 0\n1 0 1\n0 1 0", "?coins=100&edges=1-2,2-3&mode=graph"),
        ("?mode=graph", Field::Edges, "[(0,1),(1,2),(2,0)]", "?coins=101&edges=1-2,1-3,2-3&mode=graph"),
        ("", Field::Coins, " [1] 1--2 2--3\n [3] 3--4", "?coins=1000&edges=1-2,2-3,3-4&mode=graph"),
        ("?mode=graph", Field::Edges, r"\{\{1,2\},\{2,3\}\}", "?coins=100&edges=1-2,2-3&mode=graph"),
        ("?coins=111&edges=1-2", Field::Coins, "010", "?coins=010&edges=1-2&mode=graph"),
    ] {
        let mut session = opened(link);
        let before = session.link();
        session.act(Action::Enter(Fields::default().with(field, text)));
        assert_eq!(session.link(), meant, "{}", error(&session));
        session.act(Action::Undo);
        assert_eq!(session.link(), before);
    }
    let mut session = opened("?coins=1111&edges=3-4");
    session.act(Action::Enter(Fields::default().with(Field::Edges, "1-2")));
    assert_eq!(session.link(), "?coins=1111&edges=1-2&mode=graph");
    session.act(Action::Take(0));
    assert_eq!(session.link(), "?coins=10&edges=1-2&mode=graph");
    let mut session = opened("?mode=graph");
    assert!(!session.act(Action::Enter(Fields::default().with(Field::Coins, "101"))).puzzle);
    assert!(error(&session).contains("the last coin is coin 3"));
}

#[test]
fn a_new_board_is_never_the_one_before() {
    for link in [
        "?coins=1",
        "?coins=1&gaps=close",
        "?coins=1&gaps=close&mode=circle",
        "?coins=1/1",
        "?coins=1&mode=graph",
    ] {
        for action in [Action::NewPuzzle(Difficulty::Easy), Action::NewGame] {
            let mut session = opened(link);
            for _ in 0..40 {
                let mut change = session.act(action.clone());
                while session.is_searching() {
                    change = session.act(Action::Work);
                }
                assert!(change.puzzle, "{}", session.link());
            }
        }
    }
}

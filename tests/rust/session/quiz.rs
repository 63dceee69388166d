//! Answering, resuming and marking.

use super::{choose, error, opened, play};
use crate::oracle::orders;
use crate::support::{CLOSED_LINE, words};
use coin_removal::notation::{Field, Fields, Part};
use coin_removal::session::{Action, Outcome::*, Quiz, Stage};

#[test]
fn a_quiz_is_answered_handed_in_and_reviewed() {
    let mut session = opened("?boards=010~11~10~101~110&show=all");
    let telling = |session: &coin_removal::session::Session| session.scene().parts.contains(&Part::Why);
    // Clearing a board is a yes.
    play(&mut session, &[2, 1]);
    assert!(!telling(&session) && !session.act(Action::Next).puzzle);
    assert!(session.act(Action::Play(crate::support::coin(3))).answered && telling(&session));
    assert!(!session.act(Action::Answer(false)).answered);
    for actions in
        [&[Action::Answer(false)][..], &[Action::Answer(true), Action::GiveUp], &[Action::Answer(true)]]
    {
        session.act(Action::Next);
        let answered = actions.iter().filter(|&action| session.act(action.clone()).answered).count();
        assert_eq!(answered, 1);
    }
    assert_eq!(session.quiz().unwrap().outcomes(), [Right, Right, Unproved, Wrong]);
    let link = session.progress();
    assert!(link.ends_with("&answers=y2,1,3%7En%7Ey%7Ey&mode=line") && !session.link().contains("answers"));

    let mut session = opened(&link);
    assert_eq!(session.game().start().to_string(), "110");
    assert!(!session.act(Action::Review(0)).puzzle);
    session.act(Action::Answer(false));
    session.act(Action::Next);
    assert_eq!(session.quiz().map(|quiz| (quiz.stage(), quiz.score())), Some((Stage::Finished, 3)));
    session.act(Action::Review(2));
    play(&mut session, &[1, 2]);
    assert_eq!(session.quiz().unwrap().score(), 3);
}

#[test]
fn a_look_elsewhere_loses_no_answer() {
    let mut session = opened("?activity=quiz&seed=7");
    session.act(Action::Answer(false));
    let link = session.progress();
    for (field, text) in
        [(Field::Seed, "8"), (Field::Activity, "edit"), (Field::Activity, "quiz"), (Field::Seed, "7")]
    {
        choose(&mut session, field, text);
    }
    assert_eq!(session.progress(), link);
}

#[test]
fn exercises_made_one_by_one_are_those_of_the_whole_set() {
    for link in ["?size=4x4&seed=3&count=30", "?mode=graph&size=6&count=9", "?size=2&count=4"] {
        let fields = Fields::from_link(link);
        let mut quiz = Quiz::read(&fields).unwrap();
        for (i, board) in fields.exercise_set().unwrap().boards().unwrap().iter().enumerate() {
            assert_eq!(quiz.board(i).unwrap().game.start(), board);
        }
    }
}

#[test]
fn a_yes_counts_only_with_an_order_that_clears_the_board() {
    for coins in words("01", 4) {
        let score = |answer: &str| {
            Quiz::read(&Fields::from_link(&format!("?boards={coins}:close&answers={answer}")))
                .unwrap()
                .score()
        };
        let written = |order: &str| format!("y{}", Vec::from_iter(order.chars().map(String::from)).join(","));
        let accepted: usize =
            (0..=4).flat_map(|n| words("12345", n)).map(|order| score(&written(&order))).sum();
        let clearing = orders(&CLOSED_LINE.table(&coins));
        assert_eq!((accepted, score("n")), (clearing, usize::from(clearing == 0)), "{coins}");
    }
}

#[test]
fn bad_answers_are_named_and_cost_no_board() {
    for (answers, cause) in [("n~maybe", "“maybe”"), ("n~n~n", "3"), ("y1,x", "“x”")] {
        let link = format!("?boards=1~11&answers={answers}&mode=line");
        let session = opened(&link);
        assert!(error(&session).contains(cause), "{}", error(&session));
        assert_eq!(session.progress(), "?ends=mode&boards=1%7E11&activity=quiz&mode=line");
        assert!(Quiz::read(&Fields::from_link(&link)).is_err());
    }
}

#[test]
fn a_size_from_another_kind_of_board_does_not_bar_the_quiz() {
    let mut session = opened("?size=3x3&mode=grid");
    session.act(Action::Enter(Fields::default().with(Field::Coins, "a-b")));
    choose(&mut session, Field::Activity, "quiz");
    assert_eq!(session.link(), "?ends=mode&activity=quiz&seed=1&size=7&mode=graph");
    assert!(!choose(&mut session, Field::Size, "3x3").options && error(&session).contains("3 rows"));
}

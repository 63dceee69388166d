//! Seeded random actions, and what must hold after each.

use super::opened;
use crate::support::{coin, seeded};
use coin_removal::notation::{Field, Fields};
use coin_removal::session::{Action, Cause, Edit, Session};
use coin_removal::settings::Activity;
use coin_removal::{Difficulty, Edge, Game, Gaps, Mode, Size};
use proptest::{collection::vec, prelude::*};

const STARTS: [&str; 6] = [
    "",
    "?coins=1101101&gaps=close&activity=play&mode=circle",
    "?coins=110/011&activity=duel&first=computer",
    "?coins=1011&edges=1-2,2-3,3-4,4-1&layout=0x0,20x0,20x20,0x20",
    "?activity=quiz&size=3&count=3",
    "?boards=1~11:circle~10/01~10:1-2:0x0,0x12",
];

/// The action that three random numbers stand for, on this session's board.
fn action(session: &Session, (kind, a, b): (usize, usize, usize)) -> Action {
    let position = session.game().position();
    let place = |n: usize| coin(n % position.places().len() + 1);
    let pick = |field, words: &[&str]| Action::Choose(vec![(field, Some(words[a % words.len()].into()))]);
    let spot = (a as i32 * 7 - 200, b as i32 * 7 - 200);
    match kind {
        0..6 => Action::Play(position.heads().nth(a % position.head_count().max(1)).unwrap_or(place(a))),
        6 | 7 => Action::Reply,
        8..11 => Action::Undo,
        11 | 12 => Action::Redo,
        13 => Action::Seek(a % 4),
        14 | 15 => Action::Edit(Edit::Flip(place(a))),
        16 => Action::Edit([Edit::Place(place(a)), Edit::Delete(place(a))][b % 2]),
        17 => Edge::new(place(a).number(), place(b).number())
            .map_or(Action::Undo, |edge| Action::Edit(Edit::Edge(edge))),
        18 => Action::Edit(Edit::Resize(Size { rows: 1 + a % 2, columns: b % 6 })),
        19 => Action::Edit(
            [Edit::Shuffle, Edit::Tidy, Edit::Reset, Edit::Example(b % 6), Edit::Arrangement(b)][a % 5],
        ),
        20 => Action::Edit([Edit::Move(place(a), spot), Edit::Add(spot)][b % 2]),
        21 => Action::Rules(Mode::ALL[a % 4], [None, Some(Gaps::Keep), Some(Gaps::Close)][b % 3]),
        22 | 23 => pick(Field::Activity, &["edit", "play", "duel", "quiz"]),
        24 => pick(Field::Opponent, &["computer", "easy", "human", "nobody"]),
        25 => [
            pick(Field::Panel, &["why", "share"]),
            pick(Field::First, &["human", "computer"]),
            pick(Field::Size, &["2", "2x2", "5"]),
        ][b % 3]
            .clone(),
        26 => Action::Enter(
            Fields::default()
                .with(Field::Coins, ["101", "1x", "10/01", "1-2,2-3", "?coins=111&moves=1,3"][a % 5]),
        ),
        27 | 28 => Action::Answer(a % 2 == 0),
        29 | 30 => {
            [Action::Next, Action::Next, Action::GiveUp, Action::Review(b % 4), Action::Repeat][a % 5].clone()
        }
        31 => [Action::NewPuzzle(Difficulty::Easy), Action::Work, Action::NewGame][a % 3].clone(),
        _ => Action::Open(Fields::from_link(&session.link())),
    }
}

/// All that a host can read of a session.
fn seen(session: &Session) -> (String, String, Vec<usize>, String) {
    let (game, board) = (session.game(), session.puzzle().to_item());
    (session.link(), board, crate::support::numbers(game.played()), game.position().to_string())
}

fn steps() -> impl Strategy<Value = (usize, Vec<(usize, usize, usize)>)> {
    (0..STARTS.len(), vec((0..33usize, 0..60usize, 0..60usize), 60))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_change_is_reported_exactly_when_there_is_one((start, steps) in steps()) {
        let mut session = opened(STARTS[start]);
        for step in steps {
            let (before, action) = (seen(&session), action(&session, step));
            let change = session.act(action.clone());
            prop_assert_eq!(change.puzzle || change.options, seen(&session) != before, "{:?} on {:?}", action, before);
            prop_assert!(!change.solved || (change.puzzle && session.game().position().coin_count() == 0));
            let failed = !session.report().errors.is_empty() && !matches!(change.cause, Cause::Reply | Cause::Panel);
            prop_assert!(!failed || seen(&session) == before, "{:?}", action);
        }
    }

    #[test]
    fn the_link_reopens_the_same_state((start, steps) in steps()) {
        let mut session = opened(STARTS[start]);
        for step in steps {
            session.act(action(&session, step));
            let copy = opened(&session.progress());
            prop_assert_eq!(&copy.report().errors, &Vec::<String>::new(), "{}", session.progress());
            prop_assert_eq!((copy.progress(), copy.turn()), (session.progress(), session.turn()));
            match session.quiz() {
                Some(quiz) => prop_assert_eq!(copy.quiz().unwrap().outcomes(), quiz.outcomes(), "{}", session.progress()),
                None => prop_assert_eq!(seen(&copy), seen(&session)),
            }
            // However it was reached, the position is that of its moves played afresh.
            let mut replayed = Game::new(session.game().start().clone());
            replayed.play_all(session.game().played()).unwrap();
            let (fresh, now) = (replayed.position(), session.game().position());
            prop_assert_eq!((fresh, fresh.head_count(), fresh.coin_count()), (now, now.head_count(), now.coin_count()));
            prop_assert!(now.coins().all(|coin| now.neighbours(coin).eq(fresh.neighbours(coin))));
            prop_assert_eq!(session.losing_move(), replayed.losing_move());
        }
    }

    #[test]
    fn outside_the_editor_undo_and_redo_keep_the_board((start, steps) in steps()) {
        let mut session = opened(STARTS[start]);
        for step in steps {
            let (before, action) = (session.puzzle().to_item(), action(&session, step));
            let in_a_game = session.options().activity != Activity::Edit;
            if session.act(action).cause == Cause::Seek && in_a_game {
                prop_assert_eq!(session.puzzle().to_item(), before);
            }
        }
    }

    #[test]
    fn undo_restores_and_redo_repeats((start, steps) in steps()) {
        let mut session = opened(STARTS[start]);
        for step in steps {
            let (before, editing) = (seen(&session), session.options().activity == Activity::Edit);
            let change = session.act(action(&session, step));
            // A reply is taken back with the move before it, and only the editor undoes edits.
            let one_step = !matches!(change.cause, Cause::Seek | Cause::Reply | Cause::Quiz) && !change.options;
            if change.puzzle && one_step && (editing || change.cause == Cause::Play) {
                // Where the computer's reply is there to be redone, it comes with the move.
                if change.cause == Cause::Play && session.reply_is_due() && !session.game().undone().is_empty() {
                    session.act(Action::Redo);
                }
                let after = seen(&session);
                prop_assert!(session.can_undo(), "{:?} from {:?} to {:?}", change, before, after);
                session.act(Action::Undo);
                prop_assert_eq!(seen(&session), before, "{:?}", change);
                session.act(Action::Redo);
                prop_assert_eq!(seen(&session), after);
            }
        }
    }
}

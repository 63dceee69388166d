//! A quiz's link opens that quiz, or says that it cannot.

use super::{choose, error, opened};
use coin_removal::notation::Field;
use coin_removal::session::{Action, Session};

const SETS: [&str; 4] = [
    "?boards=01110~11~10010:circle:close~1010/0101",
    "?boards=010~11&answers=y2,1,3~n&show=verdict,why&theme=dark",
    "?activity=quiz&seed=2004&size=11&count=12&gaps=close&mode=circle",
    "?activity=quiz&seed=77&size=2x12",
];

fn amend(session: &mut Session, field: Field, text: &str) {
    session.act(Action::Amend(vec![(field, Some(text.into()))]));
}

#[test]
fn a_written_link_that_is_cut_anywhere_is_refused() {
    for set in SETS {
        let link = opened(set).progress();
        assert!(!link.contains('~'), "{link}");
        assert_eq!(opened(&link).progress(), link);
        for length in 2..link.len() {
            let session = opened(&format!("https://example.org/embed.html{}", &link[..length]));
            assert!(error(&session).contains("cut short"), "{}: {}", &link[..length], error(&session));
            assert!(session.quiz().is_none(), "{}", &link[..length]);
        }
    }
}

#[test]
fn a_fault_that_leaves_the_set_unknown_opens_no_quiz() {
    for (link, cause) in [
        ("?boards=01x10~11&mode=line", "“x”"),
        ("?boards=01110~11&act", "cut short"),
        ("?boards=01110&mode=cirle", "“cirle”"),
        ("?activity=quiz&seed=seven", "“seven”"),
        ("?activity=quiz&size=0", "“0”"),
        ("?activity=quiz&size=2&count=5", "too few"),
        ("?activity=quiz&gaps=shut", "“shut”"),
    ] {
        let mut session = opened(link);
        for _ in 0..2 {
            assert!(error(&session).contains(cause), "{link}: {}", error(&session));
            assert!(session.quiz().is_none() && session.scene().refused, "{link}");
            amend(&mut session, Field::Theme, "dark");
        }
    }
    assert!(error(&opened("?boards=")).contains("cut short"));
}

#[test]
fn a_fault_in_the_look_alone_opens_the_quiz() {
    let session = opened("?boards=01110~11&theme=blue&seed=seven");
    assert!(error(&session).contains("“blue”"));
    assert_eq!(session.quiz().unwrap().set(), "?boards=01110~11&activity=quiz&mode=line");
}

#[test]
fn a_host_can_damage_a_quiz_and_mend_it_with_no_answer_lost() {
    let mut session = opened("?activity=quiz&seed=7&gaps=close&mode=circle");
    session.act(Action::Answer(false));
    let begun = session.progress();
    amend(&mut session, Field::Seed, "seven");
    assert!(session.quiz().is_none() && session.scene().refused);
    amend(&mut session, Field::Seed, "7");
    assert_eq!((session.progress(), error(&session)), (begun, String::new()));
}

#[test]
fn the_user_can_go_on_from_a_refused_quiz() {
    let mut session = opened("?boards=01x10");
    choose(&mut session, Field::Activity, "play");
    assert!(!session.scene().refused && error(&session).is_empty());
}

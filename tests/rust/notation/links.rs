//! Links as mail, chat and Markdown hand them back, and the links that the product writes.

use crate::support::seeded;
use coin_removal::notation::{Field, Fields, is_link};
use coin_removal::{Error, Mode, Position};
use proptest::prelude::*;

const SITE: &str = "https://example.org/coins/";
const LINKS: [&str; 6] = [
    "?coins=11101&gaps=close&mode=line",
    "?coins=1.1./0101&activity=play&moves=1,3&mode=grid",
    "#coins=1r300r0r21r1&mode=circle",
    "?coins=101&edges=1-2,2-3&layout=0x0,15x0,8x13&mode=graph",
    "?boards=01110~10010:circle:close~10./010~100:1-2,2-3:0x0,10x0,20x0&activity=quiz&answers=n~y2,1,3~y&mode=line",
    "?ends=mode&boards=01110%7E11%7E10./010&activity=quiz&answers=y2,1,3%7En&mode=line",
];

fn escaped(text: &str, mark: char) -> String {
    let byte = |c: char| if c.is_ascii_alphanumeric() { c.into() } else { format!("{mark}{:02X}", c as u32) };
    text.chars().map(byte).collect()
}

fn wrapped(text: &str, width: usize, end: &str) -> String {
    Vec::from_iter(text.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap())).join(end)
}

fn manglings(link: &str) -> Vec<String> {
    let address = format!("{SITE}{link}");
    let safelink =
        |url: &str| format!("https://safelinks.example.com/?url={}&data=05%7C&reserved=0", escaped(url, '%'));
    let mut texts = vec![
        format!("<{address}>"),
        format!("[the board]({address})"),
        format!("[{SITE}?coins=1…]({address})"),
        format!("{address}<{address}>"),
        format!("<a href=\"{address}\">the board</a>"),
        format!("<{address}|the board>"),
        format!("[url]{address}[/url]"),
        format!("Try {address} before Monday?"),
        format!("{address}\nThanks"),
        format!("_{address}_"),
        address.replace('&', "\\&").replace('~', "\\~").replace('.', "\\."),
        address.replace('&', "\\u0026").replace('/', "\\/"),
        address.replace('&', "&amp;amp;"),
        address.replace('&', "&#38;").replace('=', "&#x3D;").replace('/', "&#x2F;"),
        address.replace('&', "%26"),
        address.replace('&', "&\n\n"),
        address.replace('=', "&#8203;="),
        address.replace('&', "&<wbr>"),
        address.replace('~', "%7E").replace(',', "%2C").replace(':', "%3A"),
        wrapped(&address.replace('=', "=3D"), 50, "=\r\n"),
        escaped(&address, '%'),
        safelink(&address),
        safelink(&safelink(&address)),
        format!("https://urldefense.example.com/v2/url?u={}&d=DwM&c=x", escaped(&address, '-')),
        format!("https://urldefense.example.com/v3/__{}__;fg!!Ab$", address.replace(['~', '#', '%'], "*")),
    ];
    for end in [".", ").", "。", "」。", "؟", "।", "**", "~~", "`", "”,", "!?", "%E3%80%82", "🙂", "<br>"]
    {
        texts.push(format!("{address}{end}"));
    }
    for width in 7..80 {
        texts.extend(["\n", "\r\n> ", " \n  "].map(|end| wrapped(&address, width, end)));
    }
    texts
}

#[test]
fn a_written_link_survives_every_mangling() {
    for link in LINKS {
        let clean = Fields::from_link(link);
        assert!([clean.to_link(), clean.to_key()].iter().any(|written| written[1..] == link[1..]), "{link}");
        for text in manglings(link) {
            assert_eq!(Fields::from_link(&text), clean, "{text}");
            assert!(is_link(&text), "{text}");
        }
    }
}

#[test]
fn punctuation_leaves_any_last_value() {
    for link in
        ["?coins=0110", "?coins=1^(3)", "?coins=1³", "?coins=11&edges=(1,2)", "?boards=01~10&answers=n~y2,1"]
    {
        for end in ["", ".", ")", "。", "）。", "**", "»", "؟", "</a>", "\n\nThanks"] {
            assert_eq!(Fields::from_link(&format!("{link}{end}")), Fields::from_link(link), "{link}{end}");
        }
    }
    assert_eq!(Fields::from_link("?coins=1.1.#").get(Field::Coins), Some("1.1."));
    assert_eq!(Fields::from_link("?coins=1^(3)").get(Field::Coins), Some("1^(3)"));
    assert_eq!(Fields::from_link("?boards=01~10/0.").get(Field::Boards), Some("01~10/0."));
}

#[test]
fn a_link_that_is_plainly_cut_short_names_no_board() {
    for end in [
        "&g",
        "&gaps",
        "&gaps=",
        "&gaps=close&mod",
        "&gaps=close&mode=",
        "…",
        "&ga...ode=line",
        "&moves=1...",
    ] {
        assert_eq!(Fields::from_link(&format!("?coins=11101{end}")).start(), Err(Error::CutLink), "{end}");
    }
    for link in [
        "?coins=1r30",
        "?coins=1r",
        "?coins=1^",
        "?coins=1^{30",
        "?coins=111&edges=1-2,2",
        "?coins=1&mode=ci",
    ] {
        assert!(Fields::from_link(link).start().is_err(), "{link}");
    }
    for link in [
        "?coins=11101#main",
        "?coins=11101#m",
        "?coins=11101&fbclid",
        "?coins=11101)&fbclid=a",
        "?coins=11101&ref=https://a.org/?b&mode=line",
        "?coins=11101&ref=%3Fcoins%3D0",
    ] {
        assert_eq!(Fields::from_link(link).start(), "11101".parse(), "{link}");
    }
}

#[test]
fn a_link_that_names_its_mode_may_have_a_stray_end() {
    for link in ["?coins=110&mode=circle", "?mode=circle&coins=110"] {
        for end in ["&gaps=", "&gaps=.", "&gaps", "&s", "&mo", "&moves=", "&"] {
            let start = Fields::from_link(&format!("{link}{end}")).start().unwrap();
            assert_eq!(start, Fields::from_link(link).start().unwrap(), "{link}{end}");
            assert_eq!(start.board().mode(), Mode::Circle);
        }
    }
}

#[test]
fn long_runs_have_a_spelling_for_links() {
    let start: Position = "1^{300}0^{21}1".parse().unwrap();
    let link = Fields::default().with(Field::Coins, format!("{start:#}")).to_link();
    assert_eq!(link, "?coins=1r300r0r21r1");
    assert_eq!(Fields::from_link(&link).start(), Ok(start));
}

#[test]
fn coins_and_programs_are_no_links() {
    for text in [
        "0110",
        "board = [1, 0]",
        "coins = [1, 0]",
        "# size=2\n1 2",
        "# see https://example.org\n1 2",
        "a: b",
    ] {
        assert!(!is_link(text), "{text}");
    }
    for text in ["coins=0110", "?x=1", "https://example.org/"] {
        assert!(is_link(text), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn written_links_hold_only_characters_that_survive(value in r"[01 ~^{}_*()\[\]<>|é\n]{0,12}") {
        let link = Fields::default().with(Field::Coins, &value).with(Field::Mode, "line").to_link();
        prop_assert!(link.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"?&=%:,-/.".contains(&byte)));
        let (before, after) = (Fields::default().with(Field::Coins, value), Fields::from_link(&link));
        let coins = Fields::default().with(Field::Coins, after.get(Field::Coins).unwrap());
        if let Ok(start) = before.start() {
            prop_assert_eq!(coins.start(), Ok(start));
        }
    }
}

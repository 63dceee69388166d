//! Names that a reader would take for one vertex. They stay two coins, since `a` and `A` may be meant so.

use crate::notation::scan::{quote, string};

/// A remark on the first two names that differ only in capitals, or in how an accent is encoded.
pub fn remark(names: &[&[u8]]) -> Option<String> {
    let letters = Vec::from_iter(names.iter().map(|name| letters(name)));
    let alike = |a: &[Letter], b: &[Letter]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.is_like(b));
    let (first, second) = (0..names.len())
        .flat_map(|second| (0..second).map(move |first| (first, second)))
        .find(|&(first, second)| alike(&letters[first], &letters[second]))?;
    let (first, second) = (quote(names[first]), quote(names[second]));
    Some(format!("{first} and {second} look alike, but are written differently, so they are two coins."))
}

struct Letter {
    /// In lower case.
    base: char,
    /// The combining accent that follows it, as when `é` is written as `e` and an acute.
    accent: Option<char>,
}

impl Letter {
    /// Unicode's table of accented letters is too large to ship. So a letter with a combining accent is
    /// taken to be like any single letter beyond ASCII, which at worst makes a needless remark.
    fn is_like(&self, other: &Self) -> bool {
        match (self.accent, other.accent) {
            (Some(_), None) => !other.base.is_ascii(),
            (None, Some(_)) => !self.base.is_ascii(),
            (one, another) => one == another && self.base == other.base,
        }
    }
}

fn letters(name: &[u8]) -> Vec<Letter> {
    let mut letters: Vec<Letter> = Vec::new();
    for c in string(name).chars() {
        match letters.last_mut() {
            Some(letter) if ('\u{300}'..='\u{36f}').contains(&c) => letter.accent = Some(c),
            _ => letters.push(Letter { base: lower_case(c), accent: None }),
        }
    }
    letters
}

/// For the main Latin, Greek and Cyrillic letters. `char::to_lowercase` would add its whole table to the download.
fn lower_case(c: char) -> char {
    match c {
        'A'..='Z' | 'À'..='Þ' | 'Α'..='Ω' | 'А'..='Я' => char::from_u32(c as u32 + 0x20).unwrap_or(c),
        _ => c,
    }
}

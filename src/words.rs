//! Small pieces of English for reasons and errors, and the macro behind every keyword type.

use std::fmt;

/// A number with thousands separators.
pub struct Grouped(pub usize);

impl fmt::Display for Grouped {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            n @ ..1000 => write!(f, "{n}"),
            n => write!(f, "{},{:03}", Grouped(n / 1000), n % 1000),
        }
    }
}

/// A number and its noun: "1 head", "4 heads".
pub fn counted(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", Grouped(n), if n == 1 { "" } else { "s" })
}

/// The items with `separator` between them.
pub fn joined<T: fmt::Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    use fmt::Write;
    let mut text = String::new();
    for (i, item) in items.into_iter().enumerate() {
        let _ = write!(text, "{}{item}", if i == 0 { "" } else { separator });
    }
    text
}

/// Nobody can follow a sentence that lists more coins than this.
pub const MOST_NAMED: usize = 4;

/// "coin 2", "coins 1 and 3", or for a longer list "7 coins".
pub fn named(coins: &[crate::Coin]) -> String {
    match coins {
        [] => "no coin".into(),
        [coin] => format!("coin {coin}"),
        _ if coins.len() > MOST_NAMED => counted(coins.len(), "coin"),
        [others @ .., last] => format!("coins {} and {last}", joined(others, ", ")),
    }
}

/// A number with a true minus sign.
pub fn signed(n: i32) -> String {
    format!("{}{}", if n < 0 { "−" } else { "" }, n.unsigned_abs())
}

/// A clause with a capital and a full stop.
pub fn sentence(clause: &str) -> String {
    let mut text = format!("{clause}.");
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// Defines an enum whose values are words in links, attributes and the API. The first is the default.
macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident as $field:literal {
        $(#[$first_doc:meta])* $first:ident = $first_word:literal,
        $($(#[$value_doc:meta])* $value:ident = $word:literal,)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
        #[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
        pub enum $name {
            $(#[$first_doc])* #[default] #[serde(rename = $first_word)] $first,
            $($(#[$value_doc])* #[serde(rename = $word)] $value,)*
        }

        impl $name {
            /// Every value, in the order of declaration.
            pub const ALL: &[Self] = &[Self::$first, $(Self::$value),*];
            const WORDS: &[&str] = &[$first_word, $($word),*];

            /// The value as it is written.
            pub fn word(self) -> &'static str {
                Self::WORDS[self as usize]
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str(self.word())
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Error;

            fn from_str(text: &str) -> $crate::Result<Self> {
                $crate::words::keyword($field, Self::WORDS, text).map(|i| Self::ALL[i])
            }
        }
    };
}
pub(crate) use keywords;

/// Which of `words` the text is, whatever its case.
pub fn keyword(field: &'static str, words: &[&str], text: &str) -> crate::Result<usize> {
    words
        .iter()
        .position(|word| word.eq_ignore_ascii_case(text))
        .ok_or_else(|| crate::Error::bad_value(field, text, &format!("one of {}", joined(words, ", "))))
}

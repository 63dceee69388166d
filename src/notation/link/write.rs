//! Fields as the end of an address, and as a key to store things under.

use super::ENDS_WITH_MODE;
use crate::notation::scan::{among, span, starts, string};
use crate::notation::{Field, Fields};
use std::fmt::Write;

/// Many servers refuse a request line above 8 KB. A longer link goes after `#`, which is not sent.
const LONGEST_QUERY: usize = 4000;

impl Fields {
    /// The end of an address with these fields. It starts with `?`, or `#` if very long. It holds no
    /// character at which mail, chat or Markdown would end it: `1^{300}` is written `1r300r`, and `~` is
    /// escaped. A quiz's link starts with `ends=mode`, so that it is refused if it loses its end.
    ///
    /// ```
    /// let fields = coin_removal::notation::Fields::from_link("?boards=010~11").canonical()?;
    /// assert_eq!(fields.to_link(), "?ends=mode&boards=010%7E11&activity=quiz&mode=line");
    /// # Ok::<(), coin_removal::Error>(())
    /// ```
    pub fn to_link(&self) -> String {
        let query = self.query().replace('~', "%7E");
        let is_quiz = self.get(Field::Activity) == Some("quiz") && self.filled(Field::Mode).is_some();
        with_start(if is_quiz { format!("{ENDS_WITH_MODE}&{query}") } else { query })
    }

    /// A link that is spelt the same in every release, so that what is stored under it can be found again.
    /// It opens like any other, but a chat may damage it unnoticed: send [`to_link`](Self::to_link).
    ///
    /// ```
    /// let fields = coin_removal::notation::Fields::from_link("?boards=010~11").canonical()?;
    /// assert_eq!(fields.to_key(), "?boards=010~11&activity=quiz&mode=line");
    /// # Ok::<(), coin_removal::Error>(())
    /// ```
    pub fn to_key(&self) -> String {
        with_start(self.query())
    }

    fn query(&self) -> String {
        let mut query = String::new();
        for (name, value) in self.all() {
            let _ = write!(query, "{}{name}=", if query.is_empty() { "" } else { "&" });
            let mut rest = value.as_bytes();
            while let Some((&byte, after)) = rest.split_first() {
                let digits = if byte == b'^' && starts(after, "{") {
                    span(&after[1..], u8::is_ascii_digit)
                } else {
                    0
                };
                rest = after;
                if digits > 0 && starts(&after[1 + digits..], "}") {
                    let _ = write!(query, "r{}r", string(&after[1..=digits]));
                    rest = &after[digits + 2..];
                } else if byte.is_ascii_alphanumeric() || among(byte, "~:,-/.") {
                    query.push(byte.into());
                } else {
                    let _ = write!(query, "%{byte:02X}");
                }
            }
        }
        query
    }
}

fn with_start(query: String) -> String {
    format!("{}{query}", if query.len() > LONGEST_QUERY { '#' } else { '?' })
}

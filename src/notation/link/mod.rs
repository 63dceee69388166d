//! Links, as the product writes them and as mail, chat and learning platforms hand them back.

mod ending;
mod repair;
mod write;

use super::scan::{ends, find, has, has_any, pieces, span, starts, string};
use super::text::tidy;
use super::{Field, Fields, graph};
use crate::Mode;
use repair::decode;

/// The first parameter of a quiz's link. The start of such a link would otherwise open another quiz.
const ENDS_WITH_MODE: &str = "ends=mode";
/// A link is escaped once more by each gateway that it passes.
const MOST_WRAPPERS: usize = 4;
const SHORTEST_NAME: usize = "mode".len();

/// Whether pasted text is a link, rather than coins or a graph.
pub fn is_link(text: &str) -> bool {
    let bytes = text.as_bytes().trim_ascii();
    // Most text has none of these, and may be a million coins long.
    if !has_any(bytes, "=%:") || graph::is_dot(text) {
        return false;
    }
    let first_word = &bytes[..span(bytes, |byte| !byte.is_ascii_whitespace())];
    let address = has(first_word, "://") || (starts(bytes, "?") && has(bytes, "="));
    // An assignment in a program, or in the comment above a list of edges, is no parameter.
    let program = !has(bytes, "://") && (has(bytes, " = ") || has(bytes, "# "));
    address || (!program && Fields::from_link(text).all().next().is_some())
}

impl Fields {
    /// Reads the parameters of an address, or of its query string alone. Unknown ones are ignored.
    /// If the link has plainly lost its end, the fields give [`Error::CutLink`](crate::Error) for a board.
    ///
    /// ```
    /// use coin_removal::notation::{Fields, Name};
    ///
    /// let fields = Fields::from_link("https://example.org/?COINS=1%2F0&amp;utm_source=mail&amp;mode=grid).");
    /// assert_eq!(fields.get(Name::Coins), Some("1/0"));
    /// assert_eq!(fields.get(Name::Mode), Some("grid"));
    /// ```
    pub fn from_link(link: &str) -> Self {
        let mut link = repair::unwrap(link);
        for _ in 0..MOST_WRAPPERS {
            let length = link.len();
            link = repair::unescape(link);
            if let Some(fields) = Self::from_parameters(&link) {
                return fields;
            }
            link = repair::unpercent(&link).into_owned();
            // Every escape is longer than what it stands for.
            if link.len() == length {
                break;
            }
        }
        // No field is left of a quiz's link that was cut near its start.
        let query = link.iter().position(|&byte| byte == b'?').map_or(&[][..], |at| &link[at + 1..]);
        let cut_at_start = !query.is_empty() && ENDS_WITH_MODE.as_bytes().starts_with(query);
        Self::default().cut_short_if(cut_at_start || pieces(&link, "?&#").any(promises_mode))
    }

    /// `None` if there are no fields, or if their separators are still escaped.
    fn from_parameters(link: &[u8]) -> Option<Self> {
        if !has(link, "=") {
            return None;
        }
        let mut fields = Self::default();
        let (mut found, mut last, mut new_address) = (false, None, false);
        let mut half_a_name = false;
        let mut parameters = pieces(link, "?&#").peekable();
        while let Some(parameter) = parameters.next() {
            let name = &parameter[..span(parameter, |&byte| byte != b'=')];
            last = if name.len() < parameter.len() { field(name) } else { None };
            if let Some(field) = last {
                let value = decode(&parameter[name.len() + 1..]);
                if has(&value, "&") && pieces(&value, "&").skip(1).any(is_parameter) {
                    return None;
                }
                // Markdown and mail give a link twice, the first time perhaps shortened.
                let starts_anew =
                    matches!(field, Field::Coins | Field::Boards) || fields.get(field).is_some();
                if std::mem::take(&mut new_address) && starts_anew {
                    fields = Self::default();
                }
                fields.set(field, Some(string(&value)));
                found = true;
            } else if found {
                let unfinished = parameters.peek().is_none() && name.len() == parameter.len();
                let before = &link[..parameter.as_ptr().addr() - link.as_ptr().addr()];
                half_a_name = unfinished && ends(before, "&") && begins_a_name(name);
                fields.cut_short |= ending::is_elided(name);
            }
            let before_query =
                link.get(parameter.as_ptr_range().end.addr() - link.as_ptr().addr()) != Some(&b'&');
            new_address |= before_query && has(parameter, "://");
        }
        let last = last.filter(|_| !(ends(link, "&") || ends(link, "#") || ends(link, ".?")));
        ending::tidy(&mut fields, last);
        // Written links end with their mode, so whatever follows one is stray and no sign of a cut.
        let half_a_rule = last
            .is_some_and(|last| matches!(last, Field::Mode | Field::Gaps) && fields.get(last) == Some(""));
        fields.cut_short |= (half_a_name || half_a_rule) && fields.filled(Field::Mode).is_none();
        fields.cut_short |= fields.all().eq([(Field::Boards, "")]);
        let has_mode = matches!(fields.keyword::<Mode>(Field::Mode), Ok(Some(_)));
        found.then(|| fields.cut_short_if(!has_mode && pieces(link, "?&#").any(promises_mode)))
    }
}

fn promises_mode(parameter: &[u8]) -> bool {
    parameter.eq_ignore_ascii_case(ENDS_WITH_MODE.as_bytes())
}

/// A parameter's name, without the spaces and marks that it has gathered.
fn bare_name(name: &[u8]) -> Vec<u8> {
    let mut name = tidy(&string(&decode(name))).into_bytes();
    name.retain(|byte| !byte.is_ascii_whitespace());
    let mut parts = name.rsplit(|byte| matches!(byte, b';' | b'~' | b'<' | b'(' | b'[' | b'*'));
    parts.find(|part| !part.is_empty()).unwrap_or_default().to_vec()
}

fn field(name: &[u8]) -> Option<Field> {
    let named = |name: &[u8]| {
        Field::ALL.iter().copied().find(|field| name.eq_ignore_ascii_case(field.word().as_bytes()))
    };
    match name.len() {
        ..SHORTEST_NAME => None,
        length if span(name, u8::is_ascii_alphanumeric) == length => named(name),
        _ => named(&bare_name(name)),
    }
}

fn is_parameter(text: &[u8]) -> bool {
    find(text, "=").is_some_and(|at| field(&text[..at]).is_some())
}

fn begins_a_name(text: &[u8]) -> bool {
    let letters = span(text, u8::is_ascii_alphabetic);
    let start = string(&text[..letters]);
    letters > 0 && Field::ALL.iter().any(|field| starts(field.word().as_bytes(), &start))
}

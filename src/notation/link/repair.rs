//! Undoes what mail, chat and Markdown do to the body of a link.

use crate::Mode;
use crate::notation::scan::{ends, find, has, has_any, span, starts, swap};
use percent_encoding::percent_decode;
use std::borrow::Cow;

/// Joins wrapped lines, and takes off the wrappers that are more than percent-encoding.
pub fn unwrap(link: &str) -> Vec<u8> {
    let mut link = link.as_bytes().trim_ascii().to_vec();
    // Quoted-printable mail.
    if has(&link, "=3D") {
        for (old, new) in [("=\r\n", ""), ("=\n", ""), ("=3D", "=")] {
            link = replaced(&link, old, new);
        }
    }
    let mut link = join_lines(&link);
    // Proofpoint's gateway. Of the characters that it turns into `*`, values hold only `~` and the `%` of `%7E`.
    if let Some(at) = find(&link, "/v2/url?u=") {
        link.drain(..at + "/v2/url?u=".len());
        link.truncate(span(&link, |&byte| byte != b'&'));
        swap(&mut link, "-", b'%');
        swap(&mut link, "_", b'/');
    } else if let (Some(_), Some(end)) = (find(&link, "/v3/__"), find(&link, "__;")) {
        link.truncate(end);
        link = replaced(&link, "*7E", "~");
        swap(&mut link, "*", b'~');
    }
    // Markdown's italics, whose `_` would pass for an empty place.
    if let [b'_', .., last @ b'_'] = &mut link[..] {
        *last = b' ';
        link[0] = b' ';
    }
    link
}

/// Drops each line end, with the indent or the `>` of a reply after it, unless the link ends there.
fn join_lines(mut rest: &[u8]) -> Vec<u8> {
    let mut link = Vec::new();
    loop {
        let (line, after) = rest.split_at(span(rest, |byte| !matches!(byte, b'\r' | b'\n')));
        link.extend_from_slice(line.trim_ascii_end());
        let gap = &after[..span(after, |byte| matches!(byte, b'\r' | b'\n' | b'\t' | b' ' | b'>'))];
        rest = &after[gap.len()..];
        if rest.is_empty() {
            return link;
        }
        let is_prose = || {
            let word = &rest[..span(rest, |byte| !byte.is_ascii_whitespace())];
            !has_any(word, "=&")
        };
        let paragraph = gap.len() > 1 && gap.iter().filter(|&&byte| byte == b'\n').count() > 1;
        if (ends_with_mode(&link) && !starts(rest, "&")) || (paragraph && is_prose()) {
            // The tag at which the last value is cut.
            link.extend_from_slice(b" <p>");
        }
    }
}

fn ends_with_mode(link: &[u8]) -> bool {
    let ends_with = |word: &str| ends(link, word) && ends(&link[..link.len() - word.len()], "mode=");
    Mode::ALL.iter().any(|mode| ends_with(mode.word()))
}

/// Undoes the escapes of Markdown, JSON and HTML.
pub fn unescape(escaped: Vec<u8>) -> Vec<u8> {
    const ESCAPES: [(&str, &str); 8] = [
        ("&amp;", "&"),
        ("%5C&", "&"),
        ("\\u0026", "&"),
        ("\\u003d", "="),
        // A row's end in LaTeX.
        ("\\\\", "\\\\"),
        // Places where a long word may break.
        ("<wbr>", ""),
        ("&shy;", ""),
        ("\u{200b}", ""),
    ];
    if !has_any(&escaped, ";\\<") && !has(&escaped, "%5C&") && !has(&escaped, "\u{200b}") {
        return escaped;
    }
    let mut link = Vec::with_capacity(escaped.len());
    let mut rest = &escaped[..];
    while let Some(&byte) = rest.first() {
        let begins = |old: &str| old.as_bytes()[0] == byte && starts(rest, old);
        let mut length = 1;
        if !matches!(byte, b'&' | b'%' | b'\\' | b'<' | 0xe2) {
            link.push(byte);
        } else if let Some((old, new)) = ESCAPES.iter().find(|(old, _)| begins(old)) {
            link.extend_from_slice(new.as_bytes());
            length = old.len();
        } else if let Some((c, escape)) = numbered_entity(rest) {
            link.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
            length = escape;
        } else if byte != b'\\' || !rest.get(1).is_some_and(u8::is_ascii_punctuation) {
            link.push(byte);
        }
        rest = &rest[length..];
    }
    link
}

/// The character that `&#38;` or `&#x26;` stands for, and the length of that escape.
fn numbered_entity(text: &[u8]) -> Option<(char, usize)> {
    let (radix, start) = if starts(text, "&#x") { (16, 3) } else { (10, 2) };
    let length = find(text.get(start..text.len().min(10)).filter(|_| starts(text, "&#"))?, ";")?;
    let push = |code: u32, &digit: &u8| Some(code * radix + char::from(digit).to_digit(radix)?);
    Some((char::from_u32(text[start..start + length].iter().try_fold(0, push)?)?, start + length + 1))
}

fn replaced(mut rest: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut text = Vec::new();
    while let Some(at) = find(rest, old) {
        text.extend_from_slice(&rest[..at]);
        text.extend_from_slice(new.as_bytes());
        rest = &rest[at + old.len()..];
    }
    text.extend_from_slice(rest);
    text
}

/// Undoes one round of percent-encoding.
pub fn unpercent(text: &[u8]) -> Cow<'_, [u8]> {
    if has(text, "%") { percent_decode(text).into() } else { text.into() }
}

/// Decodes twice, for values that were escaped again on their way. No value holds a real `%`.
pub fn decode(text: &[u8]) -> Vec<u8> {
    let mut twice = match unpercent(text) {
        Cow::Borrowed(same) => same.to_vec(),
        Cow::Owned(once) => unpercent(&once).into_owned(),
    };
    swap(&mut twice, "+", b' ');
    twice
}

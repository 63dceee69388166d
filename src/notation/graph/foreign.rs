//! Formats that are not read. They are recognised so that the error can name them, and so that none
//! passes for another format.

use super::rows::Row;
use super::sketch::Sketch;
use crate::notation::scan::{has, number, only, pieces, starts};

/// How much of a text is searched for a signature.
pub const HEAD: usize = 4000;

/// The name of a format whose signature is near the top of the text.
pub fn signed(text: &[u8]) -> Option<&'static str> {
    let head = head(text);
    let has_key = |key: &str| has(text, &format!("\"{key}\":")) || has(text, &format!("'{key}':"));
    if starts(head, "{") && has_key("nodes") && (has_key("links") || has_key("edges")) {
        return Some("node-link JSON");
    }
    if starts(head, "<") && has(head, "<graph") {
        return Some(if has(head, "<gexf") { "GEXF" } else { "GraphML" });
    }
    if starts(head, ">>sparse6<<") || is_sparse6(head.trim_ascii()) {
        return Some("sparse6");
    }
    let lines = pieces(head, "\n").map(<[u8]>::trim_ascii).filter(|line| !line.is_empty());
    lines.take(4).find_map(|line| {
        let line = line.to_ascii_lowercase();
        match Vec::from_iter(pieces(&line, " \t,="))[..] {
            [b"*vertices" | b"*network" | b"*edges" | b"*arcs" | b"*edgeslist" | b"*arcslist", ..] => {
                Some("Pajek")
            }
            [b"graph", b"["] | [b"graph", b"[", b"node" | b"directed", ..] => Some("GML"),
            [b"graph"] if has(head, "node") && has(head, "[") && !has(head, "{") => Some("GML"),
            [b"leda.graph"] => Some("LEDA"),
            [b"dl", b"n", count, ..] if number(count).is_some() => Some("UCINET DL"),
            _ => None,
        }
    })
}

fn head(text: &[u8]) -> &[u8] {
    let text = text.trim_ascii_start();
    &text[..text.len().min(HEAD)]
}

/// A colon and then digits as in graph6. Letters alone are more likely a word.
fn is_sparse6(text: &[u8]) -> bool {
    let [b':', code @ ..] = text else { return false };
    code.len() > 3
        && code.iter().all(|byte| (b'?'..=b'~').contains(byte))
        && !code.iter().all(u8::is_ascii_alphabetic)
}

/// Whether the text starts with lines of numbers that are too varied to be coins with a slip in them.
pub fn lists_numbers(text: &[u8]) -> bool {
    let head = head(text);
    let digits = (b'2'..=b'9').filter(|digit| head.contains(digit)).count();
    digits > 2 && only(head, "0123456789 \t\n") && pieces(head, "\n").nth(2).is_some()
}

/// The graph that the rows are in METIS's format, which has no signature. Its first line holds the
/// numbers of vertices and edges, and may say which weights there are. Then each vertex has a line
/// of its neighbours, numbered from 1, so that every edge is there from both ends.
pub fn metis<'a>(rows: &[Row]) -> Option<Sketch<'a>> {
    let numbers = |row: &Row| -> Option<Vec<usize>> {
        row.cells.iter().map(|cell| number(cell).filter(|_| !row.path && row.bracket.is_none())).collect()
    };
    let (first, rows) = rows.split_first().filter(|(_, rest)| rest.iter().all(|row| row.new_line))?;
    let (vertices, edges, code, vertex_weights) = match numbers(first)?[..] {
        [vertices, edges] => (vertices, edges, 0, 1),
        [vertices, edges, code] => (vertices, edges, code, 1),
        [vertices, edges, code, weights] => (vertices, edges, code, weights),
        _ => return None,
    };
    // METIS needs an edge, and `2 0` alone is one from vertex 2 to vertex 0.
    if edges == 0 {
        return None;
    }
    // The code's digits stand for a size and for weights before the neighbours, and a weight after each.
    let (before, step) = match code {
        0 | 1 => (0, 1 + code),
        10 | 11 => (vertex_weights, 1 + code % 10),
        100 | 101 => (1, 1 + code % 10),
        110 | 111 => (vertex_weights.saturating_add(1), 1 + code % 10),
        _ => return None,
    };
    let mut lists = Vec::new();
    for row in rows {
        lists.push(Vec::from_iter(numbers(row)?.into_iter().skip(before).step_by(step)));
    }
    // A vertex with no neighbours has a blank line, which is no row.
    lists.retain(|list| !list.is_empty());
    let mut sketch = Sketch::with_vertices(vertices, "from 1").ok()?;
    let mut named = vec![false; vertices];
    for other in lists.iter().flatten() {
        *named.get_mut(other.checked_sub(1)?)? = true;
    }
    let mut owners = (0..vertices).filter(|&vertex| named[vertex]);
    let mut given = vec![vec![false; vertices]; vertices];
    for list in lists {
        let owner = owners.next()?;
        for other in list {
            given[owner][other - 1] = true;
            sketch.join(owner, other - 1).ok()?;
        }
    }
    let mutual = sketch.pairs.iter().all(|&[a, b]| a != b && given[b][a]);
    (mutual && sketch.pairs.len() / 2 == edges).then_some(sketch)
}

//! A graph as its text gives it, and how its vertices become coins. Every format fills in one.

use super::{Graph, Source, lookalikes};
use crate::notation::coins::is_coins;
use crate::notation::remarks::Remarks;
use crate::notation::scan::{has, number, only, quote, span, starts};
use crate::{Edge, Edges, Error, Result, error::within, limits};

/// Formats may give an edge several times. This bounds the work before repeats are dropped.
const MOST_PAIRS: usize = 16 * limits::EDGES;

#[derive(Default)]
pub struct Sketch<'a> {
    /// The vertices as written, in order of first appearance.
    pub names: Vec<&'a [u8]>,
    /// The ends of each edge, as indices into `names`, or with no names as vertices from 0.
    pub pairs: Vec<[usize; 2]>,
    /// How many vertices the text says that there are.
    pub stated: Option<usize>,
    /// The words that follow “numbered”, for a format that has no names.
    pub numbering: &'static str,
    /// The format has a signature of its own, so any word can be a name.
    pub certain: bool,
    /// Dashes, colons or pairs in round brackets show that this is no grid.
    pub punctuated: bool,
    pub remarks: Remarks,
}

impl<'a> Sketch<'a> {
    /// For a format that gives its vertices by position.
    pub fn with_vertices(count: usize, numbering: &'static str) -> Result<Self> {
        within(count, limits::GRAPH_COINS, "Too many coins for a graph")?;
        Ok(Self { stated: Some(count), numbering, certain: true, ..Self::default() })
    }

    pub fn vertex(&mut self, name: &'a [u8]) -> Result<usize> {
        // Long names, such as addresses, tend to differ at the end.
        let is_name =
            |known: &&[u8]| known.len() == name.len() && known.last() == name.last() && *known == name;
        if let Some(known) = self.names.iter().position(is_name) {
            return Ok(known);
        }
        self.names.push(name);
        within(self.names.len(), limits::GRAPH_COINS, "Too many coins for a graph")?;
        Ok(self.names.len() - 1)
    }

    pub fn join(&mut self, a: usize, b: usize) -> Result<()> {
        self.pairs.push([a, b]);
        within(if self.pairs.len() > MOST_PAIRS { usize::MAX } else { 0 }, limits::EDGES, "Too many edges")
    }

    pub fn edge(&mut self, a: &'a [u8], b: &'a [u8]) -> Result<()> {
        let (a, b) = (self.vertex(a)?, self.vertex(b)?);
        self.join(a, b)
    }

    /// Numbers the vertices from 1, and checks that the coins suffice.
    pub fn finish(mut self, source: Source, on_markup: &Remarks) -> Result<Graph> {
        let written = Vec::from_iter(self.names.iter().filter_map(|name| vertex_number(name)));
        let named = written.len() < self.names.len();
        let highest = written.iter().copied().max().unwrap_or(0);
        if !self.certain {
            self.check_names(named && !written.is_empty())?;
            if source == Source::Coins && !self.is_plainly_a_graph(named, highest) {
                return Err(Error::NoCoins);
            }
        }
        let by_position = named || self.names.is_empty();
        let shift = usize::from(written.contains(&0));
        let coin = |vertex: usize| if by_position { vertex + 1 } else { written[vertex] + shift };
        let needed = if by_position { self.names.len() } else { highest + shift };
        let vertices = self.stated.unwrap_or(needed);
        if needed > vertices {
            return Err(Error::VertexCount { vertices: needed, coins: vertices });
        }
        let as_written = !by_position && shift == 0;
        let mut edges = Edges::default();
        for &[a, b] in &self.pairs {
            if a == b && !as_written {
                let by_number = (a + 1).to_string();
                return Err(Error::Loop(quote(self.names.get(a).unwrap_or(&by_number.as_bytes()))));
            }
            let edge = Edge::new(coin(a), coin(b))?;
            let (a, b) = edge.ends();
            if let Some(last) = source.coins().filter(|&last| as_written && b.number() > last) {
                return Err(Error::EdgeToMissing { a, b, last });
            }
            edges.insert(edge)?;
        }
        if let Some(coins) = source.coins().filter(|&coins| vertices > coins) {
            return Err(Error::VertexCount { vertices, coins });
        }
        let numbering = match named {
            true => format!("in order of first appearance: {}", quote(&self.names.join(&b", "[..]))),
            false if !self.numbering.is_empty() => self.numbering.into(),
            false => if shift == 0 { "from 1" } else { "from 0" }.into(),
        };
        if let Some(remark) = named.then(|| lookalikes::remark(&self.names)).flatten() {
            self.remarks.say(&remark);
        }
        if self.certain || !(as_written || vertices == 0) || on_markup.0.is_some() {
            *self.remarks.interpreted() += on_markup.0.as_deref().unwrap_or("");
        }
        Ok(Graph { edges, vertices, stated: self.stated.is_some(), numbering, remarks: self.remarks })
    }

    /// A name among numbers is a slip, and so are fractions, an ellipsis, and edges taken for names.
    fn check_names(&self, mixed: bool) -> Result<()> {
        let all_dashed = self.names.iter().all(|name| has(name, "-"));
        let bad = |name: &[u8]| {
            vertex_number(name).is_none() && (mixed || all_dashed || is_number(name) || starts(name, ".."))
        };
        let Some(vertex) = self.names.iter().position(|name| bad(name)) else { return Ok(()) };
        let found = match self.pairs.iter().find(|pair| pair.contains(&vertex)) {
            Some(&[a, b]) => quote(&[self.names[a], self.names[b]].join(&b"-"[..])),
            None => quote(self.names[vertex]),
        };
        Err(Error::NotAnEdge(found))
    }

    /// `H-T-H`, `Board: HTH` and a grid with a stray 2 are coins that went wrong.
    fn is_plainly_a_graph(&self, named: bool, highest: usize) -> bool {
        let strange = self.names.iter().filter(|name| !is_coins(name)).count();
        let enough = match named {
            true => self.names.len() > 2 || self.names.iter().all(|name| name.len() < 3),
            false => 4 * self.names.len() > highest,
        };
        enough && if self.punctuated { strange > 0 } else { strange > 1 && self.names.len() > 2 }
    }
}

/// A whole number, even as a spreadsheet writes it: `2.0`. One that was capped must not be echoed.
pub fn vertex_number(word: &[u8]) -> Option<usize> {
    let (digits, rest) = word.split_at(span(word, u8::is_ascii_digit));
    let whole = rest.is_empty() || (rest[0] == b'.' && only(&rest[1..], "0"));
    number(digits).filter(|&number| whole && number < i32::MAX as usize)
}

/// Whether the word is a number of any kind, such as a weight.
pub fn is_number(word: &[u8]) -> bool {
    only(word, "0123456789.+-eE") && !starts(word, "e")
}

//! Graphs as people and their tools write them. This file only recognises the format.

mod dictionary;
mod dimacs;
mod dot;
mod foreign;
mod graph6;
mod lists;
mod lookalikes;
mod matrix;
mod rows;
mod sketch;
mod table;
mod titles;
mod tokens;

use super::markup::Bare;
use super::remarks::Remarks;
use super::scan::{has, only};
use super::{Field, coins::spell};
use crate::words::joined;
use crate::{Choice, Edges, Error, Face, Result, error::within, limits};
use sketch::Sketch;
use tokens::Kind;

/// Reads a graph: `1-2, 2-3`, paths such as `1-2-3`, pairs of numbers, and the other formats of
/// the manual's page on input. Vertices that are named, or numbered from 0, are numbered from 1.
pub fn parse_edges(text: &str) -> Result<Edges> {
    read(text, Source::Edges(None)).map(|graph| graph.edges)
}

/// Where a graph's text was found.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    /// Where edges belong, with the number of coins if there are any.
    Edges(Option<usize>),
    /// Where coins belong. It must then be plainly a graph, and not coins with a slip in them.
    Coins,
}

impl Source {
    fn coins(self) -> Option<usize> {
        match self {
            Self::Edges(coins) => coins,
            Self::Coins => None,
        }
    }
}

pub struct Graph {
    pub edges: Edges,
    /// The fewest coins that it needs.
    vertices: usize,
    /// Its format says how many vertices there are, so it can have no more coins either.
    stated: bool,
    /// The words that follow “numbered”.
    pub numbering: String,
    pub remarks: Remarks,
}

impl Graph {
    /// The faces with which it is cleared by taking coins 1, 2, 3 and so on.
    pub fn cleared_in_order(&self) -> Result<Vec<Option<Face>>> {
        within(self.vertices, limits::GRAPH_COINS, "Too many coins for a graph")?;
        let mut places = [Some(Face::Heads)].repeat(self.vertices);
        for edge in crate::Board::Graph(self.edges.clone()).edges() {
            let place = &mut places[edge.ends().1.index()];
            *place = place.map(|face| !face);
        }
        Ok(places)
    }

    fn misfits(&self, coins: usize) -> bool {
        self.stated && self.vertices != coins
    }

    fn choice(&self, label: &str, coins: Option<usize>) -> Result<Choice> {
        let mut fields = vec![(Field::Edges, joined(crate::Board::Graph(self.edges.clone()).edges(), ","))];
        if coins.is_none_or(|coins| self.misfits(coins)) {
            fields.push((Field::Coins, spell(&self.cleared_in_order()?, self.vertices.max(1), false)));
        }
        fields.push((Field::Mode, "graph".into()));
        Ok(Choice { label: label.into(), fields })
    }
}

pub fn read(text: &str, source: Source) -> Result<Graph> {
    let graph = recognise(text, source)?;
    match source.coins() {
        Some(coins) if graph.misfits(coins) => Err(Error::VertexCount { vertices: graph.vertices, coins }),
        _ => Ok(graph),
    }
}

/// Reads text that is not coins. `None` if it is not meant as a graph either.
pub fn read_in_coins(text: &str) -> Option<Result<Graph>> {
    let start = &text.as_bytes()[..text.len().min(4)];
    let path = has(start, "-") && only(start, "0123456789-, ") && !only(text.as_bytes(), "01-, \n");
    let head = || Bare::of(&String::from_iter(text.chars().take(foreign::HEAD))).text;
    match read(text, Source::Coins) {
        Err(Error::NoCoins | Error::Brackets) => None,
        Err(Error::NotAnEdge(_) | Error::Limit { what: tokens::TOO_MANY, .. })
            if !path && !foreign::lists_numbers(&head()) =>
        {
            None
        }
        result => Some(result),
    }
}

/// Whether the text is in the DOT language, whose attributes look like a link's parameters.
pub fn is_dot(text: &str) -> bool {
    has(text.as_bytes(), "graph") && dot::recognise(&Bare::of(text).text)
}

fn recognise(original: &str, source: Source) -> Result<Graph> {
    if let Some(sketch) = graph6::read(original, source) {
        return sketch?.finish(source, &Remarks::default());
    }
    let Bare { mut text, mut remarks, .. } = Bare::of(original);
    if dot::recognise(&text) {
        return dot::read(&tokens::split(&text, true)?)?.finish(source, &remarks);
    }
    if let Some(format) = foreign::signed(&text) {
        return Err(Error::GraphFormat(format));
    }
    if let Some(sketch) = dimacs::read(&text).or_else(|| table::read(&text)) {
        return sketch?.finish(source, &remarks);
    }
    // Looking for titles takes every word of every line, so first see that they are not too many.
    tokens::split(&text, false)?;
    let headed = titles::blank_all(&mut text, &mut remarks);
    let tokens = tokens::fold_data(tokens::split(&text, false)?);
    let holds = |kind| tokens.iter().any(|token| token.kind == kind);
    if holds(Kind::Colon) {
        return dictionary::read(&tokens, Kind::Colon)?.finish(source, &remarks);
    }
    let listed = rows::gather(&tokens).and_then(|rows| lists::read(&rows, headed, source, &remarks));
    match listed {
        // As in `1 -> 2, 3`.
        Err(error @ Error::NotAnEdge(_)) if holds(Kind::Arrow) => {
            dictionary::read(&tokens, Kind::Arrow).or(Err(error))?.finish(source, &remarks)
        }
        listed => listed,
    }
}

/// The different graphs that a text could be, each with a label for its reading.
struct Readings<'a> {
    source: Source,
    remarks: &'a Remarks,
    graphs: Vec<(&'static str, Graph)>,
    /// Why the first reading that failed did so.
    error: Option<Error>,
}

impl Readings<'_> {
    /// Keeps a reading if it is a graph on these coins, and not one that is known already.
    fn offer(&mut self, label: &'static str, sketch: Result<Sketch>) {
        let counted = self.source.coins().is_some();
        match sketch.and_then(|sketch| sketch.finish(self.source, self.remarks)) {
            Ok(new) => {
                let same = |old: &Graph| old.edges == new.edges && (counted || old.vertices == new.vertices);
                if !self.graphs.iter().any(|(_, old)| same(old)) {
                    self.graphs.push((label, new));
                }
            }
            Err(error) => drop(self.error.get_or_insert(error)),
        }
    }

    fn only_one(mut self) -> Result<Graph> {
        if self.graphs.len() < 2 {
            return self.graphs.pop().map(|(_, graph)| graph).ok_or(self.error.unwrap_or(Error::NoCoins));
        }
        let mut choices = Vec::new();
        for (label, graph) in &self.graphs {
            choices.push(graph.choice(label, self.source.coins())?);
        }
        Err(Error::Ambiguous(choices))
    }
}

//! Graphs as people and their tools write them.

use super::{cases, choices, error_of, note};
use crate::support::seeded;
use coin_removal::notation::{Field, Fields, is_link};
use coin_removal::{Error, Mode, Position, classify};
use proptest::{collection::vec, prelude::*};

fn edges(text: &str) -> Fields {
    Fields::default().with(Field::Edges, text)
}

fn on_four_coins(text: &str) -> Fields {
    edges(text).with(Field::Coins, "1000")
}

/// The number of coins, and the edges.
fn shape(start: &Position) -> String {
    let edges = Vec::from_iter(start.board().edges().iter().map(|edge| edge.to_string()));
    format!("{} {}", start.places().len(), edges.join(","))
}

fn read(fields: &Fields) -> String {
    fields.start().map_or_else(|error| error.to_string(), |start| shape(&start))
}

#[test]
fn what_networkx_writes() {
    for (format, meaning, text) in cases(include_str!("../../fixtures/inputs/networkx.txt")) {
        let coins = "1".repeat(meaning.split(' ').next().unwrap().parse().unwrap());
        for fields in [edges(text), edges(text).with(Field::Coins, coins), edges(&text.replace('\n', "\r\n"))]
        {
            assert_eq!(read(&fields), meaning, "{format}:\n{text}");
        }
        assert!(!is_link(text), "{format}");
        if !format.contains("numpy") && !format.contains("adjacency") && !format.contains("without header") {
            assert_eq!(
                read(&Fields::default().with(Field::Coins, text)),
                meaning,
                "{format} as coins:\n{text}"
            );
        }
    }
}

const PATHS: &[&str] = &[
    "[(0, 1), (1, 2), (2, 3)]",
    "[(0, 1, None), (1, 2, None), (2, 3, None)]",
    "Graph({0: [1], 1: [2], 2: [3]})",
    "G.add_edges_from([(1, 2), (2, 3), (3, 4)])",
    "E = {{1, 2}, {2, 3}, {3, 4}}",
    "{1 <-> 2, 2 <-> 3, 3 <-> 4}",
    "1-2 2-3 3 -4",
    "a-b, b-c, c-d",
    "“a-b, b-c, c-d”",
    "a b\nb c\nc d",
    "Edges: 1-2, 2-3\n3-4",
    "My path\na-b-c-d",
    "[('New York', 'São Paulo'), ('São Paulo', \"L'Aquila\"), (\"L'Aquila\", '東京')]",
    "graph G {\n  a -- b;\n  b -- c -- d;\n}",
    "/* a path */ strict digraph \"A path\" { rankdir=LR; node [label=\"]\"]\n b -> x:n // one\n x -> {\"c d\"} -> 1 }",
    "graph { subgraph left { 1 } 2 -- {1 3}; 3 -- 4 [URL=\"https://example.org/?size=2\"] }",
    "{0: [1], 1: [0, 2], 2: [1, 3], 3: [2]}",
    "{\n  \"a\": [\n    \"b\"\n  ],\n  \"b\": [\"c\"],\n  \"c\": [\"d\"],\n  \"d\": null\n}",
    "1: 2\n2: 1 3\n3: 2, 4\n4:",
    "1 -> 2\n2 -> 1, 3\n3 -> 2, 4",
    "[[1], [0, 2], [1, 3], [2]]",
    "[[2], [1, 3], [2, 4], [3]]",
    "Source,Target,Weight\n1,2,1.0\n2,3,1.0\n3,4,1.0",
    "Id;Label;Target;Source\n7;;2;1\n8;;3;2\n9;;4;3",
    "Flights\nfrom,to\nNew York,\"Paris, TX\"\n\"Paris, TX\",Baden-Baden\nBaden-Baden,Rome",
    "u,v\n1,2\n2,3\n3,4",
    "1.0 2.0\n2.0 3.0\n3.0 4.0",
    "1 2 0.5\n2 3 -2\n3 4 9",
    "Week 3, graph A\n\n1 2\n2 3\n3 4",
    "# Nodes: 4 Edges: 3\n1\t2\n2\t3 % middle\n3\t4",
    "```text\n1 2\n2 3\n3 4\n```",
    "4\n1 2\n2 3\n3 4",
    "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n2 1\n3 2\n4 3",
    "c a path\np edge 4 3\ne 1 2\ne 2 3\ne 3 4",
    ">>graph6<<Ch",
];
const MATRICES: &[&str] = &[
    "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
    "0100\n1010\n0101\n0010",
    "[0 1 0 0]\n[0 0 1 0]\n[0 0 0 1]\n[0 0 0 0]",
    r"\begin{pmatrix} 0&1&0&0 \\ 1&0&1&0 \\ 0&1&0&1 \\ 0&0&1&0 \end{pmatrix}",
];

#[test]
fn a_path_in_any_format() {
    for text in PATHS.iter().chain(MATRICES).chain(&["Ch"]) {
        assert_eq!(read(&on_four_coins(text)), "4 1-2,2-3,3-4", "{text}");
        assert_eq!(read(&edges(text)), "4 1-2,2-3,3-4", "with no coins: {text}");
        assert!(!is_link(text), "{text}");
    }
    assert_eq!(read(&on_four_coins("4 3\n0 1\n1 2\n2 3")), "4 1-2,2-3,3-4");
}

#[test]
fn a_graph_given_as_coins_can_be_cleared() {
    for text in PATHS {
        let fields = Fields::default().with(Field::Coins, *text);
        assert_eq!(read(&fields), "4 1-2,2-3,3-4", "{text}");
        assert!(classify(&fields.start().unwrap()).removable);
    }
    let matrix = Fields::default().with(Field::Coins, MATRICES[0]);
    assert_eq!(matrix.start().unwrap().board().mode(), Mode::Grid);
    assert_eq!(read(&matrix.with(Field::Mode, "graph")), "4 1-2,2-3,3-4");
}

#[test]
fn two_readings_are_both_offered() {
    for (text, readings) in [
        ("4 2\n1 2\n3 4", ["4 1-2,2-4,3-4", "4 1-2,3-4"]),
        ("[[2,4],[1,3],[2,4],[1,3]]", ["4 1-3,2-4", "4 1-2,1-4,2-3,3-4"]),
        ("1 -> 2 -> 3\n3 -> 4", ["4 1-2,2-3,3-4", "4 1-2,1-3,3-4"]),
        ("1 2 3\n3 4 1", ["4 1-2,3-4", "4 1-2,1-3,3-4"]),
        ("Person,Friend\nAnn,Bo", ["4 1-2,3-4", "4 1-2"]),
    ] {
        assert_eq!(Vec::from_iter(choices(&on_four_coins(text)).iter().map(shape)), readings, "{text}");
    }
    assert_eq!(
        Vec::from_iter(choices(&edges("5 2\n1 2\n2 3")).iter().map(shape)),
        ["5 1-2,2-3,2-5", "5 1-2,2-3"]
    );
    assert_eq!(
        error_of(&on_four_coins("4 2\n1 2\n3 4")),
        "This text has more than one reading. Edges: write “1-2,2-4,3-4”. Counts on the first line: write “1-2,3-4”."
    );
}

#[test]
fn the_note_says_how_vertices_were_numbered() {
    for (text, expected) in [
        ("1-2, 2-3", None),
        ("0 1 5.5\n1 2 1\n2 3 1", Some("4 coins and 3 edges, numbered from 0. Weights were ignored.")),
        (
            "1 -> 2 # one",
            Some("4 coins and 1 edge, numbered from 1. Directions were ignored. Comments were ignored."),
        ),
        ("z-a, m-z", Some("4 coins and 2 edges, numbered in order of first appearance: “z, a, m”.")),
    ] {
        assert_eq!(note(&on_four_coins(text)).as_deref(), expected);
    }
    assert!(note(&edges("1-2")).unwrap().ends_with("Its faces were chosen so that it can be cleared."));
}

#[test]
fn damaged_and_unknown_formats_are_refused() {
    for (text, cause) in [
        ("1-2, 2-", "is not an edge"),
        ("1-2, 3", "“3” is not an edge"),
        ("1 2\n2 3 4\n3 4", "“2 3 4” is not an edge"),
        ("1 2\n2 x", "“2-x” is not an edge"),
        ("1.5 2\n2 3", "is not an edge"),
        ("1 2 3 4", "is not an edge"),
        ("#N/A,2\n2,3", "is not an edge"),
        ("ab, bc", "is not an edge"),
        (r#"["a-b", "b-c"]"#, "is not an edge"),
        ("[((1, 2), (1, 3)), ((1, 3), (2, 3))]", "is not an edge"),
        ("{1: [(2, 3)], 2: [(1, 3)]}", "is not an edge"),
        (r#"{"source": ["a", "b"], "target": ["b", "c"]}"#, "is not an edge"),
        (r#"[{"s": "a", "t": "b"}, {"s": "b", "t": "c"}]"#, "is not an edge"),
        ("source,target,weight\n1,,3", "a table of edges, but “1,,3” does not fit"),
        ("[(0, 1), (1, 2", "brackets do not match"),
        ("graph { a -- b; b --", "brackets do not match"),
        ("graph { a -- b } graph { c -- d }", "looks like DOT"),
        ("p edge 4 3\ne 1 2\ne 2 3", "“p edge 4 3” does not fit"),
        (">>graph6<<IheA@GUA", "looks like graph6"),
        ("a-b, b-b", "“b” is joined to itself"),
        ("0-1-2-3-4", "needs 5 coins, but the board has 4"),
        ("0 1 1\n1 0 1\n1 1 0", "needs 3 coins, but the board has 4"),
    ] {
        assert!(error_of(&on_four_coins(text)).contains(cause), "{text}: {}", read(&on_four_coins(text)));
    }
}

#[test]
fn pairs_on_one_line_are_edges() {
    for text in ["3 1, 2 3", "3 1; 2 3", "3 1/2 3", "\n3 1,2 3\n"] {
        assert_eq!(read(&on_four_coins(text)), "4 1-3,2-3", "{text}");
        assert_eq!(read(&edges(text)), "3 1-3,2-3", "{text}");
    }
    assert_eq!(read(&on_four_coins("4 2, 1 2, 3 4")), "4 1-2,2-4,3-4");
}

#[test]
fn a_format_that_is_not_read_is_named() {
    for (format, text) in [
        ("Pajek", "*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n*Edges\n1 2\n2 3"),
        ("Pajek", "% a path\r\n*Network path\r\n*vertices 3\r\n*arcs\r\n1 2 1.0\r\n2 3 1.0\r\n"),
        ("Pajek", "*Edges\n1 2\n2 3"),
        ("METIS", "4 3\n2\n1 3\n2 4\n3"),
        ("METIS", "% a star\n4 3\n2 3 4\n1\n1\n1\n"),
        ("METIS", "4 2\n2\n1 4\n\n2\n"),
        ("METIS", "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3"),
        ("METIS", "3 2 001\n2 7\n1 7 3 9\n2 9"),
        ("METIS", "3 2 011 2\n5 5 2 7\n6 6 1 7 3 9\n8 8 2 9"),
        ("GML", "graph [\n  node [\n    id 0\n  ]\n]"),
        ("GML", "Creator \"igraph\"\nVersion 1\ngraph\n[\n  node\n  [\n    id 0\n  ]\n]"),
        ("GraphML", "<?xml version='1.0'?>\n<graphml><graph><node id=\"0\"/></graph></graphml>"),
        ("GEXF", "<gexf version=\"1.2\"><graph><nodes/></graph></gexf>"),
        ("LEDA", "LEDA.GRAPH\nstring\nint\n-2\n2\n|{a}|\n|{b}|\n1\n1 2 0 |{}|"),
        ("UCINET DL", "DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3"),
        ("sparse6", ":Fa@x^"),
        ("sparse6", ">>sparse6<<:Cdv"),
        ("node-link JSON", r#"{"nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]}"#),
    ] {
        for fields in [edges(text), on_four_coins(text), Fields::default().with(Field::Coins, text)] {
            assert_eq!(fields.start(), Err(Error::GraphFormat(format)), "{text}");
        }
        assert!(!is_link(text), "{text}");
    }
    let middle = String::from_iter((2..300).map(|vertex| format!("{} {}\n", vertex - 1, vertex + 1)));
    let too_large = Fields::default().with(Field::Coins, format!("300 299\n2\n{middle}299"));
    assert!(error_of(&too_large).contains("is not an edge"));
    let cut_short = Fields::default().with(Field::Coins, "5 4\n2\n1 3\n2 4");
    assert!(error_of(&cut_short).contains("is not an edge"));
}

#[test]
fn a_cycle_from_metis_does_not_pass_for_other_edges() {
    let offered = Vec::from_iter(choices(&edges("5 5\n2 5\n1 3\n2 4\n3 5\n1 4")).iter().map(shape));
    assert_eq!(offered, ["5 1-3,1-4,2-4,2-5,3-5", "5 1-2,1-5,2-3,3-4,4-5"]);
    // A triangle is the same graph either way.
    assert_eq!(read(&edges("3 3\n2 3\n1 3\n1 2")), "3 1-2,1-3,2-3");
}

#[test]
fn one_edge_to_vertex_0_is_no_metis_file() {
    for (text, graph) in [("1 0", "4 1-2"), ("2 0", "4 1-3"), ("3 0", "4 1-4")] {
        assert_eq!(read(&on_four_coins(text)), graph, "{text}");
    }
}

#[test]
fn names_that_look_alike_get_a_remark() {
    for (text, alike) in [
        ("Carla-Dev, Dev-CARLA", true),
        ("Zo\u{eb}-Dev, Dev-Zoe\u{308}", true),
        ("\u{c9}va-Dev, Dev-\u{e9}va", true),
        ("Carla-Dev, Dev-Carlo", false),
        ("Zo\u{eb}-Dev, Dev-Zo\u{e9}, Dev-Zoe", false),
    ] {
        let said = note(&edges(text)).unwrap();
        assert_eq!(said.contains("so they are two coins"), alike, "{said}");
    }
}

#[test]
fn a_group_cannot_make_endless_work() {
    let group = format!("{{{}}}", "a ".repeat(20_000));
    assert!(error_of(&edges(&format!("graph {{ {group} -- {group} }}"))).starts_with("Too many edges"));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn pairs_are_read_as_edges_or_offered_as_edges(
        pairs in vec((1..7usize, 1..7usize).prop_filter("a loop", |(a, b)| a != b), 1..7),
        style in 0..4usize,
    ) {
        let spelt = |open: &str, between: &str, close: &str, after: &str| {
            Vec::from_iter(pairs.iter().map(|(a, b)| format!("{open}{a}{between}{b}{close}"))).join(after)
        };
        let meant = read(&edges(&spelt("", "-", "", ",")).with(Field::Coins, "111111"));
        let text = match style {
            0 => spelt("", " ", "", "\n"),
            1 => spelt("", ",", "", "\r\n"),
            2 => spelt("(", ", ", ")", ", "),
            _ => format!("[{}]", spelt("[", ",", "]", ",")),
        };
        let fields = edges(&text).with(Field::Coins, "111111");
        let start = fields.start().unwrap_or_else(|_| choices(&fields).remove(0));
        prop_assert_eq!(shape(&start), meant);
    }
}

//! A judge of proofs that knows only the rules: a head is flipped an even number of times before
//! it goes, a tail an odd number, and each edge causes one flip. It shares no code with the search.

use coin_removal::Position;
use coin_removal::theory::refute::{Claim, Proof};
use std::collections::{BTreeMap, BTreeSet};

type Coins = BTreeSet<usize>;

#[derive(Clone)]
pub struct Board {
    /// Whether each coin is heads.
    pub faces: BTreeMap<usize, bool>,
    edges: Vec<(usize, usize)>,
}

impl Board {
    pub fn of(position: &Position) -> Self {
        let ends =
            position.coins().flat_map(|a| position.neighbours(a).map(move |b| (a.number(), b.number())));
        Self {
            faces: position.coins().map(|coin| (coin.number(), position.is_head(coin))).collect(),
            edges: ends.filter(|(a, b)| a < b).collect(),
        }
    }

    fn coins(&self) -> Coins {
        self.faces.keys().copied().collect()
    }

    pub fn near(&self, coin: usize) -> Coins {
        self.edges.iter().filter(|(a, b)| *a == coin || *b == coin).map(|(a, b)| a + b - coin).collect()
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    pub fn tails(&self) -> usize {
        self.faces.values().filter(|&&head| !head).count()
    }

    pub fn only(&self, coins: &Coins) -> Self {
        let mut board = self.clone();
        board.faces.retain(|coin, _| coins.contains(coin));
        board.edges.retain(|(a, b)| coins.contains(a) && coins.contains(b));
        board
    }

    pub fn without(&self, coins: &Coins) -> Self {
        self.only(&(&self.coins() - coins))
    }

    pub fn flip(&mut self, coin: usize) {
        self.faces.insert(coin, !self.faces[&coin]);
    }

    fn pieces(&self) -> Vec<Coins> {
        let mut pieces: Vec<Coins> = self.faces.keys().map(|&coin| Coins::from([coin])).collect();
        for (a, b) in &self.edges {
            let joined =
                Vec::from_iter(pieces.extract_if(.., |piece| piece.contains(a) || piece.contains(b)));
            pieces.push(joined.into_iter().flatten().collect());
        }
        pieces
    }

    /// These coins with the faces that any order must give them, if they are a connected part or a
    /// block. A piece that touches them at one coin flips that coin by each edge that does not flip
    /// one of its own.
    pub fn isolate(&self, coins: &Coins) -> Result<Self, &'static str> {
        let mut inside = self.only(coins);
        if inside.faces.len() < coins.len() || inside.pieces().len() != 1 {
            return Err("the coins are not a connected set on the board");
        }
        for piece in self.without(coins).pieces() {
            let ends = piece.iter().flat_map(|&coin| self.near(coin));
            let holders: Vec<usize> = ends.filter(|end| coins.contains(end)).collect();
            let Some(&holder) = holders.first() else { continue };
            if holders.iter().any(|&other| other != holder) {
                return Err("a piece touches two of the coins");
            }
            if coins.iter().any(|&coin| inside.without(&[coin].into()).pieces().len() > 1) {
                return Err("the coins are neither a part nor a block");
            }
            let piece = self.only(&piece);
            if (piece.edges.len() + holders.len() + piece.tails()) % 2 == 1 {
                inside.flip(holder);
            }
        }
        Ok(inside)
    }

    /// The coins that would be heads if they went first, or last.
    pub fn could_go(&self, first: bool) -> Coins {
        let flips = |coin: usize| if first { 0 } else { self.near(coin).len() };
        self.coins().into_iter().filter(|&coin| self.faces[&coin] == (flips(coin) % 2 == 0)).collect()
    }

    /// What is left if this coin goes first, or last.
    pub fn after(&self, coin: usize, first: bool) -> Self {
        let mut rest = self.without(&[coin].into());
        if first {
            self.near(coin).into_iter().for_each(|other| rest.flip(other));
        }
        rest
    }

    /// By trying every order, so only for a few coins.
    pub fn can_be_cleared(&self) -> bool {
        self.faces.is_empty()
            || self.could_go(true).into_iter().any(|coin| self.after(coin, true).can_be_cleared())
    }

    pub fn check(&self, proof: &Proof) -> Result<(), &'static str> {
        let coins = Coins::from_iter(proof.coins.iter().map(|coin| coin.number()));
        let board = self.isolate(&coins)?;
        let first = match proof.rule {
            Claim::Parity if !self.pieces().contains(&coins) => return Err("the coins are not a whole part"),
            Claim::Parity if board.tails() % 2 == board.edges.len() % 2 => return Err("the parity is right"),
            Claim::Parity => return Ok(()),
            Claim::NoFirst | Claim::NoLast if !proof.cases.is_empty() => return Err("the rule has no cases"),
            Claim::NoFirst | Claim::First => true,
            Claim::NoLast | Claim::Last => false,
            _ => return Err("the rule is unknown"),
        };
        if !board.could_go(first).into_iter().eq(proof.cases.iter().map(|case| case.coin.number())) {
            return Err("the cases are not the coins that could go");
        }
        proof.cases.iter().try_for_each(|case| board.after(case.coin.number(), first).check(&case.proof))
    }
}

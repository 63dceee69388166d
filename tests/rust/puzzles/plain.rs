//! Ease and counts straight from their definitions, on whole positions, with no rule about parts or parity.

use coin_removal::{Coin, Position};
use std::collections::HashMap;

pub fn after(position: &Position, head: Coin) -> Position {
    let mut next = position.clone();
    next.play(head).unwrap();
    next
}

/// How many coins are connected to one of these.
pub fn reach(position: &Position, from: impl IntoIterator<Item = Coin>) -> usize {
    let (mut seen, mut next) = (Vec::from_iter(from), 0);
    while let Some(&coin) = seen.get(next) {
        for other in position.neighbours(coin) {
            if !seen.contains(&other) {
                seen.push(other);
            }
        }
        next += 1;
    }
    seen.len()
}

pub fn is_connected(position: &Position) -> bool {
    reach(position, position.coins().next()) == position.coin_count()
}

/// What each move leaves, if that has a head in every part.
pub fn careful_moves(position: &Position) -> Vec<Position> {
    let moves = position.heads().map(|head| after(position, head));
    moves.filter(|next| reach(next, next.heads()) == next.coin_count()).collect()
}

/// Whether always removing the first head clears the board, in some reading order: from a corner by
/// rows or by columns, and so on a graph by number, up or down.
pub fn is_swept(position: &Position) -> bool {
    let columns = position.size().columns as isize;
    let ways = [(1, 1), (1, -1), (-1, 1), (-1, -1)].into_iter().flat_map(|way| [(way, false), (way, true)]);
    ways.into_iter().any(|((down, across), by_columns)| {
        let rank = |coin: &Coin| {
            let row = down * (coin.index() as isize / columns);
            let column = across * (coin.index() as isize % columns);
            if by_columns { (column, row) } else { (row, column) }
        };
        let mut rest = position.clone();
        while let Some(head) = rest.heads().min_by_key(rank) {
            rest.play(head).unwrap();
        }
        rest.coin_count() == 0
    })
}

fn key(position: &Position) -> u64 {
    position.coins().map(|coin| 1 << coin.index()).sum::<u64>()
        | position.heads().map(|coin| 1 << (32 + coin.index())).sum::<u64>()
}

pub fn ease(position: &Position) -> f64 {
    fn chance(position: &Position, memo: &mut HashMap<u64, f64>) -> f64 {
        if position.coin_count() == 0 {
            return 1.0;
        }
        if let Some(&known) = memo.get(&key(position)) {
            return known;
        }
        let careful = careful_moves(position);
        let answer = careful.iter().map(|next| chance(next, memo) / careful.len() as f64).sum();
        memo.insert(key(position), answer);
        answer
    }
    chance(position, &mut HashMap::new())
}

/// The chance of a player who takes a dangling head, or else one that leaves no more parts than there
/// were, and who then prefers the move that leaves most heads.
pub fn simple_rule_chance(position: &Position) -> f64 {
    fn chance(position: &Position, memo: &mut HashMap<u64, f64>) -> f64 {
        if position.coin_count() == 0 {
            return 1.0;
        }
        if let Some(&known) = memo.get(&key(position)) {
            return known;
        }
        let rank = |head: Coin| {
            let (next, near) = (after(position, head), Vec::from_iter(position.neighbours(head)));
            let keeps_whole = reach(&next, near.first().copied()) == reach(&next, near.clone());
            (near.len() <= 1, keeps_whole, next.head_count())
        };
        let best = position.heads().map(rank).max();
        let moves = Vec::from_iter(position.heads().filter(|&head| Some(rank(head)) == best));
        let answer =
            moves.iter().map(|&head| chance(&after(position, head), memo) / moves.len() as f64).sum();
        memo.insert(key(position), answer);
        answer
    }
    chance(position, &mut HashMap::new())
}

pub fn orders(position: &Position) -> u128 {
    fn count(position: &Position, memo: &mut HashMap<u64, u128>) -> u128 {
        if position.coin_count() == 0 {
            return 1;
        }
        if let Some(&known) = memo.get(&key(position)) {
            return known;
        }
        let answer = position.heads().map(|head| count(&after(position, head), memo)).sum();
        memo.insert(key(position), answer);
        answer
    }
    count(position, &mut HashMap::new())
}

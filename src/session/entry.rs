//! Text that the user types, pastes or drops.

use super::Session;
use crate::notation::{Field, Fields, is_link};
use crate::settings::{self, Problems, Puzzle};
use crate::{Choice, Error, Game, Position, Result};

type Reading = (Position, Option<String>);

const NEW_COINS: &str = "Use these edges with new coins";

impl Session {
    pub(super) fn enter(&mut self, typed: &Fields) -> Result<()> {
        if let Some(link) = typed.get(Field::Coins).filter(|text| is_link(text)) {
            return self.enter_link(&Fields::from_link(link));
        }
        let mut fields = Fields::default();
        self.history.now.restarted().write(&mut fields);
        fields.set(Field::Layout, None);
        for (field, text) in typed.all() {
            fields.set(field, Some(text.into()));
        }
        let reading =
            self.read(&fields, typed).inspect_err(|error| self.offer_ways_out(&fields, typed, error));
        let (start, note) = reading?;
        let (old, new) = (self.history.now.game.start().board().edges(), start.board().edges());
        let related = new.iter().all(|edge| old.contains(edge)) || old.iter().all(|edge| new.contains(edge));
        let edges_changed = new != old && !old.is_empty();
        // Another graph altogether has no use for an example's coins, and may have none for the user's.
        let fresh = fields.with(Field::Coins, "");
        let has_unjoined_coins =
            || fresh.start().is_ok_and(|alone| alone.places().len() < start.places().len());
        if !related && typed.get(Field::Coins).is_none() && has_unjoined_coins() {
            if self.example().is_some() {
                return self.enter(&fresh);
            }
            self.offer(NEW_COINS, fresh);
        }
        // The picture stays while the graph only gains or loses edges.
        let layout = match related {
            true if edges_changed => self.spots(),
            true => self.history.now.layout.clone(),
            false => None,
        };
        let layout = layout.filter(|spots| spots.check(&start).is_ok());
        self.history.edit(Puzzle { game: Game::new(start), layout });
        self.report.notice = note;
        Ok(())
    }

    /// Under the present rules if the text fits them. Otherwise rows make a grid, and edges a graph.
    fn read(&self, fields: &Fields, typed: &Fields) -> Result<Reading> {
        let board = self.history.now.game.start().board();
        let alone = match typed.get(Field::Edges) {
            // Among graphs, a square of 0s and 1s is first taken for an adjacency matrix.
            None => match typed.clone().with(Field::Mode, board.mode().word()).reading() {
                Ok(graph) if !graph.0.board().edges().is_empty() => Ok(graph),
                _ => typed.reading(),
            },
            Some(_) => fields.reading(),
        };
        if typed.get(Field::Mode).is_some() {
            return alone;
        }
        let ruled =
            fields.clone().with(Field::Mode, board.mode().word()).with(Field::Gaps, board.gaps().word());
        ruled.reading().or_else(|error| match alone {
            // Too few coins for a graph's edges are a mistake, and not a line.
            Ok((start, _)) if start.board().mode().can().closes && !board.mode().can().rows => Err(error),
            alone => alone,
        })
    }

    fn offer_ways_out(&mut self, fields: &Fields, typed: &Fields, error: &Error) {
        self.offer_choices(typed, error.choices());
        let edges = typed.get(Field::Edges).map(|_| fields.clone().with(Field::Coins, ""));
        if let Some(edges) = edges.filter(|edges| error.choices().is_empty() && edges.start().is_ok()) {
            self.offer(NEW_COINS, edges);
        }
    }

    pub(super) fn offer_choices(&mut self, typed: &Fields, choices: &[Choice]) {
        for Choice { label, fields } in choices {
            self.offer(label, fields.iter().fold(typed.clone(), |all, (field, text)| all.with(*field, text)));
        }
    }

    fn offer(&mut self, label: &str, fields: Fields) {
        self.report.choices.push(label.into());
        self.report.ways.push(fields);
    }

    /// The page keeps its own look.
    fn enter_link(&mut self, fields: &Fields) -> Result<()> {
        if fields.all().next().is_none() {
            self.report.errors.push("This link holds no puzzle.".into());
            return Ok(());
        }
        let mut problems = Problems::default();
        let (puzzle, mut options) = settings::read(fields, &mut problems);
        problems.refuse()?;
        options.show = self.options.show.clone();
        options.show_all = self.options.show_all;
        options.theme = self.options.theme;
        self.history.edit(puzzle);
        self.present(options, fields, Problems::default())
    }
}

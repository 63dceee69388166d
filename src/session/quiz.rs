//! One student's way through a set of exercises, and its marking.

use crate::exercises::Stream;
use crate::notation::{Field, Fields};
use crate::settings::{self, Activity, Answer, Options, Problems, Puzzle};
use crate::words::{joined, keywords};
use crate::{Board, Error, Result, is_removable};

keywords! {
    /// Where a student is in a quiz.
    #[non_exhaustive]
    Stage as "stage" {
        /// The board awaits its answer. Moves may be tried.
        Asking = "asking",
        /// The student has rightly said yes, and has yet to clear the board.
        Proving = "proving",
        /// The board is marked.
        Settled = "settled",
        /// The score is on display.
        Finished = "finished",
        /// After the score, an earlier board is on display.
        Reviewing = "reviewing",
    }
}

keywords! {
    /// The mark for one answer.
    #[non_exhaustive]
    Outcome as "outcome" {
        /// A true no, or a yes with an order that clears the board.
        Right = "right",
        /// The other verdict holds.
        Wrong = "wrong",
        /// A true yes, with no order that clears the board.
        Unproved = "unproved",
    }
}

enum Source {
    Seeded(Stream),
    Listed(Vec<Puzzle>),
}

/// A set of exercises, and the answers given so far.
pub struct Quiz {
    set: String,
    source: Source,
    count: usize,
    answers: Vec<Answer>,
    outcomes: Vec<Outcome>,
    /// The score and answers of the best finished attempt that others have since replaced.
    best: Option<(usize, Vec<Answer>)>,
    index: usize,
    stage: Stage,
    /// The exercise on display, with the moves tried on it.
    pub(super) puzzle: Puzzle,
}

impl Quiz {
    /// The quiz of a link, with its answers marked by replay. Any fault in the link refuses it.
    ///
    /// ```
    /// use coin_removal::{notation::Fields, session::Quiz};
    ///
    /// let quiz = Quiz::read(&Fields::from_link("?boards=010~11~10&answers=y2,1,3~n~y"))?;
    /// assert_eq!((quiz.score(), quiz.count()), (2, 3));
    /// # Ok::<(), coin_removal::Error>(())
    /// ```
    pub fn read(fields: &Fields) -> Result<Self> {
        let mut problems = Problems::default();
        let fields = fields.clone().with(Field::Activity, Activity::Quiz.word());
        let (puzzle, options) = settings::read(&fields, &mut problems);
        problems.refuse()?;
        let mut quiz = Self::new(puzzle.game.start().board(), &options)?;
        quiz.resume(fields.answers()?).map(|()| quiz)
    }

    pub(super) fn new(board: &Board, options: &Options) -> Result<Self> {
        let seeded = options.exercise_set(board);
        let (mut source, count) = match options.boards.len() {
            0 => (Source::Seeded(seeded.stream()?), seeded.count),
            count => (Source::Listed(options.boards.clone()), count),
        };
        let (set, puzzle) = (Self::set_of(board, options), source.board(0)?);
        let (answers, outcomes) = (Vec::new(), Vec::new());
        Ok(Self { set, source, count, answers, outcomes, best: None, index: 0, stage: Stage::Asking, puzzle })
    }

    /// The link that names the set alone, whatever is shown with it.
    pub(super) fn set_of(board: &Board, options: &Options) -> String {
        let mut fields = options.in_use(board);
        for field in [Field::Show, Field::Panel, Field::Theme] {
            fields.set(field, None);
        }
        let usual = Options { count: None, ..options.clone() }.exercise_set(board).count;
        if options.count == Some(usual) {
            fields.set(Field::Count, None);
        }
        fields.to_key()
    }

    /// A link that is equal for equal sets, in every release.
    pub fn set(&self) -> &str {
        &self.set
    }

    /// The link of the set with the answers so far, which is likewise equal for equal answers.
    pub fn link(&self) -> String {
        let mut fields = Fields::from_link(&self.set);
        fields.set(Field::Answers, self.written_answers());
        fields.to_key()
    }

    /// How many exercises there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// How many answers are right.
    pub fn score(&self) -> usize {
        self.outcomes.iter().filter(|&&outcome| outcome == Outcome::Right).count()
    }

    /// The answers so far.
    pub fn answers(&self) -> &[Answer] {
        &self.answers
    }

    /// The mark for each answer so far.
    pub fn outcomes(&self) -> &[Outcome] {
        &self.outcomes
    }

    /// The exercise on display, counted from 0.
    pub fn index(&self) -> usize {
        self.index
    }

    /// Where the student is.
    pub fn stage(&self) -> Stage {
        self.stage
    }

    /// Whether the exercise on display has yet to be settled, so that nothing may tell its verdict.
    pub fn is_open(&self) -> bool {
        matches!(self.stage, Stage::Asking | Stage::Proving)
    }

    /// The board of an exercise, counted from 0.
    pub fn board(&mut self, index: usize) -> Result<Puzzle> {
        self.source.board(index.min(self.count - 1))
    }

    pub(super) fn written_answers(&self) -> Option<String> {
        (!self.answers.is_empty()).then(|| joined(&self.answers, "~"))
    }

    /// Takes these answers in place of those given, and goes to the first board without one.
    pub(super) fn resume(&mut self, answers: Vec<Answer>) -> Result<()> {
        if answers.len() > self.count {
            return Err(Error::TooManyAnswers { answers: answers.len(), boards: self.count });
        }
        if self.answers.len() == self.count && self.best.as_ref().is_none_or(|best| best.0 < self.score()) {
            self.best = Some((self.score(), self.answers.clone()));
        }
        self.outcomes.clear();
        for (index, answer) in answers.iter().enumerate() {
            self.outcomes.push(mark(&self.source.board(index)?, self.source.is_removable(index)?, answer));
        }
        self.answers = answers;
        self.go_on()
    }

    /// The best score of an earlier attempt, unless that attempt is the one on display or has been beaten.
    pub fn earlier_score(&self) -> Option<usize> {
        let (score, answers) = self.best.as_ref()?;
        let beaten = self.answers.len() == self.count && self.score() > *score;
        (*answers != self.answers && !beaten).then_some(*score)
    }

    /// Goes back to that attempt.
    pub(super) fn recall(&mut self) -> Result<()> {
        self.best.clone().map_or(Ok(()), |(_, answers)| self.resume(answers))
    }

    /// A yes on a removable board is settled by clearing it, or by giving up.
    pub(super) fn answer(&mut self, yes: bool) {
        match (self.stage, yes) {
            (Stage::Asking, true) if is_removable(self.puzzle.game.start()) => self.stage = Stage::Proving,
            (Stage::Asking, false) => self.settle(Answer::No),
            (Stage::Asking, true) => self.settle(Answer::Yes(Vec::new())),
            _ => {}
        }
    }

    pub(super) fn give_up(&mut self) {
        if self.stage == Stage::Proving {
            self.settle(Answer::Yes(Vec::new()));
        }
    }

    /// Clearing the board is a yes, whether or not the student has said so.
    pub(super) fn settle_if_cleared(&mut self) {
        if self.is_open() && self.puzzle.game.position().coin_count() == 0 {
            self.settle(Answer::Yes(self.puzzle.game.played().to_vec()));
        }
    }

    fn settle(&mut self, answer: Answer) {
        self.outcomes.push(mark(&self.puzzle, is_removable(self.puzzle.game.start()), &answer));
        // The reason speaks of the start, so tried moves make way for it.
        if !matches!(&answer, Answer::Yes(order) if !order.is_empty()) {
            self.puzzle = self.puzzle.restarted();
        }
        self.answers.push(answer);
        self.stage = Stage::Settled;
    }

    /// Goes to the first board without an answer, or else to the score.
    pub(super) fn go_on(&mut self) -> Result<()> {
        let next = self.answers.len();
        self.show(next.min(self.count - 1), if next < self.count { Stage::Asking } else { Stage::Finished })
    }

    pub(super) fn review(&mut self, index: usize) -> Result<()> {
        let finished = matches!(self.stage, Stage::Finished | Stage::Reviewing);
        if finished && index < self.count { self.show(index, Stage::Reviewing) } else { Ok(()) }
    }

    fn show(&mut self, index: usize, stage: Stage) -> Result<()> {
        (self.puzzle, self.index, self.stage) = (self.source.board(index)?, index, stage);
        Ok(())
    }
}

impl Source {
    fn board(&mut self, index: usize) -> Result<Puzzle> {
        match self {
            Self::Seeded(stream) => Ok(stream.board(index)?.clone().into()),
            Self::Listed(boards) => Ok(boards[index].clone()),
        }
    }

    fn is_removable(&mut self, index: usize) -> Result<bool> {
        match self {
            Self::Seeded(stream) => stream.is_removable(index),
            Self::Listed(boards) => Ok(is_removable(boards[index].game.start())),
        }
    }
}

fn mark(puzzle: &Puzzle, removable: bool, answer: &Answer) -> Outcome {
    let mut game = puzzle.restarted().game;
    match answer {
        Answer::Yes(order) if game.play_all(order).is_ok() && game.position().coin_count() == 0 => {
            Outcome::Right
        }
        _ => match (answer, removable) {
            (Answer::No, false) => Outcome::Right,
            (Answer::Yes(_), true) => Outcome::Unproved,
            _ => Outcome::Wrong,
        },
    }
}

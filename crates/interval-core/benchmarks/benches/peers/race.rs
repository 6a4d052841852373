//! Timing contestants against each other, and reporting the ratios.

use std::{fmt, hint::black_box, time::Instant};

const ROUNDS: usize = 9;

/// What a row must show.
#[derive(Clone, Copy)]
pub enum Target {
    /// The peer takes at least this many times as long as we do.
    Faster(f64),
    /// Reported, with no promise.
    None,
}

struct Contestant<'a> {
    name: &'static str,
    target: Target,
    run: Box<dyn Fn() -> f64 + 'a>,
}

/// One piece of work, done by this library first and then by its peers.
pub struct Race<'a, Answer> {
    work: String,
    answer: Option<Answer>,
    prepare: Box<dyn Fn() + 'a>,
    contestants: Vec<Contestant<'a>>,
}

impl<'a, Answer: PartialEq> Race<'a, Answer> {
    /// Starts with our entry. `answer` puts a result in the form that all entries are compared in.
    pub fn new<R>(work: &str, run: impl Fn() -> R + 'a, answer: impl Fn(R) -> Answer) -> Self {
        Self::prepared(work, || {}).against("ours", Target::None, run, answer)
    }

    /// Starts with no entry, for work that uses something up. `prepare` runs untimed before each.
    pub fn prepared(work: &str, prepare: impl Fn() + 'a) -> Self {
        Self {
            work: work.into(),
            answer: None,
            prepare: Box::new(prepare),
            contestants: Vec::new(),
        }
    }

    pub fn against<R>(
        mut self,
        name: &'static str,
        target: Target,
        run: impl Fn() -> R + 'a,
        answer: impl Fn(R) -> Answer,
    ) -> Self {
        if is_selected(&self.work) {
            (self.prepare)();
            let theirs = answer(run());
            match &self.answer {
                Some(ours) => assert!(*ours == theirs, "{name} disagrees on {}", self.work),
                None => self.answer = Some(theirs),
            }
            self.contestants.push(Contestant { name, target, run: Box::new(move || time(&run)) });
        }
        self
    }

    pub fn run(self, report: &mut Report) {
        self.finish(report, false);
    }

    /// Reports only the peer that does best.
    pub fn run_against_fastest(self, report: &mut Report) {
        self.finish(report, true);
    }

    fn finish(self, report: &mut Report, only_fastest: bool) {
        let Self { work, answer, prepare, contestants } = self;
        drop(answer);
        let runs = Vec::from_iter(contestants.iter().map(|it| {
            || {
                prepare();
                (it.run)()
            }
        }));
        let times = medians(&work, &Vec::from_iter(runs.iter().map(|run| run as &dyn Fn() -> f64)));
        let mut peers = Vec::from_iter(contestants.iter().zip(&times).skip(1));
        if only_fastest {
            peers.sort_by(|a, b| a.1.total_cmp(b.1));
            peers.truncate(1);
        }
        for (peer, theirs) in peers {
            let (ours, ratio) = (times[0], theirs / times[0]);
            let target = match peer.target {
                Target::Faster(least) => verdict(&format!("≥ {least:.2}×"), ratio >= least),
                Target::None => String::new(),
            };
            let name = peer.name;
            report.peers.push(format!(
                "| {work} | {ours:.1} | {name} | {theirs:.1} | {ratio:.2}× | {target} |"
            ));
        }
    }
}

/// Milliseconds for one run. Dropping the result is not timed.
pub fn time<R>(run: impl Fn() -> R) -> f64 {
    let start = Instant::now();
    let _result = black_box(run());
    start.elapsed().as_secs_f64() * 1e3
}

/// The median time of each run, over rounds in which they take turns.
fn medians(work: &str, runs: &[&dyn Fn() -> f64]) -> Vec<f64> {
    if runs.is_empty() {
        return Vec::new();
    }
    eprint!("{work} ");
    let mut times = vec![Vec::new(); runs.len()];
    for round in 0..ROUNDS {
        // Each inherits the cache and the heap of the one before, so the order rotates.
        for turn in 0..runs.len() {
            let index = (round + turn) % runs.len();
            times[index].push(runs[index]());
        }
        eprint!(".");
    }
    eprintln!();
    times.iter_mut().map(|it| *it.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1).collect()
}

/// Whether the command line asks for this work: it names no filter, or a part of the name.
pub fn is_selected(work: &str) -> bool {
    let mut filters = std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).peekable();
    filters.peek().is_none() || filters.any(|filter| work.contains(&filter))
}

fn verdict(target: &str, met: bool) -> String {
    if met { target.into() } else { format!("{target}, **missed**") }
}

/// The tables, in Markdown.
#[derive(Default)]
pub struct Report {
    peers: Vec<String>,
    growth: Vec<String>,
}

impl Report {
    /// Times two runs of our own. The second should take at most `most` times as long.
    pub fn growth(&mut self, work: &str, most: Option<f64>, runs: [&dyn Fn() -> f64; 2]) {
        if is_selected(work) {
            let times = medians(work, &runs);
            let (from, to, ratio) = (times[0], times[1], times[1] / times[0]);
            let target = most.map(|most| verdict(&format!("≤ {most}×"), ratio <= most));
            let target = target.unwrap_or_default();
            self.growth.push(format!("| {work} | {from:.1} | {to:.1} | {ratio:.2}× | {target} |"));
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "| Work | Ours, ms | Peer | Peer, ms | Peer ÷ ours | Target |")?;
        writeln!(f, "|---|--:|---|--:|--:|---|\n{}\n", self.peers.join("\n"))?;
        writeln!(f, "| Growth | From, ms | To, ms | Ratio | Target |")?;
        writeln!(f, "|---|--:|--:|--:|---|\n{}", self.growth.join("\n"))
    }
}

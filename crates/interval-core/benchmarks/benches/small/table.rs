//! Timing contestants in turns, and printing the best peer's time over ours.

use std::{hint::black_box, time::Instant};

/// One way to do some work. It returns a number that sums up its answer.
pub struct Contestant<'a> {
    name: &'static str,
    run: Box<dyn Fn() -> u64 + 'a>,
}

pub fn contestant<'a>(name: &'static str, run: impl Fn() -> u64 + 'a) -> Contestant<'a> {
    Contestant { name, run: Box::new(run) }
}

/// Adds up an answer for each input, which the compiler cannot see through.
pub fn sum_over<I>(inputs: impl IntoIterator<Item = I>, answer: impl Fn(I) -> u64) -> u64 {
    inputs.into_iter().fold(0, |sum, input| sum.wrapping_add(answer(black_box(input))))
}

/// Keeps a result from being optimized away, and then drops it.
pub fn kept<R>(result: R) -> u64 {
    black_box(&result);
    0
}

#[derive(Default)]
pub struct Table {
    ratios: Vec<f64>,
}

impl Table {
    /// Whether the command line asks for this work: it names no filter, or a part of the name.
    pub fn wants(&self, work: &str) -> bool {
        let mut filters = std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).peekable();
        filters.peek().is_none() || filters.any(|filter| work.contains(&filter))
    }

    /// The first contestant is ours. It should reach the `target` against each of the others. The
    /// times are printed for one of the `turns` that make up a run.
    pub fn race(
        &mut self,
        work: &str,
        turns: usize,
        target: Option<f64>,
        contestants: &[Contestant<'_>],
    ) {
        if !self.wants(work) {
            return;
        }
        let ours = (contestants[0].run)();
        for Contestant { name, run } in contestants {
            assert_eq!(run(), ours, "{name} disagrees on {work}");
        }
        let times = median_times(contestants);
        let peers = contestants.iter().zip(&times).skip(1);
        let (peer, theirs) =
            peers.min_by(|(_, a), (_, b)| a.total_cmp(b)).expect("there is a peer");
        let ratio = theirs / times[0];
        let [ours, theirs] = [times[0], *theirs].map(|micros| micros * 1e3 / turns as f64);
        let target = target.map(|target| verdict(ratio, target)).unwrap_or_default();
        if self.ratios.is_empty() {
            println!("| Work | Ours, ns | Peer | Peer, ns | Peer ÷ ours | Target |");
            println!("|---|--:|---|--:|--:|---|");
        }
        println!("| {work} | {ours:.1} | {} | {theirs:.1} | {ratio:.2}× | {target} |", peer.name);
        self.ratios.push(ratio);
    }

    pub fn print_mean(&self) {
        if !self.ratios.is_empty() {
            let logs: f64 = self.ratios.iter().map(|ratio| ratio.ln()).sum();
            let mean = (logs / self.ratios.len() as f64).exp();
            println!("| the geometric mean of those | | | | {mean:.2}× | {} |", verdict(mean, 1.3));
        }
    }
}

fn verdict(ratio: f64, target: f64) -> String {
    format!("≥ {target}×{}", if ratio >= target { "" } else { ", **missed**" })
}

/// In microseconds. The rounds are short and many, so that most of them are not interrupted.
fn median_times(contestants: &[Contestant<'_>]) -> Vec<f64> {
    const ROUNDS: usize = 21;
    const MICROSECONDS_A_TURN: f64 = 200.0;

    let time = |contestant: &Contestant<'_>, repeats: u32| {
        let start = Instant::now();
        (0..repeats).for_each(|_| _ = black_box((contestant.run)()));
        start.elapsed().as_secs_f64() * 1e6 / f64::from(repeats)
    };
    let repeats = |contestant| (MICROSECONDS_A_TURN / time(contestant, 1)).ceil() as u32;
    let repeats = Vec::from_iter(contestants.iter().map(repeats));
    let mut times = vec![Vec::new(); contestants.len()];
    for round in 0..ROUNDS {
        // Each inherits the cache and the heap of the one before, so the order rotates.
        for index in (0..contestants.len()).map(|turn| (round + turn) % contestants.len()) {
            times[index].push(time(&contestants[index], repeats[index]));
        }
    }
    times.iter_mut().map(|own| *own.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1).collect()
}

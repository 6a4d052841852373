//! The whole command against `bedtools merge`, which must be installed.

use std::{
    fs::{self, File},
    io::{BufWriter, Write},
    path::Path,
    process::{Command, Stdio},
    thread,
    time::{Duration, Instant},
};

const PROGRAM: &str = env!("CARGO_BIN_EXE_interval-viz");
const OURS: &str = r#"exec "$0" group --input "$1" --format bed"#;
const MILLION: usize = 1_000_000;
const RUNS: usize = 7;

/// Features of up to 1,000 bases with a name and a strand, of which about a third touch another.
fn write_track(path: &Path, rows: usize, names: usize, is_sorted: bool) {
    let mut random = fastrand::Rng::with_seed(1);
    let length = 2500 * rows / names;
    let mut features = Vec::from_iter(
        (0..rows).map(|_| (format!("chr{}", random.usize(..names)), random.usize(..length))),
    );
    if is_sorted {
        features.sort_unstable();
    }
    let mut file = BufWriter::new(File::create(path).unwrap());
    for (index, (name, start)) in features.into_iter().enumerate() {
        writeln!(file, "{name}\t{start}\t{}\tfeature{index}\t0\t+", start + random.usize(1..=1000))
            .unwrap();
    }
    file.flush().unwrap();
}

fn shell(script: &str, input: &Path) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script, PROGRAM]).arg(input).env("LC_ALL", "C");
    command
}

/// The median seconds of each of two commands, which take turns.
fn race(commands: [(&str, &Path); 2]) -> [f64; 2] {
    let seconds = |(script, input)| {
        let start = Instant::now();
        assert!(shell(script, input).stdout(Stdio::null()).status().unwrap().success(), "{script}");
        start.elapsed().as_secs_f64()
    };
    let runs = Vec::from_iter((0..RUNS).map(|_| commands.map(seconds)));
    [0, 1].map(|side| {
        let mut times = Vec::from_iter(runs.iter().map(|it| it[side]));
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    })
}

fn sorted_lines(script: &str, input: &Path) -> Vec<String> {
    let output = String::from_utf8(shell(script, input).output().unwrap().stdout).unwrap();
    let mut lines = Vec::from_iter(output.lines().map(str::to_owned));
    lines.sort_unstable();
    lines
}

/// The most megabytes that a command has in memory, as Linux reports it.
fn peak_memory(script: &str, input: &Path) -> u64 {
    let (mut child, mut peak) = (shell(script, input).stdout(Stdio::null()).spawn().unwrap(), 0);
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let line = status.lines().find_map(|it| it.strip_prefix("VmHWM:"));
        peak = line.and_then(|it| it.split_whitespace().next()?.parse().ok()).unwrap_or(peak);
        thread::sleep(Duration::from_millis(10));
    }
    assert!(child.wait().unwrap().success());
    peak / 1000
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let track = |name: &str, rows, names, is_sorted| {
        let path = folder.path().join(name).with_extension("bed");
        write_track(&path, rows, names, is_sorted);
        path
    };
    let (sorted, shuffled) =
        (track("sorted", MILLION, 24, true), track("shuffled", MILLION, 24, false));
    for (case, peer, input, target) in [
        ("sorted", r#"bedtools merge -i "$1""#, &sorted, 1.2),
        ("shuffled", r#"sort -k1,1 -k2,2n "$1" | bedtools merge"#, &shuffled, 4.0),
    ] {
        assert!(sorted_lines(OURS, input) == sorted_lines(peer, input), "the results differ");
        let [ours, theirs] = race([(OURS, input), (peer, input)]);
        println!(
            "a million rows, {case}: {ours:.2} s against {theirs:.2} s, {:.2}× (at least {target})",
            theirs / ours
        );
    }

    let (one, many) = (track("one", MILLION, 1, false), track("many", MILLION, 100_000, false));
    let large = track("large", 10 * MILLION, 24, false);
    for (case, small, large, target) in [
        ("100,000 names against one", &one, &many, 2),
        ("ten times the rows", &shuffled, &large, 12),
    ] {
        let [small, large] = race([(OURS, small), (OURS, large)]);
        println!(
            "{case}: {large:.2} s against {small:.2} s, {:.1} times as long (at most {target})",
            large / small
        );
    }
    let with_labels = r#"exec "$0" group --input "$1" --label 4 --format csv"#;
    println!("ten million rows: {} MB", peak_memory(OURS, &large));
    println!(
        "ten million rows with their labels: {} MB (at most 1500)",
        peak_memory(with_labels, &large)
    );
}

//! The time and the memory of the whole command, on Linux. `bedtools` must be installed.
//!
//! If `RELEASED` is the path of the last release's command, that is measured too. A word after `--`
//! picks one part: `bedtools`, `growth`, `periods`, `figures`, `memory` or `refresh`.

use std::{
    env,
    fs::{self, File},
    io::{BufWriter, Write},
    path::Path,
    process::{Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use fastrand::Rng;
use jiff::{SignedDuration, civil::date};

const PROGRAM: &str = env!("CARGO_BIN_EXE_interval-viz");
const MILLION: usize = 1_000_000;
const TOTAL: &str = "--ends half-open --total --format csv";

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let released = env::var_os("RELEASED").map(|path| fs::canonicalize(path).unwrap());
    let released = released.as_deref();
    env::set_current_dir(&folder).unwrap();
    let word = env::args().skip(1).find(|word| !word.starts_with('-'));
    let is_picked = |part| word.as_ref().is_none_or(|word| word == part);
    if is_picked("bedtools") {
        against_bedtools(released);
    }
    if is_picked("growth") {
        growth();
    }
    if is_picked("periods") {
        periods(released);
    }
    if is_picked("figures") {
        figures(released);
    }
    if is_picked("memory") {
        memory();
    }
    if is_picked("refresh") {
        refresh();
    }
}

fn against_bedtools(released: Option<&Path>) {
    for (order, peer, target) in [
        (Order::Sorted, "bedtools merge -i FILE", 1.2),
        (Order::Shuffled, "sort -k1,1 -k2,2n FILE | bedtools merge", 4.0),
    ] {
        let file = track(MILLION, 24, order);
        let line = format!("group --input {file} --format bed");
        let (ours, peer) = (Job::ours(&line), Job(peer.replace("FILE", &file)));
        assert!(ours.sorted_lines() == peer.sorted_lines(), "the results differ");
        let earlier = released.map(|program| Job::of(program, &line));
        let times = race(&Vec::from_iter([&ours, &peer].into_iter().chain(&earlier)), 7);
        let (ours, peer) = (times[0], times[1]);
        println!(
            "a million rows, {order:?}: {ours:.2} s against {peer:.2} s, {:.2}× (at least {target})",
            peer / ours
        );
        if let Some(earlier) = times.get(2) {
            println!("  the last release: {earlier:.2} s, {:.2}×", peer / earlier);
        }
    }
}

fn growth() {
    let group = |rows, names, options| {
        Job::ours(&format!("group --input {} {options}", track(rows, names, Order::Shuffled)))
    };
    let to_bed = |rows, names| group(rows, names, "--format bed");
    compare("100,000 names against one", &to_bed(MILLION, 100_000), &to_bed(MILLION, 1), 2.0);
    let large = to_bed(10 * MILLION, 24);
    compare("ten times the rows", &large, &to_bed(MILLION, 24), 12.0);
    println!("ten million rows: {} MB", large.megabytes());
    let with_labels = group(10 * MILLION, 24, "--label 4 --format csv");
    println!("ten million rows with their labels: {} MB (at most 1500)", with_labels.megabytes());
}

fn periods(released: Option<&Path>) {
    let mut random = Rng::with_seed(1);
    let shift = |_| {
        let start =
            date(2027, 1, 1).at(0, 0, 0, 0) + SignedDuration::from_mins(random.i64(0..525_600));
        let end = start + SignedDuration::from_mins(random.i64(1..600));
        format!("person{},{start},{end}", random.usize(..1000))
    };
    write("sheet.csv", "who,start,end\n", (0..MILLION).map(shift));
    let line = format!("rows --input sheet.csv --row who {TOTAL}");
    let (by_week, whole) = (Job::ours(&format!("{line} --per week")), Job::ours(&line));
    match released {
        Some(program) => compare(
            "weeks against the last release's totals",
            &by_week,
            &Job::of(program, &line),
            2.0,
        ),
        None => compare("weeks against totals", &by_week, &whole, 2.0),
    }
    println!("weeks: {} MB (at most 300)", by_week.megabytes());
    // A few rows lie in the hour that the clocks skip, and get a warning.
    let in_zone = Job::ours(&format!("{line} --per week --zone Europe/Berlin 2>/dev/null"));
    println!("weeks in a zone: {:.2} s, {} MB", race(&[&in_zone], 3)[0], in_zone.megabytes());
}

fn figures(released: Option<&Path>) {
    let file = track(10 * MILLION, 24, Order::Shuffled);
    let one_name = track(10 * MILLION, 1, Order::Shuffled);
    for (case, operation, file) in
        [("`rows`", "rows", &file), ("`group` of one name", "group", &one_name)]
    {
        let line = format!("{operation} --input {file} --format svg");
        let (ours, earlier) = (Job::ours(&line), released.map(|program| Job::of(program, &line)));
        let times = race(&Vec::from_iter([&ours].into_iter().chain(&earlier)), 3);
        println!(
            "a figure of ten million rows, {case}: {:.1} s, {} MB",
            times[0],
            ours.megabytes()
        );
        if let Some(earlier) = earlier {
            let (megabytes, ratio) = (earlier.megabytes(), times[0] / times[1]);
            println!(
                "  the last release: {:.1} s, {megabytes} MB; {ratio:.2} times as long (at most 1.5)",
                times[1]
            );
        }
    }
}

fn memory() {
    write(
        "nested.csv",
        "n,l,start,end\n",
        (0..10_000).map(|n| format!("{},label{n},{n},{}", n % 2, 20_000 - n)),
    );
    let split =
        Job::ours("split --input nested.csv --row n --label l --ends half-open --format svg");
    println!("a figure of 10,000 nested rows with labels: {} MB (at most 100)", split.megabytes());

    write("unnamed.csv", "start,end\n", (0..40_000).map(|n| format!("{},{}", 3 * n, 3 * n + 2)));
    write("named.csv", "n,start,end\n", (0..4000).map(|n| format!("name{n},{n},{}", n + 1)));
    let difference =
        Job::ours(&format!("difference --input unnamed.csv --input named.csv --row n {TOTAL}"));
    println!("40,000 rows minus each of 4,000 names: {} MB (at most 100)", difference.megabytes());
}

fn refresh() {
    // An image has five lines of the page. The other lines are prose, code and comments of other programs.
    let page = |lines: usize, images: usize| {
        let name = format!("{lines}-{images}");
        let image = |n| {
            format!("<!-- interval-viz gap 0..1 {}.. -->\n![]({name}/{n}.svg)\n\nWords.\n", n + 2)
        };
        let filler = ["Some `code` in a sentence.", "", "<!-- a note -->", ""].into_iter().cycle();
        let text = (0..images).map(image).chain(filler.take(lines - 5 * images).map(String::from));
        write(&format!("{name}.md"), "", text);
        Job::ours(&format!("refresh {name}.md"))
    };
    compare("a page of 100,000 lines against 10,000", &page(100_000, 10), &page(10_000, 1), 12.0);
    compare("a page of 5,000 images against 500", &page(25_000, 5000), &page(2500, 500), 12.0);
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Order {
    Sorted,
    Shuffled,
}

/// Writes a BED file, unless it is there, and gives its name. Its features have up to 1,000 bases, a
/// name and a strand, and about a third of them touch another.
fn track(rows: usize, names: usize, order: Order) -> String {
    let file = format!("{rows}-{names}-{order:?}.bed");
    if Path::new(&file).exists() {
        return file;
    }
    let (mut random, length) = (Rng::with_seed(1), 2500 * rows / names);
    let mut features = Vec::from_iter(
        (0..rows).map(|_| (format!("chr{}", random.usize(..names)), random.usize(..length))),
    );
    if order == Order::Sorted {
        features.sort_unstable();
    }
    let line = |(index, (name, start)): (usize, (String, usize))| {
        format!("{name}\t{start}\t{}\tfeature{index}\t0\t+", random.usize(1..=1000) + start)
    };
    write(&file, "", features.into_iter().enumerate().map(line));
    file
}

fn write(name: &str, header: &str, mut lines: impl Iterator<Item = String>) {
    let mut file = BufWriter::new(File::create(name).unwrap());
    file.write_all(header.as_bytes()).unwrap();
    lines.try_for_each(|line| writeln!(file, "{line}")).unwrap();
    file.flush().unwrap();
}

/// A script for `sh`.
struct Job(String);

impl Job {
    fn of(program: &Path, line: &str) -> Self {
        Self(format!("exec {} {line}", shlex::try_quote(program.to_str().unwrap()).unwrap()))
    }

    fn ours(line: &str) -> Self {
        Self::of(Path::new(PROGRAM), line)
    }

    fn command(&self) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", &self.0]).env("LC_ALL", "C").stdout(Stdio::null());
        command
    }

    fn seconds(&self) -> f64 {
        let start = Instant::now();
        assert!(self.command().status().unwrap().success(), "{}", self.0);
        start.elapsed().as_secs_f64()
    }

    fn sorted_lines(&self) -> Vec<String> {
        let output = self.command().stdout(Stdio::piped()).output().unwrap().stdout;
        let mut lines = Vec::from_iter(str::from_utf8(&output).unwrap().lines().map(String::from));
        lines.sort_unstable();
        lines
    }

    /// The most that it has in memory, as Linux reports it.
    fn megabytes(&self) -> u64 {
        let (mut child, mut kilobytes) = (self.command().spawn().unwrap(), 0);
        while child.try_wait().unwrap().is_none() {
            let status =
                fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
            let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
            kilobytes = peak
                .and_then(|peak| peak.split_whitespace().next()?.parse().ok())
                .unwrap_or(kilobytes);
            thread::sleep(Duration::from_millis(1));
        }
        assert!(child.wait().unwrap().success(), "{}", self.0);
        kilobytes / 1000
    }
}

/// The median seconds of each of some jobs, which take turns.
fn race(jobs: &[&Job], turns: usize) -> Vec<f64> {
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..turns {
        jobs.iter().zip(&mut times).for_each(|(job, times)| times.push(job.seconds()));
    }
    times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    times.iter().map(|times| times[turns / 2]).collect()
}

fn compare(case: &str, job: &Job, other: &Job, most: f64) {
    let times = race(&[job, other], 5);
    let (seconds, ratio) = (times[0], times[0] / times[1]);
    println!(
        "{case}: {seconds:.3} s against {:.3} s, {ratio:.1} times as long (at most {most})",
        times[1]
    );
}

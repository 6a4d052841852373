//! Generated tables and options, and their results as plain loops over a few cells work them out.
//!
//! The ends are among the values number 0 to [`LAST`] of a domain. A discrete value is one cell. A
//! continuous value `n` is the cell `2n`, and what lies between it and the next is the cell `2n + 1`.
//! No row ends at the first or the last value, so their cells stand for all that is beyond.

use std::collections::BTreeSet;

use fastrand::Rng;

pub const LAST: i32 = 10;

/// Evenly spaced values of one kind.
pub struct Scale {
    pub options: &'static str,
    pub is_discrete: bool,
    /// A value as the command writes it.
    pub value: fn(i32) -> String,
    /// The distance between two neighbours as a `length`, and some of them as a `--gap`.
    pub step: f64,
    gap: fn(i32) -> String,
}

const fn discrete(options: &'static str, value: fn(i32) -> String) -> Scale {
    Scale { options, is_discrete: true, value, step: 1.0, gap: |steps| steps.to_string() }
}

const fn hourly(options: &'static str, value: fn(i32) -> String) -> Scale {
    Scale { options, is_discrete: false, value, step: 3600.0, gap: |steps| format!("{steps}h") }
}

fn tenths(count: i32) -> String {
    format!("{}.{}", count / 10, count % 10)
}

/// The clocks go forward at the fourth of these.
fn in_berlin(hour: i32) -> String {
    match hour {
        0 => "2027-03-27T23:00:00+01:00[Europe/Berlin]".to_owned(),
        1..=2 => format!("2027-03-28T{:02}:00:00+01:00[Europe/Berlin]", hour - 1),
        _ => format!("2027-03-28T{hour:02}:00:00+02:00[Europe/Berlin]"),
    }
}

pub const SCALES: [Scale; 10] = [
    discrete("", |n| (n + 95).to_string()),
    discrete("", |n| format!("2027-03-{:02}", n + 1)),
    discrete("", |n| format!("10.0.0.{n}")),
    discrete("", |n| format!("fe80::1:{:x}", n + 8)),
    Scale { step: 0.1, gap: tenths, ..hourly("", |n| tenths(n + 3)) },
    hourly("", |n| format!("{:02}:00:00", n + 8)),
    hourly("--domain elapsed", |n| format!("{}:00:00", n + 20)),
    hourly("", |n| format!("2027-03-01T{n:02}:00:00")),
    hourly("", |n| format!("2027-03-01T{n:02}:00:00Z")),
    hourly("--zone Europe/Berlin", in_berlin),
];

/// The cells from `first` to `last`. A milestone has none, and its `last` is before its `first`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cells {
    pub first: i32,
    pub last: i32,
}

impl Cells {
    pub fn is_empty(self) -> bool {
        self.last < self.first
    }

    fn has(self, cell: i32) -> bool {
        (self.first..=self.last).contains(&cell)
    }

    fn and(self, other: Self) -> Self {
        Self { first: self.first.max(other.first), last: self.last.min(other.last) }
    }
}

impl Scale {
    /// The cells between two values, which are `None` where there is no end.
    pub fn cells(&self, start: Option<i32>, end: Option<i32>, bounds: &str) -> Cells {
        let width = if self.is_discrete { 1 } else { 2 };
        Cells {
            first: start.map_or(0, |start| width * start + i32::from(bounds.starts_with('('))),
            last: end.map_or(width * LAST, |end| width * end - i32::from(bounds.ends_with(')'))),
        }
    }

    pub fn everything(&self) -> Cells {
        self.cells(None, None, "()")
    }

    /// How many steps long some cells are.
    pub fn steps(&self, Cells { first, last }: Cells) -> i32 {
        if self.is_discrete { last - first + 1 } else { (last + 1) / 2 - first / 2 }
    }
}

#[derive(Clone)]
pub struct InputRow {
    names: [&'static str; 2],
    label: String,
    start: Option<i32>,
    end: Option<i32>,
}

/// One line of a result.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ResultLine {
    pub name: Vec<String>,
    pub cells: Cells,
    pub count: Option<usize>,
    pub labels: Vec<String>,
}

#[derive(Clone, Copy)]
enum Bridging {
    Overlapping,
    Touching,
    UpTo(i32),
}

/// A command line and its input.
#[derive(Clone)]
pub struct Case {
    pub scale: &'static Scale,
    pub operation: &'static str,
    /// One or two.
    pub tables: Vec<Vec<InputRow>>,
    pub name_columns: usize,
    pub has_labels: bool,
    bounds: &'static str,
    window: Option<[i32; 2]>,
    bridging: Bridging,
}

const OF_LISTS: [&str; 4] = ["rows", "group", "split", "complement"];
const OF_FILES: [&str; 3] = ["intersection", "difference", "symmetric-difference"];
const OF_PAIRS: [&str; 6] =
    ["intersection", "difference", "symmetric-difference", "span", "union", "gap"];

impl Case {
    pub fn generate(seed: u64) -> Self {
        let random = &mut Rng::with_seed(seed);
        let (operations, files): (&[&str], _) = match seed % 7 {
            0 => (&OF_PAIRS, 0),
            1 => (&OF_FILES, 2),
            _ => (&OF_LISTS, 1),
        };
        let operation = *random.choice(operations).unwrap();
        let mut table = |is_pair: bool| {
            let len = if is_pair { 2 } else { random.choice([0, 1, 3, 5, 7, 7]).unwrap() };
            Vec::from_iter((0..len).map(|index| row(random, index, is_pair)))
        };
        let tables = Vec::from_iter((0..files.max(1)).map(|_| table(files == 0)));
        let start = random.i32(1..LAST - 1);
        let window = [start, random.i32(start + 1..LAST)];
        let bridgings =
            [Bridging::Overlapping, Bridging::Touching, Bridging::UpTo(random.i32(0..3))];
        Self {
            // Only integers go into BED, so they come twice as often as the others.
            scale: SCALES.get(seed as usize % (SCALES.len() + 1)).unwrap_or(&SCALES[0]),
            operation,
            tables,
            name_columns: if files == 0 { 0 } else { random.usize(0..3) },
            has_labels: random.bool() && OF_LISTS[..3].contains(&operation),
            bounds: random.choice(["[]", "[)", "[)"]).unwrap(),
            window: (files == 1 && random.bool()).then_some(window),
            bridging: random.choice(bridgings).unwrap(),
        }
    }

    pub fn is_pair(&self) -> bool {
        self.tables.len() == 1 && OF_PAIRS.contains(&self.operation)
    }

    pub fn csv(&self, rows: &[InputRow]) -> String {
        let end = |end: Option<i32>| end.map(self.scale.value).unwrap_or_default();
        let line = |row: &InputRow| {
            format!("{},{},{},{}\n", row.names.join(","), row.label, end(row.start), end(row.end))
        };
        "room,floor,label,start,end\n".to_owned() + &String::from_iter(rows.iter().map(line))
    }

    /// The tables are in `0.csv` and `1.csv`.
    pub fn command_line(&self) -> String {
        let mut words = vec![self.operation.to_owned(), self.scale.options.to_owned()];
        words.extend((0..self.tables.len()).map(|index| format!("--input {index}.csv")));
        words.push(format!("--ends {}", if self.bounds == "[]" { "closed" } else { "half-open" }));
        words.extend(
            ["--row room", "--row floor"].into_iter().take(self.name_columns).map(String::from),
        );
        words.extend(self.has_labels.then(|| "--label label".to_owned()));
        if let Some([start, end]) = self.window.map(|window| window.map(self.scale.value)) {
            words.push(format!("--within '[{start}, {end})'"));
        }
        match self.bridging {
            _ if self.operation != "group" => {}
            Bridging::Overlapping => words.push("--keep-adjacent".to_owned()),
            Bridging::Touching => {}
            Bridging::UpTo(steps) => words.push(format!("--gap {}", (self.scale.gap)(steps))),
        }
        words.join(" ")
    }

    /// Whether any end shows the kind of value. If none does, the command cannot know it.
    pub fn shows_its_kind(&self) -> bool {
        self.window.is_some() || self.tables.iter().any(|rows| !rows.is_empty())
    }

    /// The names that get an answer, in the order in which they first come.
    pub fn names(&self) -> Vec<Vec<String>> {
        let mut names = Vec::from_iter((self.name_columns == 0).then(Vec::new));
        for name in self.tables.iter().flatten().map(|row| self.name_of(row)) {
            let has_rows =
                (0..self.tables.len()).any(|table| !self.inputs(table, &name).is_empty());
            if has_rows && !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    pub fn results(&self) -> Vec<ResultLine> {
        self.names().iter().flat_map(|name| self.results_of(name)).collect()
    }

    fn name_of(&self, row: &InputRow) -> Vec<String> {
        row.names.into_iter().take(self.name_columns).map(String::from).collect()
    }

    fn frame(&self) -> Cells {
        self.window.map_or(self.scale.everything(), |[start, end]| {
            self.scale.cells(Some(start), Some(end), "[)")
        })
    }

    /// The rows of one name in one table, cut to the window unless it is that of a complement.
    fn inputs(&self, table: usize, name: &[String]) -> Vec<ResultLine> {
        let frame =
            if self.operation == "complement" { self.scale.everything() } else { self.frame() };
        let input = |row: &InputRow| {
            let whole = self.scale.cells(row.start, row.end, self.bounds);
            let is_inside = if whole.is_empty() {
                frame.has(whole.first)
            } else {
                !whole.and(frame).is_empty()
            };
            let has_label = self.has_labels && !row.label.is_empty();
            is_inside.then(|| ResultLine {
                name: name.to_vec(),
                cells: if whole.is_empty() { whole } else { whole.and(frame) },
                count: None,
                labels: Vec::from_iter(has_label.then(|| row.label.clone())),
            })
        };
        self.tables[table]
            .iter()
            .filter(|row| self.name_of(row) == name)
            .filter_map(input)
            .collect()
    }

    fn results_of(&self, name: &[String]) -> Vec<ResultLine> {
        let inputs = self.inputs(0, name);
        let filled = Vec::from_iter(
            inputs.iter().map(|input| input.cells).filter(|cells| !cells.is_empty()),
        );
        let results = match self.operation {
            "rows" => return inputs,
            "group" => self.groups(filled),
            "split" => {
                let cuts = BTreeSet::from_iter(
                    filled.iter().flat_map(|cells| [cells.first, cells.last + 1]),
                );
                let piece = |(&first, &next): (&i32, &i32)| Cells { first, last: next - 1 };
                cuts.iter().zip(cuts.iter().skip(1)).map(piece).collect()
            }
            "complement" => self.runs(|cell| !filled.iter().any(|cells| cells.has(cell))),
            _ if self.is_pair() => self.of_two(&inputs[..1], &inputs[1..]),
            _ => self.of_two(&inputs, &self.inputs(1, name)),
        };
        let line = |cells: Cells| {
            let members = inputs.iter().filter(|input| !input.cells.and(cells).is_empty());
            ResultLine {
                name: name.to_vec(),
                cells,
                count: ["group", "split"]
                    .contains(&self.operation)
                    .then(|| members.clone().count()),
                labels: members.flat_map(|member| member.labels.clone()).collect(),
            }
        };
        results.into_iter().map(line).collect()
    }

    fn groups(&self, mut inputs: Vec<Cells>) -> Vec<Cells> {
        inputs.sort();
        inputs.dedup_by(|next, group| {
            let between = Cells { first: group.last + 1, last: next.first - 1 };
            let joins = match self.bridging {
                Bridging::Overlapping => next.first <= group.last,
                Bridging::Touching => between.is_empty(),
                Bridging::UpTo(steps) => between.is_empty() || self.scale.steps(between) <= steps,
            };
            if joins {
                group.last = group.last.max(next.last);
            }
            joins
        });
        inputs
    }

    fn of_two(&self, a: &[ResultLine], b: &[ResultLine]) -> Vec<Cells> {
        let is_in = |rows: &[ResultLine], cell| rows.iter().any(|row| row.cells.has(cell));
        let either = self.runs(|cell| is_in(a, cell) || is_in(b, cell));
        let span =
            either.first().zip(either.last()).map(|(low, high)| Cells { last: high.last, ..*low });
        let is_in_span = |cell| span.is_some_and(|span| span.has(cell));
        self.runs(|cell| match self.operation {
            "intersection" => is_in(a, cell) && is_in(b, cell),
            "difference" => is_in(a, cell) && !is_in(b, cell),
            "symmetric-difference" => is_in(a, cell) != is_in(b, cell),
            "span" => is_in_span(cell),
            "union" => is_in_span(cell) && either.len() == 1,
            _ => is_in_span(cell) && !is_in(a, cell) && !is_in(b, cell),
        })
    }

    /// The longest runs of cells in the window that pass a test.
    fn runs(&self, passes: impl Fn(i32) -> bool) -> Vec<Cells> {
        let mut runs = Vec::<Cells>::new();
        for cell in (self.frame().first..=self.frame().last).filter(|&cell| passes(cell)) {
            match runs.last_mut() {
                Some(run) if run.last + 1 == cell => run.last = cell,
                _ => runs.push(Cells { first: cell, last: cell }),
            }
        }
        runs
    }
}

/// Any row has at least one end, and one of a pair is never a milestone.
fn row(random: &mut Rng, index: usize, is_of_pair: bool) -> InputRow {
    let start = random.i32(1..LAST - 1);
    let end = (start + random.i32(i32::from(is_of_pair)..4)).min(LAST - 1);
    let missing = random.u8(..16);
    InputRow {
        names: [
            random.choice(["Oak", "Elm"]).unwrap(),
            random.choice(["up", "up", "down"]).unwrap(),
        ],
        label: if random.u8(..5) == 0 { String::new() } else { format!("L{index}") },
        start: (missing != 0).then_some(start),
        end: (missing != 1).then_some(end),
    }
}

//! Every format shows the results that a model gives, in whatever order the rows come.

mod model;

use std::ops::Range;

use fastrand::Rng;
use serde_json::Value;

use self::model::{Case, Cells, LAST, ResultLine, SCALES, Scale};
use crate::folder::{Folder, tooltips};

#[test]
fn every_route_gives_the_results_of_the_model() {
    check(0..22);
}

#[test]
#[ignore = "runs the command 5,000 times"]
fn every_route_gives_the_results_of_the_model_in_many_more_cases() {
    check(22..800);
}

fn check(seeds: Range<u64>) {
    for seed in seeds {
        let trial = Trial::new(Case::generate(seed));
        trial.check_tables();
        trial.check_totals();
        trial.check_figure();
        trial.check_notation();
        trial.check_bed();
        if !trial.case.is_pair() {
            trial.check_shuffled(seed);
        }
    }
}

/// A case whose tables are written out.
struct Trial {
    case: Case,
    folder: Folder,
    expected: Vec<ResultLine>,
    /// What a failed assertion prints.
    context: String,
}

impl Trial {
    fn new(case: Case) -> Self {
        let (folder, mut context) = (Folder::empty(), case.command_line());
        for (index, rows) in case.tables.iter().enumerate() {
            folder.write(&format!("{index}.csv"), case.csv(rows));
            context += &format!("\n{}", case.csv(rows));
        }
        Self { expected: case.results(), case, folder, context }
    }

    /// Milestones and endless rows get warnings, which other tests look at.
    fn output(&self, line: &str) -> String {
        let ran = self.folder.run(line);
        assert!(ran.is_success, "{line}\n{}\n{}", ran.messages, self.context);
        ran.out
    }

    fn written(&self, options: &str) -> String {
        self.output(&format!("{} {options}", self.case.command_line()))
    }

    /// The results as a table or a figure has them, where a continuous milestone is a point.
    fn shown(&self) -> Vec<ResultLine> {
        let mut lines = self.expected.clone();
        for ResultLine { cells, .. } in lines.iter_mut().filter(|_| !self.case.scale.is_discrete) {
            cells.last = cells.last.max(cells.first);
        }
        lines
    }

    fn check_tables(&self) {
        let (scale, context) = (self.case.scale, &self.context);
        let csv = self.written("--format csv");
        let from_csv = csv_objects(&csv);
        assert_eq!(result_lines(scale, &from_csv), self.shown(), "CSV of {context}");
        for (object, line) in from_csv.iter().zip(&self.expected) {
            self.assert_length(&object["length"], &[line.cells]);
        }
        let json: Vec<Value> = serde_json::from_str(&self.written("--format json")).unwrap();
        assert_eq!(Vec::from_iter(json.iter().map(as_in_csv)), from_csv, "JSON of {context}");

        self.folder.write("own.csv", &csv);
        let again = self.output(&format!("rows --input own.csv {} --format csv", scale.options));
        let uncounted = self.shown().into_iter().map(|line| ResultLine { count: None, ..line });
        assert_eq!(
            result_lines(scale, &csv_objects(&again)),
            Vec::from_iter(uncounted),
            "{csv}read back, of {context}"
        );
    }

    fn check_totals(&self) {
        let (totals, names) =
            (csv_objects(&self.written("--total --format csv")), self.case.names());
        assert_eq!(Vec::from_iter(totals.iter().map(name_in)), names, "totals of {}", self.context);
        for (total, name) in totals.iter().zip(names) {
            let counted =
                self.expected.iter().filter(|line| line.name == name && line.count != Some(0));
            self.assert_length(&total["length"], &Vec::from_iter(counted.map(|line| line.cells)));
        }
    }

    fn assert_length(&self, length: &Value, parts: &[Cells]) {
        let (scale, length) = (self.case.scale, length.as_str().unwrap());
        let all = scale.everything();
        if !parts.iter().any(|part| part.first == all.first || part.last == all.last) {
            let steps: i32 = parts.iter().map(|&part| scale.steps(part)).sum();
            let expected = (f64::from(steps) * scale.step * 10.0).round() / 10.0;
            assert_eq!(length.parse(), Ok(expected), "a length of {}", self.context);
        } else if self.case.shows_its_kind() {
            let is_time_of_day = (scale.value)(0) == "08:00:00";
            assert_eq!(length.is_empty(), !is_time_of_day, "an endless length of {}", self.context);
        }
    }

    fn check_figure(&self) {
        let has_one_list = self.case.names().len() == 1 && self.case.tables.len() == 1;
        let draws_inputs = has_one_list && self.case.operation != "rows";
        let is_input = |name: &str| {
            ["a", "b", "window"].contains(&name)
                || name.trim_start_matches('L').parse::<u8>().is_ok()
        };
        let mut drawn = Vec::new();
        for tooltip in tooltips(&self.written("--format svg")) {
            let (words, notation) = tooltip.rsplit_once(": ").unwrap_or(("", &tooltip));
            if !draws_inputs {
                let name = words.split(',').next().unwrap();
                drawn.push((name.to_owned(), from_notation(self.case.scale, notation)));
            } else if !is_input(words) {
                drawn.push((
                    self.case.names()[0].join(" / "),
                    from_notation(self.case.scale, notation),
                ));
            }
        }
        // In a row of results, a gap of `split` is left blank.
        let bars = self.shown().into_iter().filter(|line| draws_inputs || line.count != Some(0));
        let bars = bars.map(|line| (line.name.join(" / "), line.cells));
        assert_eq!(sorted(drawn), sorted(bars), "the figure of {}", self.context);
    }

    fn check_notation(&self) {
        if self.case.names().len() > 1 && self.case.operation != "rows" {
            return;
        }
        let text = self.written("--format result");
        let lines = text
            .lines()
            .filter(|line| *line != "∅")
            .map(|line| from_notation(self.case.scale, line));
        let filled = self.expected.iter().map(|line| line.cells).filter(|cells| !cells.is_empty());
        assert_eq!(Vec::from_iter(lines), Vec::from_iter(filled), "the result of {}", self.context);
    }

    fn check_bed(&self) {
        let value = self.case.scale.value;
        if value(0) != (SCALES[0].value)(0) || self.case.name_columns == 0 {
            return;
        }
        let line = format!("{} --format bed", self.case.command_line());
        if self.expected.iter().any(|line| line.cells.first == 0 || line.cells.last == LAST) {
            let ran = self.folder.run(&line);
            assert!(
                ran.out.is_empty() && ran.messages.contains("has no end"),
                "{ran:?} of {}",
                self.context
            );
            return;
        }
        let bed_line = |ResultLine { name, cells, .. }: &ResultLine| {
            let mut fields = name.clone();
            fields.splice(1..1, [value(cells.first), value(cells.last + 1)]);
            fields.join("\t") + "\n"
        };
        assert_eq!(
            self.output(&line),
            String::from_iter(self.expected.iter().map(bed_line)),
            "{}",
            self.context
        );
    }

    fn check_shuffled(&self, seed: u64) {
        let mut case = self.case.clone();
        case.tables.iter_mut().for_each(|rows| Rng::with_seed(seed).shuffle(rows));
        let shuffled = Trial::new(case);
        let lines = result_lines(self.case.scale, &csv_objects(&shuffled.written("--format csv")));
        let unordered = |lines: Vec<ResultLine>| {
            sorted(lines.into_iter().map(|line| ResultLine { labels: sorted(line.labels), ..line }))
        };
        assert_eq!(unordered(lines), unordered(self.shown()), "{}", shuffled.context);
    }
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

/// Each line as an object whose values are the texts of its cells.
fn csv_objects(csv: &str) -> Vec<Value> {
    let mut lines = csv.lines().map(|line| line.trim_matches('"').split(','));
    let header = lines.next().unwrap();
    lines.map(|cells| Value::from_iter(header.clone().zip(cells))).collect()
}

fn as_in_csv(object: &Value) -> Value {
    fn cell(value: &Value) -> String {
        match value {
            Value::Null => String::new(),
            Value::String(text) => text.clone(),
            Value::Array(labels) => Vec::from_iter(labels.iter().map(cell)).join("; "),
            number => number.to_string(),
        }
    }
    object
        .as_object()
        .unwrap()
        .iter()
        .map(|(column, value)| (column.clone(), cell(value)))
        .collect()
}

fn name_in(object: &Value) -> Vec<String> {
    ["row", "row2"].iter().filter_map(|column| object[column].as_str()).map(String::from).collect()
}

fn result_lines(scale: &Scale, objects: &[Value]) -> Vec<ResultLine> {
    let line = |object: &Value| {
        let cell = |column: &str| object[column].as_str().unwrap_or("");
        ResultLine {
            name: name_in(object),
            cells: scale.cells(
                number_of(scale, cell("start")),
                number_of(scale, cell("end")),
                cell("bounds"),
            ),
            count: cell("count").parse().ok(),
            labels: cell("labels").split_terminator("; ").map(String::from).collect(),
        }
    };
    objects.iter().map(line).collect()
}

fn from_notation(scale: &Scale, text: &str) -> Cells {
    let (start, end) = text[1..text.len() - 1].split_once(", ").unwrap();
    scale.cells(number_of(scale, start), number_of(scale, end), text)
}

/// Which value of the scale an end is, or `None` if it stands for no end.
fn number_of(scale: &Scale, end: &str) -> Option<i32> {
    let end = end.trim_matches('"');
    // A figure writes the float 1.0 as `1`.
    let found =
        (0..=LAST).find(|&number| [end, &format!("{end}.0")].contains(&&*(scale.value)(number)));
    assert!(found.is_some() || ["", "-∞", "+∞", "00:00:00", "24:00:00"].contains(&end), "{end}");
    found
}

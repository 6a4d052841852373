//! Everything that a figure says in words.

use interval_core::{Adjacent, Relation};

use crate::scene::{Bar, Membership, Scene, Strip, Tally, Track};

/// What a figure is of.
#[derive(Clone, Debug)]
pub(crate) enum Subject {
    Pair(Pair),
    /// The name of the operation, and its amount.
    Moved(&'static str, String),
    Relation(Option<Relation>),
    /// With the number of inputs.
    List(List, usize),
    /// With the label of each.
    Rows(Vec<String>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Pair {
    Intersection,
    Span,
    Union { merge: bool },
    Gap,
    Minus,
    Difference,
    SymmetricDifference,
}

#[derive(Clone, Debug)]
pub(crate) enum List {
    Group(Adjacent),
    /// With its amount.
    GroupWithin(String),
    Complement,
    /// The window is the last of the input tracks.
    ComplementWithin,
    Split,
}

impl List {
    pub(crate) fn has_members(&self) -> bool {
        !matches!(self, Self::Complement | Self::ComplementWithin)
    }
}

/// Stands in the result's row when a `minus` fails.
pub(crate) const FAILURE: &str = "error: two pieces are left, so use difference";

pub(crate) struct Captions {
    pub(crate) title: Option<String>,
    /// Ways to state the operation, the fullest first. A free-form figure has none.
    pub(crate) statements: Vec<String>,
    pub(crate) description: String,
    /// The name of each input's track.
    pub(crate) names: Vec<String>,
    pub(crate) result_name: String,
    /// What one of the results is called.
    result_noun: String,
    numbered: bool,
}

impl Captions {
    pub(crate) fn new(
        subject: &Subject,
        scene: &Scene,
        title: Option<&str>,
        labels: &[String],
    ) -> Self {
        let name = |(index, track): (usize, &Track)| match (subject, track, labels.get(index)) {
            (Subject::List(..), Track::Strip(_), _) => "inputs".to_owned(),
            (Subject::List(List::ComplementWithin, _), ..) if index + 1 == scene.inputs.len() => {
                "window".to_owned()
            }
            (.., Some(label)) => label.clone(),
            (Subject::Pair(_) | Subject::Moved(..) | Subject::Relation(_), ..) => {
                ["a", "b"][index].to_owned()
            }
            (Subject::List(..), ..) => index.to_string(),
            (Subject::Rows(labels), ..) => labels[index].clone(),
        };
        let mut words = Self {
            title: title.filter(|title| !title.trim().is_empty()).map(str::to_owned),
            statements: Vec::new(),
            description: String::new(),
            names: scene.inputs.iter().enumerate().map(name).collect(),
            result_name: String::new(),
            result_noun: String::new(),
            numbered: labels.is_empty(),
        };
        let inputs = words.names.iter().zip(&scene.inputs);
        let inputs = inputs.map(|(name, it)| format!("{name}: {}", words.spell(it)));
        let inputs: Vec<_> = inputs
            .chain(scene.markers.iter().map(|it| format!("{}: at {}", it.label, it.value)))
            .collect();
        let inputs = if inputs.is_empty() { "no intervals".to_owned() } else { inputs.join("; ") };
        match (subject, &scene.result) {
            (Subject::Pair(pair), Some(result)) => words.of_pair(*pair, &inputs, result),
            (Subject::List(list, count), Some(result)) => {
                words.of_list(list, *count, &inputs, result);
            }
            (Subject::Moved(noun, amount), Some(result)) => {
                let formula = format!("{noun}({}, {amount})", words.names[0]);
                words.of_formula(
                    noun,
                    formula,
                    &format!("by {amount} of an interval. {inputs}"),
                    result,
                );
            }
            (Subject::Relation(relation), _) => words.of_relation(*relation, &inputs),
            _ => words.description = format!("Intervals on one axis. {inputs}."),
        }
        words
    }

    fn of_pair(&mut self, pair: Pair, inputs: &str, result: &Track) {
        let (a, b) = (&self.names[0], &self.names[1]);
        let (noun, formula) = match pair {
            Pair::Intersection => ("intersection", format!("{a} ∩ {b}")),
            Pair::Span => ("span", format!("span({a}, {b})")),
            Pair::Union { .. } => ("union", format!("{a} ∪ {b}")),
            Pair::Gap => ("gap", format!("gap({a}, {b})")),
            Pair::Minus => ("minus", format!("{a} − {b}")),
            Pair::Difference => ("difference", format!("{a} ∖ {b}")),
            Pair::SymmetricDifference => ("symmetric difference", format!("{a} △ {b}")),
        };
        self.of_formula(noun, formula, &format!("of two intervals. {inputs}"), result);
        if let Pair::Union { merge: false } = pair {
            self.statements = vec![
                format!("{}: they do not merge", self.statements[0]),
                "∅: they do not merge".to_owned(),
            ];
        }
    }

    fn of_formula(&mut self, noun: &str, formula: String, inputs: &str, result: &Track) {
        let captions = Vec::from_iter(result.bars().iter().map(|bar| &*bar.captions[0])).join(", ");
        self.statements = match result {
            Track::Failure => vec![format!("{formula} fails"), format!("{noun} fails")],
            Track::Bars(bars) if bars.is_empty() => vec![format!("{formula} = ∅"), noun.to_owned()],
            _ => vec![format!("{formula} = {captions}"), formula.clone(), noun.to_owned()],
        };
        self.description = format!("The {noun} {inputs}. Result: {}.", self.spell(result));
        let is_symbolic = self.numbered && !formula.starts_with(noun);
        self.result_name = if is_symbolic { formula } else { noun.to_owned() };
        self.result_noun = noun.to_owned();
    }

    fn of_relation(&mut self, relation: Option<Relation>, inputs: &str) {
        let (a, b) = (&self.names[0], &self.names[1]);
        self.statements = match relation {
            Some(relation) => {
                let is_verb = relation.to_string().ends_with('s');
                let verb = if is_verb { "" } else { "is " };
                vec![format!("{a} {verb}{relation} {b}"), format!("relation: {relation}")]
            }
            None => vec!["no relation: an interval is empty".to_owned()],
        };
        let statement = &self.statements[0];
        self.description = format!("The relation of two intervals. {inputs}. Result: {statement}.");
    }

    fn of_list(&mut self, list: &List, count: usize, inputs: &str, result: &Track) {
        let within;
        let (operation, noun, name) = match list {
            List::Group(Adjacent::Merge) => ("group", "group", "groups"),
            List::Group(_) => ("group, keeping adjacent apart", "group", "groups"),
            List::GroupWithin(amount) => {
                within = format!("group within {amount}");
                (&*within, "group", "groups")
            }
            List::Complement => ("complement", "piece", "rest"),
            List::ComplementWithin => ("complement within a window", "piece", "rest"),
            List::Split => ("split", "piece", "pieces"),
        };
        let results = match result {
            Track::Strip(strip) => strip.intervals,
            _ => result.bars().len(),
        };
        let (from, to) = (counted(count, "interval"), counted(results, noun));
        self.statements = vec![
            format!("{operation}: {from} → {to}"),
            format!("{operation}: {to}"),
            operation.to_owned(),
        ];
        (self.result_name, self.result_noun) = (name.to_owned(), noun.to_owned());
        self.description =
            format!("The operation {operation}. {inputs}. Result: {}.", self.spell(result));
    }

    /// A track in full, for a reader who cannot see it.
    fn spell(&self, track: &Track) -> String {
        let spell = |bar: &Bar| match (self.members(bar), &bar.name) {
            (Some(members), _) => format!("{} with {members}", bar.notation),
            (_, Some(name)) => format!("{name} {}", bar.notation),
            _ => bar.notation.clone(),
        };
        match track {
            Track::Bars(bars) if bars.is_empty() => "the empty set ∅".to_owned(),
            Track::Bars(bars) => bars.iter().map(spell).collect::<Vec<_>>().join(", "),
            Track::Strip(strip) => format!("{} intervals", strip.intervals),
            Track::Failure => FAILURE.to_owned(),
        }
    }

    /// The inputs that a result comes from, such as `{0, 1}`.
    pub(crate) fn members(&self, bar: &Bar) -> Option<String> {
        /// Numbered members beyond this many are written as runs, `{0–11}`.
        const LISTED: usize = 8;

        let indices = match bar.membership.as_ref()? {
            Membership::Count(count) => return Some(counted(*count, "member")),
            Membership::Inputs(indices) => indices,
        };
        let in_runs = self.numbered && indices.len() > LISTED;
        let runs = indices.chunk_by(|a, b| in_runs && a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => self.names[run[0]].clone(),
        });
        Some(format!("{{{}}}", runs.collect::<Vec<_>>().join(", ")))
    }

    /// The tooltip of a bar of an input, or else of the result.
    pub(crate) fn tooltip(&self, input: Option<usize>, bar: &Bar) -> String {
        let name = input.map_or(&self.result_noun, |index| &self.names[index]);
        match (self.members(bar), &bar.name) {
            (Some(members), _) => format!("{name} with {members}: {}", bar.notation),
            (_, Some(own)) => format!("{name}, {own}: {}", bar.notation),
            _ => format!("{name}: {}", bar.notation),
        }
    }

    /// Ways to say what a strip holds and what its height stands for, the fullest first.
    pub(crate) fn legends(
        &self,
        strip: &Strip,
        is_result: bool,
        peak: usize,
        in_roots: bool,
    ) -> [String; 3] {
        let things =
            counted(strip.intervals, if is_result { &self.result_noun } else { "interval" });
        match (strip.tally, strip.covered.map(percentage)) {
            (Tally::Depth, _) => {
                let deep = format!("up to {} deep", grouped(peak));
                let [long, short] =
                    if in_roots { [" (square-root scale)", " (√ scale)"] } else { [""; 2] };
                [
                    format!("{things}, {deep}{long}"),
                    format!("{things}, {deep}{short}"),
                    deep + short,
                ]
            }
            (Tally::Cover, Some(share)) => [
                format!("{things}, covering {share} of the axis; the height is the share covered"),
                format!("{things}, covering {share}"),
                format!("{share} covered"),
            ],
            (Tally::Cover, None) => {
                [format!("{things}; the height is the share covered"), things.clone(), things]
            }
        }
    }
}

/// It never rounds a part to none or to all.
fn percentage(share: f64) -> String {
    match share * 100.0 {
        0.0 => "0%".to_owned(),
        ..0.05 => "under 0.1%".to_owned(),
        percent @ (..9.95 | 99.0..99.95) => format!("{percent:.1}%"),
        99.95..99.999_999_9 => "over 99.9%".to_owned(),
        percent => format!("{percent:.0}%"),
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A count with commas between its thousands.
fn grouped(count: usize) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), count % 1000),
    }
}

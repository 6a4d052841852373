//! Everything that a figure says in words.

use interval_core::{Adjacent, Relation};

use crate::scene::{Bar, Cover, Scene, Strip, Tally, Track};

/// What a figure is of.
#[derive(Clone, Debug)]
pub(crate) enum Subject {
    Pair(Pair),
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
    Union,
    Gap,
    Minus,
    Difference,
    SymmetricDifference,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum List {
    Group(Adjacent),
    Complement,
    /// The window is the last of the input tracks.
    ComplementWithin,
    Split,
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
            (Subject::Pair(_) | Subject::Relation(_), ..) => ["a", "b"][index].to_owned(),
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
        let inputs: Vec<_> =
            inputs.map(|(name, it)| format!("{name}: {}", words.spell(it))).collect();
        let inputs = if inputs.is_empty() { "no intervals".to_owned() } else { inputs.join("; ") };
        match (subject, &scene.result) {
            (Subject::Pair(pair), Some(result)) => words.of_pair(*pair, &inputs, result),
            (Subject::List(list, count), Some(result)) => {
                words.of_list(*list, *count, &inputs, result);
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
            Pair::Union => ("union", format!("{a} ∪ {b}")),
            Pair::Gap => ("gap", format!("gap({a}, {b})")),
            Pair::Minus => ("minus", format!("{a} − {b}")),
            Pair::Difference => ("difference", format!("{a} ∖ {b}")),
            Pair::SymmetricDifference => ("symmetric difference", format!("{a} △ {b}")),
        };
        let spelled = self.spell(result);
        self.statements = match result {
            Track::Failure => vec![format!("{formula} fails"), format!("{noun} fails")],
            Track::Bars(bars) if bars.is_empty() => vec![format!("{formula} = ∅"), noun.to_owned()],
            _ => vec![format!("{formula} = {spelled}"), formula.clone(), noun.to_owned()],
        };
        self.description = format!("The {noun} of two intervals. {inputs}. Result: {spelled}.");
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

    fn of_list(&mut self, list: List, count: usize, inputs: &str, result: &Track) {
        let (operation, noun, name) = match list {
            List::Group(Adjacent::Merge) => ("group", "group", "groups"),
            List::Group(_) => ("group, keeping adjacent apart", "group", "groups"),
            List::Complement => ("complement", "piece", "rest"),
            List::ComplementWithin => ("complement within a window", "piece", "rest"),
            List::Split => ("split", "piece", "pieces"),
        };
        let results = match result {
            Track::Strip(strip) => strip.intervals,
            _ => result.bars().len(),
        };
        let (from, to) = (counted(count, "interval"), counted(results, noun));
        self.statements = vec![format!("{operation}: {from} → {to}"), operation.to_owned()];
        (self.result_name, self.result_noun) = (name.to_owned(), noun.to_owned());
        self.description =
            format!("The operation {operation}. {inputs}. Result: {}.", self.spell(result));
    }

    /// A track in full, for a reader who cannot see it.
    fn spell(&self, track: &Track) -> String {
        let spell = |bar: &Bar| match self.members(bar) {
            Some(members) => format!("{} with {members}", bar.notation),
            None => bar.notation.clone(),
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

        let indices = match bar.cover.as_ref()? {
            Cover::Count(count) => return Some(counted(*count, "member")),
            Cover::Inputs(indices) => indices,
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
        match self.members(bar) {
            Some(members) => format!("{name} with {members}: {}", bar.notation),
            None => format!("{name}: {}", bar.notation),
        }
    }

    /// Says what a strip holds, and what its full height stands for.
    pub(crate) fn legend(&self, strip: &Strip, peak: usize, in_roots: bool) -> String {
        let legend = match strip.tally {
            Tally::Depth => {
                format!("{}, up to {} deep", counted(strip.intervals, "interval"), grouped(peak))
            }
            Tally::Density => {
                let results = counted(strip.intervals, &self.result_noun);
                format!("{results}, up to {} in a column", grouped(peak))
            }
        };
        legend + if in_roots { " (square-root scale)" } else { "" }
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

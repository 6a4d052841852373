//! Everything that a figure says in words.

use interval_core::{Adjacent, Relation};

use crate::{
    options::Options,
    scene::{Bar, Format, Height, Members, Scene, Strip, Track},
    typography,
};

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

/// The public texts are ready to be shown.
pub(crate) struct Captions<'a> {
    pub(crate) format: Format<'a>,
    pub(crate) title: Option<String>,
    pub(crate) axis_title: Option<String>,
    /// Ways to state the operation, the fullest first. A free-form figure has none.
    pub(crate) statements: Vec<String>,
    /// The heading in full and all of the content, for a reader who cannot see the figure.
    pub(crate) alt_title: String,
    pub(crate) description: String,
    /// The name of each input's row.
    pub(crate) names: Vec<String>,
    /// The same as the user gave them, for tooltips.
    whole_names: Vec<String>,
    pub(crate) result_name: String,
    /// What one of the results is called.
    result_noun: String,
    /// Whether the number of a result's members is how deeply the inputs overlap there.
    pub(crate) shows_depth: bool,
    numbered: bool,
}

impl<'a> Captions<'a> {
    pub(crate) fn new(subject: &Subject, scene: &'a Scene, options: &Options) -> Self {
        let labels = &options.labels;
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
        let whole_names = Vec::from_iter(scene.inputs.iter().enumerate().map(name));
        let [title, axis_title] = [&options.title, &options.axis_title]
            .map(|it| it.as_deref().filter(|it| !it.trim().is_empty()));
        let mut words = Self {
            format: Format::new(scene, options.numbers),
            title: title.map(typography::name),
            axis_title: axis_title.map(typography::name),
            statements: Vec::new(),
            alt_title: String::new(),
            description: String::new(),
            names: whole_names.iter().map(|it| typography::name(it)).collect(),
            whole_names,
            result_name: String::new(),
            result_noun: String::new(),
            shows_depth: matches!(subject, Subject::List(List::Split, _)),
            numbered: labels.is_empty(),
        };
        let inputs = words.whole_names.iter().zip(&scene.inputs);
        let inputs = inputs.map(|(name, it)| format!("{name}: {}", words.spell(it)));
        let inputs: Vec<_> = inputs
            .chain(scene.markers.iter().map(|it| format!("{}: at {}", it.label, it.value.text)))
            .collect();
        let inputs = if inputs.is_empty() { "no intervals".to_owned() } else { inputs.join("; ") };
        match (subject, &scene.result) {
            (Subject::Pair(pair), Some(result)) => words.of_pair(*pair, &inputs, result),
            (Subject::List(list, count), Some(result)) => {
                words.of_list(list, *count, &inputs, result);
            }
            (Subject::Moved(noun, amount), Some(result)) => {
                let formula = format!("{noun}({}, {})", words.names[0], typography::name(amount));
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
        let heading = words.statements.first().map_or("Intervals", String::as_str);
        words.alt_title = title.map_or(heading.to_owned(), typography::harmless);
        words.description = typography::harmless(&words.description);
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
        let captions =
            Vec::from_iter(result.bars().iter().map(|bar| self.format.captions(bar)[0].whole()))
                .join(", ");
        self.statements = match result {
            Track::Failure => vec![format!("{formula} fails"), format!("{noun} fails")],
            Track::Bars { bars, .. } if bars.is_empty() => {
                vec![format!("{formula} = ∅"), noun.to_owned()]
            }
            _ => vec![format!("{formula} = {captions}"), formula.clone(), noun.to_owned()],
        };
        self.description = format!("The {noun} {inputs}. Result: {}.", self.spell(result));
        let is_symbolic = self.numbered && !formula.starts_with(noun);
        self.result_name = if is_symbolic { formula } else { noun.to_owned() };
        self.result_noun = noun.to_owned();
    }

    fn of_relation(&mut self, relation: Option<Relation>, inputs: &str) {
        let statement = |names: &[String]| match relation {
            Some(relation) => {
                let verb = if relation.to_string().ends_with('s') { "" } else { "is " };
                format!("{} {verb}{relation} {}", names[0], names[1])
            }
            None => "no relation: an interval is empty".to_owned(),
        };
        self.statements = vec![statement(&self.names)];
        self.statements.extend(relation.map(|relation| format!("relation: {relation}")));
        let result = statement(&self.whole_names);
        self.description = format!("The relation of two intervals. {inputs}. Result: {result}.");
    }

    fn of_list(&mut self, list: &List, count: usize, inputs: &str, result: &Track) {
        let within;
        let (operation, noun, name) = match list {
            List::Group(Adjacent::Merge) => ("group", "group", "groups"),
            List::Group(_) => ("group, keeping adjacent apart", "group", "groups"),
            List::GroupWithin(amount) => {
                within = format!("group within {}", typography::name(amount));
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
        let spell = |bar: &Bar| match (
            self.listed(bar, &self.whole_names),
            bar.name.in_full(str::to_owned),
        ) {
            (Some(members), _) => format!("{} with {members}", bar.notation),
            (_, Some(name)) => format!("{name} {}", bar.notation),
            _ => bar.notation.clone(),
        };
        match track {
            Track::Bars { bars, empty } if bars.is_empty() && empty.is_empty() => {
                "the empty set ∅".to_owned()
            }
            Track::Bars { bars, empty } => {
                let empty = empty.iter().filter_map(|it| Some(it.in_full(str::to_owned)? + " ∅"));
                Vec::from_iter(bars.iter().map(spell).chain(empty)).join(", ")
            }
            Track::Strip(strip) => format!("{} intervals", strip.intervals),
            Track::Failure => FAILURE.to_owned(),
        }
    }

    /// The inputs that a result comes from, such as `{0, 1}`.
    pub(crate) fn members(&self, bar: &Bar) -> Option<String> {
        self.listed(bar, &self.names)
    }

    fn listed(&self, bar: &Bar, names: &[String]) -> Option<String> {
        /// Numbered members beyond this many are written as runs, `{0–11}`.
        const LISTED: usize = 8;

        let indices = match bar.members.as_ref()? {
            Members::Count(count) => return Some(counted(*count, "member")),
            Members::Inputs(indices) => indices,
        };
        let in_runs = self.numbered && indices.len() > LISTED;
        let runs = indices.chunk_by(|a, b| in_runs && a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => names[run[0]].clone(),
        });
        Some(format!("{{{}}}", runs.collect::<Vec<_>>().join(", ")))
    }

    /// The tooltip of a bar of an input, or else of the result.
    pub(crate) fn tooltip(&self, input: Option<usize>, bar: &Bar) -> String {
        let name = input.map_or(&self.result_noun, |index| &self.whole_names[index]);
        typography::harmless(&match (
            self.listed(bar, &self.whole_names),
            bar.name.in_full(str::to_owned),
        ) {
            (Some(members), _) => format!("{name} with {members}: {}", bar.notation),
            (_, Some(own)) => format!("{name}, {own}: {}", bar.notation),
            _ => format!("{name}: {}", bar.notation),
        })
    }

    /// What a strip holds, and what its height stands for.
    pub(crate) fn summary(
        &self,
        strip: &Strip,
        is_result: bool,
        peak: usize,
        in_roots: bool,
    ) -> String {
        let things =
            counted(strip.intervals, if is_result { &self.result_noun } else { "interval" });
        match (strip.height, strip.covered.map(percentage)) {
            (Height::Depth, _) => {
                let scale = if in_roots { " (square-root scale)" } else { "" };
                format!("{things}, up to {} deep{scale}", grouped(peak))
            }
            (Height::Cover, Some(share)) => {
                format!("{things}, covering {share}; the height is the share covered")
            }
            (Height::Cover, None) => format!("{things}; the height is the share covered"),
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

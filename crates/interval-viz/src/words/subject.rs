//! What a figure is of, and the words that follow from that.

use interval_core::{Adjacent, Relation};

use super::counts::{counted, grouped};
use crate::typography;

#[derive(Clone, Debug)]
pub(crate) enum Subject {
    Pair(PairOperation),
    Moved {
        operation: &'static str,
        amount: String,
    },
    Relation(Option<Relation>),
    List {
        operation: ListOperation,
        inputs: usize,
        results: usize,
    },
    /// It holds the label of each row.
    Rows(Vec<String>),
    Diff {
        missing: Differences,
        extra: Differences,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum PairOperation {
    Intersection,
    Span,
    Union { merges: bool },
    Gap,
    Minus,
    Difference,
    SymmetricDifference,
}

#[derive(Clone, Debug)]
pub(crate) enum ListOperation {
    Group(Adjacent),
    /// It holds the amount, as that prints.
    GroupWithin(String),
    Complement,
    /// The window is the last of the input tracks.
    ComplementWithin,
    Split,
}

/// The intervals that just one of two sets has.
#[derive(Clone, Debug)]
pub(crate) struct Differences {
    pub(crate) count: usize,
    /// The notation of the first few.
    pub(crate) plain: Vec<String>,
    /// The same, for a figure that is half-open.
    pub(crate) half_open: Vec<String>,
}

/// The rows of [`Subject::Diff`].
pub(crate) const DIFF_ROWS: [&str; 4] = ["expected", "actual", "missing", "extra"];

impl Subject {
    /// How many inputs can have a label.
    pub(crate) fn inputs(&self) -> usize {
        match self {
            Self::Moved { .. } => 1,
            Self::Pair(_) | Self::Relation(_) => 2,
            Self::List { inputs, .. } => *inputs,
            Self::Rows(labels) => labels.len(),
            Self::Diff { .. } => DIFF_ROWS.len(),
        }
    }

    /// What an input is called if it has no label.
    pub(super) fn usual_name(&self, input: usize) -> String {
        match self {
            Self::Pair(_) | Self::Moved { .. } | Self::Relation(_) => ["a", "b"][input].to_owned(),
            Self::List { .. } => input.to_string(),
            Self::Rows(labels) => labels[input].clone(),
            Self::Diff { .. } => DIFF_ROWS[input].to_owned(),
        }
    }

    pub(crate) fn is_of_list(&self) -> bool {
        matches!(self, Self::List { .. })
    }

    /// Whether the number of a result's members is how deeply the inputs overlap there.
    pub(crate) fn is_about_depth(&self) -> bool {
        matches!(self, Self::List { operation: ListOperation::Split, .. })
    }

    /// What one of the results is called. It is empty if there are none.
    pub(super) fn result_noun(&self) -> &'static str {
        match self {
            Self::Pair(operation) => operation.noun(),
            Self::Moved { operation, .. } => operation,
            Self::List { operation, .. } => operation.result_noun(),
            Self::Relation(_) | Self::Rows(_) | Self::Diff { .. } => "",
        }
    }

    /// The name of the result's row. Unless the inputs `are_labelled`, it may be a formula.
    pub(super) fn result_name(&self, names: &[String], are_labelled: bool) -> String {
        match self {
            Self::Pair(operation) if !are_labelled && operation.symbol().is_some() => {
                operation.formula(names)
            }
            Self::List { operation, .. } if operation.has_members() => {
                format!("{}s", operation.result_noun())
            }
            Self::List { .. } => "rest".to_owned(),
            _ => self.result_noun().to_owned(),
        }
    }

    /// Ways to state the operation, the fullest first. `value` is the result as it is written, and
    /// `None` if the operation fails.
    pub(super) fn statements(&self, names: &[String], value: Option<&str>) -> Vec<String> {
        let noun = self.result_noun();
        match self {
            Self::Pair(operation @ PairOperation::Union { merges: false }) => {
                let reason = "∅: they do not merge";
                vec![format!("{} = {reason}", operation.formula(names)), reason.to_owned()]
            }
            Self::Pair(operation) => equations(noun, operation.formula(names), value),
            Self::Moved { amount, .. } => equations(
                noun,
                format!("{noun}({}, {})", names[0], typography::name(amount)),
                value,
            ),
            Self::Relation(relation) => {
                let brief = relation.map(|relation| format!("relation: {relation}"));
                [relation_between(*relation, names)].into_iter().chain(brief).collect()
            }
            Self::List { operation, inputs, results } => {
                let (name, results) = (operation.name(), counted(*results, noun));
                let inputs = counted(*inputs, "interval");
                vec![format!("{name}: {inputs} → {results}"), format!("{name}: {results}"), name]
            }
            Self::Rows(_) => Vec::new(),
            Self::Diff { missing, extra } => vec![verdict(missing, extra)],
        }
    }

    /// The whole figure for a reader who cannot see it, given its `inputs` and its `result` spelled out.
    pub(super) fn description(
        &self,
        names: &[String],
        inputs: &str,
        result: Option<String>,
    ) -> String {
        let noun = self.result_noun();
        let (opening, result) = match self {
            Self::Pair(_) => (format!("The {noun} of two intervals"), result),
            Self::Moved { amount, .. } => {
                (format!("The {noun} by {amount} of an interval"), result)
            }
            Self::Relation(relation) => (
                "The relation of two intervals".to_owned(),
                Some(relation_between(*relation, names)),
            ),
            Self::List { operation, results, .. } => (
                format!("The operation {}", operation.name()),
                result.or_else(|| Some(counted(*results, noun))),
            ),
            Self::Rows(_) => ("Intervals on one axis".to_owned(), None),
            Self::Diff { missing, extra } => {
                ("Two sets compared".to_owned(), Some(verdict(missing, extra)))
            }
        };
        match result {
            Some(result) => format!("{opening}. {inputs}. Result: {result}."),
            None => format!("{opening}. {inputs}."),
        }
    }

    /// Sentences for under the figure. Each comes in phrases, which should not be broken across lines.
    pub(super) fn notes(&self, is_half_open: bool) -> Vec<Vec<String>> {
        let Self::Diff { missing, extra } = self else { return Vec::new() };
        let note = |(kind, differences): (&str, &Differences)| {
            let listed = if is_half_open { &differences.half_open } else { &differences.plain };
            let (last, others) = listed.split_last()?;
            let mut phrases = vec![format!("{kind}:")];
            phrases.extend(others.iter().map(|notation| format!("{notation},")));
            phrases.push(last.clone());
            if differences.count > listed.len() {
                phrases.push(format!("and {} more", grouped(differences.count - listed.len())));
            }
            Some(phrases.iter().map(|phrase| typography::prepared(phrase)).collect())
        };
        [("missing", missing), ("extra", extra)].into_iter().filter_map(note).collect()
    }
}

fn equations(noun: &str, formula: String, value: Option<&str>) -> Vec<String> {
    match value {
        None => vec![format!("{formula} fails"), format!("{noun} fails")],
        Some("∅") => vec![format!("{formula} = ∅"), noun.to_owned()],
        Some(value) => vec![format!("{formula} = {value}"), formula, noun.to_owned()],
    }
}

fn relation_between(relation: Option<Relation>, names: &[String]) -> String {
    let Some(relation) = relation else { return "no relation: an interval is empty".to_owned() };
    let verb = if relation.to_string().ends_with('s') { "" } else { "is " };
    format!("{} {verb}{relation} {}", names[0], names[1])
}

fn verdict(missing: &Differences, extra: &Differences) -> String {
    match missing.count + extra.count {
        0 => "the sets are equal".to_owned(),
        all => format!(
            "{}: {} missing, {} extra",
            counted(all, "difference"),
            grouped(missing.count),
            grouped(extra.count)
        ),
    }
}

impl PairOperation {
    fn noun(self) -> &'static str {
        match self {
            Self::Intersection => "intersection",
            Self::Span => "span",
            Self::Union { .. } => "union",
            Self::Gap => "gap",
            Self::Minus => "minus",
            Self::Difference => "difference",
            Self::SymmetricDifference => "symmetric difference",
        }
    }

    fn symbol(self) -> Option<char> {
        match self {
            Self::Intersection => Some('∩'),
            Self::Union { .. } => Some('∪'),
            Self::Minus => Some('−'),
            Self::Difference => Some('∖'),
            Self::SymmetricDifference => Some('△'),
            Self::Span | Self::Gap => None,
        }
    }

    fn formula(self, names: &[String]) -> String {
        let (a, b) = (&names[0], &names[1]);
        match self.symbol() {
            Some(symbol) => format!("{a} {symbol} {b}"),
            None => format!("{}({a}, {b})", self.noun()),
        }
    }
}

impl ListOperation {
    /// Whether each result comes from certain inputs.
    pub(crate) fn has_members(&self) -> bool {
        !matches!(self, Self::Complement | Self::ComplementWithin)
    }

    fn name(&self) -> String {
        match self {
            Self::Group(Adjacent::Merge) => "group".to_owned(),
            Self::Group(_) => "group, keeping adjacent apart".to_owned(),
            Self::GroupWithin(amount) => format!("group within {}", typography::name(amount)),
            Self::Complement => "complement".to_owned(),
            Self::ComplementWithin => "complement within a window".to_owned(),
            Self::Split => "split".to_owned(),
        }
    }

    fn result_noun(&self) -> &'static str {
        match self {
            Self::Group(_) | Self::GroupWithin(_) => "group",
            Self::Complement | Self::ComplementWithin | Self::Split => "piece",
        }
    }
}

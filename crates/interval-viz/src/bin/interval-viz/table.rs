//! The input once it is read: typed intervals, in a list for each name.

use interval_core::Interval;

use crate::{args::Ends, value::Value};

pub struct Table<T> {
    /// In the order in which their names first come. Without names there is just one.
    pub lists: Vec<List<T>>,
    pub has_names: bool,
    /// Whether labels were asked for. A figure also shows those that a BED file has anyway.
    pub has_labels: bool,
    /// How it wrote its discrete ends, and so how a result writes them.
    pub ends: Ends,
}

pub struct List<T> {
    pub name: String,
    pub intervals: Vec<Interval<T>>,
    /// Each has one text for each interval, or none at all.
    pub labels: Texts,
    pub categories: Texts,
    /// In order, the intervals that are a point only because their start is their end.
    pub milestones: Vec<usize>,
    /// For the notation, how many intervals each of its first lines held.
    pub lines: Vec<usize>,
}

impl<T> List<T> {
    pub fn new(name: String, intervals: Vec<Interval<T>>) -> Self {
        let (labels, categories) = Default::default();
        Self { name, intervals, labels, categories, milestones: Vec::new(), lines: Vec::new() }
    }
}

/// The typed values of the options.
pub struct Parameters<T: Value> {
    pub window: Option<Interval<T>>,
    pub gap: Option<T::Amount>,
    pub markers: Vec<(String, T)>,
}

/// What an output needs the input to keep, or to keep to.
#[derive(Clone, Copy)]
pub struct Needs {
    pub labels: Labels,
    /// Whether a start that is its end is a point, and not nothing.
    pub milestones: bool,
    pub most_names: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Labels {
    None,
    IfAskedFor,
    Any,
}

/// Many short texts in one string, which takes a third of the memory of a string each.
#[derive(Default)]
pub struct Texts {
    all: String,
    ends: Vec<usize>,
}

impl Texts {
    pub fn push(&mut self, text: &str) {
        self.all += text;
        self.ends.push(self.all.len());
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// It is empty if there is no such text.
    pub fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).and_then(|before| self.ends.get(before)).unwrap_or(&0);
        self.ends.get(index).map_or("", |&end| &self.all[*start..end])
    }
}

/// Whether a line of BED that begins like this holds settings for a genome browser, and no row.
pub fn is_bed_heading(line: &str) -> bool {
    let rest =
        ["track", "browser"].into_iter().find_map(|word| line.trim_start().strip_prefix(word));
    rest.is_some_and(|it| it.chars().next().is_none_or(char::is_whitespace))
}

/// A spreadsheet runs a cell such as `=A1` as a formula, unless a `'` stands before it.
pub mod formula {
    use std::borrow::Cow;

    /// A text that begins with `'=` gets a further `'`, so that taking one off gives back any text.
    fn needs_guard(text: &str) -> bool {
        text.trim_start_matches('\'')
            .starts_with(['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'])
    }

    pub fn guarded(text: &str) -> Cow<'_, str> {
        if needs_guard(text) { format!("'{text}").into() } else { text.into() }
    }

    pub fn unguarded(text: &str) -> &str {
        text.strip_prefix('\'').filter(|it| needs_guard(it)).unwrap_or(text)
    }
}

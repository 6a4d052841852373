//! The input once it is read: typed intervals, in a list for each name.

use std::fmt::{self, Display};

use interval_core::{Domain, Interval};

use crate::{
    args::{Ends, Named},
    value::Endpoint,
};

/// What one file holds, or the arguments.
pub struct Dataset<T> {
    /// In the order in which their names first come. Without names there is just one.
    pub lists: Vec<NamedList<T>>,
    pub shape: DatasetShape,
}

/// What all the lists have in common.
#[derive(Clone, Copy)]
pub struct DatasetShape {
    /// How many columns make up a name. It is 0 if there are no names.
    pub name_columns: usize,
    /// Whether labels were asked for. A figure also shows those that a BED file has anyway.
    pub has_labels: bool,
    /// How a result writes its discrete ends.
    pub ends: Ends,
}

/// The cells of a row's `--row` columns.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct ListName(Box<str>);

impl ListName {
    /// What stands between the parts. No cell can hold it.
    pub const SEPARATOR: char = '\0';

    pub fn from_joined(parts: impl Into<Box<str>>) -> Self {
        Self(parts.into())
    }

    pub fn parts(&self) -> impl Iterator<Item = &str> {
        self.0.split(Self::SEPARATOR)
    }

    pub fn part(&self, index: usize) -> &str {
        self.parts().nth(index).unwrap_or("")
    }
}

impl Display for ListName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.replace(Self::SEPARATOR, " / "))
    }
}

/// What one row or one result is.
#[derive(Clone)]
pub enum ListItem<T> {
    Interval(Interval<T>),
    /// A row whose start is its end. It holds no value, but it has a place.
    Milestone(T),
    /// One value that the command's own CSV has as `[]`, and that is written so again even among
    /// half-open rows.
    ClosedPoint(T),
}

impl<T: Domain> ListItem<T> {
    /// The values that it holds.
    pub fn into_interval(self) -> Interval<T> {
        match self {
            Self::Interval(interval) => interval,
            Self::Milestone(_) => Interval::empty(),
            Self::ClosedPoint(value) => Interval::point(value),
        }
    }

    /// The least interval that shows where it is.
    pub fn into_place(self) -> Interval<T> {
        match self {
            Self::Interval(interval) => interval,
            Self::Milestone(value) | Self::ClosedPoint(value) => Interval::point(value),
        }
    }
}

/// The rows of one name.
pub struct NamedList<T> {
    pub name: ListName,
    /// The values of each row, which are all that an operation needs.
    pub intervals: Vec<Interval<T>>,
    /// The few rows that are more than their values, each with its index. They are in order.
    special: Vec<(usize, ListItem<T>)>,
    /// Each has one text for each row, or none at all.
    pub labels: Texts,
    pub categories: Texts,
    /// For `rows` of the notation, how many intervals each line held.
    pub line_lens: Vec<usize>,
    /// If it has been cut to a window, whether each of its earlier lines stayed, or else each row.
    pub stayed: Vec<bool>,
}

impl<T: Domain> NamedList<T> {
    pub fn with_capacity(name: ListName, rows: usize) -> Self {
        Self {
            name,
            intervals: Vec::with_capacity(rows),
            special: Vec::new(),
            labels: Texts::default(),
            categories: Texts::default(),
            line_lens: Vec::new(),
            stayed: Vec::new(),
        }
    }

    pub fn push(&mut self, item: ListItem<T>) {
        if !matches!(item, ListItem::Interval(_)) {
            self.special.push((self.intervals.len(), item.clone()));
        }
        self.intervals.push(item.into_interval());
    }

    pub fn items(&self) -> impl Iterator<Item = ListItem<T>> {
        let mut special = self.special.iter().peekable();
        self.intervals.iter().enumerate().map(move |(index, interval)| {
            match special.next_if(|(at, _)| *at == index) {
                Some((_, item)) => item.clone(),
                None => ListItem::Interval(interval.clone()),
            }
        })
    }

    /// The index and the place of each milestone, in order.
    pub fn milestones(&self) -> impl Iterator<Item = (usize, T)> {
        self.special.iter().filter_map(|(index, item)| match item {
            ListItem::Milestone(at) => Some((*index, at.clone())),
            _ => None,
        })
    }

    /// Cuts each row to a window, and leaves out those that lie outside.
    pub fn cut_to(&mut self, window: &Interval<T>) {
        let mut cut = Self::with_capacity(self.name.clone(), 0);
        for item in self.items() {
            let stays = item.clone().into_place().intersects(window);
            cut.stayed.push(stays);
            match item {
                _ if !stays => {}
                ListItem::Interval(row) => cut.push(ListItem::Interval(row.intersection(window))),
                point => cut.push(point),
            }
        }
        cut.labels = self.labels.only(&cut.stayed);
        cut.categories = self.categories.only(&cut.stayed);
        if !self.line_lens.is_empty() {
            let mut rows = cut.stayed.iter();
            let staying = |&len| rows.by_ref().take(len).filter(|&&stays| stays).count();
            cut.line_lens = self.line_lens.iter().map(staying).collect();
            cut.stayed = cut.line_lens.iter().map(|&len| len > 0).collect();
            cut.line_lens.retain(|&len| len > 0);
        }
        *self = cut;
    }
}

/// The typed values of the options.
pub struct OptionValues<T: Endpoint> {
    pub window: Option<Interval<T>>,
    pub gap: Option<T::Amount>,
    pub markers: Vec<Named<T>>,
}

/// What the output asks of the reader: the texts that it must keep, and the limit on names.
#[derive(Clone, Copy)]
pub struct Needs {
    pub labels: LabelUse,
    /// Whether a milestone can be seen in it. If not, it may be a mistake that no one would notice.
    pub shows_milestones: bool,
    pub most_names: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LabelUse {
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

    fn only(&self, stays: &[bool]) -> Self {
        let mut staying = Self::default();
        let indices = (0..self.ends.len()).filter(|&index| stays[index]);
        indices.for_each(|index| staying.push(self.get(index)));
        staying
    }
}

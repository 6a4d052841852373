//! Which column holds what.

use anyhow::{Result, anyhow};
use unicode_normalization::UnicodeNormalization;

use super::record::Record;
use crate::args::TableArgs;

/// Each `C` is a column: as the user asked for it, or its index once it is found.
#[derive(Clone)]
pub struct Columns<C> {
    /// One, or a date and a time.
    pub start: Vec<C>,
    /// Likewise, or none if there is a duration.
    pub end: Vec<C>,
    pub duration: Option<C>,
    pub label: Option<C>,
    /// The parts of the name.
    pub row: Vec<C>,
    pub category: Option<C>,
}

#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// Counted from 0.
    Number(usize),
    Name(&'a str),
}

impl<C: Copy> Columns<C> {
    /// Each with its option.
    fn all(&self) -> impl Iterator<Item = (&'static str, C)> {
        let Self { start, end, duration, label, row, category } = self;
        let options = [
            ("--start", &start[..]),
            ("--end", &end[..]),
            ("--duration", duration.as_slice()),
            ("--label", label.as_slice()),
            ("--row", &row[..]),
            ("--category", category.as_slice()),
        ];
        options
            .into_iter()
            .flat_map(|(option, columns)| columns.iter().map(move |&column| (option, column)))
    }

    /// Those that say when a row is.
    pub fn of_ends(&self) -> impl Iterator<Item = C> {
        self.start.iter().chain(&self.end).chain(&self.duration).copied()
    }

    fn try_map<D>(&self, find: impl Fn(&'static str, C) -> Result<D>) -> Result<Columns<D>> {
        let many = |option, all: &[C]| {
            all.iter().map(|&column| find(option, column)).collect::<Result<_>>()
        };
        let one = |option, column: Option<C>| column.map(|column| find(option, column)).transpose();
        Ok(Columns {
            start: many("--start", &self.start)?,
            end: many("--end", &self.end)?,
            duration: one("--duration", self.duration)?,
            label: one("--label", self.label)?,
            row: many("--row", &self.row)?,
            category: one("--category", self.category)?,
        })
    }

    /// With these columns for the start and the end, where none was given.
    pub fn or_ends(&self, start: C, end: C) -> Self {
        let mut columns = self.clone();
        columns.start.extend(self.start.is_empty().then_some(start));
        columns.end.extend((self.end.is_empty() && self.duration.is_none()).then_some(end));
        columns
    }
}

impl<'a> Columns<Wanted<'a>> {
    pub fn given(args: &'a TableArgs) -> Result<Self> {
        let texts = Columns {
            start: args.start.iter().map(String::as_str).collect(),
            end: args.end.iter().map(String::as_str).collect(),
            duration: args.duration.as_deref(),
            label: args.label.as_deref(),
            row: args.row.iter().map(String::as_str).collect(),
            category: args.category.as_deref(),
        };
        texts.try_map(|_, text| match text.trim().parse::<usize>() {
            Ok(number) => number
                .checked_sub(1)
                .map(Wanted::Number)
                .ok_or_else(|| anyhow!("columns are counted from 1")),
            Err(_) => Ok(Wanted::Name(text.trim())),
        })
    }

    /// The names that a record lacks, each with its option.
    pub fn missing_from(
        &self,
        record: Option<&Record>,
    ) -> impl Iterator<Item = (&'static str, &'a str)> {
        self.all().filter_map(move |(option, wanted)| match wanted {
            Wanted::Name(name) if wanted.places(record).is_empty() => Some((option, name)),
            _ => None,
        })
    }

    pub fn has_names(&self) -> bool {
        self.missing_from(None).next().is_some()
    }

    /// Finds each column in a table of which these are some records.
    pub fn find<'r>(
        &self,
        header: Option<&Record>,
        records: impl IntoIterator<Item = &'r Record>,
    ) -> Result<Columns<usize>> {
        let width = records.into_iter().map(Record::len).max().unwrap_or(usize::MAX);
        self.try_map(|option, wanted| match wanted.places(header)[..] {
            [column] if column < width => Ok(column),
            [column] => {
                Err(anyhow!("`{option}` is column {}, but the table has {width}", column + 1))
            }
            [] => Err(anyhow!("the table has no header for `{option}`: give it a number")),
            [first, second, ..] => Err(anyhow!(
                "columns {} and {} have the same header: give `{option}` a number",
                first + 1,
                second + 1
            )),
        })
    }
}

impl Wanted<'_> {
    pub fn places(self, header: Option<&Record>) -> Vec<usize> {
        let plain = |text: &str| {
            let words = Vec::from_iter(text.trim_start_matches('#').split_whitespace());
            String::from_iter(words.join(" ").to_lowercase().nfc())
        };
        match self {
            Self::Number(column) => vec![column],
            Self::Name(name) => {
                let cells = header.into_iter().flat_map(Record::cells).enumerate();
                cells
                    .filter(|(_, cell)| plain(cell) == plain(name))
                    .map(|(column, _)| column)
                    .collect()
            }
        }
    }
}

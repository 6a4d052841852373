//! The first records of a table, and finding a column in them.

use super::records::{Record, Records};
use crate::{
    error::{Failure, Origin, listed, quoted, refused},
    input::source::Source,
};

pub const OPTIONS: [&str; 4] = ["--start", "--end", "--label", "--row"];

/// The column of each of the `OPTIONS`.
pub type Choice<'a> = [Option<Wanted<'a>>; 4];

#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// Counted from 0.
    Number(usize),
    Name(&'a str),
}

impl<'a> Wanted<'a> {
    pub fn read(text: &'a str) -> Result<Self, Failure> {
        match text.trim().parse::<usize>() {
            Ok(number) => {
                number.checked_sub(1).map(Self::Number).ok_or(refused("columns are counted from 1"))
            }
            Err(_) => Ok(Self::Name(text.trim())),
        }
    }

    pub fn name(self) -> Option<&'a str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    pub fn places(self, header: Option<&Record>) -> Vec<usize> {
        let plain = |text: &str| {
            Vec::from_iter(text.trim_start_matches('#').split_whitespace()).join(" ").to_lowercase()
        };
        match self {
            Self::Number(column) => vec![column],
            Self::Name(name) => {
                let cells = header.into_iter().flat_map(Record::cells).enumerate();
                cells.filter(|(_, cell)| plain(cell) == plain(name)).map(|it| it.0).collect()
            }
        }
    }
}

/// The first records of a table, as one separator splits them.
pub struct Head {
    pub separator: u8,
    pub records: Vec<Record>,
    /// What stopped the reading early. With the wrong separator, a quote may seem to be open.
    pub failure: Option<Failure>,
}

impl Head {
    pub fn read(source: &mut Source, separator: u8, is_bed: bool) -> Result<Self, Failure> {
        const MOST_RECORDS: usize = 50;
        const MOST_CELLS: usize = 100_000;

        let mut reader = Records::new(source.lines()?, separator, is_bed);
        let mut records = Vec::<Record>::new();
        let failure = loop {
            let is_full = records.len() == MOST_RECORDS
                || records.iter().map(Record::len).sum::<usize>() > MOST_CELLS;
            match reader.next() {
                Ok(Some(record)) if !is_full => {
                    // Of a run of comments, only the last can be a header.
                    records.pop_if(|last| {
                        record.may_be_comment
                            && last.may_be_comment
                            && (is_bed || last.is_remark() || last.len() == 1)
                    });
                    records.push(record.clone());
                }
                end => break end.err(),
            }
        };
        Ok(Self { separator, records, failure })
    }

    /// The first record that has every name.
    pub fn header(&self, choice: &Choice<'_>) -> Option<&Record> {
        self.records
            .iter()
            .find(|record| record.len() > 1 && missing(choice, record).next().is_none())
    }

    /// Says why no columns were found, going by the likeliest header.
    pub fn into_failure(self, choice: &Choice<'_>) -> Failure {
        let header = self.records.iter().min_by_key(|record| {
            (missing(choice, record).count(), record.width() < 2, record.may_be_comment)
        });
        let header = match (self.failure, header) {
            (Some(failure), _) => return failure,
            (None, None) => {
                return refused("the table is empty, and has no header to name columns by");
            }
            (None, Some(header)) => header,
        };
        let cause = match missing(choice, header).next() {
            Some((name, option)) => format!(
                "no column is headed {}: give `{option}` a header or a number",
                quoted(name)
            ),
            None => {
                "found no row with ends in the columns that `--start` and `--end` give".to_owned()
            }
        };
        Origin::Line(header.line)
            .fault(format_args!("{cause}\nnote: the line has {}", listed(header.cells())))
    }
}

/// The names that a record lacks, each with its option.
fn missing<'a>(
    choice: &Choice<'a>,
    record: &Record,
) -> impl Iterator<Item = (&'a str, &'static str)> {
    let absent = choice
        .iter()
        .zip(OPTIONS)
        .filter(|(wanted, _)| wanted.is_some_and(|it| it.places(Some(record)).is_empty()));
    absent.filter_map(|(wanted, option)| Some(((*wanted)?.name()?, option)))
}

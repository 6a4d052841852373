//! The first records of a table, from which its schema is worked out.

use anyhow::{Error, Result, anyhow};

use super::{
    columns::{Columns, Wanted},
    record::Record,
    splitter::{Dialect, Splitter},
};
use crate::{
    input::source::Source,
    messages::{Origin, listed, quoted},
};

/// The first records of a table, as one dialect splits them.
pub struct Head {
    pub dialect: Dialect,
    pub records: Vec<Record>,
    /// What stopped the reading early. With the wrong separator, a quote may seem to be open.
    pub failure: Option<Error>,
}

impl Head {
    pub fn read(source: &mut Source, dialect: Dialect) -> Result<Self> {
        const MOST_RECORDS: usize = 50;
        const MOST_CELLS: usize = 100_000;

        let mut reader = Splitter::new(source.lines()?, dialect);
        let mut records = Vec::<Record>::new();
        let failure = loop {
            let is_full = records.len() == MOST_RECORDS
                || records.iter().map(Record::len).sum::<usize>() > MOST_CELLS;
            match reader.advance() {
                Ok(true) if !is_full => {
                    let record = reader.current();
                    // Of a run of comments, only the last can be a header.
                    records.pop_if(|last| {
                        record.may_be_comment
                            && last.may_be_comment
                            && (dialect == Dialect::Bed || last.is_remark() || last.len() == 1)
                    });
                    records.push(record.clone());
                }
                end => break end.err(),
            }
        };
        Ok(Self { dialect, records, failure })
    }

    /// The first record that has every name.
    pub fn header(&self, wanted: &Columns<Wanted<'_>>) -> Option<&Record> {
        self.records
            .iter()
            .find(|&record| record.len() > 1 && wanted.missing_from(Some(record)).next().is_none())
    }

    /// Says why no columns were found, going by the likeliest header.
    pub fn into_error(self, wanted: &Columns<Wanted<'_>>) -> Error {
        let header = self.records.iter().min_by_key(|&record| {
            (wanted.missing_from(Some(record)).count(), record.width() < 2, record.may_be_comment)
        });
        let header = match (self.failure, header) {
            (Some(failure), _) => return failure,
            (None, None) => {
                return anyhow!("the table is empty, and has no header to name columns by");
            }
            (None, Some(header)) => header,
        };
        let cause = match wanted.missing_from(Some(header)).next() {
            Some((option, name)) => format!(
                "no column is headed {}: give `{option}` a header or a number",
                quoted(name)
            ),
            None => {
                "found no row with ends in the columns that `--start` and `--end` give".to_owned()
            }
        };
        let has = |word| header.cells().any(|cell| cell.to_lowercase().contains(word));
        let twice = match has("date") && has("time") {
            true => "\nnote: for a date and a time in two columns, give the option twice",
            false => "",
        };
        Origin::Line(header.line)
            .fault(format_args!("{cause}\nnote: the line has {}{twice}", listed(header.cells())))
    }
}

//! Finding a table's separator, its header and its columns.

use super::{
    cells,
    records::{Record, Records},
};
use crate::{
    args::TableArgs,
    error::{Failure, Origin, listed, quoted, refused},
    input::source::Source,
    progress::Progress,
};

/// In the order in which they are trusted. A comma may also be in a number or a title.
const SEPARATORS: [u8; 4] = *b"\t;|,";

/// The header must be among this many records.
const HEAD: usize = 50;

const OPTIONS: [&str; 4] = ["--start", "--end", "--label", "--row"];

pub struct Columns {
    pub separator: u8,
    pub is_bed: bool,
    /// Each is counted from 0.
    ends: [usize; 2],
    pub label: Option<usize>,
    pub row: Option<usize>,
    header: Option<Record>,
    /// The lines before this one are the title and the header.
    first_line: usize,
}

#[derive(Clone, Copy)]
enum Wanted<'a> {
    Number(usize),
    Name(&'a str),
}

/// The first records of a table, as one separator splits them.
struct Head {
    separator: u8,
    records: Vec<Record>,
    /// What stopped the reading early. With the wrong separator, a quote may seem to be open.
    failure: Option<Failure>,
}

impl Columns {
    pub fn find(
        source: &mut Source,
        args: &TableArgs,
        is_bed: bool,
        progress: &mut Progress,
    ) -> Result<Self, Failure> {
        let mut given = [None; 4];
        for (wanted, text) in given.iter_mut().zip([&args.start, &args.end, &args.label, &args.row])
        {
            *wanted = text.as_deref().map(Wanted::read).transpose()?;
        }
        let or = |defaults: [Option<Wanted<'static>>; 4]| {
            [0, 1, 2, 3].map(|index| given[index].or(defaults[index]))
        };
        let (by_name, by_place) = if is_bed {
            let bed = or([1, 2, 3, 0].map(|column| Some(Wanted::Number(column))));
            (bed, bed)
        } else {
            (
                or([Some(Wanted::Name("start")), Some(Wanted::Name("end")), None, None]),
                or([Some(Wanted::Number(0)), Some(Wanted::Number(1)), None, None]),
            )
        };
        let separators = if is_bed { &SEPARATORS[..1] } else { &SEPARATORS };
        let mut heads = separators
            .iter()
            .map(|&it| Head::read(source, it, is_bed))
            .collect::<Result<Vec<_>, _>>()?;

        let needs_names = by_name.iter().any(|it| matches!(it, Some(Wanted::Name(_))));
        let under_header = heads
            .iter()
            .filter(|_| needs_names)
            .find_map(|head| Some((head, head.header(&by_name)?)));
        if let Some((head, header)) = under_header {
            let columns = Self::new(head, is_bed, &by_name, Some(header), header.line + 1)?;
            if let Some(above) = head
                .records
                .iter()
                .find(|it| it.line < header.line && values(it, columns.ends) == 2)
            {
                progress.warn(format!(
                    "line {} is taken for a title, since it is above the header",
                    above.line
                ));
            }
            return Ok(columns);
        }
        if let [Some(Wanted::Number(start)), Some(Wanted::Number(end)), ..] = by_place {
            // Both ends of one row are better evidence of the separator than one is.
            let fitting = [2, 1].into_iter().find_map(|least| {
                heads.iter().find(|head| {
                    head.records
                        .iter()
                        .any(|it| it.len() > start.max(end) && values(it, [start, end]) >= least)
                })
            });
            if let Some(head) = fitting.or(heads.first().filter(|head| {
                head.failure.is_none() && head.records.iter().all(|it| is_bed || it.may_be_comment)
            })) {
                let is_first = |it: &Record| {
                    values(it, [start, end]) > 0 && (it.len() > 1 || !it.may_be_comment)
                };
                let first = head
                    .records
                    .iter()
                    .position(is_first)
                    .unwrap_or(head.records.len().min(usize::from(is_bed)));
                let header =
                    head.records[..first].last().filter(|it| it.width() > 1 && !it.may_be_comment);
                if header.is_none() && given.iter().all(|it| !matches!(it, Some(Wanted::Name(_))))
                    || !needs_names
                {
                    let first_line =
                        first.checked_sub(1).map_or(0, |above| head.records[above].line + 1);
                    if first > 1
                        && head.records[..first - 1]
                            .iter()
                            .any(|it| it.width() > 1 && !it.may_be_comment)
                    {
                        progress.warn(format!(
                            "the lines before line {first_line} are taken for a title and a header"
                        ));
                    }
                    return Self::new(head, is_bed, &by_place, header, first_line);
                }
            }
        }
        let likeliest = heads
            .iter_mut()
            .rev()
            .max_by_key(|head| head.records.iter().map(Record::width).sum::<usize>());
        Err(likeliest.map_or(refused("found no table"), |head| {
            head.failure.take().unwrap_or_else(|| head.lacks(&by_name))
        }))
    }

    fn new(
        head: &Head,
        is_bed: bool,
        wanted: &[Option<Wanted<'_>>; 4],
        header: Option<&Record>,
        first_line: usize,
    ) -> Result<Self, Failure> {
        let mut found = [None; 4];
        for ((found, wanted), option) in found.iter_mut().zip(wanted).zip(OPTIONS) {
            let places = Vec::from_iter(wanted.iter().flat_map(|it| it.places(header)));
            let widest = head.records.iter().map(Record::len).max().unwrap_or(usize::MAX);
            *found = match places[..] {
                [first, second, ..] => {
                    let (first, second) = (first + 1, second + 1);
                    return Err(refused(format_args!(
                        "columns {first} and {second} have the same header: give `{option}` a number"
                    )));
                }
                [column] if column >= widest && !(is_bed && option == "--label") => {
                    return Err(refused(format_args!(
                        "`{option}` is column {}, but the table has {widest}",
                        column + 1
                    )));
                }
                _ => places.first().copied().filter(|&column| column < widest),
            };
        }
        let [start, end, label, row] = found;
        let ends = [start.unwrap_or(0), end.unwrap_or(1)];
        Ok(Self {
            separator: head.separator,
            is_bed,
            ends,
            label,
            row,
            header: header.cloned(),
            first_line,
        })
    }

    /// Whether a record is one of the table's rows. One that does not fit the columns is an error.
    pub fn is_row(&self, record: &Record) -> Result<bool, Failure> {
        // Files that were joined together have their header again.
        let is_header = self.header.as_ref().is_some_and(|header| header.has_cells_of(record));
        if record.line < self.first_line
            || is_header
            || record.may_be_comment && values(record, self.ends) == 0
        {
            return Ok(false);
        }
        let needed = self.ends[0].max(self.ends[1]).max(self.row.unwrap_or(0));
        match &self.header {
            _ if record.len() <= needed && record.may_be_comment => Ok(false),
            _ if record.len() <= needed => {
                Err(Origin::Cell(record.line, needed + 1).fault("the row stops before this column"))
            }
            Some(header) if record.width() > header.len() && !self.is_bed => {
                Err(Origin::Cell(record.line, record.width()).fault(
                    "the header has no such column: put a cell that holds the separator in quotes",
                ))
            }
            _ => Ok(true),
        }
    }

    pub fn ends_of<'a>(&self, record: &'a Record) -> [(Origin, &'a str); 2] {
        self.ends.map(|column| (Origin::Cell(record.line, column + 1), record.cell(column)))
    }

    pub fn row_name<'a>(&self, record: &'a Record) -> &'a str {
        self.row.map_or("", |column| record.cell(column))
    }
}

/// How many of a record's two ends look like values.
fn values(record: &Record, ends: [usize; 2]) -> usize {
    ends.into_iter().filter(|&column| cells::looks_like_value(record.cell(column))).count()
}

impl<'a> Wanted<'a> {
    fn read(text: &'a str) -> Result<Self, Failure> {
        match text.trim().parse::<usize>() {
            Ok(number) => {
                number.checked_sub(1).map(Self::Number).ok_or(refused("columns are counted from 1"))
            }
            Err(_) => Ok(Self::Name(text.trim())),
        }
    }

    fn places(self, header: Option<&Record>) -> Vec<usize> {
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

impl Head {
    fn read(source: &mut Source, separator: u8, is_bed: bool) -> Result<Self, Failure> {
        let (mut reader, mut head) = (
            Records::new(source.lines()?, separator, is_bed),
            Self { separator, records: Vec::new(), failure: None },
        );
        let mut cells = 0;
        while head.records.len() < HEAD && cells < 100_000 {
            match reader.next() {
                // Of a run of comments, only the last can be a header.
                Ok(Some(record)) => {
                    head.records.pop_if(|last| {
                        last.may_be_comment
                            && record.may_be_comment
                            && !last.cells().any(cells::looks_like_value)
                    });
                    cells += record.len();
                    head.records.push(record.clone());
                }
                Ok(None) => break,
                Err(failure) => return Ok(Self { failure: Some(failure), ..head }),
            }
        }
        Ok(head)
    }

    /// The first record that has every name.
    fn header(&self, wanted: &[Option<Wanted<'_>>; 4]) -> Option<&Record> {
        self.records.iter().find(|record| {
            record.len() > 1
                && wanted.iter().flatten().all(|it| !it.places(Some(record)).is_empty())
        })
    }

    /// Says which column is missing from the likeliest header.
    fn lacks(&self, wanted: &[Option<Wanted<'_>>; 4]) -> Failure {
        let names =
            Vec::from_iter(wanted.iter().zip(OPTIONS).filter_map(
                |(wanted, option)| match wanted {
                    Some(Wanted::Name(name)) => Some((*name, option)),
                    _ => None,
                },
            ));
        let missing = |record: &Record| {
            Vec::from_iter(
                names.iter().filter(|it| Wanted::Name(it.0).places(Some(record)).is_empty()),
            )
        };
        let header = self.records.iter().min_by_key(|record| {
            (missing(record).len(), record.width() < 2, record.may_be_comment)
        });
        let Some(header) = header else {
            return refused("the table is empty, and has no header to name columns by");
        };
        let cause = match missing(header).first() {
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

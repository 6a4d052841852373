//! The options of an operation.

use std::{
    ffi::OsStr,
    path::{Path, PathBuf},
};

use clap::ValueEnum;

use super::Operation;
use crate::error::Failure;

#[derive(clap::Args)]
pub struct Args {
    #[arg(skip)]
    pub operation: Operation,

    /// Intervals such as '[1, 5)', '(-inf, 3]' or 1..=5, or sets of them in braces
    #[arg(required_unless_present = "input", conflicts_with = "input")]
    pub intervals: Vec<String>,

    /// Read a table, or one interval a line, from this file, or `-` for standard input. Give it twice to combine two files
    #[arg(long, value_name = "FILE")]
    pub input: Vec<PathBuf>,

    /// What the input is. By default its extension and the other options say
    #[arg(long, value_name = "FORMAT", conflicts_with = "intervals")]
    pub input_format: Option<InputFormat>,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// What to write. By default that is a figure in text, or what the output's extension says
    #[arg(long)]
    pub format: Option<Format>,

    /// In `csv` or `json`, write only the total length for each name
    #[arg(long)]
    pub total: bool,

    /// The kind of value. By default it is inferred from all the ends
    #[arg(long)]
    pub domain: Option<Kind>,

    /// With `group`: keep apart the intervals that only touch
    #[arg(long)]
    pub keep_adjacent: bool,

    /// With `group`: also bridge gaps of up to this length, such as 100 or 15m
    #[arg(long, value_name = "AMOUNT", conflicts_with = "keep_adjacent")]
    pub gap: Option<String>,

    /// With `complement`: keep only what lies inside this interval
    #[arg(long, value_name = "WINDOW")]
    pub within: Option<String>,

    /// Refuse a file with more rows than this
    #[arg(long, value_name = "COUNT", default_value_t = 100_000_000)]
    pub max_rows: usize,

    #[command(flatten, next_help_heading = "Tables (a COLUMN is a header, or a number from 1)")]
    pub table: TableArgs,

    #[command(flatten, next_help_heading = "Figures")]
    pub figure: FigureArgs,
}

#[derive(clap::Args)]
#[group(conflicts_with = "intervals", multiple = true)]
pub struct TableArgs {
    /// Whether a row's end is included. A table does not say, so this is required, but not for BED
    #[arg(long)]
    pub ends: Option<Ends>,

    /// By default `start`, or the first column. Give it twice for a date and a time
    #[arg(long, value_name = "COLUMN")]
    pub start: Vec<String>,

    /// By default `end`, or the second column. Give it twice for a date and a time
    #[arg(long, value_name = "COLUMN")]
    pub end: Vec<String>,

    /// How long each row lasts, in place of its end: a number, or for times 1:30:00 or 90m
    #[arg(long, value_name = "COLUMN", conflicts_with = "end")]
    pub duration: Option<String>,

    /// The name of each interval
    #[arg(long, value_name = "COLUMN")]
    pub label: Option<String>,

    /// What each interval belongs to, such as a room. The operation runs for each name apart
    #[arg(long, value_name = "COLUMN")]
    pub row: Option<String>,

    /// With `rows`: what gives each bar its colour
    #[arg(long, value_name = "COLUMN")]
    pub category: Option<String>,

    /// Use only the intervals with this name in the `--row` column
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    pub only: Option<String>,

    /// How dates are written, as for strptime: '%d/%m/%Y'
    #[arg(long, value_name = "PATTERN")]
    pub date_format: Option<String>,

    /// What stands before the fraction of a number. The other mark groups thousands
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<DecimalMark>,
}

#[derive(clap::Args)]
pub struct FigureArgs {
    /// The heading
    #[arg(long, allow_hyphen_values = true)]
    pub title: Option<String>,

    /// What the axis measures
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub axis_title: Option<String>,

    /// Names for the inputs, with commas between them
    #[arg(long, value_delimiter = ',', allow_hyphen_values = true)]
    pub labels: Vec<String>,

    /// With `rows`: draw a labelled line at a value. It may be repeated
    #[arg(long, value_name = "NAME=VALUE", allow_hyphen_values = true, value_parser = marker)]
    pub marker: Vec<(String, String)>,

    /// Write integers in hexadecimal, or count numbers from the lowest end
    #[arg(long)]
    pub numbers: Option<Numbers>,

    /// The colours of the SVG
    #[arg(long, default_value = "auto")]
    pub theme: Theme,

    /// In pixels, or for text in columns. On a terminal, text fills its width by default
    #[arg(long)]
    pub width: Option<u32>,
}

fn marker(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) =
        text.rsplit_once('=').ok_or("expected a name and a value, such as now=09:30")?;
    Ok((name.to_owned(), value.trim().to_owned()))
}

/// An option that only one operation takes.
pub(super) struct OwnOption {
    pub(super) id: &'static str,
    pub(super) owner: Operation,
    is_given: fn(&Args) -> bool,
    refusal: &'static str,
}

pub(super) const OWN_OPTIONS: [OwnOption; 5] = [
    OwnOption {
        id: "keep_adjacent",
        owner: Operation::Group,
        is_given: |args| args.keep_adjacent,
        refusal: "`--keep-adjacent` applies only to `group`",
    },
    OwnOption {
        id: "gap",
        owner: Operation::Group,
        is_given: |args| args.gap.is_some(),
        refusal: "`--gap` applies only to `group`",
    },
    OwnOption {
        id: "within",
        owner: Operation::Complement,
        is_given: |args| args.within.is_some(),
        refusal: "`--within` applies only to `complement`; to keep what lies in a window, take the `intersection` with a second file that holds it",
    },
    OwnOption {
        id: "marker",
        owner: Operation::Rows,
        is_given: |args| !args.figure.marker.is_empty(),
        refusal: "`--marker` applies only to `rows`",
    },
    OwnOption {
        id: "category",
        owner: Operation::Rows,
        is_given: |args| args.table.category.is_some(),
        refusal: "`--category` applies only to `rows`",
    },
];

impl Args {
    pub fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|&path| path != "-")
    }

    pub fn format(&self) -> Result<Format, Failure> {
        let extension = self.output_file().and_then(Path::extension).map(OsStr::to_ascii_lowercase);
        let (None, Some(extension)) = (self.format, extension) else {
            return Ok(self.format.unwrap_or(Format::Text));
        };
        match extension.to_str() {
            Some("txt") => Ok(Format::Text),
            Some("svg") => Ok(Format::Svg),
            Some("png") => Ok(Format::Png),
            Some("csv") => Ok(Format::Csv),
            Some("json") => Ok(Format::Json),
            Some("bed") => Ok(Format::Bed),
            _ => Err(Failure::Extension(extension)),
        }
    }

    /// Why the options do not go together, if they do not.
    pub(super) fn conflict(&self) -> Option<&'static str> {
        use Operation::{Difference, Intersection, SymmetricDifference};

        let misplaced =
            OWN_OPTIONS.map(|it| (it.owner != self.operation && (it.is_given)(self), it.refusal));
        let takes_files = matches!(self.operation, Intersection | Difference | SymmetricDifference);
        let is_notation = self.input_format == Some(InputFormat::Notation);
        let conflicts = [
            (
                self.input.len() > if takes_files { 2 } else { 1 },
                "`--input` is given once, or twice for `intersection`, `difference` and `symmetric-difference`",
            ),
            (
                self.input.iter().filter(|it| *it == "-").count() > 1,
                "only one `--input` can be standard input",
            ),
            (
                self.table.start.len().max(self.table.end.len()) > 2,
                "`--start` and `--end` are each given once, or twice for a date and a time",
            ),
            (
                is_notation && self.table.are_given(),
                "the options for tables do not apply to `--input-format notation`",
            ),
        ];
        misplaced.into_iter().chain(conflicts).find(|it| it.0).map(|it| it.1)
    }
}

impl TableArgs {
    /// Whether an option says that the input is a table.
    pub fn are_given(&self) -> bool {
        let texts = [&self.duration, &self.label, &self.row, &self.category, &self.date_format];
        let has_columns = !self.start.is_empty() || !self.end.is_empty();
        self.ends.is_some()
            || self.decimal.is_some()
            || has_columns
            || texts.iter().any(|it| it.is_some())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Kind {
    Int,
    Float,
    Date,
    Time,
    Elapsed,
    Datetime,
    Timestamp,
    Zoned,
    Ipv4,
    Ipv6,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum InputFormat {
    Bed,
    Table,
    Notation,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Svg,
    Png,
    Result,
    Csv,
    Json,
    Bed,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Ends {
    Closed,
    HalfOpen,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Numbers {
    Hex,
    Offset,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Theme {
    Auto,
    Light,
    Dark,
}

//! The command line.

use std::{
    env,
    ffi::{OsStr, OsString},
    path::{Path, PathBuf},
};

use clap::{CommandFactory, Parser, ValueEnum, error::ErrorKind};
use interval_viz::Theme;

use crate::{error::Failure, kind::Kind};

const EXAMPLES: &str = "\
Examples:
  interval-viz gap '[1, 4]' '[7, 10]'
  interval-viz split '[0, 20]' '[10, 30]' -o split.svg
  interval-viz relation '[2024-03-01, 2024-03-10]' 2024-03-11..2024-04-01
  interval-viz complement 9..12 14..15 --within 8..18
  interval-viz group --input bookings.txt --format result
  interval-viz rows --input rota.csv --start from --end to --label who --row room --ends half-open -o rota.svg
  interval-viz group --input exons.bed.gz --only chr1 --format result

To draw the images of Markdown pages, see `interval-viz refresh --help`.";

const REFRESH_EXAMPLE: &str = "\
A comment before an image says how it is drawn. Paths count from the page.

  <!-- interval-viz gap '[1, 4]' '[7, 10]' -->
  ![The gap](images/gap.svg)";

pub enum Command {
    Draw(Box<Args>),
    Refresh(Refresh),
}

/// Draws the images that Markdown pages ask for. It never edits a page.
#[derive(Parser)]
#[command(bin_name = "interval-viz refresh", after_help = REFRESH_EXAMPLE)]
pub struct Refresh {
    /// Pages, or folders of them.
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    /// Write no image, and fail if one is missing or out of date.
    #[arg(long)]
    pub check: bool,
}

/// Draws an operation on intervals, in the terminal or as a picture.
#[derive(Parser)]
#[command(name = "interval-viz", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub struct Args {
    /// The last four take any number of intervals, and the others two.
    pub operation: Operation,

    /// Intervals such as '[1, 5)', '(-inf, 3]' or 1..=5, or sets of them in braces.
    #[arg(required_unless_present = "input", conflicts_with = "input")]
    pub intervals: Vec<String>,

    /// Read a table, or one interval a line, from this file, or from standard input if it is `-`.
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,

    /// Write to this file instead of standard output.
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// What to write. By default that is text, or what the output's extension says.
    #[arg(long)]
    pub format: Option<Format>,

    /// The kind of value. By default it is inferred from all the ends.
    #[arg(long)]
    pub domain: Option<Kind>,

    /// With `group`: keep apart the intervals that only touch.
    #[arg(long)]
    pub keep_adjacent: bool,

    /// With `complement`: keep only what lies inside this interval.
    #[arg(long, value_name = "WINDOW")]
    pub within: Option<String>,

    /// The figure's heading.
    #[arg(long, allow_hyphen_values = true)]
    pub title: Option<String>,

    /// Names for the inputs, with commas between them.
    #[arg(long, value_delimiter = ',', allow_hyphen_values = true)]
    pub labels: Vec<String>,

    /// The colours of the SVG.
    #[arg(long, default_value = "auto")]
    theme: Colours,

    /// In pixels, or for text in columns. On a terminal, text fills its width by default.
    #[arg(long)]
    pub width: Option<u32>,

    /// Refuse a file with more rows than this.
    #[arg(long, value_name = "COUNT", default_value_t = 100_000_000)]
    pub max_rows: usize,

    #[command(flatten, next_help_heading = "Tables (a COLUMN is a header, or a number from 1)")]
    pub table: TableArgs,
}

#[derive(clap::Args)]
#[group(conflicts_with = "intervals", multiple = true)]
pub struct TableArgs {
    /// Whether a row's end is included. Only a `.bed` file needs no telling.
    #[arg(long)]
    pub ends: Option<Ends>,

    /// By default `start`, or the first column if there is no header.
    #[arg(long, value_name = "COLUMN")]
    pub start: Option<String>,

    /// By default `end`, or the second column if there is no header.
    #[arg(long, value_name = "COLUMN")]
    pub end: Option<String>,

    /// The name of each interval.
    #[arg(long, value_name = "COLUMN")]
    pub label: Option<String>,

    /// The row of the figure that each interval belongs to.
    #[arg(long, value_name = "COLUMN")]
    pub row: Option<String>,

    /// Use only the intervals of this row.
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    pub only: Option<String>,

    /// How dates are written, as for strptime: '%d/%m/%Y %H:%M'.
    #[arg(long, value_name = "PATTERN")]
    pub date_format: Option<String>,

    /// What stands before the fraction of a number. The other mark groups thousands.
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<DecimalMark>,
}

impl TableArgs {
    /// Whether an option says that the input is a table.
    pub fn are_given(&self) -> bool {
        let texts = [&self.start, &self.end, &self.label, &self.row, &self.date_format];
        self.ends.is_some() || self.decimal.is_some() || texts.iter().any(|it| it.is_some())
    }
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

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Operation {
    Intersection,
    Span,
    Union,
    Gap,
    Minus,
    Difference,
    SymmetricDifference,
    Relation,
    Group,
    Complement,
    Split,
    Rows,
}

impl Operation {
    pub fn takes_two(self) -> bool {
        !matches!(self, Self::Group | Self::Complement | Self::Split | Self::Rows)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Svg,
    Png,
    Result,
}

#[derive(Clone, Copy, ValueEnum)]
enum Colours {
    Auto,
    Light,
    Dark,
}

impl Command {
    /// Exits with a usage message if the arguments make no sense.
    pub fn from_command_line() -> Self {
        if env::args_os().nth(1).is_some_and(|it| it == "refresh") {
            return Self::Refresh(Refresh::parse_from(env::args_os().skip(1)));
        }
        Self::Draw(Box::new(Args::read(env::args_os()).unwrap_or_else(|error| error.exit())))
    }
}

impl Args {
    /// The first word is the program's name.
    pub fn read(words: impl Iterator<Item = OsString>) -> Result<Self, clap::Error> {
        let args = Self::try_parse_from(shield_negative_ranges(words))?;
        let is_misplaced = |given: bool, operation| given && args.operation != operation;
        let misplaced = if is_misplaced(args.keep_adjacent, Operation::Group) {
            "`--keep-adjacent` applies only to `group`"
        } else if is_misplaced(args.within.is_some(), Operation::Complement) {
            "`--within` applies only to `complement`"
        } else {
            return Ok(args);
        };
        Err(Self::command().error(ErrorKind::ArgumentConflict, misplaced))
    }

    pub fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|&path| path != "-")
    }

    pub fn format(&self) -> Result<Format, Failure> {
        let extension = self.output_file().and_then(Path::extension).map(OsStr::to_ascii_lowercase);
        match (self.format, extension) {
            (Some(format), _) => Ok(format),
            (None, None) => Ok(Format::Text),
            (None, Some(extension)) if extension == "txt" => Ok(Format::Text),
            (None, Some(extension)) if extension == "svg" => Ok(Format::Svg),
            (None, Some(extension)) if extension == "png" => Ok(Format::Png),
            (None, Some(extension)) => Err(Failure::Extension(extension)),
        }
    }

    pub fn theme(&self) -> Theme {
        match self.theme {
            Colours::Auto => Theme::Auto,
            Colours::Light => Theme::Light,
            Colours::Dark => Theme::Dark,
        }
    }
}

/// Puts a space before `-5..3`, which the notation ignores, so that clap does not see an option.
fn shield_negative_ranges(args: impl Iterator<Item = OsString>) -> Vec<OsString> {
    const FREE_TEXT: [&str; 6] = ["--only", "--title", "--labels", "--input", "--output", "-o"];

    let mut shielded = Vec::<OsString>::new();
    for arg in args {
        let is_value = shielded.last().is_some_and(|last| FREE_TEXT.iter().any(|it| last == it));
        let rest = arg.to_str().and_then(|it| it.strip_prefix('-')).filter(|_| !is_value);
        let is_number =
            |it: &&str| it.starts_with(|c: char| c.is_ascii_digit() || ".∞iI".contains(c));
        shielded.push(rest.filter(is_number).map_or(arg.clone(), |it| format!(" -{it}").into()));
    }
    shielded
}

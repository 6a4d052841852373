//! The options of an operation.

use std::{
    ffi::OsStr,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail};
use clap::ValueEnum;
use interval_viz::Color;
use jiff::tz::TimeZone;

use super::operations::Operation;
use crate::value::{Per, kind::ValueKind};

#[derive(clap::Args)]
pub struct Args {
    #[arg(skip)]
    pub operation: Operation,

    /// The options that stand on the command line, such as `--title`.
    #[arg(skip)]
    pub given: Vec<String>,

    /// Intervals such as '[1, 5)', '(-inf, 3]' or 1..=5, or sets of them in braces
    #[arg(required_unless_present = "input", conflicts_with = "input")]
    pub intervals: Vec<String>,

    /// Read a table, or one interval a line, from this file, or `-` for standard input. Give it twice to combine two files
    #[arg(long, value_name = "FILE")]
    pub input: Vec<PathBuf>,

    /// What the input is. By default its extension and the other options say
    #[arg(long, value_name = "FORMAT", conflicts_with = "intervals")]
    pub input_format: Option<InputFormat>,

    /// Write to this file instead of standard output. It is gzipped if its name ends in `.gz`
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// What to write. By default that is a figure in text, or what the output's extension says
    #[arg(long)]
    pub format: Option<OutputFormat>,

    /// In `csv` or `json`, write only the total length for each name
    #[arg(long)]
    pub total: bool,

    /// In `csv` or `json`, cut each result where such a period begins. Weeks begin on Monday
    #[arg(long, value_name = "PERIOD")]
    pub per: Option<Per>,

    /// Show times in this zone, such as Europe/Berlin. Those without an offset are its clock times
    #[arg(long, value_name = "NAME", value_parser = zone)]
    pub zone: Option<TimeZone>,

    /// The kind of value. By default it is inferred from all the ends
    #[arg(long)]
    pub domain: Option<ValueKind>,

    /// With `group`: keep apart the intervals that only touch
    #[arg(long)]
    pub keep_adjacent: bool,

    /// With `group`: also bridge gaps of up to this length, such as 100 or 15m
    #[arg(long, value_name = "AMOUNT", conflicts_with = "keep_adjacent")]
    pub gap: Option<String>,

    /// With `rows`, `group`, `split` and `complement`: keep only what lies inside this interval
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

    /// How long each row lasts, in place of its end: a number (of days, among dates), or for times 1:30:00 or 90m
    #[arg(long, value_name = "COLUMN", conflicts_with = "end")]
    pub duration: Option<String>,

    /// The name of each interval
    #[arg(long, value_name = "COLUMN")]
    pub label: Option<String>,

    /// What each interval belongs to, such as a room. The operation runs for each name apart, or if this is repeated, for each combination
    #[arg(long, value_name = "COLUMN")]
    pub row: Vec<String>,

    /// With `rows`: what gives each bar its colour
    #[arg(long, value_name = "COLUMN")]
    pub category: Option<String>,

    /// Use only the intervals with this name in the first `--row` column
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
    pub marker: Vec<Named<String>>,

    /// Write integers in hexadecimal, or count numbers from the lowest end
    #[arg(long)]
    pub numbers: Option<NumbersArg>,

    /// The colours of an SVG or a PNG. `print` has only greys and patterns
    #[arg(long, default_value = "auto")]
    pub theme: ThemeArg,

    /// Colour the bars with this category, label or row, by a word or #rrggbb. It may be repeated
    #[arg(long, value_name = "NAME=COLOR", allow_hyphen_values = true, value_parser = color)]
    pub color: Vec<Named<Color>>,

    /// Draw an SVG or a PNG at this many times its size
    #[arg(long, value_name = "FACTOR")]
    pub scale: Option<f64>,

    /// In pixels, or for text in columns. On a terminal, text fills its width by default
    #[arg(long)]
    pub width: Option<u32>,
}

/// An argument of the form `NAME=VALUE`.
#[derive(Clone)]
pub struct Named<V> {
    pub name: String,
    pub value: V,
}

fn marker(text: &str) -> Result<Named<String>, &'static str> {
    let (name, value) =
        text.rsplit_once('=').ok_or("expected a name and a value, such as now=09:30")?;
    Ok(Named { name: name.to_owned(), value: value.trim().to_owned() })
}

fn color(text: &str) -> Result<Named<Color>, &'static str> {
    let (name, color) =
        text.rsplit_once('=').ok_or("expected a name and a colour, such as late=red")?;
    let color = match &*color.trim().to_lowercase() {
        "red" => Color::Red,
        "blue" => Color::Blue,
        "green" => Color::Green,
        "violet" => Color::Violet,
        "teal" => Color::Teal,
        "olive" => Color::Olive,
        "pink" => Color::Pink,
        "amber" => Color::Amber,
        "grey" => Color::Grey,
        other => rgb(other).ok_or(
            "a colour is red, blue, green, violet, teal, olive, pink, amber, grey or #rrggbb",
        )?,
    };
    Ok(Named { name: name.to_owned(), value: color })
}

fn rgb(text: &str) -> Option<Color> {
    let is_rgb =
        |digits: &&str| digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    let digits = text.strip_prefix('#').filter(is_rgb)?;
    let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
    Some(Color::Rgb(red, green, blue))
}

fn zone(name: &str) -> Result<TimeZone, &'static str> {
    let zone = TimeZone::get(name.trim()).ok().filter(|zone| !zone.is_unknown());
    zone.ok_or("there is no such time zone: expected a name such as Europe/Berlin or UTC")
}

/// The options that say that the input is a table.
const TABLE_OPTIONS: [&str; 9] = [
    "--ends",
    "--start",
    "--end",
    "--duration",
    "--label",
    "--row",
    "--category",
    "--date-format",
    "--decimal",
];

impl Args {
    /// Those of some options that stand on the command line.
    pub fn given_of(&self, options: &[&'static str]) -> Vec<&'static str> {
        options
            .iter()
            .copied()
            .filter(|option| self.given.iter().any(|given| given == option))
            .collect()
    }

    /// Whether an option says that the input is a table.
    pub fn has_table_options(&self) -> bool {
        !self.given_of(&TABLE_OPTIONS).is_empty()
    }

    pub fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| !is_standard_stream(path))
    }

    pub fn format(&self) -> Result<OutputFormat> {
        let extension = self.output_file().and_then(|path| {
            let unpacked = path.file_stem().map(Path::new).filter(|_| is_gzip(path));
            unpacked.and_then(Path::extension).or(path.extension()).map(OsStr::to_ascii_lowercase)
        });
        let (None, Some(extension)) = (self.format, extension) else {
            return Ok(self.format.unwrap_or(OutputFormat::Text));
        };
        Ok(match extension.to_str() {
            Some("txt") => OutputFormat::Text,
            Some("svg") => OutputFormat::Svg,
            Some("png") => OutputFormat::Png,
            Some("csv") => OutputFormat::Csv,
            Some("json") => OutputFormat::Json,
            Some("bed") => OutputFormat::Bed,
            _ => bail!(
                "cannot tell the format from the extension {extension:?}: use `.svg`, `.png`, `.txt`, `.csv`, `.json` or `.bed`, or give `--format`"
            ),
        })
    }

    /// Why the options do not go together, if they do not.
    pub(super) fn conflict(&self) -> Option<String> {
        use Operation::{Difference, Intersection, SymmetricDifference};

        let takes_files = matches!(self.operation, Intersection | Difference | SymmetricDifference);
        let conflict = if self.input.len() > if takes_files { 2 } else { 1 } {
            "`--input` is given once, or twice for `intersection`, `difference` and `symmetric-difference`"
        } else if self.input.iter().filter(|path| is_standard_stream(path)).count() > 1 {
            "only one `--input` can be standard input"
        } else if self.table.start.len().max(self.table.end.len()) > 2 {
            "`--start` and `--end` are each given once, or twice for a date and a time"
        } else {
            return self.option_of_other_operation().or_else(|| self.option_without_table());
        };
        Some(conflict.to_owned())
    }

    fn option_of_other_operation(&self) -> Option<String> {
        self.given.iter().find_map(|option| {
            let owners =
                Operation::that_take(option).filter(|owners| !owners.contains(&self.operation))?;
            let names = owners.iter().filter_map(Operation::to_possible_value);
            let names = Vec::from_iter(names.map(|name| format!("`{}`", name.get_name())));
            Some(format!("`{option}` applies only to {}", names.join(", ")))
        })
    }

    fn option_without_table(&self) -> Option<String> {
        let input = match self.input_format {
            _ if self.input.is_empty() => "intervals in the arguments",
            Some(InputFormat::Notation) => "`--input-format notation`",
            _ => return None,
        };
        // In a figure, `--ends half-open` also says how to draw.
        let says_how_to_draw = self.table.ends == Some(Ends::HalfOpen)
            && self.format().is_ok_and(OutputFormat::is_figure);
        let mut options =
            self.given_of(&TABLE_OPTIONS).into_iter().chain(self.given_of(&["--only"]));
        let option = options.find(|&option| !(option == "--ends" && says_how_to_draw))?;
        Some(format!("the options for tables, such as `{option}`, cannot be used with {input}"))
    }
}

/// Whether a path stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Whether a file of this name is to be written with gzip.
pub fn is_gzip(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"))
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum InputFormat {
    Bed,
    Table,
    Notation,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    Text,
    Svg,
    Png,
    Result,
    Csv,
    Json,
    Bed,
}

impl OutputFormat {
    pub fn is_figure(self) -> bool {
        matches!(self, Self::Text | Self::Svg | Self::Png)
    }

    pub fn has_columns(self) -> bool {
        matches!(self, Self::Csv | Self::Json)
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

#[derive(Clone, Copy, ValueEnum)]
pub enum NumbersArg {
    Hex,
    Offset,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ThemeArg {
    Auto,
    Light,
    Dark,
    Print,
}

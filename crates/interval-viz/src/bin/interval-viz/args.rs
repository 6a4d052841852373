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
  interval-viz group --input bookings.txt --format result";

/// Draws an operation on intervals, in the terminal or as SVG.
#[derive(Parser)]
#[command(name = "interval-viz", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub struct Args {
    /// The last three take any number of intervals, and the others two.
    pub operation: Operation,

    /// Intervals such as '[1, 5)', '(-inf, 3]' or 1..=5.
    #[arg(required_unless_present = "input", conflicts_with = "input")]
    pub intervals: Vec<String>,

    /// Read one interval a line from this file, or from standard input if it is `-`.
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,

    /// Write to this file instead of standard output.
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// What to write. By default that is text, or SVG if the output's name ends in `.svg`.
    #[arg(long)]
    format: Option<Format>,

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
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Svg,
    Result,
}

#[derive(Clone, Copy, ValueEnum)]
enum Colours {
    Auto,
    Light,
    Dark,
}

impl Args {
    /// Exits with a usage message if the arguments make no sense.
    pub fn from_command_line() -> Self {
        let args = Self::parse_from(shield_negative_ranges(env::args_os()));
        let is_misplaced = |given: bool, operation| given && args.operation != operation;
        let refuse = |message| Self::command().error(ErrorKind::ArgumentConflict, message).exit();
        if is_misplaced(args.keep_adjacent, Operation::Group) {
            refuse("`--keep-adjacent` applies only to `group`");
        }
        if is_misplaced(args.within.is_some(), Operation::Complement) {
            refuse("`--within` applies only to `complement`");
        }
        args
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
    const FREE_TEXT: [&str; 5] = ["--title", "--labels", "--input", "--output", "-o"];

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

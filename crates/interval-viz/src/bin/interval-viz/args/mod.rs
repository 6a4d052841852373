//! The command line.

mod operations;
mod options;

use std::{ffi::OsString, path::PathBuf};

use clap::{
    Args as _, FromArgMatches, ValueEnum, builder::Resettable, error::ErrorKind,
    parser::ValueSource,
};
use clap_complete::Shell;

pub use self::{
    operations::Operation,
    options::{
        Args, DecimalMark, Ends, FigureArgs, InputFormat, Named, NumbersArg, OutputFormat,
        TableArgs, ThemeArg, is_gzip, is_standard_stream,
    },
};

pub const PROGRAM: &str = "interval-viz";

const EXAMPLES: &str = "\
Examples:
  interval-viz gap '[1, 4]' '[7, 10]'
  interval-viz split '[0, 20]' '[10, 30]' -o split.svg
  interval-viz group --input genes.bed -o merged.bed

For the options of an operation and more examples, see `interval-viz OPERATION --help`.";

const REFRESH_EXAMPLE: &str = "\
A comment before an image says how it is drawn. Paths count from the page.

  <!-- interval-viz gap '[1, 4]' '[7, 10]' -->
  ![The gap](images/gap.svg)";

pub enum Command {
    Operate(Box<Args>),
    Refresh(Refresh),
    Completions(Shell),
}

#[derive(clap::Args)]
pub struct Refresh {
    /// Pages, or folders of them
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    /// Write no image, and fail if one is missing or out of date
    #[arg(long)]
    pub check: bool,
}

#[derive(clap::Args)]
struct Completions {
    shell: Shell,
}

/// The reader of command lines. Building it takes longer than drawing a small figure does.
pub struct Grammar(clap::Command);

impl Grammar {
    pub fn new() -> Self {
        Self(grammar())
    }

    /// The `words` are those after the program's name.
    pub fn read(&mut self, words: impl Iterator<Item = OsString>) -> Result<Command, clap::Error> {
        let words = in_order(words, &self.0);
        let matches = self.0.try_get_matches_from_mut(words)?;
        let (name, matches) =
            matches.subcommand().ok_or(clap::Error::new(ErrorKind::MissingSubcommand))?;
        let operation = match Operation::from_str(name, false) {
            Ok(operation) => operation,
            Err(_) if name == "refresh" => {
                return Refresh::from_arg_matches(matches).map(Command::Refresh);
            }
            Err(_) => {
                return Ok(Command::Completions(Completions::from_arg_matches(matches)?.shell));
            }
        };
        let is_given =
            |id: &&clap::Id| matches.value_source(id.as_str()) == Some(ValueSource::CommandLine);
        let given = matches.ids().filter(is_given).map(|id| option_of(id.as_str())).collect();
        let args = Args { operation, given, ..Args::from_arg_matches(matches)? };
        match args.conflict() {
            Some(conflict) => Err(self.0.error(ErrorKind::ArgumentConflict, conflict)),
            None => Ok(Command::Operate(Box::new(args))),
        }
    }
}

pub fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar(), PROGRAM, &mut script);
    script
}

/// The option that sets a field of [`Args`].
fn option_of(field: &str) -> String {
    format!("--{}", field.replace('_', "-"))
}

fn grammar() -> clap::Command {
    let operation = |operation: &Operation| {
        let value = operation.to_possible_value()?;
        let name = value.get_name().to_owned();
        let examples =
            operation.examples().iter().map(|rest| format!("\n  {PROGRAM} {name} {rest}"));
        let examples = format!("Examples:{}", String::from_iter(examples));
        // Another operation's option is still parsed, so that its refusal can say whose it is.
        let hidden_if_misplaced = |arg: clap::Arg| {
            let owners = Operation::that_take(&option_of(arg.get_id().as_str()));
            arg.hide(owners.is_some_and(|owners| !owners.contains(operation)))
        };
        Some(
            Args::augment_args(clap::Command::new(name))
                .mut_args(hidden_if_misplaced)
                .about(value.get_help()?.clone())
                .after_help(examples),
        )
    };
    let refresh = Refresh::augment_args(clap::Command::new("refresh"))
        .about("Draw the images that Markdown pages ask for; it never edits a page")
        .after_help(REFRESH_EXAMPLE);
    let completions = Completions::augment_args(clap::Command::new("completions"))
        .about("Print the completions for a shell")
        .after_help("Example:\n  source <(interval-viz completions bash)");
    // The options are listed here too, since they may stand before the operation.
    let all = Args::augment_args(clap::Command::new(PROGRAM));
    let listed = |arg: &clap::Arg| arg.clone().conflicts_with(Resettable::Reset);
    clap::Command::new(PROGRAM)
        .args(all.get_arguments().filter(|arg| !arg.is_positional()).map(listed))
        .about("Combines intervals, and draws the result or writes it as a table")
        .override_usage("interval-viz <OPERATION> [OPTIONS] [INTERVALS]...")
        .version(env!("CARGO_PKG_VERSION"))
        .propagate_version(true)
        .arg_required_else_help(true)
        .subcommand_required(true)
        .subcommand_value_name("OPERATION")
        .subcommand_help_heading("Operations")
        .subcommands(Operation::value_variants().iter().filter_map(operation))
        .subcommands([refresh, completions])
        .after_help(EXAMPLES)
}

/// The words as clap wants them.
///
/// The operation is moved to the front, so that options before it and after it are read as one list.
/// A range such as `-5..3` gets a space before it, which the notation ignores, so that it is no option.
fn in_order(words: impl Iterator<Item = OsString>, grammar: &clap::Command) -> Vec<OsString> {
    const FREE_TEXT: [&str; 9] = [
        "--only",
        "--title",
        "--axis-title",
        "--labels",
        "--marker",
        "--color",
        "--input",
        "--output",
        "-o",
    ];

    let takes_value = |word: &OsString| {
        let long = word.to_str().and_then(|word| word.strip_prefix("--"));
        let mut named =
            grammar.get_arguments().filter(|arg| long.is_some() && arg.get_long() == long);
        word == "-o" || named.any(|arg| arg.get_action().takes_values())
    };
    let (mut operation, mut others) = (None, Vec::new());
    // The option whose value comes next.
    let mut option = None::<OsString>;
    for word in words {
        let rest = word.to_str().and_then(|word| word.strip_prefix('-'));
        let is_number = rest.is_some_and(|rest| {
            rest.starts_with(|c: char| c.is_ascii_digit() || ".∞iI".contains(c))
        });
        let is_free_text =
            option.as_ref().is_some_and(|option| FREE_TEXT.iter().any(|free| option == free));
        let is_value = option.take().is_some();
        if is_number && !is_free_text {
            others.push([" ".into(), word].into_iter().collect());
        } else if operation.is_none() && !is_value && rest.is_none() {
            operation = Some(word);
        } else {
            option = Some(word.clone()).filter(|word| !is_value && takes_value(word));
            others.push(word);
        }
    }
    [PROGRAM.into()].into_iter().chain(operation).chain(others).collect()
}

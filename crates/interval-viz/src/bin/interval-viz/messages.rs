//! All that goes to standard error: the progress, the warnings, and the words of an error.

use std::{
    fmt::{self, Display},
    io::{self, IsTerminal, Write},
    path::Path,
    thread,
    time::Duration,
};

use anyhow::{Context, Error, Result, anyhow};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use interval_core::__private::Excerpt;

/// Advice for whoever tries to combine one name with another.
pub const WITHOUT_NAME: &str = "to combine two different names, save each with `--only NAME --format result`, \
    and give those two files as `--input`";

/// A note for whoever has numbers where dates are needed. A spreadsheet may have saved them so.
pub const SERIAL_DATES: &str =
    "\nnote: the ends have numbers in them; if those stand for dates and times, save them as text";

/// The progress, and the warnings that wait until it is taken off the terminal.
pub struct Messages {
    spinner: ProgressBar,
    warnings: Vec<String>,
}

impl Messages {
    /// The progress shows only on a terminal, and only once the work has taken a second.
    pub fn start() -> Self {
        let spinner = ProgressBar::with_draw_target(None, ProgressDrawTarget::hidden())
            .with_style(ProgressStyle::default_spinner());
        if io::stderr().is_terminal() {
            let spinner = spinner.clone();
            thread::spawn(move || {
                thread::sleep(Duration::from_secs(1));
                // Until there is something to say, someone may be typing the input.
                while spinner.message().is_empty() {
                    thread::sleep(Duration::from_millis(100));
                }
                if !spinner.is_finished() {
                    spinner.set_draw_target(ProgressDrawTarget::stderr());
                    spinner.enable_steady_tick(Duration::from_millis(100));
                }
            });
        }
        Self { spinner, warnings: Vec::new() }
    }

    pub fn doing(&self, what: String) {
        self.spinner.set_message(what);
    }

    /// Shows, now and then, how far a reading has got.
    pub fn reached(&self, verb: &str, row: usize) {
        if row.is_multiple_of(10_000) {
            self.doing(format!("{verb} row {row}"));
        }
    }

    pub fn warn(&mut self, warning: impl Display) {
        self.warnings.push(warning.to_string());
    }

    /// Does some work whose error and warnings begin with a `place`, such as a file's name, if there is one.
    pub fn about<V>(
        &mut self,
        place: Option<&str>,
        work: impl FnOnce(&mut Self) -> Result<V>,
    ) -> Result<V> {
        let earlier = self.warnings.len();
        let done = work(self);
        let Some(place) = place else { return done };
        for warning in self.warnings.iter_mut().skip(earlier) {
            *warning = format!("{place}: {warning}");
        }
        done.with_context(|| place.to_owned())
    }

    /// Ends the progress, and prints the warnings so far.
    pub fn flush(&mut self) {
        if !self.spinner.is_finished() {
            self.spinner.finish_and_clear();
        }
        for warning in self.warnings.drain(..) {
            _ = writeln!(io::stderr(), "warning: {}", printable(&warning));
        }
    }
}

/// Where an interval or an end was written, counted from 1.
#[derive(Clone, Copy, Debug)]
pub enum Origin {
    Argument(usize),
    Line(usize),
    Cell {
        line: usize,
        column: usize,
    },
    /// The cell of a date whose time is blank. It is shown as the cell of the date.
    DateWithoutTime {
        line: usize,
        column: usize,
        time_column: usize,
    },
    /// With its name.
    Option(&'static str),
}

impl Origin {
    /// The cell of a column that is counted from 0.
    pub fn cell(line: usize, index: usize) -> Self {
        Self::Cell { line, column: index + 1 }
    }

    /// The cell that should have had the time of this date, if that is blank.
    pub fn blank_time(self) -> Option<Self> {
        let Self::DateWithoutTime { line, time_column, .. } = self else { return None };
        Some(Self::Cell { line, column: time_column })
    }

    pub fn fault(self, cause: impl Display) -> Error {
        anyhow!("{self}: {cause}")
    }
}

impl Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(number) => write!(f, "interval {number}"),
            Self::Line(number) => write!(f, "line {number}"),
            Self::Cell { line, column } | Self::DateWithoutTime { line, column, .. } => {
                write!(f, "row on line {line}, column {column}")
            }
            Self::Option(name) => write!(f, "`{name}`"),
        }
    }
}

/// A whole message, with an escape for whatever a terminal would obey, apart from its line breaks.
pub fn printable(message: &str) -> String {
    let mut safe = String::new();
    for c in message.chars() {
        let turns_text_round = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if c.is_control() && c != '\n' || turns_text_round {
            safe.extend(c.escape_debug());
        } else {
            safe.push(c);
        }
    }
    safe
}

/// A path, on one line and safe to print.
pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy()).replace('\n', "\\n")
}

/// The start of a text, on one line and safe to print.
pub fn quoted(text: &str) -> String {
    if text.is_empty() { "``".to_owned() } else { Excerpt::from(text).to_string() }
}

/// The first of some texts, each of them quoted.
pub fn listed(texts: impl IntoIterator<Item = impl Display>) -> String {
    const MOST: usize = 30;

    let mut texts = texts.into_iter();
    let first = Vec::from_iter(texts.by_ref().take(MOST).map(|text| quoted(&text.to_string())));
    first.join(", ") + if texts.next().is_some() { " and more" } else { "" }
}

/// Ends a warning about the first of several cases.
pub fn and_others(count: usize) -> String {
    if count == 0 { String::new() } else { format!("; so it is with {count} more") }
}

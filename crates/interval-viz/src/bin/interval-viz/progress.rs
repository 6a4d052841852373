//! What goes to standard error while the work goes well: its progress, and then any warnings.

use std::{
    fmt::Display,
    io::{self, IsTerminal, Write},
    thread,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

pub struct Progress {
    spinner: ProgressBar,
    warnings: Vec<String>,
    /// What each warning begins with, such as the page that is being refreshed.
    pub place: String,
}

impl Progress {
    /// It shows only on a terminal, and only once the work has taken a second.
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
        Self { spinner, warnings: Vec::new(), place: String::new() }
    }

    pub fn doing(&self, what: String) {
        self.spinner.set_message(what);
    }

    pub fn warn(&mut self, warning: impl Display) {
        self.warnings.push(format!("{}{warning}", self.place));
    }

    pub fn finish(&mut self) {
        self.spinner.finish_and_clear();
        self.warnings
            .drain(..)
            .for_each(|warning| _ = writeln!(io::stderr(), "warning: {warning}"));
    }
}

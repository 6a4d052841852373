//! The `interval-viz` command.
//!
//! Its data flows one way: `input` reads a `dataset` of typed rows, `operation` works out the results
//! of one name at a time, and `output` writes those as a figure, a table or the notation.

mod args;
mod dataset;
mod input;
mod job;
mod messages;
mod operation;
mod output;
mod own_csv;
mod refresh;
mod value;

use std::{
    env,
    io::{self, Write},
    process::ExitCode,
};

use anyhow::Result;

use crate::{
    args::{Command, Grammar},
    messages::{Messages, printable},
    output::Sink,
};

fn main() -> ExitCode {
    let mut grammar = Grammar::new();
    let command = match grammar.read(env::args_os().skip(1)) {
        Ok(command) => command,
        Err(usage) => return show_usage(&usage),
    };
    let mut messages = Messages::start();
    let done = run(command, &mut grammar, &mut messages);
    messages.flush();
    let Err(error) = done else { return ExitCode::SUCCESS };
    // If standard error is closed too, the exit code is all that can be said.
    _ = writeln!(io::stderr(), "error: {}", printable(&format!("{error:#}")));
    ExitCode::FAILURE
}

fn run(command: Command, grammar: &mut Grammar, messages: &mut Messages) -> Result<()> {
    let text = match command {
        Command::Operate(args) => {
            return job::run(&args, args.output_file().map_or(Sink::Stdout, Sink::File), messages);
        }
        Command::Refresh(args) => refresh::run(&args, grammar, messages)?.into_bytes(),
        Command::Completions(shell) => args::completions(shell),
    };
    Sink::Stdout.write(messages, |out| out.write_all(&text))
}

/// Prints the help, or what is wrong with the command line.
fn show_usage(usage: &clap::Error) -> ExitCode {
    // The message may repeat an argument, which may be the name of any file.
    let has_controls = env::args_os().any(|word| word.to_string_lossy().contains(char::is_control));
    if !(has_controls && usage.use_stderr()) {
        usage.exit();
    }
    // Its own line breaks cannot be told from those of the argument, so only its cause is shown, on one line.
    let message = usage.to_string();
    let cause = message.rsplit_once("\n\nFor more").map_or(&*message, |(cause, _)| cause);
    let cause = cause.rsplit_once("\n\nUsage:").map_or(cause, |(cause, _)| cause);
    _ = writeln!(io::stderr(), "{}", printable(&cause.replace('\n', " ")));
    ExitCode::from(2)
}

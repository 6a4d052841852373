//! The `interval-viz` command.
//!
//! Its data flows one way: `input` reads a `table` of typed rows, `operation` gives one outcome, and
//! `output` writes that as a figure, a table or the notation.

mod args;
mod error;
mod input;
mod job;
mod operation;
mod output;
mod progress;
mod refresh;
mod table;
mod value;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use crate::{args::Command, error::Failure, output::Sink, progress::Progress};

fn main() -> ExitCode {
    let command = Command::from_command_line();
    let mut progress = Progress::start();
    let Err(error) = run(command, &mut progress) else { return ExitCode::SUCCESS };
    progress.finish();
    // If standard error is closed too, the exit code is all that can be said.
    _ = writeln!(io::stderr(), "error: {error}");
    ExitCode::FAILURE
}

fn run(command: Command, progress: &mut Progress) -> Result<(), Failure> {
    let text = match command {
        Command::Operate(args) => {
            return job::run(&args, args.output_file().map_or(Sink::Stdout, Sink::File), progress);
        }
        Command::Refresh(args) => refresh::run(&args, progress)?.into_bytes(),
        Command::Completions(shell) => args::completions(shell),
    };
    Sink::Stdout.write(progress, |out| out.write_all(&text))
}

//! The `interval-viz` command: read intervals, apply one operation, and draw or print it.

mod args;
mod error;
mod input;
mod kind;
mod markdown;
mod operate;
mod output;
mod progress;
mod refresh;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use crate::{args::Command, error::Failure, progress::Progress};

fn main() -> ExitCode {
    let command = Command::from_command_line();
    let mut progress = Progress::start();
    let Err(error) = run(&command, &mut progress) else { return ExitCode::SUCCESS };
    progress.finish();
    // If standard error is closed too, the exit code is all that can be said.
    _ = writeln!(io::stderr(), "error: {error}");
    ExitCode::FAILURE
}

fn run(command: &Command, progress: &mut Progress) -> Result<(), Failure> {
    let (file, bytes) = match command {
        Command::Draw(args) => (args.output_file(), operate::render(args, progress)?),
        Command::Refresh(args) => (None, refresh::run(args, progress)?.into_bytes()),
    };
    progress.finish();
    output::write(file, &bytes)
}

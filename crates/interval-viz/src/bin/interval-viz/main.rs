//! The `interval-viz` command: read intervals, apply one operation, and draw or print it.

mod args;
mod error;
mod infer;
mod input;
mod kind;
mod operate;
mod origin;
mod output;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use jiff::{Timestamp, civil};

use crate::{args::Args, error::Failure, input::Input, kind::Kind};

fn main() -> ExitCode {
    let Err(error) = run(&Args::from_command_line()) else { return ExitCode::SUCCESS };
    // If standard error is closed too, the exit code is all that can be said.
    _ = writeln!(io::stderr(), "error: {error}{}", error.hint());
    ExitCode::FAILURE
}

fn run(args: &Args) -> Result<(), Failure> {
    let format = args.format()?;
    let input = Input::read(args)?;
    let kind =
        args.domain.map_or_else(|| infer::kind(input.entries().chain(input::window(args))), Ok)?;
    let text = match kind {
        Kind::Int => operate::render::<i128>(args, format, &input, ToString::to_string),
        Kind::Float => operate::render::<f64>(args, format, &input, output::with_decimal_points),
        Kind::Date => operate::render::<civil::Date>(args, format, &input, ToString::to_string),
        Kind::Datetime => {
            operate::render::<civil::DateTime>(args, format, &input, ToString::to_string)
        }
        Kind::Timestamp => operate::render::<Timestamp>(args, format, &input, ToString::to_string),
    }?;
    output::write(args.output_file(), &text)
}

//! One run of an operation, from its input to its output.

use std::net::{Ipv4Addr, Ipv6Addr};

use jiff::{Timestamp, ZonedDateTime, civil};

use crate::{
    args::{Args, Kind},
    error::Failure,
    input::Input,
    operation::Outcome,
    output::{Output, Sink},
    progress::Progress,
    value::{Elapsed, Value},
};

pub fn run(args: &Args, sink: Sink<'_>, progress: &mut Progress) -> Result<(), Failure> {
    let output = Output::new(args, sink)?;
    let input = Input::survey(args, output.needs(), progress)?;
    let typed = match input.kind {
        // It takes half the memory.
        Kind::Int if !input.is_wide => typed::<i64>,
        Kind::Int => typed::<i128>,
        Kind::Float => typed::<f64>,
        Kind::Date => typed::<civil::Date>,
        Kind::Time => typed::<civil::Time>,
        Kind::Elapsed => typed::<Elapsed>,
        Kind::Datetime => typed::<civil::DateTime>,
        Kind::Timestamp => typed::<Timestamp>,
        Kind::Zoned => typed::<ZonedDateTime>,
        Kind::Ipv4 => typed::<Ipv4Addr>,
        Kind::Ipv6 => typed::<Ipv6Addr>,
    };
    typed(args, input, output, progress)
}

fn typed<T: Value>(
    args: &Args,
    input: Input<'_>,
    output: Output<'_>,
    progress: &mut Progress,
) -> Result<(), Failure> {
    let kind = input.kind;
    let (tables, parameters) = input.read::<T>(progress)?;
    progress.doing("working it out".to_owned());
    output.write(Outcome::new(args, tables, parameters)?, kind, progress)
}

//! One run of an operation, from its input to its output.

use std::net::{Ipv4Addr, Ipv6Addr};

use anyhow::Result;
use jiff::{Timestamp, ZonedDateTime, civil};

use crate::{
    args::Args,
    input::Inputs,
    messages::Messages,
    operation::Outcome,
    output::{OutputPlan, Sink},
    value::{Elapsed, Endpoint, kind::ValueKind},
};

pub fn run(args: &Args, sink: Sink<'_>, messages: &mut Messages) -> Result<()> {
    let output = OutputPlan::new(args, sink, messages)?;
    let inputs = Inputs::survey(args, output.needs(), messages)?;
    let typed = match inputs.kind {
        // An `i64` takes half the memory of an `i128`.
        ValueKind::Int if !inputs.is_wide => typed::<i64>,
        ValueKind::Int => typed::<i128>,
        ValueKind::Float => typed::<f64>,
        ValueKind::Date => typed::<civil::Date>,
        ValueKind::Time => typed::<civil::Time>,
        ValueKind::Elapsed => typed::<Elapsed>,
        ValueKind::Datetime => typed::<civil::DateTime>,
        ValueKind::Timestamp => typed::<Timestamp>,
        ValueKind::Zoned => typed::<ZonedDateTime>,
        ValueKind::Ipv4 => typed::<Ipv4Addr>,
        ValueKind::Ipv6 => typed::<Ipv6Addr>,
    };
    typed(args, inputs, output, messages)
}

fn typed<T: Endpoint>(
    args: &Args,
    inputs: Inputs<'_>,
    output: OutputPlan<'_>,
    messages: &mut Messages,
) -> Result<()> {
    let kind = inputs.kind;
    let option_values = inputs.option_values::<T>()?;
    let (first, second) = inputs.read(messages)?;
    messages.doing("working it out".to_owned());
    let outcome = Outcome::new(args, first, second, option_values, messages)?;
    output.write(outcome, kind, messages)
}
